// A few workers, in three groups, so that an edit never waits behind an exact count or a batch of samples.
import type { Method, PackedPoset, Reading, ReadOptions } from "../generated/hasse_lab.js";
import type { Call, CallName, PosetCalls, Reply, StandaloneCalls } from "./calls.ts";
import { Refusal } from "./errors.ts";
import { type GroupOwner, type Thread, WorkerGroup } from "./group.ts";

const EXACT: CallName[] = [
  "count",
  "variances",
  "distribution",
  "marginals",
  "meanRanks",
  "why",
  "prove",
  "uniformOrder",
  "uniformEstimates",
  "sampledMarginals",
  "worstCases",
  "pairCount",
  "pairTable",
  "levelSizes",
  "divergence",
  "mostMisjudgedPair",
];
/** Nothing is sampled in Explore, so its facts go here too, and wait for no count. */
const SAMPLING: CallName[] = [
  "facts",
  "downSets",
  "mobius",
  "run",
  "measure",
  "trials",
  "errorBar",
  "descent",
  "errorsOfThreeMethods",
  "bothBars",
  "runningRatios",
  "threeShares",
];
/** The calls that stand between something that the user has done and its being saved. */
const EDITING: CallName[] = ["edit", "retype", "read", "readFile", "readLink", "example", "save", "link"];
/** A list of all the posets is made in many parts, which are shared out as samples are. */
const LISTING: CallName[] = ["censusRows", "censusVariances"];
const MOST_SAMPLERS = 4;
/** After this many failed starts in a row, calls run on the page's own thread for a while. */
const MOST_FAILED_STARTS = 2;
const RETRY_MS = 10_000;

export interface Threads {
  cores: number;
  /** Rejects if the worker does not start. */
  startWorker(): Promise<Thread>;
  main: Thread;
  /** Answers on the page's own thread, before anything else can happen. */
  answerNow(call: Call): Reply;
  /** Rejects if the module does not load. */
  transcoder(): Promise<WebAssembly.Module>;
}

export class Pool {
  /** True while no worker will start, as under a content security policy that forbids them. */
  onMainThread = false;
  private nextTry = 0;
  private hadWorker = false;
  private readonly samplers: number;
  private readonly groups: Record<"quick" | "exact" | "sampling", WorkerGroup>;
  private readonly users = new Set<(trouble: string) => void>();
  /** For each edit that a worker has yet to answer, the way to answer it here. */
  private readonly edits = new Set<() => void>();
  private isHurried = false;

  constructor(private readonly threads: Threads) {
    const owner: GroupOwner = {
      start: () => this.start(),
      crashed: () => this.reportTrouble("A worker crashed and was restarted. No samples were lost."),
      inUse: () => this.users.size > 0,
    };
    this.samplers = Math.min(MOST_SAMPLERS, threads.cores);
    const [quick, exact, sampling] = [1, 1, this.samplers].map((size) => new WorkerGroup(size, owner));
    this.groups = { quick, exact, sampling };
  }

  /** How many batches of samples to keep in flight, and how long each should take. */
  get samplingPlan(): { batches: number; milliseconds: number } {
    // One to spare, so that no worker waits for the page's thread.
    return this.onMainThread
      ? { batches: 1, milliseconds: 8 }
      : { batches: this.samplers + 1, milliseconds: 40 };
  }

  /** Trying every poset of 7 elements takes too long for the page's own thread. */
  get largestWorstCase(): number {
    return this.onMainThread ? 6 : 7;
  }

  /** Keeps idle workers alive, and passes on their troubles, until the returned function is called. */
  join(onTrouble: (trouble: string) => void): () => void {
    this.users.add(onTrouble);
    return () => {
      this.users.delete(onTrouble);
      if (this.users.size === 0) for (const group of Object.values(this.groups)) group.endIdleThreads();
    };
  }

  ask<Name extends keyof StandaloneCalls>(
    name: Name,
    args: Parameters<StandaloneCalls[Name]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<StandaloneCalls[Name]>> {
    return this.submit({ name, args }, signal);
  }

  async read(input: string | Uint8Array, options?: ReadOptions): Promise<Reading> {
    if (typeof input === "string") return this.ask("read", [input, options]);
    // If the file turns out to need it, the engine says that it is missing.
    return this.ask("readFile", [input, options, await this.threads.transcoder().catch(() => undefined)]);
  }

  askAbout<Name extends keyof PosetCalls>(
    poset: PackedPoset,
    name: Name,
    args: Parameters<PosetCalls[Name]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<PosetCalls[Name]>> {
    return this.submit({ name, args, poset }, signal);
  }

  /** For a page that is about to close: its edits, and all that they lead to, are finished before its next task. */
  finishEdits(): void {
    this.isHurried = true;
    setTimeout(() => {
      this.isHurried = false;
    });
    for (const answer of this.edits) answer();
  }

  private run(call: Call, signal: AbortSignal | undefined): Promise<Reply> {
    if (!EDITING.includes(call.name)) return this.groupFor(call).run(call, signal);
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        this.edits.delete(answerHere);
        resolve(reply);
      };
      const answerHere = (): void => settle(this.threads.answerNow(call));
      this.edits.add(answerHere);
      if (this.isHurried) answerHere();
      else void this.groupFor(call).run(call, signal).then(settle);
    });
  }

  private async submit<T>(call: Call, signal: AbortSignal | undefined): Promise<T> {
    const reply = await this.run(call, signal);
    signal?.throwIfAborted();
    if ("value" in reply) return reply.value as T;
    if ("refusal" in reply) throw new Refusal(reply.refusal, reply.place);
    throw new Error(`The engine crashed twice on this task. ${reply.crash}`);
  }

  private groupFor({ name, args }: Call): WorkerGroup {
    // A walk under `ideal`, or with its true shares, first has to count.
    const counts =
      (name === "walk" || name === "treetop") &&
      ((args[0] as Method).importance === "ideal" || args.at(-1) === true);
    if (counts || EXACT.includes(name)) return this.groups.exact;
    return SAMPLING.includes(name) || LISTING.includes(name) ? this.groups.sampling : this.groups.quick;
  }

  private async start(): Promise<Thread> {
    if (Date.now() < this.nextTry) return this.threads.main;
    for (let starts = 0; starts < MOST_FAILED_STARTS; starts++) {
      try {
        const worker = await this.threads.startWorker();
        [this.hadWorker, this.onMainThread, this.nextTry] = [true, false, 0];
        return worker;
      } catch {
        // A browser does not say whether a policy forbids workers or this one was only unlucky.
      }
    }
    if (this.hadWorker && !this.onMainThread)
      this.reportTrouble(
        "No worker could be started. Until one can, sampling is slower and there are fewer exact answers.",
      );
    this.onMainThread = true;
    this.nextTry = Date.now() + RETRY_MS;
    return this.threads.main;
  }

  private reportTrouble(trouble: string): void {
    for (const user of this.users) user(trouble);
  }
}
