// The wasm's memory never shrinks, so its size is the most that any workbook has taken.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { initSync, parse, setTranscoder } from "../../www/generated/hasse_lab.js";
import * as transcoder from "../../www/generated/hasse_transcoder.js";

const read = (path) => readFileSync(new URL(path, import.meta.url));
const modules = [
  initSync({ module: read("../../www/generated/hasse_lab.wasm") }),
  transcoder.initSync({ module: read("../../www/generated/hasse_transcoder.wasm") }),
];
setTranscoder(transcoder.transcode);
const taken = () => modules.reduce((sum, { memory }) => sum + memory.buffer.byteLength, 0);
const MOST_BYTES = 32 << 20;

/** A fixture with `xml` put ahead of the `end` of one of its files. */
function extended(name, part, end, xml) {
  const files = unzipSync(read(`../fixtures/figures/${name}`));
  return zipSync({ ...files, [part]: strToU8(strFromU8(files[part]).replace(end, xml + end)) });
}

const excel = (rows) => extended("edges.xlsx", "xl/worksheets/sheet1.xml", "</sheetData>", rows);
const openDocument = (rows) => extended("scores.ods", "content.xml", "</table:table>", rows);
const rows = (count, cells) =>
  `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;
const cells = (count, text = "") =>
  `<table:table-cell table:number-columns-repeated="${count}" office:value-type="string">${text}</table:table-cell>`;

for (const [name, bytes] of Object.entries({
  "a far-off cell in an .xlsx file": excel('<row r="9000"><c r="MHD9000"><v>1</v></c></row>'),
  "a far-off cell in an .ods file": openDocument(rows(9000, cells(1)) + rows(1, cells(9000) + cells(1, "x"))),
  "a repeated cell": openDocument(rows(9000, cells(9000, "x"))),
  "a repeated long text": openDocument(rows(1000, cells(100, "x".repeat(5000)))),
  "rows that are repeated no times": openDocument(rows(0, cells(16000, "x")).repeat(500)),
})) {
  test(`${name} is refused before it takes room`, () => {
    assert.throws(() => parse(bytes), { code: "limit" });
    assert(taken() < MOST_BYTES, `It took ${taken()} bytes.`);
  });
}

test("the empty cells that end each row take no room", () => {
  const padded = openDocument(rows(1, cells(8000) + cells(8000) + cells(384)).repeat(1000));
  assert.equal(parse(padded).elements.length, 3);
  assert(taken() < MOST_BYTES, `It took ${taken()} bytes.`);
});
