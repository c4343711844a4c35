// Changes to the drawing, and their undoing. They take effect in the order that they were asked for.
import type { Drawing, Edit, Reading } from "../generated/hasse_lab.js";
import { plural } from "../ui/words.ts";
import { messageOf } from "../workers/errors.ts";
import { type Choices, type Chooser, DEFAULT_CHOICES } from "./choices.ts";
import type { Context, Notice } from "./context.ts";
import { History, type Snapshot } from "./history.ts";
import { coverCount, keepsElements } from "./poset.ts";
import { Queue } from "./queue.ts";

/** One byte past the engine's limit is enough for it to refuse a file. */
const MOST_BYTES = (16 << 20) + 1;

const ADDRESS = /^\s*(https?|file):\/\/[^\s<>#]+(#\S*)?\s*$/;

export interface Opened extends Snapshot {
  notice?: Notice;
}

interface EditorContext extends Context {
  readonly chooser: Chooser;
  show(drawing: Drawing, refit: boolean): void;
  notify(notice: Notice): void;
}

export class Editor {
  /** What is wrong with the text in the text view. */
  textError: string | undefined;
  /** The drawing that the text view's own text gave. */
  typed: Drawing | undefined;
  private history = new History();
  private readonly queue = new Queue((error) => this.lab.report(error));

  constructor(private readonly lab: EditorContext) {}

  get settled(): Promise<void> {
    return this.queue.done;
  }

  get canUndo(): boolean {
    return this.history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.future.length > 0;
  }

  /** `summary` is what a screen reader hears once the edit is made. */
  edit(edit: Edit, summary: (drawing: Drawing) => string): Promise<void> {
    const seen = this.lab.drawing.poset;
    return this.queue.add(async () => {
      const { poset, points } = this.lab.drawing;
      // An edit names elements by number, and one before it in the queue may have renumbered them.
      if (typeof edit !== "string" && !("add" in edit) && !keepsElements(seen, poset)) return;
      const { drawing, remark, chain } = await this.lab.ask("edit", [points, edit]);
      if (drawing) this.commit(drawing, typeof edit === "string");
      if (remark) this.lab.notify({ text: remark, tone: drawing ? "info" : "problem", chain });
      else if (drawing) this.lab.listener.announce(summary(drawing));
    });
  }

  /** A run of typing is one step to undo. */
  retype(text: string): Promise<void> {
    return this.queue.add(async () => {
      try {
        const reading = await this.lab.ask("retype", [this.lab.drawing.points, text]);
        if (this.typed === this.lab.drawing) this.lab.show(reading.drawing, true);
        else this.commit(reading.drawing, true);
        [this.typed, this.textError] = [reading.drawing, undefined];
        if (reading.format.name !== "relations" || reading.notes.length)
          this.lab.notify(this.describe(reading, text));
      } catch (error) {
        this.textError = messageOf(error);
      }
      this.lab.listener.redraw();
    });
  }

  /** Opens text or a file in any format. Rejects with the cause if it cannot be read. */
  open(source: string | Blob, format?: string): Promise<void> {
    if (typeof source === "string" && ADDRESS.test(source)) return this.openLink(source);
    return this.replace(async () => {
      const input =
        typeof source === "string" ? source : new Uint8Array(await source.slice(0, MOST_BYTES).arrayBuffer());
      const reading = await this.lab.engine.pool.ask("read", [input, format]);
      if (reading.drawing.points.length === 0) throw new Error("There are no elements in it.");
      return { drawing: reading.drawing, choices: reading.settings, notice: this.describe(reading, source) };
    });
  }

  /** Shows another poset, as one step to undo. It takes its turn now, however long `read` takes. Rejects if that does. */
  replace(read: () => Opened | Promise<Opened>): Promise<void> {
    return this.bring(read, (drawing) => this.commit(drawing, true, this.lab.choices));
  }

  /** As `replace`, but the poset is the start of the history and not a step in it. */
  load(read: () => Opened | Promise<Opened>): Promise<void> {
    return this.bring(read, (drawing) => {
      this.history = new History();
      this.lab.show(drawing, true);
    });
  }

  clear(): Promise<void> {
    return this.queue.add(async () =>
      this.commit((await this.lab.engine.pool.ask("read", ["", "relations"])).drawing, true),
    );
  }

  undo(): Promise<void> {
    return this.travel("past", "future", "Undone.");
  }

  redo(): Promise<void> {
    return this.travel("future", "past", "Redone.");
  }

  /** Read as relations, an address would give a poset of its own fragments. */
  private openLink(address: string): Promise<void> {
    return this.replace(async () => {
      const { drawing, settings, notes } = await this.lab.engine.pool.ask("readLink", [
        address.replace(/^[^#]*/, ""),
      ]);
      if (!drawing)
        throw new Error("This address has no poset in it. If it names a file, download that and open it.");
      const notice: Notice = { text: "This came from a link.", tone: "info", notes };
      return { drawing, choices: { ...DEFAULT_CHOICES, ...settings }, notice };
    });
  }

  private bring(read: () => Opened | Promise<Opened>, show: (drawing: Drawing) => void): Promise<void> {
    const choose = this.lab.chooser.chooseLater();
    return this.queue.attempt(async () => {
      const { drawing, choices = {}, notice } = await read();
      show(drawing);
      choose(choices);
      if (notice) this.lab.notify(notice);
    });
  }

  private travel(from: "past" | "future", to: "past" | "future", summary: string): Promise<void> {
    const choose = this.lab.chooser.chooseLater();
    return this.queue.add(() => {
      const snapshot = this.history[from].pop();
      if (!snapshot) return;
      this.history[to].push({ drawing: this.lab.drawing, choices: snapshot.choices && this.lab.choices });
      this.typed = undefined;
      this.lab.show(snapshot.drawing, true);
      choose(snapshot.choices ?? {});
      this.lab.listener.announce(summary);
    });
  }

  private commit(drawing: Drawing, refit: boolean, choices?: Choices): void {
    this.history.record({ drawing: this.lab.drawing, choices });
    this.lab.show(drawing, refit);
  }

  private describe(
    { drawing, format, direction, notes, alternatives }: Reading,
    source: string | Blob,
  ): Notice {
    const reread = alternatives.map(({ name, title }) => ({
      label: `Read as ${title}`,
      act: () => this.open(source, name).catch((error) => this.lab.report(error)),
    }));
    return {
      text: `${format.title}: ${plural(drawing.points.length, "element")} and ${plural(coverCount(drawing.poset), "cover")}. ${direction}`,
      tone: "info",
      notes,
      actions: [{ label: "Flip", act: () => this.edit("flip", () => "Turned upside down.") }, ...reread],
    };
  }
}
