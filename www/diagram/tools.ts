// What is selected in the diagram, and the edits that the pointer and the keys make.
import type { Drawing, Point } from "../generated/hasse_lab.js";
import type { Notice } from "../state/context.ts";
import type { Lab } from "../state/lab.ts";
import { Latest } from "../state/latest.ts";
import { keepsElements } from "../state/poset.ts";
import { plural } from "../ui/words.ts";
import { covers } from "./geometry.ts";

/** Elements closer in height than this count as level. */
const LEVEL = 12;
const NOTHING_SELECTED: Notice = {
  text: "First select one element, with a click or the arrow keys.",
  tone: "info",
};

export type Selection = { elements: number[] } | { upper: number; lower: number };

/** An edit of the selected element that waits for its second element, its place or its text. */
export type Pending = "above" | "unrelate" | "move" | "rename";

export class Tools {
  selection: Selection | undefined;
  pending: { action: Pending; element: number } | undefined;
  private drawing: Drawing | undefined;
  private readonly selecting = new Latest();

  constructor(private readonly lab: Lab) {}

  get elements(): number[] {
    return this.selection && "elements" in this.selection ? this.selection.elements : [];
  }

  /** The selected element, if there is just one. */
  get selected(): number | undefined {
    return this.elements.length === 1 ? this.elements[0] : undefined;
  }

  /** A selection goes by number, so it cannot outlive a drawing with other elements or covers. */
  keepValid(): void {
    const [before, now] = [this.drawing, this.lab.drawing];
    this.drawing = now;
    if (!before || before === now) return;
    const grew = now.points.length > before.points.length && keepsElements(before.poset, now.poset);
    this.pending = undefined;
    if (this.elements.length === 0 || (now.points.length !== before.points.length && !grew))
      this.selection = undefined;
  }

  select(selection: Selection | undefined): void {
    this.selecting.renew();
    this.selection =
      selection && "elements" in selection && !selection.elements.length ? undefined : selection;
    // A passing remark would cover the buttons for the selection, and its marks would hide the selection itself.
    if (selection && !this.lab.notice?.actions && !this.lab.notice?.fault) this.lab.notify(undefined);
    this.lab.listener.redraw();
  }

  selectMany(elements: number[]): void {
    this.select({ elements });
    this.lab.listener.announce(`${plural(elements.length, "element")} selected.`);
  }

  /** The name of the one element, or how many there are. */
  describe(elements: number[]): string {
    return elements.length === 1 ? this.lab.names[elements[0]] : plural(elements.length, "element");
  }

  begin(action: Pending): void {
    const element = this.selected;
    this.pending = element === undefined ? undefined : { action, element };
    this.lab.notify(this.pending ? undefined : NOTHING_SELECTED);
    if (this.pending && action !== "rename") this.lab.listener.announce(this.prompt);
  }

  cancel(): void {
    if (this.pending) this.pending = undefined;
    else this.selection = undefined;
    this.lab.notify(undefined);
  }

  get prompt(): string {
    const name = this.pending && this.lab.names[this.pending.element];
    if (this.pending?.action === "move") return `Choose a new place for ${name}.`;
    if (this.pending?.action === "unrelate")
      return `Choose the other end of the line to remove from ${name}.`;
    return `Choose the element to go below ${name}.`;
  }

  /** Finishes the pending edit with a second element. */
  finishWith(other: number): void {
    const pending = this.pending;
    this.cancel();
    if (!pending || other === pending.element) return;
    if (pending.action === "above") this.relate(pending.element, other);
    if (pending.action !== "unrelate") return;
    const ends = [pending.element, other];
    const cover = covers(this.lab.drawing).find(
      ({ upper, lower }) => ends.includes(upper) && ends.includes(lower),
    );
    if (cover) this.unrelate(cover);
    else this.lab.report(`No line joins ${ends.map((end) => this.lab.names[end]).join(" and ")}.`);
  }

  add(at: Point | undefined): Promise<void> {
    return this.lab.editor.edit(
      { add: { at: at && whole(at) } },
      ({ poset }) => `Added ${poset.elements.at(-1)}.`,
    );
  }

  /** The new element is selected, unless the user has selected another by the time that it is there. */
  async addAndSelect(): Promise<void> {
    const signal = this.selecting.renew();
    await this.add(undefined);
    if (!signal.aborted) this.select({ elements: [this.lab.names.length - 1] });
  }

  /** The higher of the two is the greater. If they are level, it is the one that the drag began on. */
  join(from: number, to: number): void {
    const { points } = this.lab.drawing;
    if (points[from].y > points[to].y + LEVEL) this.relate(to, from);
    else this.relate(from, to);
  }

  move(element: number, to: Point): void {
    void this.lab.editor.edit(
      { move: { element, to: whole(to) } },
      () => `Moved ${this.lab.names[element]}.`,
    );
  }

  nudge(elements: number[], by: Point): void {
    void this.lab.editor.edit({ nudge: { elements, by } }, () => `Moved ${this.describe(elements)}.`);
  }

  /** Says whether the name was taken up. If not, the rename is still pending. */
  async rename(element: number, name: string): Promise<boolean> {
    const before = this.lab.drawing;
    await this.lab.editor.edit({ rename: { element, name } }, () => `Renamed to ${name}.`);
    return this.lab.drawing !== before;
  }

  removeSelection(): void {
    const selection = this.selection;
    this.selection = undefined;
    if (selection && "elements" in selection) {
      const name = this.describe(selection.elements);
      void this.lab.editor.edit({ remove: selection }, () => `Removed ${name}.`);
    } else if (selection) this.unrelate(selection);
    else this.lab.notify(NOTHING_SELECTED);
  }

  private relate(upper: number, lower: number): void {
    const { names } = this.lab;
    void this.lab.editor.edit(
      { relate: { upper, lower } },
      () => `${names[upper]} is now above ${names[lower]}.`,
    );
  }

  private unrelate({ upper, lower }: { upper: number; lower: number }): void {
    const { names } = this.lab;
    void this.lab.editor.edit(
      { unrelate: { upper, lower } },
      () => `${names[upper]} no longer covers ${names[lower]}.`,
    );
  }
}

function whole({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}
