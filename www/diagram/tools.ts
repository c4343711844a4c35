// What is selected in the diagram, and the edits that the pointer and the keys make.

import type { Drawing, Point } from "../generated/hasse_lab.js";
import { Latest } from "../state/latest.ts";
import type { Notice } from "../state/messages.ts";
import type { Parts } from "../state/model.ts";
import { keepsElements } from "../state/poset.ts";
import { whenever } from "../state/signals.ts";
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
  private readonly selecting = new Latest();

  constructor(private readonly parts: Parts<"state" | "editor" | "messages" | "redraw">) {
    let before = this.drawing;
    whenever(
      () => this.drawing,
      (now) => {
        this.keepValid(before, now);
        before = now;
      },
    );
    // Its ring would be taken for a part of the fact.
    whenever(
      () => [parts.state.scene.topic, parts.state.scene.fact],
      ([topic, fact]) => Object.assign(this, (topic || fact) && { selection: undefined, pending: undefined }),
    );
  }

  get elements(): number[] {
    return this.selection && "elements" in this.selection ? this.selection.elements : [];
  }

  /** The selected element, if there is just one. */
  get selected(): number | undefined {
    return this.elements.length === 1 ? this.elements[0] : undefined;
  }

  /** A selection goes by number, so it cannot outlive a drawing with other elements or covers. */
  private keepValid(before: Drawing, now: Drawing): void {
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
    if (selection && !this.parts.messages.notice?.actions && !this.parts.messages.notice?.fault)
      this.parts.messages.notify(undefined);
    this.parts.redraw();
  }

  selectMany(elements: number[]): void {
    this.select({ elements });
    this.parts.messages.announce(`${plural(elements.length, "element")} selected.`);
  }

  /** The name of the one element, or how many there are. */
  describe(elements: number[]): string {
    return elements.length === 1 ? this.names[elements[0]] : plural(elements.length, "element");
  }

  begin(action: Pending): void {
    const element = this.selected;
    this.pending = element === undefined ? undefined : { action, element };
    this.parts.messages.notify(this.pending ? undefined : NOTHING_SELECTED);
    this.parts.redraw();
    if (this.pending && action !== "rename") this.parts.messages.announce(this.prompt);
  }

  cancel(): void {
    if (this.pending) this.pending = undefined;
    else this.selection = undefined;
    this.parts.messages.notify(undefined);
    this.parts.redraw();
  }

  get prompt(): string {
    const name = this.pending && this.names[this.pending.element];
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
    const cover = covers(this.drawing).find(
      ({ upper, lower }) => ends.includes(upper) && ends.includes(lower),
    );
    if (cover) this.unrelate(cover);
    else this.parts.messages.report(`No line joins ${ends.map((end) => this.names[end]).join(" and ")}.`);
  }

  add(at: Point | undefined): Promise<void> {
    return this.parts.editor.edit(
      { add: { at: at && whole(at) } },
      ({ poset }) => `Added ${poset.elements.at(-1)}.`,
    );
  }

  /** The new element is selected, unless the user has selected another by the time that it is there. */
  async addAndSelect(): Promise<void> {
    const signal = this.selecting.renew();
    await this.add(undefined);
    if (!signal.aborted) this.select({ elements: [this.names.length - 1] });
  }

  /** The higher of the two is the greater. If they are level, it is the one that the drag began on. */
  join(from: number, to: number): void {
    const { points } = this.drawing;
    if (points[from].y > points[to].y + LEVEL) this.relate(to, from);
    else this.relate(from, to);
  }

  move(element: number, to: Point): void {
    void this.parts.editor.edit({ move: { element, to: whole(to) } }, () => `Moved ${this.names[element]}.`);
  }

  nudge(elements: number[], by: Point): void {
    void this.parts.editor.edit({ nudge: { elements, by } }, () => `Moved ${this.describe(elements)}.`);
  }

  /** Says whether the name was taken up. If not, the rename is still pending. */
  async rename(element: number, name: string): Promise<boolean> {
    const before = this.drawing;
    if (name === this.names[element]) {
      this.cancel();
      return true;
    }
    await this.parts.editor.edit({ rename: { element, name } }, () => `Renamed to ${name}.`);
    return this.drawing !== before;
  }

  removeSelection(): void {
    const selection = this.selection;
    this.selection = undefined;
    if (selection && "elements" in selection) {
      const name = this.describe(selection.elements);
      void this.parts.editor.edit({ remove: selection }, () => `Removed ${name}.`);
    } else if (selection) this.unrelate(selection);
    else this.parts.messages.notify(NOTHING_SELECTED);
  }

  private get drawing(): Drawing {
    return this.parts.state.scene.drawing;
  }

  private get names(): string[] {
    return this.drawing.poset.elements;
  }

  private relate(upper: number, lower: number): void {
    const { names } = this;
    void this.parts.editor.edit(
      { relate: { upper, lower } },
      () => `${names[upper]} is now above ${names[lower]}.`,
    );
  }

  private unrelate({ upper, lower }: { upper: number; lower: number }): void {
    const { names } = this;
    void this.parts.editor.edit(
      { unrelate: { upper, lower } },
      () => `${names[upper]} no longer covers ${names[lower]}.`,
    );
  }
}

function whole({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}
