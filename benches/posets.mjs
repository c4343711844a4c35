// The posets that are measured.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "../scripts/shell.mjs";

const FOLDER = join(import.meta.dirname, "posets");

export const REFERENCES = readJson(join(FOLDER, "answers.json"));

/** A 0/1 matrix, which is what the peers read. */
export const matrixFile = (name) => join(FOLDER, `${name}.txt`);

export const poset = (name) => readMatrix(matrixFile(name));

/** A row is above the columns where it has a 1, as in baseline.cpp. */
export function readMatrix(file) {
  const rows = readFileSync(file, "utf8").trim().split("\n");
  const covers = rows.flatMap((row, upper) =>
    row
      .trim()
      .split(/\s+/)
      .flatMap((cell, lower) => (cell === "1" ? [[`${upper}`, `${lower}`]] : [])),
  );
  return { elements: rows.map((_, v) => `${v}`), covers };
}

/** For each family, the chance that in a poset of `n` elements one is put above a later one. */
export const FAMILIES = {
  chain: (_n, upper, lower) => Number(lower === upper + 1),
  antichain: () => 0,
  sparse: (n) => 3 / (n - 1),
  dense: () => 0.2,
};

/** A member of a family, typed as relations. It is the same on every run. */
export function typedPoset(family, n) {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const lines = Array.from({ length: n }, (_, v) => `e${v}`);
  for (let upper = 0; upper < n; upper++) {
    for (let lower = upper + 1; lower < n; lower++) {
      if (random() < FAMILIES[family](n, upper, lower)) lines.push(`e${upper} > e${lower}`);
    }
  }
  return lines.join("\n");
}
