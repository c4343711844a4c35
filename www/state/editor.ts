// Changes to the drawing, and their undoing. They take effect in the order that they were asked for.
import type { Drawing, Edit, ReadOptions } from "../generated/hasse_lab.js";
import type { Choices, Chooser } from "./choices.ts";
import type { Context, Notice } from "./context.ts";
import { type Entry, History, type Sampling, type Snapshot } from "./history.ts";
import { noticeOf, type Opened, openedFrom, readerOf, scenesIn } from "./opening.ts";
import { keepsElements, samePoset } from "./poset.ts";
import { Queue } from "./queue.ts";
import type { Moment, Title, View } from "./scene.ts";
import {
  carryOn,
  hasChoices,
  type Input,
  type Interpreted,
  isReadAlike,
  type Read,
  reconsider,
  type Source,
} from "./source.ts";

interface EditorContext extends Context {
  readonly chooser: Chooser;
  readonly typing: { read(): Promise<void> };
  readonly sampling: Sampling;
  readonly hasWeights: boolean;
  title: Title;
  resume(sampling: Sampling): void;
  goTo(moment: Moment): Promise<void>;
  look(changes: View): void;
  show(drawing: Drawing, refit: boolean): void;
  notify(notice: Notice): void;
}

export class Editor {
  /** What the poset was read from, for as long as it is just that poset. */
  source: Source | undefined;
  /** Whether the source's other readings are wanted on show. */
  offering = true;
  /** Takes a file that holds several scenes, on a page that keeps them. */
  importScenes: ((text: string) => Promise<void>) | undefined;
  /** The drawing that the latest typing gave. */
  private typed: Drawing | undefined;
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
    void this.lab.typing.read();
    const seen = this.lab.drawing.poset;
    return this.queue.add(async () => {
      const { poset, points } = this.lab.drawing;
      // An edit names elements by number, and one before it in the queue may have renumbered them.
      if (typeof edit !== "string" && !("add" in edit) && !keepsElements(seen, poset)) return;
      const { drawing, remark, chain } = await this.lab.ask("edit", [points, edit]);
      const source = drawing && samePoset(poset, drawing.poset) ? this.source : undefined;
      if (drawing) this.commit({ drawing, source }, typeof edit === "string");
      if (remark) this.lab.notify({ text: remark, tone: drawing ? "info" : "problem", chain });
      else if (drawing) this.lab.listener.announce(summary(drawing));
    });
  }

  /**
   * Reads typed text, and rejects if it is refused. A run of typing is one step to undo. With no `options`,
   * what was chosen for the text before it holds wherever it can.
   */
  retype(text: string, options?: ReadOptions): Promise<void> {
    return this.queue.attempt(async () => {
      const read: Read = (how) => this.lab.ask("retype", [this.lab.drawing.points, text, how]);
      const { reading, source } = await (options
        ? reconsider(text, options, read)
        : carryOn(text, this.source, read));
      this.offering ||= Boolean(options) || !hasChoices(this.source);
      if (this.typed === this.lab.drawing && !options) this.show({ drawing: reading.drawing, source }, true);
      // A text that replaces the one before it, and does not only change it, is another scene.
      else
        this.commit(
          { drawing: reading.drawing, source, title: options && !options.format ? {} : undefined },
          true,
        );
      this.typed = reading.drawing;
      if (source.format !== "relations" || reading.notes.length) this.explain({ reading, source });
    });
  }

  /** Opens text or a file in any format. Rejects with the cause if it cannot be read. */
  open(input: string | Blob, format?: string): Promise<void> {
    return this.replace(async () => {
      const scenes = await scenesIn(input);
      if (scenes === undefined) return openedFrom(this.lab.engine, input, format, this.flip);
      if (!this.importScenes)
        throw new Error("This file holds several scenes. Open it on the lab’s own page.");
      // Not awaited, since opening one of them takes a later turn in the queue.
      this.importScenes(scenes).catch((error) => this.lab.report(error));
      return undefined;
    });
  }

  /** Reads the source another way, as one step to undo. */
  reread(change: (source: Source) => ReadOptions): Promise<void> {
    void this.lab.typing.read();
    const seen = this.source?.input;
    return this.queue.add(async () => {
      const before = this.source;
      // Another poset may have come in ahead of this in the queue.
      if (!before || before.input !== seen) return;
      const [{ input, encodings }, options] = [before, { ...before.options, ...change(before) }];
      const { reading, source } = await reconsider(input, options, readerOf(this.lab.engine, input));
      if (isReadAlike(before, source)) return;
      // The encodings keep their order, so that none moves from under the pointer.
      this.commit({ drawing: reading.drawing, source: { ...source, encodings } }, true);
      this.explain({ reading, source });
    });
  }

  /** Takes this as the source of the poset on show, if it does give that poset. */
  recall(input: Input, options: ReadOptions): Promise<void> {
    return this.queue.add(async () => {
      const found = await reconsider(input, options, readerOf(this.lab.engine, input)).catch(() => undefined);
      if (found && samePoset(found.reading.drawing.poset, this.lab.drawing.poset))
        [this.source, this.offering] = [found.source, false];
    });
  }

  offer(offering: boolean): void {
    this.offering = offering;
    this.lab.listener.redraw();
  }

  /** Shows another poset, as one step to undo. It takes its turn now, however long `read` takes. Rejects if that does. */
  replace(read: () => Opened | Promise<Opened | undefined>): Promise<void> {
    return this.bring(read, (opened) => this.commit(opened, true, this.lab.choices));
  }

  /** As `replace`, but the poset is the start of the history and not a step in it. */
  load(read: () => Opened | Promise<Opened>): Promise<void> {
    return this.bring(read, (opened) => {
      this.history = new History();
      this.show(opened, true);
    });
  }

  clear(): Promise<void> {
    return this.queue.add(async () => {
      const { drawing } = await this.lab.engine.pool.ask("read", ["", { format: "relations" }]);
      this.commit({ drawing, title: {} }, true);
    });
  }

  /** Call this before ending the run in any other way than by an edit, so that Undo can bring it back. */
  rememberRun(): void {
    if (this.lab.sampling.run.samples > 0)
      this.history.record({ ...this.entry(this.lab.choices), endedRun: true });
  }

  undo(): Promise<void> {
    return this.travel("past", "future", "Undone.");
  }

  redo(): Promise<void> {
    return this.travel("future", "past", "Redone.");
  }

  private bring(
    read: () => Opened | Promise<Opened | undefined>,
    show: (opened: Opened) => void,
  ): Promise<void> {
    void this.lab.typing.read();
    const choose = this.lab.chooser.chooseLater();
    return this.queue.attempt(async () => {
      const opened = await read();
      if (!opened) return;
      this.offering = !opened.quiet;
      show({ title: {}, ...opened });
      choose(opened.choices ?? {});
      if (opened.view) this.lab.look(opened.view);
      if (opened.moment) void this.lab.goTo(opened.moment);
      if (opened.notice) this.lab.notify(opened.notice);
    });
  }

  private travel(from: "past" | "future", to: "past" | "future", summary: string): Promise<void> {
    const choose = this.lab.chooser.chooseLater();
    return this.queue.add(() => {
      const entry = this.history[from].pop();
      if (!entry) return;
      const left = { ...this.entry(entry.choices && this.lab.choices), endedRun: entry.endedRun };
      this.history[to].push(left);
      this.typed = undefined;
      this.show(entry, !entry.endedRun);
      choose(entry.choices ?? {});
      if (entry.endedRun || this.lab.sampling.run !== left.sampling.run) this.lab.resume(entry.sampling);
      this.lab.listener.announce(summary);
    });
  }

  private entry(choices: Choices | undefined): Entry {
    const { drawing, title, sampling } = this.lab;
    return { drawing, source: this.source, choices, title, sampling };
  }

  private commit(next: Snapshot, refit: boolean, choices?: Choices): void {
    // An element's weight goes with the element, and must come back with it.
    this.history.record(this.entry(choices ?? (this.lab.hasWeights ? this.lab.choices : undefined)));
    this.show(next, refit);
  }

  private show({ drawing, source, title = this.lab.title }: Snapshot, refit: boolean): void {
    [this.source, this.lab.title] = [source, title];
    this.lab.show(drawing, refit);
  }

  private explain({ reading, source }: Interpreted): void {
    this.lab.notify(noticeOf(reading, source, this.flip));
  }

  private readonly flip = (): Promise<void> => this.edit("flip", () => "Turned upside down.");
}
