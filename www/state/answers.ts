import type { PackedPoset } from "../generated/hasse_lab.js";
import type { AboutOrder } from "../workers/calls.ts";
import { askAbout, messageOf } from "../workers/pool.ts";

/** Both are absent while the answer is being worked out. */
export interface Answer<T> {
  value?: T;
  refusal?: string;
}

/** Enough for every view at once. Older answers are dropped, so memory stays flat. */
const KEPT = 64;
/** A large drawing has the processor to itself for its first frames, which would else be dropped. */
const [LARGE, FIRST_FRAMES_MS] = [60, 150];

/** Answers about one order. Each is asked for when a view first wants it, and all are cancelled by an edit. */
export class Answers {
  /** How many have come in, for views that redraw only when something has changed. */
  received = 0;
  private readonly known = new Map<string, Answer<unknown>>();
  private readonly cancellation = new AbortController();
  private readonly drawn: Promise<unknown>;

  constructor(
    /** A rename swaps this for an equal order with the new name. */
    public order: PackedPoset,
    private readonly onAnswer: () => void,
  ) {
    const large = order.elements.length > LARGE;
    this.drawn = large ? new Promise((resolve) => setTimeout(resolve, FIRST_FRAMES_MS)) : Promise.resolve();
  }

  get signal(): AbortSignal {
    return this.cancellation.signal;
  }

  get<Name extends keyof AboutOrder>(
    name: Name,
    ...args: Parameters<AboutOrder[Name]>
  ): Answer<ReturnType<AboutOrder[Name]>> {
    const key = JSON.stringify([name, args]);
    const answer = this.known.get(key) ?? this.start(name, args);
    this.known.delete(key);
    this.known.set(key, answer);
    if (this.known.size > KEPT) this.known.delete(this.known.keys().next().value ?? "");
    return answer as Answer<ReturnType<AboutOrder[Name]>>;
  }

  cancel(): void {
    this.cancellation.abort();
  }

  private start<Name extends keyof AboutOrder>(
    name: Name,
    args: Parameters<AboutOrder[Name]>,
  ): Answer<unknown> {
    const answer: Answer<unknown> = {};
    this.drawn
      .then(() => askAbout(this.order, name, args, this.signal))
      .then(
        (value) => Object.assign(answer, { value }),
        (error) => Object.assign(answer, { refusal: messageOf(error) }),
      )
      .then(() => {
        this.received++;
        this.onAnswer();
      });
    return answer;
  }
}
