// The real engine on make-believe threads, whose replies a test can hold back.
import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { initSync, read } from "../../www/generated/hasse_lab.js";
import { sceneOf, withSettings } from "../../www/state/actions.ts";
import { modelOf } from "../../www/state/model.ts";
import { until } from "../../www/state/signals.ts";
import { callHandler } from "../../www/workers/calls.ts";
import { Pool } from "../../www/workers/pool.ts";

initSync({ module: readFileSync(new URL("../../www/generated/hasse_lab.wasm", import.meta.url)) });

const transcoder = () =>
  WebAssembly.compile(readFileSync(new URL("../../www/generated/hasse_transcoder.wasm", import.meta.url)));

export const FIGURE_2 = "a, b, c, a > d, b > d, b > e";

/** Lets every call that is not held back run to its end. */
export async function idle() {
  for (let turn = 0; turn < 5; turn++) await setImmediate();
}

/** Storage with room for `most` entries. */
export function storageFor(most = 100) {
  const entries = new Map();
  return {
    entries,
    isFull: false,
    get length() {
      return entries.size;
    },
    key: (index) => [...entries.keys()][index],
    getItem: (key) => entries.get(key) ?? null,
    removeItem: (key) => entries.delete(key),
    setItem(key, text) {
      if (this.isFull || (!entries.has(key) && entries.size >= most)) throw new Error("Quota exceeded");
      entries.set(key, text);
    },
  };
}

export class Bench {
  /** Every call that a thread has been given. */
  calls = [];
  /** May change a reply before it is sent. */
  tamper = (reply) => reply;
  #holds = [];

  constructor() {
    const startWorker = async () => {
      const handle = callHandler(false);
      const run = async (call) => {
        this.calls.push(call);
        const held = this.#holds.findIndex(({ matches }) => matches(call));
        if (held >= 0) await this.#holds.splice(held, 1)[0].released;
        return this.tamper(handle(call), call);
      };
      return { run, end() {} };
    };
    this.pool = new Pool({ cores: 2, startWorker, answerNow: callHandler(true), transcoder });
  }

  /** Holds back the next call that matches, until the returned function is called. */
  hold(matches) {
    let release;
    this.#holds.push({ matches, released: new Promise((resolve) => (release = resolve)) });
    return () => {
      release();
      return idle();
    };
  }

  async open(text = FIGURE_2, settings = {}) {
    const lab = modelOf(this.pool, sceneOf(read(text).drawing, settings), () => {});
    await idle();
    return lab;
  }
}

export const namesIn = ({ state }) => state.scene.drawing.poset.elements;
export const estimateIn = ({ runner }) => runner.track().series.estimate();

/** Watches a value, as a view would, until it is there. */
export async function shown(read) {
  await until(() => read() !== undefined);
  return read();
}

export async function settled({ editor, stepper, runner }) {
  await editor.settled;
  await stepper.settled;
  await until(() => !runner.isCatchingUp);
}

export function runTo(lab, samples) {
  lab.state.apply(withSettings, { samples });
  return settled(lab);
}

export const named = (name) => (call) => call.name === name;
export const walkUnder = (importance) => (call) =>
  call.name === "walk" && call.args[0].importance === importance;
