// The elements that a scene's `select` names, which Explore gives facts about.
import { type PackedPoset, readPath, spellName } from "../generated/hasse_lab.js";
import { sameCovers } from "./poset.ts";
import { namesOf, type Scene } from "./scene.ts";

function namesIn({ select }: Scene): string[] {
  return select ? [...new Set(readPath(select))] : [];
}

function spelled(names: string[]): string | undefined {
  return names.map(spellName).join(",") || undefined;
}

/** In the order that they were selected. A name that is no element's is left out. */
export function selectionOf(scene: Scene): number[] {
  const numbers = numbersIn(scene);
  return namesIn(scene).flatMap((name) => numbers.get(name) ?? []);
}

export function unknownInSelection(scene: Scene): string | undefined {
  const numbers = numbersIn(scene);
  return namesIn(scene).find((name) => !numbers.has(name));
}

function numbersIn(scene: Scene): Map<string, number> {
  return new Map(scene.select ? namesOf(scene).map((name, element) => [name, element]) : []);
}

export function withSelection(scene: Scene, elements: number[]): Scene {
  return { ...scene, select: spelled(elements.map((element) => namesOf(scene)[element])) };
}

/** The scene's `select` for another state of its poset. It follows a rename, and drops what is gone. */
export function selectionIn(scene: Scene, { elements, covers }: PackedPoset): string | undefined {
  if (!scene.select) return undefined;
  const before = namesOf(scene);
  const isRenamed = sameCovers(scene.drawing.poset, { elements, covers });
  const carried = (name: string): string[] => {
    if (elements.includes(name)) return [name];
    return isRenamed && before.includes(name) ? [elements[before.indexOf(name)]] : [];
  };
  return spelled(namesIn(scene).flatMap(carried));
}
