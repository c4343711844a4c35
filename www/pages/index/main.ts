// The lab as a page of its own: it opens links, and keeps the user's work across reloads.
//
// Work that began from a link is kept in the address, and all other work in storage. So opening
// someone's link, and even editing it, leaves the user's own work as it was.
import "../../element.ts";
import "../palette.ts";
import type { Settings } from "../../generated/hasse_lab.js";
import { assignAttribute } from "../../lab/attributes.ts";
import { openers } from "../../lab/hasse-lab.ts";
import type { Insides } from "../../lab/properties.ts";
import { DEFAULT_CHOICES } from "../../state/methods.ts";
import { Queue } from "../../state/queue.ts";
import { download } from "../../ui/download.ts";
import { ask, askAbout, messageOf } from "../../workers/pool.ts";
import { reportHeight } from "./frame.ts";
import { store, storedWork } from "./storage.ts";

const framed = window.parent !== window;
/** Browsers refuse longer addresses. */
const LONGEST_FRAGMENT = 1_000_000;

class Page {
  private fromLink = false;
  private ownsStorage = false;
  /** False while a link or the stored work is being put on show, which is no change of the user's. */
  private listening = false;
  private unsaved = false;
  private readonly queue = new Queue((error) => this.insides.lab.report(error));

  constructor(
    private readonly element: HTMLElement,
    private readonly insides: Insides,
  ) {
    insides.events.onChange = () => {
      if (!this.listening || this.unsaved) return;
      this.unsaved = true;
      void this.queue.add(() => this.save());
    };
    addEventListener("hashchange", () => this.open());
  }

  open(): Promise<void> {
    return this.queue.add(async () => {
      this.listening = false;
      try {
        await this.showAddress();
      } finally {
        this.listening = true;
      }
    });
  }

  private async showAddress(): Promise<void> {
    const { lab } = this.insides;
    this.fromLink = location.hash.length > 1;
    this.ownsStorage = false;
    if (!this.fromLink) return this.showOwnWork();
    try {
      const { drawing, settings, notes } = await ask("readLink", [location.hash]);
      await lab.editor.load(async () => drawing ?? ask("example", ["figure-2", []]));
      this.use(settings);
      const actions = framed || !storedWork() ? [] : [{ label: "My own work", act: () => this.leaveLink() }];
      const text = actions.length
        ? "This came from a link, and your changes to it stay in the address. Your own work is kept."
        : "This came from a link.";
      if (notes.length || actions.length) lab.notify({ text, tone: "info", notes, actions });
    } catch (error) {
      this.fromLink = false;
      const instead = (await this.showOwnWork().then(storedWork)) && !framed ? "Your own work" : "An example";
      lab.report(`The link could not be opened. ${messageOf(error)} ${instead} is shown instead.`);
    }
  }

  private async showOwnWork(): Promise<void> {
    const { lab } = this.insides;
    const work = framed ? undefined : storedWork();
    this.ownsStorage = true;
    try {
      const reading = work ? await ask("read", [work, "hasse-lab"]) : undefined;
      await lab.editor.load(async () => reading?.drawing ?? ask("example", ["figure-2", []]));
      this.use(reading?.settings ?? {});
    } catch (error) {
      store(work ?? "", false);
      const actions = [{ label: "Download it", act: () => download("hasse-lab.json", work ?? "") }];
      lab.notify({
        text: `Your saved work could not be read, and has been set aside. ${messageOf(error)}`,
        tone: "problem",
        actions,
      });
    }
  }

  private leaveLink(): void {
    history.pushState(null, "", location.pathname + location.search);
    void this.open();
  }

  private use({ panels, theme, readonly, autoplay, ...choices }: Settings): void {
    this.insides.lab.choose({ ...DEFAULT_CHOICES, ...choices });
    for (const [name, value] of Object.entries({ panels, theme, readonly, autoplay })) {
      assignAttribute(this.element, name, value);
    }
    document.documentElement.dataset.theme = theme ?? "auto";
  }

  private async save(): Promise<void> {
    this.unsaved = false;
    const { lab, screen } = this.insides;
    const { order, points } = lab.drawing;
    // With no work of their own to protect, what the user makes of a link becomes that work.
    this.ownsStorage ||= !storedWork();
    const stored = this.ownsStorage && !framed && store(await askAbout(order, "save", [points, lab.choices]));
    if (stored && !this.fromLink) {
      // A damaged link may still be in the address, and would hide this work on a reload.
      if (location.hash) history.replaceState(null, "", location.pathname + location.search);
      return;
    }
    const fragment = await askAbout(order, "link", [points, { ...lab.choices, ...screen.display }]);
    try {
      if (fragment.length > LONGEST_FRAGMENT)
        lab.report("This poset is too large to be kept across a reload. Export it to keep it.");
      else history.replaceState(null, "", `#${fragment}`);
    } catch {
      // A sandboxed frame may not change its address, and Safari limits how often a page may.
    }
  }
}

// A downloaded copy holds this script too, but has its own poset and no business with the address.
const element = document.querySelector<HTMLElementTagNameMap["hasse-lab"]>(".lab-page hasse-lab");
if (element) {
  if (framed) element.querySelector("[slot=title]")?.remove();
  openers.set(element, (insides) => new Page(element, insides).open());
  // A failure to start is on show in the element.
  if (framed)
    element.ready.then(
      () => reportHeight(element),
      () => {},
    );
}
