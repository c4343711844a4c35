// The proven range of a poset that is too hard to count, as the page's state runs it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Bench, idle, named } from "./support.js";

/** Figure 2 has 25 orders. */
const holdsTheCount = ({ interval }) => 10 ** interval.log10Lower < 25 && 25 < 10 ** interval.log10Upper;
const spread = ({ interval }) => 10 ** (interval.log10Upper - interval.log10Lower);

async function finished(proof) {
  proof.start();
  while (proof.state.value === "running") await idle();
  return proof.range.value;
}

test("a proof rests at ±10%, and narrows to ±3% when asked", async () => {
  const { proof } = (await new Bench().open()).exact;
  const first = await finished(proof);
  const second = await finished(proof);
  assert(holdsTheCount(first) && holdsTheCount(second));
  assert(spread(first) <= 1.1 ** 2 && spread(first) > 1.03 ** 2 && spread(second) <= 1.03 ** 2);
  assert.deepEqual([first.next, second.next, proof.state.value], [0.03, 0.01, "done"]);
});

test("a stopped proof ignores a late reply, and goes on to the range that it would have reached", async () => {
  const bench = new Bench();
  const { proof } = (await bench.open()).exact;
  const release = bench.hold(named("prove"));
  proof.start();
  await idle();
  proof.stop();
  await release();
  assert.deepEqual([proof.state.value, proof.range.value, proof.refusal], ["stopped", undefined, undefined]);
  assert.deepEqual(await finished(proof), await finished((await new Bench().open()).exact.proof));
});
