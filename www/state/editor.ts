// The edits that need the engine. They take effect in the order that they were asked for.
import { signal } from "@preact/signals-core";
import type { Drawing, Edit, ReadOptions } from "../generated/hasse_lab.js";
import type { Pool } from "../workers/pool.ts";
import { withDrawing, withImportedSettings, withLayout, withPoset } from "./actions.ts";
import type { Activity } from "./activity.ts";
import type { Messages } from "./messages.ts";
import { beforeNextSample } from "./moment.ts";
import { noticeOf, type Opened, openedFrom, readerOf, scenesIn } from "./opening.ts";
import { keepsElements, samePoset } from "./poset.ts";
import { Queue } from "./queue.ts";
import type { SceneState } from "./scene-state.ts";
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

export class Editor {
  /** Whether the source's other readings are wanted on show. */
  readonly offering = signal(true);
  /** Takes a file that holds several scenes, on a page that keeps them. */
  importScenes: ((text: string) => Promise<void>) | undefined;
  /** Called before each edit, so that text that has just been typed takes effect first. */
  beforeEdit = (): void => {};
  private readonly queue: Queue;

  constructor(
    private readonly pool: Pool,
    private readonly state: SceneState,
    private readonly activity: Activity,
    private readonly messages: Messages,
  ) {
    this.queue = new Queue(messages.report);
  }

  get settled(): Promise<void> {
    return this.queue.done;
  }

  /** Makes a change after those that were asked for before it. Rejects if the change does. */
  inTurn(change: () => void | Promise<void>): Promise<void> {
    this.beforeEdit();
    return this.queue.attempt(change);
  }

  /** `summary` is what a screen reader hears once the edit is made. */
  edit(edit: Edit, summary: (drawing: Drawing) => string): Promise<void> {
    const seen = this.state.scene.drawing.poset;
    return this.inTurn(async () => {
      const { poset, points } = this.state.scene.drawing;
      // An edit names elements by number, and one before it in the queue may have renumbered them.
      if (typeof edit !== "string" && !("add" in edit) && !keepsElements(seen, poset)) return;
      const { drawing, remark, chain } = await this.pool.askAbout(poset, "edit", [points, edit]);
      if (drawing) this.state.edit(typeof edit === "string" ? withLayout : withDrawing, drawing);
      if (remark) this.messages.notify({ text: remark, tone: drawing ? "info" : "problem", chain });
      else if (drawing) this.messages.announce(summary(drawing));
    }).catch(this.messages.report);
  }

  /**
   * Reads typed text, and rejects if it is refused. With no `options`, what was chosen for the text before it
   * holds wherever it can.
   */
  retype(text: string, gesture: unknown, options?: ReadOptions): Promise<void> {
    return this.queue.attempt(async () => {
      const { drawing, source: before } = this.state.scene;
      const read: Read = (how) => this.pool.askAbout(drawing.poset, "retype", [drawing.points, text, how]);
      const { reading, source } = await (options
        ? reconsider(text, options, read)
        : carryOn(text, before, read));
      this.offering.value ||= Boolean(options) || !hasChoices(before);
      if (!options) this.state.editWithin(gesture, withLayout, reading.drawing, source);
      else if (options.format) this.state.edit(withLayout, reading.drawing, source);
      // A text that replaces the one before it, and does not only change it, is another scene.
      else this.state.editWithin(gesture, withPoset, reading.drawing, { source });
      if (source.format !== "relations" || reading.notes.length) this.explain({ reading, source });
    });
  }

  /** Opens text or a file in any format. Rejects with the cause if it cannot be read. */
  open(input: string | Blob, format?: string): Promise<void> {
    return this.inTurn(async () => {
      const scenes = await scenesIn(input);
      if (scenes === undefined) return this.show(await openedFrom(this.pool, input, format, this.flip));
      if (!this.importScenes)
        throw new Error("This file holds several scenes. Open it on the lab’s own page.");
      // Not awaited, since opening one of them takes a later turn in the queue.
      this.importScenes(scenes).catch(this.messages.report);
    });
  }

  openDrawing(drawing: Drawing, label: string, source?: Source): Promise<void> {
    return this.inTurn(() => this.show({ drawing, label, source }));
  }

  clear(): Promise<void> {
    return this.inTurn(async () => {
      this.show({ drawing: (await this.pool.ask("read", ["", { format: "relations" }])).drawing });
    }).catch(this.messages.report);
  }

  /** Reads the source another way, as one step to undo. */
  reread(change: (source: Source) => ReadOptions): Promise<void> {
    const seen = this.state.scene.source?.input;
    return this.inTurn(async () => {
      const before = this.state.scene.source;
      // Another poset may have come in ahead of this in the queue.
      if (!before || before.input !== seen) return;
      const { input, encodings } = before;
      const options = { ...before.options, ...change(before) };
      const { reading, source } = await reconsider(input, options, readerOf(this.pool, input));
      if (isReadAlike(before, source)) return;
      // The encodings keep their order, so that none moves from under the pointer.
      this.state.edit(withLayout, reading.drawing, { ...source, encodings });
      this.explain({ reading, source });
    }).catch(this.messages.report);
  }

  /** Takes this as the source of the poset on show, if it does give that poset. */
  recall(input: Input, options: ReadOptions): Promise<void> {
    return this.queue.add(async () => {
      const found = await reconsider(input, options, readerOf(this.pool, input)).catch(() => undefined);
      if (!found || !samePoset(found.reading.drawing.poset, this.state.scene.drawing.poset)) return;
      this.offering.value = false;
      this.state.apply((scene) => ({ ...scene, source: found.source }));
    });
  }

  undo(): Promise<void> {
    return this.inTurn(() => void (this.state.undo() && this.messages.announce("Undone.")));
  }

  redo(): Promise<void> {
    return this.inTurn(() => void (this.state.redo() && this.messages.announce("Redone.")));
  }

  /** Shows another poset as a new scene, and as one step to undo. */
  private show({ drawing, settings, notice, ...from }: Opened): void {
    if (settings) this.activity.halt();
    this.offering.value = true;
    this.state.edit((scene) => {
      const opened = beforeNextSample(withPoset(scene, drawing, from), 0);
      return settings ? withImportedSettings(opened, settings) : opened;
    });
    if (notice) this.messages.notify(notice);
  }

  private explain({ reading, source }: Interpreted): void {
    this.messages.notify(noticeOf(reading, source, this.flip));
  }

  private readonly flip = (): Promise<void> => this.edit("flip", () => "Turned upside down.");
}
