// Drawing with a mouse, a pen or a finger.
import type { Point } from "../generated/hasse_lab.js";
import type { Drag, Gestures } from "../scene/viewport.ts";
import type { Lab } from "../state/lab.ts";
import { coverAt, elementAt } from "./geometry.ts";
import type { Tools } from "./tools.ts";

const DOUBLE_TAP_MS = 350;
/** How near, on screen, counts as on an element or a line. */
const REACH = 6;
/** A dropped element lines up with another that is this near, on screen. */
const SNAP = 9;

export class DiagramPointer implements Gestures {
  /** An element being dragged, and the element that it is over. */
  dragged: { element: number; at: Point; target: number | undefined } | undefined;
  overCover = false;
  private lastAdded = { time: Number.NEGATIVE_INFINITY, x: 0, y: 0 };
  private lastTap: { element: number; time: number; depth: number } | undefined;

  constructor(
    private readonly lab: Lab,
    private readonly tools: Tools,
    private readonly view: { readonly editable: boolean; readonly scale: number },
  ) {}

  hover(at: Point | undefined): void {
    const element = at && this.elementAt(at);
    const overCover =
      at !== undefined && element === undefined && this.view.editable && this.coverAt(at) !== undefined;
    if (overCover !== this.overCover) this.lab.listener.redraw();
    this.overCover = overCover;
    this.lab.point(element);
  }

  tap(at: Point): void {
    const { tools } = this;
    const [element, pending] = [this.elementAt(at), tools.pending];
    // A double click on empty space adds one element, and does nothing more.
    const { time, x, y } = this.lastAdded;
    if (performance.now() - time < DOUBLE_TAP_MS && Math.hypot(at.x - x, at.y - y) * this.view.scale < REACH)
      return;
    if (pending?.action === "move") tools.move(pending.element, this.snapped(at, pending.element));
    else if (pending && pending.action !== "rename" && element !== undefined) tools.finishWith(element);
    else if (pending) tools.cancel();
    else if (element !== undefined) this.tapElement(element);
    else if (this.view.editable) {
      const [cover, deselects] = [this.coverAt(at), tools.selection !== undefined];
      tools.select(cover && { upper: cover.upper, lower: cover.lower });
      if (cover || deselects) return;
      this.lastAdded = { time: performance.now(), ...at };
      void tools.add(this.snapped(at));
    }
  }

  grab(from: Point): Drag | undefined {
    const element = this.elementAt(from);
    if (element === undefined || !this.view.editable) return undefined;
    const { drawing } = this.lab;
    const centre = drawing.points[element];
    const carried = (to: Point): Point =>
      this.snapped({ x: centre.x + to.x - from.x, y: centre.y + to.y - from.y }, element);
    const targetAt = (to: Point): number | undefined =>
      [this.elementAt(to)].find((other) => other !== element);
    return {
      move: (to) => {
        this.dragged =
          drawing === this.lab.drawing ? { element, at: carried(to), target: targetAt(to) } : undefined;
        this.lab.listener.redraw();
      },
      end: (to) => {
        this.dragged = undefined;
        this.lab.listener.redraw();
        if (!to || drawing !== this.lab.drawing) return;
        const target = targetAt(to);
        if (target === undefined) this.tools.move(element, carried(to));
        else this.tools.join(element, target);
      },
    };
  }

  private tapElement(element: number): void {
    const [{ stepper }, last, time] = [this.lab, this.lastTap, performance.now()];
    this.lastTap = { element, time, depth: stepper.depth };
    if (this.view.editable) this.tools.select({ element });
    if (this.view.editable && last?.element === element && time - last.time < DOUBLE_TAP_MS) {
      // The first tap of the two was not meant as a choice.
      void stepper.settled.then(() => (stepper.depth > last.depth ? stepper.back() : undefined));
      this.tools.begin("rename");
    } else void stepper.pick(element);
  }

  private elementAt(at: Point): number | undefined {
    return elementAt(this.lab.drawing, at, REACH / this.view.scale);
  }

  private coverAt(at: Point): ReturnType<typeof coverAt> {
    return coverAt(this.lab.drawing, at, REACH / this.view.scale);
  }

  private snapped(at: Point, except?: number): Point {
    const others = this.lab.drawing.points.filter((_, element) => element !== except);
    const along = (axis: "x" | "y"): number =>
      others.find((other) => Math.abs(other[axis] - at[axis]) < SNAP / this.view.scale)?.[axis] ?? at[axis];
    return { x: along("x"), y: along("y") };
  }
}
