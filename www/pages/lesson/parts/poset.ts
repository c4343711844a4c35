// A poset that the lesson talks about, and what the engine says of it.
import type {
  Branch,
  Count,
  Drawing,
  LeafTable,
  Method,
  Point,
  Variance,
  Walk,
  WalkStep,
} from "../../../generated/hasse_lab.js";
import { pool } from "../../../workers/browser.ts";

const MOST_LEAVES = 100;

export const UNIFORM: Method = { importance: "uniform" };

/**
 * Reads `data-example="ID VALUE…"` from the gallery, or else the text of `data-poset`. `data-squeeze` narrows the
 * drawing by a factor, so that it fits a phone.
 */
export async function drawingNamedBy(element: HTMLElement): Promise<Drawing> {
  const [id, ...values] = element.dataset.example?.split(" ") ?? [];
  if (id) return pool.ask("example", [id, values.map(Number)]);
  const { drawing } = await pool.ask("read", [element.dataset.poset ?? "", undefined]);
  const squeezed = (points: Point[]): Point[] =>
    points.map(({ x, y }) => ({ x: x * Number(element.dataset.squeeze ?? 1), y }));
  const routes = drawing.routes.map((route) => ({ ...route, bends: squeezed(route.bends) }));
  return { ...drawing, points: squeezed(drawing.points), routes };
}

export class LessonPoset {
  constructor(readonly drawing: Drawing) {}

  get names(): string[] {
    return this.drawing.poset.elements;
  }

  written(elements: number[]): string {
    return elements.map((element) => this.names[element]).join(" ");
  }

  count(): Promise<Count> {
    return pool.askAbout(this.drawing.poset, "count", []);
  }

  /** A sample, made to begin with the named elements. */
  walk(method: Method, beginning: string[] = [], sample = 0): Promise<Walk> {
    const forced = beginning.map((name) => this.names.indexOf(name));
    return pool.askAbout(this.drawing.poset, "walk", [method, 1, sample, forced, false]);
  }

  /** Every walk, in alphabetical order. */
  async leaves(method: Method): Promise<Walk[]> {
    const leaves = await pool.askAbout(this.drawing.poset, "tree", [method, MOST_LEAVES, false]);
    return leaves.sort((a, b) => this.written(a.order).localeCompare(this.written(b.order), "en"));
  }

  leafTable(method: Method): Promise<LeafTable> {
    return pool.askAbout(this.drawing.poset, "leafTable", [method]);
  }

  async variance(method: Method): Promise<Variance> {
    const [variance] = await pool.askAbout(this.drawing.poset, "variances", [[method]]);
    if (!variance) throw new Error(`The exact variance under ${method.importance} could not be found.`);
    return variance;
  }
}

export function branchTaken({ branches, chosen }: WalkStep): Branch {
  return branches.filter(({ element }) => element === chosen)[0];
}
