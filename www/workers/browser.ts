// The browser's own threads, and the one pool of them that every element on a page shares.
import source from "inline:worker";
import type { PackedPoset } from "../generated/hasse_lab.js";
import { compiled, transcoder } from "../wasm/module.ts";
import { type Call, callHandler, type Reply } from "./calls.ts";
import type { Thread } from "./group.ts";
import { Pool } from "./pool.ts";

class WorkerThread implements Thread {
  private loadedPoset: PackedPoset | undefined;
  private settle: (reply: Reply) => void = () => {};
  private finalReply: Reply | undefined;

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
      if (this.finalReply) resolve(this.finalReply);
      else this.worker.postMessage(message);
    });
  }

  run(call: Call): Promise<Reply> {
    const poset = call.poset === this.loadedPoset ? undefined : call.poset;
    this.loadedPoset = call.poset ?? this.loadedPoset;
    return this.send({ ...call, poset });
  }

  end(): void {
    this.worker.terminate();
    this.finalReply = { crash: "The worker stopped." };
    this.settle(this.finalReply);
  }
}

let script: string | undefined;

async function startWorker(): Promise<Thread> {
  const module = await compiled();
  script ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const thread = new WorkerThread(new Worker(script));
  if ("value" in (await thread.send(module).catch(() => ({})))) return thread;
  thread.end();
  throw new Error("The worker did not start.");
}

const handle = callHandler(true);
// Each call is a task of its own, so that the page is drawn between them.
const main: Thread = { run: (call) => new Promise((resolve) => setTimeout(() => resolve(handle(call)))) };

export const pool = new Pool({
  cores: navigator.hardwareConcurrency || 2,
  startWorker,
  main,
  answerNow: handle,
  transcoder,
});
