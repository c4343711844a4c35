// What the lab tells the user: a notice on the screen, and words for a screen reader.
import { signal } from "@preact/signals-core";
import type { Drawing } from "../generated/hasse_lab.js";
import { clipped } from "../ui/words.ts";
import { messageOf, Refusal, wasCancelled } from "../workers/errors.ts";
import { type Fault, faultIn } from "./fault.ts";
import type { SceneState } from "./scene-state.ts";
import { whenever } from "./signals.ts";

export interface Notice {
  text: string;
  tone: "info" | "problem";
  notes?: string[];
  /** Elements to mark on the diagram, top first. */
  chain?: number[];
  /** The text that was refused, if that is what this tells of. */
  fault?: Fault;
  actions?: { label: string; act(): void }[];
}

export class Messages {
  readonly announcement = signal("");
  /** A notice lasts as long as the drawing that it was about. */
  private readonly latest = signal<{ notice: Notice; about: Drawing } | undefined>(undefined);

  constructor(private readonly state: SceneState) {
    whenever(
      () => this.latest.value && this.latest.value.about !== state.scene.drawing,
      (isOutdated) => isOutdated && this.notify(undefined),
    );
  }

  get notice(): Notice | undefined {
    return this.latest.value?.notice;
  }

  notify(notice: Notice | undefined): void {
    this.latest.value = notice && { notice, about: this.state.scene.drawing };
    if (notice) this.announce([notice.text, ...(notice.notes ?? [])].join(" "));
  }

  announce(text: string): void {
    // The same words twice must still differ, or they would not be read again.
    this.announcement.value = clipped(text === this.announcement.peek() ? `${text}\u00a0` : text, 2000);
  }

  readonly report = (error: unknown): void => {
    if (!wasCancelled(error)) this.notify({ text: messageOf(error), tone: "problem" });
  };

  /** Tells why a text or file was refused. */
  refuse(input: string | Blob, error: unknown, preface = ""): void {
    const fault = typeof input === "string" && error instanceof Refusal ? faultIn(input, error) : undefined;
    this.notify({ text: preface + messageOf(error), tone: "problem", fault });
  }
}
