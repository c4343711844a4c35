// Changes to the drawing, and their undoing.
import type { Drawing, Edit, Reading } from "../generated/hasse_lab.js";
import { plural } from "../ui/words.ts";
import { ask, askAbout, messageOf } from "../workers/pool.ts";
import type { Lab } from "./lab.ts";
import { type Choices, DEFAULT_CHOICES } from "./methods.ts";
import { Queue } from "./queue.ts";

const MOST_UNDO_STEPS = 200;
/** The history also ends at this many covers in all, since one dense poset can have a million. */
const MOST_KEPT_COVERS = 2_000_000;
/** One byte past the engine's limit is enough for it to refuse a file. */
const MOST_BYTES = (16 << 20) + 1;

const ADDRESS = /^\s*(https?|file):\/\/[^\s<>#]+(#\S*)?\s*$/;

interface Snapshot {
  drawing: Drawing;
  /** Present if an import changed these too. */
  choices?: Choices;
}

export class Editor {
  /** What is wrong with the text in the text view. */
  textError: string | undefined;
  /** The drawing that the text view's own text gave. */
  typed: Drawing | undefined;
  private readonly past: Snapshot[] = [];
  private readonly future: Snapshot[] = [];
  private readonly queue = new Queue((error) => this.lab.report(error));

  constructor(private readonly lab: Lab) {}

  get settled(): Promise<void> {
    return this.queue.done;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** `summary` is what a screen reader hears once the edit is made. */
  edit(edit: Edit, summary: (drawing: Drawing) => string): Promise<void> {
    const { elements } = this.lab.drawing.poset;
    return this.queue.add(async () => {
      const { order, points } = this.lab.drawing;
      // An edit names elements by number, and one before it in the queue may have renumbered them.
      if (elements.some((name, index) => name !== order.elements[index])) return;
      const { drawing, remark, chain } = await askAbout(order, "edit", [points, edit]);
      if (drawing) this.commit(drawing, typeof edit === "string");
      if (remark) this.lab.notify({ text: remark, tone: drawing ? "info" : "problem", chain });
      else if (drawing) this.lab.listener.announce(summary(drawing));
    });
  }

  /** A run of typing is one step to undo. */
  retype(text: string): Promise<void> {
    return this.queue.add(async () => {
      const { order, points } = this.lab.drawing;
      try {
        const reading = await askAbout(order, "retype", [points, text]);
        if (this.typed === this.lab.drawing) this.lab.show(reading.drawing, true);
        else this.commit(reading.drawing, true);
        [this.typed, this.textError] = [reading.drawing, undefined];
        if (reading.format.name !== "relations" || reading.notes.length) this.describe(reading, text);
      } catch (error) {
        this.textError = messageOf(error);
      }
      this.lab.listener.redraw();
    });
  }

  /** Opens text or a file in any format. Rejects with the cause if it cannot be read. */
  async open(source: string | Blob, format?: string): Promise<void> {
    if (typeof source === "string" && ADDRESS.test(source)) return this.openLink(source);
    const input =
      typeof source === "string" ? source : new Uint8Array(await source.slice(0, MOST_BYTES).arrayBuffer());
    const reading = await ask("read", [input, format]);
    if (reading.drawing.poset.elements.length === 0) throw new Error("There are no elements in it.");
    await this.replace(reading.drawing, reading.settings);
    this.describe(reading, source);
  }

  replace(drawing: Drawing, choices: Partial<Choices> = {}): Promise<void> {
    return this.queue.add(() => {
      this.commit(drawing, true, this.lab.choices);
      this.lab.choose(choices);
    });
  }

  /** Shows the poset that the element's author gave. It is the start of the history, not a step in it. */
  load(read: () => Promise<Drawing>): Promise<void> {
    return this.queue.add(async () => {
      const drawing = await read();
      this.past.length = this.future.length = 0;
      this.lab.show(drawing, true);
    });
  }

  clear(): Promise<void> {
    return this.queue.add(async () => this.commit((await ask("read", ["", "relations"])).drawing, true));
  }

  undo(): Promise<void> {
    return this.travel(this.past, this.future, "Undone.");
  }

  redo(): Promise<void> {
    return this.travel(this.future, this.past, "Redone.");
  }

  /** Read as relations, an address would give a poset of its own fragments. */
  private async openLink(address: string): Promise<void> {
    const { drawing, settings, notes } = await ask("readLink", [address.replace(/^[^#]*/, "")]);
    if (!drawing)
      throw new Error("This address has no poset in it. If it names a file, download that and open it.");
    await this.replace(drawing, { ...DEFAULT_CHOICES, ...settings });
    this.lab.notify({ text: "This came from a link.", tone: "info", notes });
  }

  private travel(from: Snapshot[], to: Snapshot[], summary: string): Promise<void> {
    return this.queue.add(() => {
      const snapshot = from.pop();
      if (!snapshot) return;
      to.push({ drawing: this.lab.drawing, choices: snapshot.choices && this.lab.choices });
      this.typed = undefined;
      this.lab.show(snapshot.drawing, true);
      this.lab.choose(snapshot.choices ?? {});
      this.lab.listener.announce(summary);
    });
  }

  private commit(drawing: Drawing, refit: boolean, choices?: Choices): void {
    this.past.push({ drawing: this.lab.drawing, choices });
    this.future.length = 0;
    const covers = (): number =>
      this.past.reduce((sum, kept) => sum + kept.drawing.poset.covers.length / 2, 0);
    while (this.past.length > MOST_UNDO_STEPS || (this.past.length > 1 && covers() > MOST_KEPT_COVERS))
      this.past.shift();
    this.lab.show(drawing, refit);
  }

  private describe(
    { drawing, format, direction, notes, alternatives }: Reading,
    source: string | Blob,
  ): void {
    const { elements, covers } = drawing.poset;
    const reread = alternatives.map(({ name, title }) => ({
      label: `Read as ${title}`,
      act: () => this.open(source, name).catch((error) => this.lab.report(error)),
    }));
    this.lab.notify({
      text: `${format.title}: ${plural(elements.length, "element")} and ${plural(covers.length / 2, "cover")}. ${direction}`,
      tone: "info",
      notes,
      actions: [{ label: "Flip", act: () => this.edit("flip", () => "Turned upside down.") }, ...reread],
    });
  }
}
