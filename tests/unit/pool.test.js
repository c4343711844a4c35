import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { Pool } from "../../www/workers/pool.ts";

beforeEach(() => {
  mock.timers.reset();
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
});

/** Each thread answers with its own name, unless `run` says otherwise. `starts` tells which starts succeed. */
function poolWith({ starts = () => true, run = () => undefined } = {}) {
  const workers = [];
  const troubles = [];
  let tries = 0;
  const startWorker = async () => {
    if (!starts(++tries)) throw new Error("No worker.");
    const name = `worker ${workers.length + 1}`;
    const worker = { ended: false };
    const death = new Promise((resolve) => {
      worker.end = () => {
        worker.ended = true;
        resolve({ crash: "Ended." });
      };
    });
    worker.run = async (call) => Promise.race([run(call, name) ?? { value: name }, death]);
    workers.push(worker);
    return worker;
  };
  const pool = new Pool({ cores: 2, startWorker, main: { run: async () => ({ value: "main" }) } });
  const leave = pool.join((trouble) => troubles.push(trouble));
  return { pool, workers, troubles, leave };
}

const NEVER = new Promise(() => {});

test("one failed start stops neither this job nor later ones from getting a worker", async () => {
  const { pool, troubles } = poolWith({ starts: (attempt) => attempt !== 1 });
  assert.equal(await pool.ask("read", []), "worker 1");
  assert.equal(await pool.ask("worstCases", []), "worker 2");
  assert.deepEqual([pool.onMainThread, troubles], [false, []]);
});

test("where no worker ever starts, every job is done on the main thread, with no complaint", async () => {
  let tries = 0;
  const { pool, troubles } = poolWith({ starts: () => ++tries < 0 });
  for (let job = 0; job < 5; job++) assert.equal(await pool.ask("read", []), "main");
  assert.deepEqual([pool.onMainThread, pool.samplingPlan.batches, tries, troubles], [true, 1, 2, []]);
});

test("when workers stop starting the user is told, and they are used again once they start", async () => {
  let possible = true;
  const { pool, troubles } = poolWith({ starts: () => possible });
  await pool.ask("read", []);
  possible = false;
  assert.equal(await pool.ask("worstCases", []), "main");
  assert.match(troubles.join(), /^No worker could be started/);
  possible = true;
  mock.timers.tick(10_000);
  assert.equal(await pool.ask("worstCases", []), "worker 2");
  assert.equal(pool.onMainThread, false);
});

test("a call whose worker crashes is repeated on a new one", async () => {
  const { pool, troubles } = poolWith({
    run: (_, name) => (name === "worker 1" ? { crash: "Oops." } : undefined),
  });
  assert.equal(await pool.ask("read", []), "worker 2");
  assert.match(troubles.join(), /crashed and was restarted/);
});

test("a call that cannot even be sent is rejected, and the next one goes through", async () => {
  const { pool } = poolWith({
    run: ({ name }) => (name === "read" ? Promise.reject(new Error("No clone.")) : undefined),
  });
  await assert.rejects(pool.ask("read", []), /crashed twice.*No clone/);
  assert.equal(await pool.ask("example", []), "worker 3");
});

test("a refusal is passed on and not repeated", async () => {
  const { pool, workers } = poolWith({ run: () => ({ refusal: "Too hard." }) });
  await assert.rejects(pool.ask("read", []), { message: "Too hard." });
  assert.deepEqual(
    workers.map(({ ended }) => ended),
    [false],
  );
});

test("an edit waits for neither a count nor samples", async () => {
  const { pool } = poolWith({ run: ({ name }) => (name === "edit" ? undefined : NEVER) });
  for (const name of ["count", "run", "run", "run"]) void pool.askAbout({}, name, []);
  assert.equal(await pool.askAbout({}, "edit", []), "worker 4");
});

test("cancelling a long call ends its worker, and is no crash", async () => {
  const { pool, workers, troubles } = poolWith({ run: () => NEVER });
  const controller = new AbortController();
  const counting = pool.askAbout({}, "count", [], controller.signal);
  await setImmediate();
  controller.abort();
  mock.timers.tick(120);
  await assert.rejects(counting, { name: "AbortError" });
  assert.deepEqual([workers.map(({ ended }) => ended), troubles], [[true], []]);
});

test("a worker is reused, and ended when it has long been idle or has no user left", async () => {
  const { pool, workers, leave } = poolWith();
  assert.deepEqual([await pool.ask("read", []), await pool.ask("read", [])], ["worker 1", "worker 1"]);
  mock.timers.tick(15_000);
  assert.equal(await pool.ask("read", []), "worker 2");
  leave();
  assert.deepEqual(
    workers.map(({ ended }) => ended),
    [true, true],
  );
});
