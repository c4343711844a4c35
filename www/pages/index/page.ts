// The lab as a page of its own: it opens links, and keeps every scene in My posets.
import type { Drawing, Settings } from "../../generated/hasse_lab.js";
import type { StartedLab } from "../../lab/properties.ts";
import { importScenes, readKept, takeOver } from "../../state/collection.ts";
import { Keeper, type Sighting } from "../../state/keeper.ts";
import { wholeScene } from "../../state/opening.ts";
import { Queue } from "../../state/queue.ts";
import { nameOf, type Title } from "../../state/scene.ts";
import { type Kept, Shelf } from "../../state/shelf.ts";
import { assignAttribute, MANNERS, USUAL_PANELS } from "../../ui/attributes.ts";
import { download } from "../../ui/download.ts";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import { Address } from "./address.ts";
import { MyPosets } from "./my-posets.ts";
import { recallTab, rememberTab } from "./tab.ts";

export class Page {
  private readonly address = new Address();
  private readonly keeper: Keeper;
  private readonly queue: Queue;
  /** The scene that came from the address, and so goes on being written there. */
  private linked: Title | undefined;
  /** True while a scene is being put on show, which is no change of the user's. */
  private loading = true;
  /** How many addresses have been followed and are not yet on show. The scene that is leaving must not change them. */
  private unopened = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly started: StartedLab,
    framed: boolean,
  ) {
    const { lab, events } = started;
    this.queue = new Queue((error) => lab.report(error));
    // In a frame the lab is a part of someone else's page, and keeps its scene only in its address.
    this.keeper = new Keeper(lab, framed ? undefined : new Shelf(() => localStorage));
    this.keeper.onSaved = async (sighting) => {
      while (this.unopened > 0) await this.queue.done;
      await this.saved(sighting);
    };
    events.onUpdate = () => this.loading || this.keeper.notice();
    if (this.keeper.shelf) this.offerMyPosets(this.keeper.shelf);
    addEventListener("hashchange", () => this.open());
    addEventListener("pagehide", () => this.loading || this.keeper.flushNow());
    document.addEventListener("visibilitychange", () => this.loading || this.keeper.flushNow());
  }

  /** Shows what the address asks for, or else the user's own work. */
  open(): Promise<void> {
    const fragment = this.address.follow();
    this.linked = undefined;
    this.unopened++;
    return this.queue.add(() => this.showAddress(fragment).finally(() => this.unopened--));
  }

  private async showAddress(fragment: string): Promise<void> {
    const [{ lab }, { shelf }] = [this.started, this.keeper];
    const tab = shelf && recallTab();
    const taken = shelf ? await this.takeOverAutosave(shelf) : undefined;
    const own = shelf?.get(tab?.id ?? "");
    const isReload = own !== undefined && tab?.fragment === fragment;
    if (fragment.length > 1 && !isReload) {
      const failure = await this.showLink(fragment).then(() => undefined, messageOf);
      if (failure === undefined) return;
      const instead = await this.showOwnWork(taken);
      return lab.report(`The link could not be opened. ${failure} ${instead} is shown instead.`);
    }
    await this.showOwnWork(taken);
    if (fragment.length > 1) this.linked = lab.title;
  }

  private offerMyPosets(shelf: Shelf): void {
    const [{ lab, screen }, { keeper }] = [this.started, this];
    const switchTo = (kept: Kept | undefined): Promise<void> =>
      this.queue.attempt(async () => {
        await keeper.flush();
        // A class that has been kept guessing must not be shown the next scene's answer.
        const { present, conceal } = lab.view;
        await this.showKept(kept && (shelf.get(kept.id) ?? kept), {
          present,
          ...(present && conceal ? { conceal } : {}),
        });
        await this.saved({ title: lab.title, drawing: lab.drawing, settings: lab.settings });
      });
    const dialog = new MyPosets(this.started, keeper, shelf, switchTo);
    const show = async (): Promise<void> => {
      lab.halt();
      screen.dialogs.open(dialog);
      dialog.refresh();
      await keeper.flush();
      dialog.refresh();
    };
    const turn = async (by: number): Promise<void> => {
      await this.queue.done.then(() => keeper.flush());
      const list = shelf.list();
      const at = list.findIndex(({ id }) => id === keeper.current?.id);
      const next = list[at + by];
      if (!next)
        return lab.notify({ text: `My posets has no ${by > 0 ? "later" : "earlier"} scene.`, tone: "info" });
      await switchTo(next);
      lab.listener.announce(`Scene ${at + by + 1} of ${list.length}: ${nameOf(next, next.elements)}.`);
    };
    // Quick presses each move by one scene.
    const turns = new Queue((error) => lab.report(error));
    screen.scenes = { show: () => void show(), turn: (by) => void turns.add(() => turn(by)) };
    lab.editor.importScenes = async (text) => {
      const outcome = await importScenes(lab.engine, shelf, text);
      await show();
      await screen.dialogs.attempt(() => outcome);
    };
    addEventListener("storage", () => dialog.refresh());
  }

  /** Returns the work that the first release would have opened on. */
  private async takeOverAutosave(shelf: Shelf): Promise<Kept | undefined> {
    const { engine } = this.started.lab;
    const [latest] = await takeOver(engine, shelf, () => localStorage);
    const [ofThisTab] = await takeOver(engine, shelf, () => sessionStorage);
    return ofThisTab ?? latest;
  }

  private async showLink(fragment: string): Promise<void> {
    const { lab } = this.started;
    const { drawing, settings, notes } = await pool.ask("readLink", [fragment]);
    await this.load(drawing, settings, () => {
      if (fragment === this.address.known) this.linked = lab.title;
      this.keeper.accept(undefined, drawing !== undefined);
    });
    if (notes.length) lab.notify({ text: "This came from a link.", tone: "info", notes });
  }

  /** Says what it has put on show. */
  private async showOwnWork(taken: Kept | undefined): Promise<string> {
    const [{ lab }, { shelf }] = [this.started, this.keeper];
    const tab = taken || !shelf ? undefined : recallTab();
    const latest = (): Kept | undefined => shelf?.list().sort((a, b) => b.changed - a.changed)[0];
    const kept = taken ?? (tab && !tab.id ? undefined : (shelf?.get(tab?.id ?? "") ?? latest()));
    try {
      // If another tab has changed the scene since, the change is the thing to see.
      const isAsLeft = tab !== undefined && tab.changed === kept?.changed;
      await this.showKept(kept, isAsLeft ? tab.settings : {}, isAsLeft);
      return kept ? "Your own work" : "An example";
    } catch (error) {
      await this.showKept(undefined, {});
      const where =
        kept && shelf?.unstored.has(kept.id) ? "It has been left where it was" : "It is kept in My posets";
      const actions = [{ label: "Download it", act: () => download("hasse-lab.json", kept?.poset ?? "") }];
      lab.notify({
        text: `Your saved work could not be read. ${messageOf(error)} ${where}.`,
        tone: "problem",
        actions,
      });
      return "An example";
    }
  }

  /** `over` is added to the scene's own settings or, if `isWhole`, stands in for them. */
  private async showKept(kept: Kept | undefined, over: Settings, isWhole = false): Promise<void> {
    const { lab } = this.started;
    const read = kept && (await readKept(lab.engine, kept));
    await this.load(read?.drawing, { ...(isWhole ? {} : read?.settings), ...over, name: kept?.name }, () => {
      if (kept) lab.title.label = kept.label;
      this.keeper.accept(kept);
    });
  }

  /** With no drawing, it shows the paper's Figure 2. */
  private async load(drawing: Drawing | undefined, settings: Settings, loaded: () => void): Promise<void> {
    const { lab, screen } = this.started;
    this.loading = true;
    try {
      await lab.editor.load(async () => ({
        ...wholeScene(settings),
        drawing: drawing ?? (await pool.ask("example", ["figure-2", []])),
        title: { name: settings.name, label: drawing ? undefined : "Figure 2" },
      }));
      await lab.stepper.settled;
      screen.offered = settings.panels ?? USUAL_PANELS;
      for (const name of MANNERS) assignAttribute(this.element, name, settings[name]);
      document.documentElement.dataset.theme = settings.theme ?? "auto";
      loaded();
    } finally {
      this.loading = false;
      lab.listener.redraw();
    }
  }

  private async saved({ title, drawing, settings }: Sighting): Promise<void> {
    const [{ lab, screen }, { shelf, current }] = [this.started, this.keeper];
    if (title !== lab.title || this.loading || this.unopened > 0) return;
    const whole = { ...settings, ...screen.manners };
    const remember = (): void => {
      if (shelf)
        rememberTab({
          id: current?.id,
          changed: current?.changed,
          settings: whole,
          fragment: this.address.known,
        });
    };
    const isStored = shelf !== undefined && !shelf.unstored.has(current?.id ?? "");
    if (isStored && title !== this.linked) this.address.clear();
    remember();
    if (isStored && title !== this.linked) return;
    const fits = await this.address.write(drawing, whole);
    if (!fits && !isStored)
      lab.report("This poset is too large to be kept across a reload. Export it to keep it.");
    if (title === lab.title) remember();
  }
}
