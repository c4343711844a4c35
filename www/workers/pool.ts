// The few workers that every element on a page shares.
import type { Method, PackedPoset } from "../generated/hasse_lab.js";
import type { AboutOrder, Call, CallName, Reply, Standalone } from "./calls.ts";
import { startThread, type Thread, workersForbidden } from "./thread.ts";

/** A cancelled call gets this long to finish, since that is cheaper than a new worker. */
const GRACE_MS = 120;
/** WebAssembly's memory never shrinks, so an idle worker is ended to give it back. */
const IDLE_MS = 15_000;

interface Job {
  call: Call;
  signal: AbortSignal | undefined;
  settle(reply: Reply): void;
}

/** A queue of jobs with workers of its own, so that slow work never stands before quick work. */
class Lane {
  private readonly queue: Job[] = [];
  private readonly idle: Thread[] = [];
  private busy = 0;
  private retirement: number | undefined;

  constructor(private readonly width: number) {}

  add(job: Job): void {
    this.queue.push(job);
    if (this.busy < this.width) void this.work();
  }

  retire(): void {
    for (const thread of this.idle.splice(0)) thread.end();
  }

  private async work(): Promise<void> {
    this.busy++;
    clearTimeout(this.retirement);
    for (let job = this.queue.shift(); job; job = this.queue.shift()) {
      let reply = await this.attempt(job);
      if ("crash" in reply && !job.signal?.aborted) {
        for (const listener of users) listener();
        // Whatever ended this one may have hurt the others too, so the second try gets a new worker.
        this.retire();
        reply = await this.attempt(job);
      }
      job.settle(reply);
    }
    if (--this.busy === 0) this.retirement = setTimeout(() => this.retire(), users.size ? IDLE_MS : 0);
  }

  private async attempt({ call, signal }: Job): Promise<Reply> {
    if (signal?.aborted) return { crash: "Cancelled." };
    const thread = this.idle.pop() ?? (await startThread());
    let deadline: number | undefined;
    const cancel = (): void => {
      deadline = setTimeout(() => thread.end(), GRACE_MS);
    };
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    const reply = await thread.run(call);
    signal?.removeEventListener("abort", cancel);
    clearTimeout(deadline);
    if ("crash" in reply) thread.end();
    else this.idle.push(thread);
    return reply;
  }
}

const SAMPLERS = Math.min(4, navigator.hardwareConcurrency || 2);
const lanes = { quick: new Lane(1), exact: new Lane(1), sampling: new Lane(SAMPLERS) };
const EXACT: CallName[] = ["count", "variances", "distribution", "marginals", "worstCases"];
const SAMPLING: CallName[] = ["run", "measure", "trials"];

/** For each user of the pool, how to tell it that a worker crashed and was restarted. */
const users = new Set<() => void>();

/** Keeps the pool alive until the returned function is called. */
export function joinPool(onCrash: () => void): () => void {
  users.add(onCrash);
  return () => {
    users.delete(onCrash);
    if (users.size === 0) for (const lane of Object.values(lanes)) lane.retire();
  };
}

/** How many batches of samples to keep in flight, and how long each should take. */
export function samplingPlan(): { batches: number; milliseconds: number } {
  // One to spare, so that no worker waits for the page's thread.
  return workersForbidden() ? { batches: 1, milliseconds: 10 } : { batches: SAMPLERS + 1, milliseconds: 50 };
}

function laneFor({ name, args }: Call): Lane {
  // A walk under `ideal`, or with its true shares, first has to count.
  const counts = name === "walk" && ((args[0] as Method).importance === "ideal" || args.at(-1) === true);
  if (counts || EXACT.includes(name)) return lanes.exact;
  return SAMPLING.includes(name) ? lanes.sampling : lanes.quick;
}

function submit<T>(call: Call, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const settle = (reply: Reply): void => {
      if (signal?.aborted) reject(signal.reason);
      else if ("value" in reply) resolve(reply.value as T);
      else if ("refusal" in reply) reject(new Error(reply.refusal));
      else reject(new Error(`The engine crashed twice on this task. ${reply.crash}`));
    };
    laneFor(call).add({ call, signal, settle });
  });
}

export function ask<Name extends keyof Standalone>(
  name: Name,
  args: Parameters<Standalone[Name]>,
  signal?: AbortSignal,
): Promise<ReturnType<Standalone[Name]>> {
  return submit({ name, args }, signal);
}

export function askAbout<Name extends keyof AboutOrder>(
  order: PackedPoset,
  name: Name,
  args: Parameters<AboutOrder[Name]>,
  signal?: AbortSignal,
): Promise<ReturnType<AboutOrder[Name]>> {
  return submit({ name, args, order }, signal);
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
