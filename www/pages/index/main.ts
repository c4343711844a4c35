// The lab as a page of its own: it opens links, and keeps the user's work across reloads.
//
// Work that began from a link is kept in the address, and all other work in storage. So opening
// someone's link, and even editing it, leaves the user's own work as it was.
import "../../element.ts";
import "../palette.ts";
import type { LinkReading } from "../../generated/hasse_lab.js";
import { startupHooks } from "../../lab/hasse-lab.ts";
import type { StartedLab } from "../../lab/properties.ts";
import { DEFAULT_CHOICES } from "../../state/choices.ts";
import { Queue } from "../../state/queue.ts";
import { assignAttribute } from "../../ui/attributes.ts";
import { download } from "../../ui/download.ts";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import { reportHeight } from "./frame.ts";
import { store, storedWork } from "./storage.ts";
import { keepTexts } from "./texts.ts";

const framed = window.parent !== window;
/** Browsers refuse longer addresses. */
const LONGEST_FRAGMENT = 1_000_000;

class Page {
  private fromLink = false;
  private ownsStorage = false;
  /** False while a link or the stored work is being put on show, which is no change of the user's. */
  private listening = false;
  private unsaved = false;
  /** The fragment that the work on show came from, or was last saved to. */
  private fragment = "";
  private readonly queue = new Queue((error) => this.started.lab.report(error));

  constructor(
    private readonly element: HTMLElement,
    private readonly started: StartedLab,
  ) {
    started.events.onChange = () => {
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
    const { lab } = this.started;
    this.fragment = location.hash;
    this.fromLink = location.hash.length > 1;
    this.ownsStorage = false;
    if (!this.fromLink) return this.showOwnWork();
    try {
      const { notes = [] } = await this.load(pool.ask("readLink", [location.hash]));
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
    const { lab } = this.started;
    const work = framed ? undefined : storedWork();
    this.ownsStorage = true;
    try {
      await this.load(work ? pool.ask("read", [work, { format: "hasse-lab" }]) : {});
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

  private async load(reading: Partial<LinkReading> | Promise<LinkReading>): Promise<Partial<LinkReading>> {
    const loading = this.started.lab.editor.load(async () => {
      const { drawing, settings } = await reading;
      return {
        drawing: drawing ?? (await pool.ask("example", ["figure-2", []])),
        choices: { ...DEFAULT_CHOICES, ...settings },
      };
    });
    const [read] = await Promise.all([reading, loading]);
    const { panels, theme, readonly, autoplay } = read.settings ?? {};
    for (const [name, value] of Object.entries({ panels, theme, readonly, autoplay })) {
      assignAttribute(this.element, name, value);
    }
    document.documentElement.dataset.theme = theme ?? "auto";
    return read;
  }

  private async save(): Promise<void> {
    this.unsaved = false;
    const { lab, screen } = this.started;
    const { poset, points } = lab.drawing;
    // With no work of their own to protect, what the user makes of a link becomes that work.
    this.ownsStorage ||= !storedWork();
    const stored =
      this.ownsStorage && !framed && store(await pool.askAbout(poset, "save", [points, lab.choices]));
    if (stored && !this.fromLink) {
      // A damaged link may still be in the address, and would hide this work on a reload.
      if (location.hash) this.setAddress(location.pathname + location.search);
      return;
    }
    const fragment = await pool.askAbout(poset, "link", [points, { ...lab.choices, ...screen.display }]);
    if (fragment.length > LONGEST_FRAGMENT)
      lab.report("This poset is too large to be kept across a reload. Export it to keep it.");
    else this.setAddress(`#${fragment}`);
  }

  private setAddress(address: string): void {
    // A link that was followed while the work was being written is the later request.
    if (location.hash !== this.fragment) return;
    try {
      history.replaceState(null, "", address);
    } catch {
      // A sandboxed frame may not change its address, and Safari limits how often a page may.
    }
    this.fragment = location.hash;
  }
}

// A downloaded copy holds this script too, but has its own poset and no business with the address.
const element = document.querySelector<HTMLElementTagNameMap["hasse-lab"]>(".lab-page hasse-lab");
if (element) {
  if (framed) element.querySelector("[slot=title]")?.remove();
  startupHooks.set(element, async (started) => {
    await new Page(element, started).open();
    if (!framed) await keepTexts(started.lab);
  });
  // A failure to start is on show in the element.
  if (framed)
    element.ready.then(
      () => reportHeight(element),
      () => {},
    );
}
