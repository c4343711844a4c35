// One place where calls run, one at a time: a worker or, where workers are forbidden, the page's own thread.
import source from "inline:worker";
import type { PackedPoset } from "../generated/hasse_lab.js";
import { compiled } from "../wasm/module.ts";
import { answer, type Call, type Reply } from "./calls.ts";

export interface Thread {
  run(call: Call): Promise<Reply>;
  /** Ends the thread, and any call that it is running. */
  end(): void;
}

let script: string | undefined;
let forbidden = false;

export function workersForbidden(): boolean {
  return forbidden;
}

export async function startThread(): Promise<Thread> {
  if (!forbidden) {
    const module = await compiled();
    try {
      script ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
      const thread = new WorkerThread(new Worker(script));
      if ("value" in (await thread.send(module))) return thread;
      thread.end();
    } catch {
      // Some policies make the constructor throw, where others fire an error event.
    }
    forbidden = true;
  }
  return mainThread;
}

/** Leaves the order out of a call if it is the one that the thread holds already. */
function orderOnce(): (call: Call) => Call {
  let held: PackedPoset | undefined;
  return (call) => {
    if (call.order === held) return { ...call, order: undefined };
    held = call.order ?? held;
    return call;
  };
}

class WorkerThread implements Thread {
  private readonly trimmed = orderOnce();
  private settle: (reply: Reply) => void = () => {};
  private death: Reply | undefined;

  constructor(private readonly worker: Worker) {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.settle(data);
    worker.onmessageerror = () => this.end();
    worker.onerror = (event) => {
      event.preventDefault();
      this.end();
    };
  }

  send(message: Call | WebAssembly.Module): Promise<Reply> {
    return new Promise((resolve) => {
      this.settle = resolve;
      if (this.death) resolve(this.death);
      else this.worker.postMessage(message);
    });
  }

  run(call: Call): Promise<Reply> {
    return this.send(this.trimmed(call));
  }

  end(): void {
    this.worker.terminate();
    this.death = { crash: "The worker stopped." };
    this.settle(this.death);
  }
}

const trimmedForMainThread = orderOnce();

const mainThread: Thread = {
  // Each call is a task of its own, so that the page is drawn between them.
  run: (call) =>
    new Promise((resolve) => setTimeout(() => resolve(answer(trimmedForMainThread(call), true)))),
  end() {},
};
