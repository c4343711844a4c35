// The choices that an input leaves open, and the text in the Text panel.
import assert from "node:assert/strict";
import { test } from "node:test";
import { captionOf } from "../../www/diagram/caption.ts";
import { coverCount, coverEnds } from "../../www/state/poset.ts";
import { withColumn } from "../../www/state/source.ts";
import { Bench, idle, named, shown } from "./support.js";

const TABLE = "Lake, Oxygen, Algae\nArden, 9, 1\nBrook, 7, 3\nCorrie, 5, 2";

function covers({ state }) {
  const { poset } = state.scene.drawing;
  const names = poset.elements;
  const cover = (_, index) => coverEnds(poset, index).map((end) => names[end]);
  return Array.from({ length: coverCount(poset) }, cover)
    .map((ends) => ends.join(">"))
    .sort()
    .join(" ");
}

async function type(lab, text) {
  lab.typing.type(text);
  await lab.typing.read();
}

async function shownText(lab) {
  await shown(() => lab.calculations.read("write", "relations").value);
  return lab.typing.text;
}

const choose = (lab, format) => lab.editor.reread(() => ({ format }));
const count = (lab, column, sense) => lab.editor.reread((source) => withColumn(source, column, sense));
const add = (lab) => lab.editor.edit({ add: {} }, String);
const offered = ({ state }) => state.scene.source.offers.map(({ name }) => name);

test("a reading is chosen in one step to undo, and the offers keep their places", async () => {
  const lab = await new Bench().open();
  await lab.editor.open("a > b, c");
  const { offers } = lab.state.scene.source;
  assert.deepEqual(
    offers.map((offer) => captionOf(offer, offers)),
    ["“c” stands alone.", "“a” is above “c”."],
  );
  await choose(lab, "neighbours");
  await choose(lab, "neighbours");
  assert.deepEqual([covers(lab), offered(lab)], ["a>b a>c", ["relations", "neighbours"]]);
  await lab.editor.undo();
  assert.deepEqual([covers(lab), lab.state.scene.source.format], ["a>b", "relations"]);
});

test("a chosen reading holds through typing and its mistakes, but not for a new text", async () => {
  const lab = await new Bench().open();
  await type(lab, "a -> b, c");
  await choose(lab, "neighbours");
  for (const text of ["a -> b, c\nb ->", "a -> b, c\nb -> d", "a -> b, c\nb -> d, e"]) await type(lab, text);
  assert.equal(covers(lab), "a>b a>c b>d b>e");
  await type(lab, "x >");
  await type(lab, "x > y, z");
  assert.equal(covers(lab), "x>y");
});

test("columns are turned and left out, and quick choices add up", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  await lab.editor.open(TABLE);
  assert.equal(covers(lab), "Brook>Corrie");
  const release = bench.hold(named("read"));
  void count(lab, 1, "lower");
  void count(lab, 0, "ignored");
  await release();
  assert.equal(covers(lab), "Arden>Corrie Corrie>Brook");
  await count(lab, 1, "ignored");
  assert.deepEqual([lab.messages.notice.tone, covers(lab)], ["problem", "Arden>Corrie Corrie>Brook"]);
  await type(lab, `${await shownText(lab)}\nDale, 9, 4`);
  assert.equal(covers(lab), "Arden>Corrie Brook>Dale Corrie>Brook");
});

test("the columns last while the poset is the table's, and come back with it", async () => {
  const lab = await new Bench().open();
  await lab.editor.open(new Blob([TABLE]));
  await lab.editor.edit({ nudge: { element: 0, by: { x: 20, y: 0 } } }, String);
  await lab.editor.edit("tidy", String);
  assert.equal(lab.state.scene.source.columns.length, 2);
  await add(lab);
  assert.equal(lab.state.scene.source, undefined);
  await lab.editor.undo();
  assert.equal(lab.state.scene.source.columns.length, 2);
});

test("a choice is not applied to a poset that came in ahead of it, nor a source recalled for another", async () => {
  const lab = await new Bench().open();
  await lab.editor.open("a > b, c");
  await Promise.all([lab.editor.open("x > y, z"), choose(lab, "neighbours")]);
  await lab.editor.recall("x > y, z", { format: "neighbours" });
  assert.deepEqual([covers(lab), lab.state.scene.source.format], ["x>y", "relations"]);
});

test("another encoding gives other names, and the encodings keep their places", async () => {
  const lab = await new Bench().open();
  await lab.editor.open(new Blob([Uint8Array.of(0xc4, 0xee, 0xec), " > x"]));
  const { encodings } = lab.state.scene.source;
  assert.equal(covers(lab), "Дом>x");
  await lab.editor.reread(() => ({ encoding: "windows-1252" }));
  assert.deepEqual([covers(lab), lab.state.scene.source.encodings], ["Äîì>x", encodings]);
});

test("text that was read stays as typed until the poset changes, and Undo brings it back", async () => {
  const lab = await new Bench().open();
  await type(lab, "divisors of 4");
  await lab.editor.edit("tidy", String);
  assert.equal(await shownText(lab), "divisors of 4");
  await add(lab);
  assert.match(await shownText(lab), /4 > 2/);
  await lab.editor.undo();
  assert.equal(await shownText(lab), "divisors of 4");
});

test("refused text outlasts every change to the diagram", async () => {
  const lab = await new Bench().open();
  const { editor, typing } = lab;
  await type(lab, "x > y >");
  const changes = [() => add(lab), () => editor.undo(), () => editor.clear(), () => editor.open("p > q")];
  for (const change of changes) {
    await change();
    assert.deepEqual([await shownText(lab), typing.fault.text], ["x > y >", "x > y >"]);
  }
  typing.setAside();
  assert.deepEqual(
    [(await shownText(lab)).trim(), typing.fault, typing.unread],
    ["p > q", undefined, ["x > y >"]],
  );
});

test("every refused text can be brought back, even one that had yet to be read", async () => {
  const lab = await new Bench().open();
  const { typing } = lab;
  await type(lab, "first >");
  await typing.enter("divisors of 6");
  typing.type("second >");
  await typing.enter("divisors of 4");
  const brought = [];
  for (let press = 0; press < 3; press++) brought.push(await typing.bringBack().then(() => typing.text));
  assert.deepEqual([brought, covers(lab)], [["second >", "first >", "second >"], "2>1 4>2"]);
});

test("a late answer does not replace what has been typed since", async () => {
  const bench = new Bench();
  const lab = await bench.open();
  const release = bench.hold(named("write"));
  void shownText(lab);
  await idle();
  void type(lab, "x >");
  lab.typing.type("x > y");
  await release();
  assert.deepEqual([await shownText(lab), lab.typing.fault], ["x > y", undefined]);
  await lab.editor.open("later > poset");
  await lab.editor.undo();
  assert.equal(covers(lab), "x>y");
});

for (const [before, fault, after] of [
  ["😀 > 𝒜, 𝒜 > ", ">", " b"],
  ["😀 > b\n\nb ", ">", ""],
  ["a > 😀\n", "😀 > a", "\n"],
]) {
  test(`the fault in ${JSON.stringify(before + fault + after)} is marked`, async () => {
    const lab = await new Bench().open();
    await type(lab, before + fault + after);
    assert.deepEqual(lab.typing.fault.span, [before.length, before.length + fault.length]);
  });
}
