import type { Method, PackedPoset, Variance } from "../generated/hasse_lab.js";
import type { PosetCalls } from "../workers/calls.ts";
import { messageOf } from "../workers/errors.ts";
import type { Engine } from "./engine.ts";

/** Both are absent while the answer is being worked out. */
export interface Answer<T> {
  value?: T;
  refusal?: string;
}

/** Enough for every view at once. Older answers are dropped, so memory stays flat. */
const KEPT = 64;
/** A large drawing has the processor to itself for its first frames, which would else be dropped. */
const [LARGE, FIRST_FRAMES_MS] = [60, 150];

type AnswerTo<Name extends keyof PosetCalls> = Answer<ReturnType<PosetCalls[Name]>>;

/** Answers about one poset. Each is worked out once it is requested, and all are cancelled by an edit. */
export class Answers {
  /** How many have come in, for views that redraw only when something has changed. */
  received = 0;
  private readonly known = new Map<string, Answer<unknown>>();
  private readonly cancellation = new AbortController();
  private readonly awaited = new Set<Promise<unknown>>();
  private readonly drawn: Promise<unknown>;

  constructor(
    private readonly engine: Engine,
    /** A rename swaps this for an equal poset with the new name. */
    public poset: PackedPoset,
    private readonly onAnswer: () => void,
  ) {
    const large = poset.elements.length > LARGE;
    this.drawn = large ? new Promise((resolve) => setTimeout(resolve, FIRST_FRAMES_MS)) : Promise.resolve();
  }

  get signal(): AbortSignal {
    return this.cancellation.signal;
  }

  /** Resolves when all that has been requested so far is answered. */
  get settled(): Promise<unknown> {
    return Promise.all(this.awaited);
  }

  /** What is known so far. This asks for nothing. */
  get<Name extends keyof PosetCalls>(name: Name, ...args: Parameters<PosetCalls[Name]>): AnswerTo<Name> {
    return (this.known.get(JSON.stringify([name, args])) ?? {}) as AnswerTo<Name>;
  }

  /** Asks the engine, unless it has been asked already. The answer is filled in when it comes. */
  request<Name extends keyof PosetCalls>(name: Name, ...args: Parameters<PosetCalls[Name]>): AnswerTo<Name> {
    const key = JSON.stringify([name, args]);
    const answer =
      this.known.get(key) ?? this.start(() => this.engine.pool.askAbout(this.poset, name, args, this.signal));
    this.known.delete(key);
    this.known.set(key, answer);
    if (this.known.size > KEPT) this.known.delete(this.known.keys().next().value ?? "");
    return answer as AnswerTo<Name>;
  }

  variance(importance: string, recursive: boolean): Variance | undefined {
    const methods = this.workedOutWith(importance, recursive);
    const index = methods.findIndex((method) => method.importance === importance);
    return this.get("variances", methods).value?.[index];
  }

  /** Asks for the count and, once that has proved affordable, for the exact variance. */
  requestVariance(importance: string, recursive: boolean): void {
    if (this.request("count").value) this.request("variances", this.workedOutWith(importance, recursive));
  }

  cancel(): void {
    this.cancellation.abort();
  }

  /** The paper's functions share one pass over the poset. */
  private workedOutWith(importance: string, recursive: boolean): Method[] {
    const { inPaper } = this.engine.functions;
    return (inPaper.includes(importance) ? inPaper : [importance]).map((name) => ({
      importance: name,
      recursive,
    }));
  }

  private start(ask: () => Promise<unknown>): Answer<unknown> {
    const answer: Answer<unknown> = {};
    const coming = this.drawn
      .then(ask)
      .then(
        (value) => Object.assign(answer, { value }),
        (error) => Object.assign(answer, { refusal: messageOf(error) }),
      )
      .then(() => {
        this.awaited.delete(coming);
        this.received++;
        this.onAnswer();
      });
    this.awaited.add(coming);
    return answer;
  }
}
