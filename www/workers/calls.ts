// What a thread can be asked, and how it answers. Workers and the main-thread fallback share this.
import {
  example,
  type PackedPoset,
  read,
  readLink,
  trials,
  Workbench,
  worstCases,
} from "../generated/hasse_lab.js";

const standalone = { example, read, readLink, trials, worstCases };

export type Standalone = typeof standalone;
export type AboutOrder = Omit<Workbench, "free" | typeof Symbol.dispose>;
export type CallName = keyof Standalone | keyof AboutOrder;

export interface Call {
  name: CallName;
  args: unknown[];
  /** Sent only when it differs from the last that this thread was sent. */
  order?: PackedPoset;
}

export type Reply =
  | { value: unknown }
  /** The engine declined, with a message for the user. */
  | { refusal: string }
  | { crash: string };

type Functions = Record<string, (...args: unknown[]) => unknown>;

let workbench: Workbench | undefined;

export function answer({ name, args, order }: Call, onMainThread: boolean): Reply {
  try {
    if (order) {
      workbench?.free();
      workbench = new Workbench(order, onMainThread);
    }
    return { value: ((name in standalone ? standalone : workbench) as unknown as Functions)[name](...args) };
  } catch (error) {
    if (error instanceof Error && "code" in error) return { refusal: error.message };
    return { crash: String(error) };
  }
}
