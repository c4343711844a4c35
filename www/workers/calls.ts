// What a thread can be asked, and how it replies. Workers and the page's own thread share this.
import {
  chainCosts,
  deal,
  example,
  type PackedPoset,
  type Place,
  type Reading,
  type ReadOptions,
  read,
  readLink,
  trials,
  Workbench,
  worstCases,
} from "../generated/hasse_lab.js";
import { useTranscoder } from "../wasm/transcoder.ts";
import { searchCalls } from "./search-calls.ts";

/** Without the `transcoder`, only Unicode text can be read. */
function readFile(
  bytes: Uint8Array,
  options: ReadOptions | undefined,
  transcoder?: WebAssembly.Module,
): Reading {
  if (transcoder) useTranscoder(() => transcoder);
  return read(bytes, options);
}

const standalone = {
  chainCosts,
  deal,
  example,
  read,
  readFile,
  readLink,
  trials,
  worstCases,
  ...searchCalls,
};

export type StandaloneCalls = typeof standalone;
export type PosetCalls = Omit<Workbench, "free" | typeof Symbol.dispose>;
export type CallName = keyof StandaloneCalls | keyof PosetCalls;

export interface Call {
  name: CallName;
  args: unknown[];
  /** A thread keeps the last poset that it was sent, so a call about the same one may leave it out. */
  poset?: PackedPoset;
}

export type Reply =
  | { value: unknown }
  /** The engine declined, with a message for the user. */
  | { refusal: string; place?: Place }
  | { crash: string };

type Functions = Record<string, (...args: unknown[]) => unknown>;

/** Makes the function that replies to one thread's calls. */
export function callHandler(onMainThread: boolean): (call: Call) => Reply {
  let loaded: { poset: PackedPoset; workbench: Workbench } | undefined;
  return ({ name, args, poset }) => {
    try {
      if (poset && poset !== loaded?.poset) {
        loaded?.workbench.free();
        loaded = undefined;
        loaded = { poset, workbench: new Workbench(poset, onMainThread) };
      }
      const functions = (name in standalone ? standalone : loaded?.workbench) as unknown as Functions;
      return { value: functions[name](...args) };
    } catch (error) {
      if (!(error instanceof Error && "code" in error)) return { crash: String(error) };
      const { line, column = 1, length } = error as Partial<Place>;
      return { refusal: error.message, place: line === undefined ? undefined : { line, column, length } };
    }
  };
}
