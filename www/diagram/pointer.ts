// Drawing with a mouse, a pen or a finger.
import type { Drawing, Point } from "../generated/hasse_lab.js";
import { type Box, boxAround, contains, union } from "../picture/marks.ts";
import type { Drag, Gestures } from "../picture/viewport.ts";
import type { Parts } from "../state/model.ts";
import { coverAt, elementAt } from "./geometry.ts";
import type { Mode } from "./lens.ts";
import type { Tools } from "./tools.ts";

const DOUBLE_TAP_MS = 350;
/** How near, on screen, counts as on an element or a line. */
const REACH = 6;
/** A drag that ends this near to another element, on screen, was meant for it. */
const NEAR_MISS = 22;
/** A dropped element lines up with another that is this near, on screen. */
const SNAP = 9;

interface PointedView extends Mode {
  readonly scale: number;
  /** Whether all of the diagram is in view, so that a drag has no need to pan. */
  readonly isWhole: boolean;
  /** The element whose weight is at this point. */
  weightAt(at: Point): number | undefined;
}

export class DiagramPointer implements Gestures {
  /** The element being dragged, those that go with it, and the element that it is over. */
  dragged: { element: number; others: number[]; at: Point; target: number | undefined } | undefined;
  /** The box that is being drawn round a selection. */
  box: Box | undefined;
  /** Whether the pointer is over a cover or a weight. */
  overControl = false;
  private lastAdded = { time: Number.NEGATIVE_INFINITY, x: 0, y: 0 };
  private lastTap: { element: number; time: number } | undefined;

  constructor(
    private readonly parts: Parts<"state" | "stepper" | "pointed" | "redraw">,
    private readonly tools: Tools,
    private readonly view: PointedView,
  ) {}

  hover(at: Point | undefined): void {
    const element = at && this.elementAt(at);
    const overControl = Boolean(
      at && (this.view.weightAt(at) !== undefined || (this.view.editable && this.coverAt(at))),
    );
    if (overControl !== this.overControl) this.parts.redraw();
    this.overControl = overControl;
    this.parts.pointed.value = element;
  }

  tap(at: Point, adding: boolean): void {
    const { tools } = this;
    const element = this.elementAt(at);
    const pending = tools.pending;
    const weighed = elementAt(this.drawing, at, 0) === undefined ? this.view.weightAt(at) : undefined;
    // A double click on empty space adds one element, and does nothing more.
    const { time, x, y } = this.lastAdded;
    if (performance.now() - time < DOUBLE_TAP_MS && Math.hypot(at.x - x, at.y - y) * this.view.scale < REACH)
      return;
    if (pending?.action === "move") tools.move(pending.element, this.snapped(at, pending.element));
    else if (pending && pending.action !== "rename" && element !== undefined) tools.finishWith(element);
    // Leaving the box takes up the name that was being typed, and one that is refused stays there to be mended.
    else if (pending?.action === "rename") return;
    else if (pending) tools.cancel();
    else if (weighed !== undefined) void this.parts.stepper.pick(weighed);
    else if (element !== undefined) this.tapElement(element, adding);
    else if (this.view.editable) {
      const cover = this.coverAt(at);
      const deselects = this.view.lens?.choose([]) || tools.selection !== undefined;
      tools.select(cover && { upper: cover.upper, lower: cover.lower });
      if (cover || deselects) return;
      this.lastAdded = { time: performance.now(), ...at };
      void tools.add(this.snapped(at));
    } else this.view.lens?.choose([]);
  }

  grab(from: Point, { shiftKey, pointerType }: PointerEvent): Drag | undefined {
    if (!this.view.editable) return undefined;
    const element = this.elementAt(from);
    if (element !== undefined) return this.carrying(element, from);
    // A finger on empty space scrolls the page.
    return shiftKey || (this.view.isWhole && pointerType !== "touch")
      ? this.boxing(from, shiftKey)
      : undefined;
  }

  private carrying(element: number, from: Point): Drag {
    const { drawing } = this;
    const selected = this.tools.elements;
    const centre = drawing.points[element];
    const others = selected.includes(element) ? selected.filter((other) => other !== element) : [];
    const carried = (to: Point): Point =>
      this.snapped({ x: centre.x + to.x - from.x, y: centre.y + to.y - from.y }, element);
    const targetAt = (to: Point): number | undefined => {
      const nearest = elementAt(drawing, to, NEAR_MISS / this.view.scale);
      return nearest === element || others.length ? undefined : nearest;
    };
    return {
      move: (to) => {
        this.dragged =
          drawing === this.drawing ? { element, others, at: carried(to), target: targetAt(to) } : undefined;
        this.parts.redraw();
      },
      end: (to) => {
        this.dragged = undefined;
        this.parts.redraw();
        if (!to || drawing !== this.drawing) return;
        const target = targetAt(to);
        const at = carried(to);
        if (target !== undefined) this.tools.join(element, target);
        else if (others.length)
          this.tools.nudge([element, ...others], { x: at.x - centre.x, y: at.y - centre.y });
        else this.tools.move(element, at);
      },
    };
  }

  private boxing(from: Point, adding: boolean): Drag {
    const boxTo = (to: Point): Box => union([boxAround(from, 0, 0), boxAround(to, 0, 0)]);
    return {
      move: (to) => {
        this.box = boxTo(to);
        this.parts.redraw();
      },
      // A box that is let go outside the panel still holds what it was drawn round.
      end: () => {
        const { box } = this;
        const { points } = this.drawing;
        this.box = undefined;
        if (!box) return;
        const inside = [...points.keys()].filter((element) => contains(box, points[element]));
        this.tools.selectMany([...new Set([...(adding ? this.tools.elements : []), ...inside])]);
        this.view.lens?.choose(this.tools.elements);
      },
    };
  }

  /** Where the poset can be edited a tap only selects, and so never takes a step of the sample. */
  private tapElement(element: number, adding: boolean): void {
    const { tools } = this;
    const last = this.lastTap;
    const time = performance.now();
    this.lastTap = { element, time };
    const { editable, lens } = this.view;
    if (lens) {
      const isSelected = lens.press(element);
      tools.select(isSelected && editable ? { elements: [element] } : undefined);
    } else if (!editable) void this.parts.stepper.pick(element);
    else if (adding) {
      const others = tools.elements.filter((other) => other !== element);
      tools.selectMany(tools.elements.includes(element) ? others : [...others, element]);
    } else {
      tools.select({ elements: [element] });
      if (last?.element === element && time - last.time < DOUBLE_TAP_MS) tools.begin("rename");
    }
  }

  private get drawing(): Drawing {
    return this.parts.state.scene.drawing;
  }

  private elementAt(at: Point): number | undefined {
    return elementAt(this.drawing, at, REACH / this.view.scale);
  }

  private coverAt(at: Point): ReturnType<typeof coverAt> {
    return coverAt(this.drawing, at, REACH / this.view.scale);
  }

  private snapped(at: Point, except?: number): Point {
    const others = this.drawing.points.filter((_, element) => element !== except);
    const along = (axis: "x" | "y"): number =>
      others.find((other) => Math.abs(other[axis] - at[axis]) < SNAP / this.view.scale)?.[axis] ?? at[axis];
    return { x: along("x"), y: along("y") };
  }
}
