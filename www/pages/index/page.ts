// The lab as a page of its own: what it opens on, and what its address and its tab hold for a reload.
import { batch } from "@preact/signals-core";
import { DEFAULTS, type Settings } from "../../generated/settings.ts";
import { followAutoplay } from "../../lab/autoplay.ts";
import type { StartedLab } from "../../lab/properties.ts";
import { sceneOf, withSettings } from "../../state/actions.ts";
import type { Model } from "../../state/model.ts";
import { openedFromAttribute } from "../../state/opening.ts";
import { type Scene, settingsIn, settingsOf } from "../../state/scene.ts";
import { sectionOfPage } from "../../state/sections.ts";
import { whenever } from "../../state/signals.ts";
import { readKept, takeOver } from "../../storage/collection.ts";
import type { Kept } from "../../storage/kept.ts";
import { Saver } from "../../storage/saver.ts";
import type { SceneStore } from "../../storage/scene-store.ts";
import { download } from "../../ui/download.ts";
import { FIRST_EXPERIMENT } from "../../walks/side-by-side.ts";
import { messageOf } from "../../workers/errors.ts";
import { Address } from "./address.ts";
import { MyPosets } from "./my-posets.ts";
import { recallTab, rememberTab } from "./tab.ts";
import { recallTexts, rememberTexts } from "./texts.ts";

export class Page {
  private readonly model: Model;
  private readonly saver: Saver;
  private readonly address = new Address();
  /** The scene that came from the address, and so goes on being written there. */
  private linked: symbol | undefined;
  /** The example that the lab opened on, which needs no keeping while it is untouched. */
  private example: Scene | undefined;
  /** How many addresses have been followed and are not yet on show. The scene that is leaving must not change them. */
  private unopened = 0;

  constructor(
    private readonly started: StartedLab,
    private readonly store: SceneStore | undefined,
  ) {
    this.model = started.model;
    this.saver = new Saver(this.model, store);
    if (store)
      started.screen.myPosets = new MyPosets(started, this.saver, store, (kept, over) =>
        this.showKept(kept, over),
      );
  }

  async start(): Promise<void> {
    const { model, saver, store } = this;
    addEventListener("hashchange", () => this.open());
    addEventListener("storage", () => store?.changed());
    addEventListener("pagehide", () => this.saveNow());
    document.addEventListener("visibilitychange", () => this.saveNow());
    await this.open();
    if (store) await recallTexts(model);
    whenever(
      () => saver.saves.value,
      () => this.keepForReload().catch(model.messages.report),
    );
    whenever(
      () => model.state.scene.theme ?? DEFAULTS.theme,
      (theme) => Object.assign(document.documentElement.dataset, { theme }),
    );
  }

  /** Saves the scene, and brings the address up to date. */
  async readyToLeave(): Promise<void> {
    await this.saveNow();
    await this.keepForReload().catch(this.model.messages.report);
  }

  /** For a page that may be about to go. All of this is done before its next task. */
  private async saveNow(): Promise<void> {
    const { pool, typing, editor } = this.model;
    pool.finishEdits();
    await typing.read();
    await editor.settled;
    await this.saver.flush();
    if (this.store) rememberTexts(this.model);
  }

  /** Shows what the address asks for, or else the user's own work. */
  private async open(): Promise<void> {
    const { editor, messages } = this.model;
    const fragment = this.address.follow();
    this.unopened++;
    await editor.inTurn(() => this.showAddress(fragment)).catch(messages.report);
    this.unopened--;
    void followAutoplay(this.model);
    await this.saver.flush();
  }

  private async showAddress(fragment: string): Promise<void> {
    const { store } = this;
    const { pool, state, messages } = this.model;
    await this.saver.flush();
    const tab = store && recallTab();
    const [latest] = store ? await takeOver(pool, store, () => localStorage) : [];
    const [taken = latest] = store ? await takeOver(pool, store, () => sessionStorage) : [];
    const isTabsOwn = tab !== undefined && (tab.fragment === fragment || tab.id === this.address.keptId);
    const isReload = isTabsOwn && store?.get(tab.id) !== undefined;
    this.linked = undefined;
    if (fragment.length > 1 && !isReload) {
      const failure = await this.showLink(fragment).then(() => undefined, messageOf);
      if (failure !== undefined) {
        const instead = await this.showOwnWork(taken);
        return messages.report(`The link could not be opened. ${failure} ${instead} is shown instead.`);
      }
    } else await this.showOwnWork(taken);
    if (fragment.length > 1) this.linked = state.scene.id;
  }

  private async showLink(fragment: string): Promise<void> {
    const { pool, state, messages } = this.model;
    const { drawing, settings, notes } = await pool.ask("readLink", [fragment]);
    if (drawing) state.jumpTo(sceneOf(drawing, settings));
    else await this.showExample(settings);
    this.started.screen.offered = settings.panels ?? DEFAULTS.panels;
    if (notes.length) messages.notify({ text: "This came from a link.", tone: "info", notes });
  }

  /** Says what it has put on show. `taken` is what the first release would have opened on. */
  private async showOwnWork(taken: Kept | undefined): Promise<string> {
    const { store } = this;
    const tab = taken || !store ? undefined : recallTab();
    const latest = (): Kept | undefined => store?.list().sort((a, b) => b.changed - a.changed)[0];
    const kept = taken ?? (tab && !tab.id ? undefined : (store?.get(tab?.id) ?? latest()));
    try {
      // If another tab has changed the scene since, the change is the thing to see.
      const isAsLeft = tab !== undefined && tab.changed === kept?.changed;
      await this.showKept(
        kept,
        isAsLeft ? settingsIn(tab.settings, "method", "moment", "view", "embedding") : {},
      );
      return kept ? "Your own work" : "An example";
    } catch (error) {
      await this.showExample({});
      const where =
        kept && !store?.isStored(kept.id) ? "It has been left where it was" : "It is kept in My posets";
      const actions = [{ label: "Download it", act: () => download("hasse-lab.json", kept?.poset ?? "") }];
      const text = `Your saved work could not be read. ${messageOf(error)} ${where}.`;
      this.model.messages.notify({ text, tone: "problem", actions });
      return "An example";
    }
  }

  /** `over` is what this tab lays over the scene's own settings. */
  private async showKept(kept: Kept | undefined, over: Settings): Promise<void> {
    if (!kept) return this.showExample(over);
    const scene = await readKept(this.model.pool, kept);
    batch(() => {
      this.saver.show(scene, kept);
      this.model.state.apply(withSettings, over);
    });
  }

  private async showExample(settings: Settings): Promise<void> {
    // The lab's first poset is too easy for anything to befall its walks.
    const harder = sectionOfPage() === "walks" ? FIRST_EXPERIMENT : undefined;
    const { drawing, label = harder?.poset } = await openedFromAttribute(
      this.model.pool,
      harder?.poset ?? null,
    );
    this.saver.show({ ...sceneOf(drawing, { importance: harder?.importance, ...settings }), label });
    this.example = this.model.state.scene;
  }

  private async keepForReload(): Promise<void> {
    const { store, address } = this;
    const { scene } = this.model.state;
    if (this.unopened > 0) return;
    const kept = this.saver.current;
    const remember = (): void =>
      store &&
      rememberTab({
        id: kept?.id,
        changed: kept?.changed,
        settings: settingsOf(scene),
        fragment: address.known,
      });
    const isStored = kept ? store?.isStored(kept.id) : scene.id === this.example?.id && store !== undefined;
    const needsAddress = scene.id === this.linked || !isStored;
    if (!needsAddress) address.clear();
    remember();
    if (!needsAddress || scene === this.example || scene.practice) return;
    if (!(await address.write(scene, kept?.id)) && !isStored)
      throw new Error("This poset is too large to be kept across a reload. Export it to keep it.");
    if (scene.id === this.model.state.scene.id && this.unopened === 0) remember();
  }
}
