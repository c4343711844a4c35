// Chapter 1: the student lists every linear extension by hand.
import { html } from "lit";
import { covers } from "../../../diagram/geometry.ts";
import type { Walk } from "../../../generated/hasse_lab.js";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { picture } from "../parts/picture.ts";
import { UNIFORM } from "../parts/poset.ts";

export async function orders(chapter: Chapter): Promise<Marker> {
  const poset = await chapter.poset("picker");
  const { drawing, names } = poset;
  const leaves = await poset.leaves(UNIFORM);
  const found = new Set<Walk>();
  let path: number[] = [];

  const beginningWith = (start: number[]): Walk[] =>
    leaves.filter(({ order }) => start.every((element, place) => order[place] === element));

  function show(): void {
    // As a finished walk, or the diagram would mark the elements that may go next.
    const walk = { ...leaves[0], steps: [], order: path };
    chapter.draw("picker", picture(drawing, { walk }, true));
    const written = [...found].map(({ order }) => poset.written(order));
    const slots = leaves.map((_, index) =>
      index < found.size
        ? html`<li class="found">${written[index]}</li>`
        : html`<li>${index === found.size ? `${poset.written(path)} …` : ""}</li>`,
    );
    chapter.draw("found", slots);
  }

  function refuse(element: number): string {
    if (path.includes(element)) return "taken";
    const above = covers(drawing).filter(({ upper, lower }) => lower === element && !path.includes(upper));
    chapter.say({ blockers: above.map(({ upper }) => names[upper]).join(" and ") });
    return "blocked";
  }

  /** As little of a missing order as tells it from those found. */
  function untriedBeginning(): number[] | undefined {
    const beginnings = names.flatMap((_, last) => leaves.map(({ order }) => order.slice(0, last + 1)));
    return beginnings.find((start) => !beginningWith(start).some((leaf) => found.has(leaf)));
  }

  function finish(leaf: Walk): string {
    const repeated = found.has(leaf);
    found.add(leaf);
    path = [];
    const untried = untriedBeginning();
    if (!untried) return "right";
    chapter.say({
      order: poset.written(leaf.order),
      left: leaves.length - found.size,
      hint: poset.written(untried),
    });
    return repeated ? "repeated" : "new";
  }

  chapter.find("form").addEventListener("reset", () => {
    path = [];
    chapter.reply(undefined);
    show();
  });
  show();

  const [breakfast, large] = await Promise.all([chapter.poset("breakfast"), chapter.poset("large")]);
  chapter.say({
    count: (await poset.count()).figure,
    all: leaves.map(({ order }) => poset.written(order).replaceAll(" ", "\u00a0")).join("; "),
    breakfastSize: breakfast.names.length,
    breakfastCount: (await breakfast.count()).figure,
    largeSize: large.names.length,
    largeCount: (await large.count()).figure,
  });

  return (name) => {
    const element = names.indexOf(name);
    const [leaf] = beginningWith([...path, element]);
    if (!leaf) return refuse(element);
    path.push(element);
    const reply = path.length === names.length ? finish(leaf) : "next";
    show();
    return reply;
  };
}
