// The <hasse-lab> element: how it starts, takes its attributes, and lives in the host page.
import { html, type TemplateResult } from "lit";
import { addedColours, paletteStyles } from "../scene/palette.ts";
import { DEFAULT_CHOICES } from "../state/choices.ts";
import { engineWith } from "../state/engine.ts";
import type { Lab } from "../state/lab.ts";
import { openedFromAttribute } from "../state/opening.ts";
import { MOMENT, type Moment, VIEW } from "../state/scene.ts";
import { type SettingName, settingOf, USUAL_PANELS } from "../ui/attributes.ts";
import { adoptStyles } from "../ui/sheet.ts";
import { compiled } from "../wasm/module.ts";
import { pool } from "../workers/browser.ts";
import { messageOf } from "../workers/errors.ts";
import { isBoxed } from "./boxed.ts";
import { Events } from "./events.ts";
import { LabProperties, SETTINGS, type StartedLab, startedLabs } from "./properties.ts";
import { Screen } from "./screen.ts";
import { styles } from "./styles.ts";

/** `ready` waits this long for the samples that an attribute asks for. */
const LONGEST_CATCH_UP_MS = 2000;

/** A page's own last step in starting an element, before it is first drawn. */
export const startupHooks = new WeakMap<Element, (started: StartedLab) => void | Promise<void>>();

export class HasseLab extends LabProperties {
  static override styles = styles;

  static override get observedAttributes(): string[] {
    // Lit's own getter, which this replaces, is what readies the styles.
    HasseLab.finalize();
    return ["poset", ...SETTINGS];
  }

  #failure: string | undefined;
  #onScreen = true;
  /** The parts of the moment that attributes have just changed, and the way there. */
  #moment: { changes: Moment; reached: Promise<void> } | undefined;
  #leavePool: (() => void) | undefined;
  readonly #starting: Promise<void>;
  #connected: () => void = () => {};
  readonly #sizes = new ResizeObserver(() => this.#measure());
  readonly #sightings = new IntersectionObserver((entries) => {
    this.#sighted(entries[entries.length - 1].isIntersecting);
  });

  constructor() {
    super();
    this.#starting = new Promise<void>((resolve) => {
      this.#connected = resolve;
    }).then(() => this.#start());
    // The failure is on show in the element, so a page that ignores `ready` need not hear of it again.
    this.#starting.catch(() => {});
  }

  /** Also waits for attributes that have changed since. */
  get ready(): Promise<void> {
    return this.#starting.then(async () => {
      await this.#settle();
      await this.#started?.screen.practising.settled;
      const run = this.#started?.lab.run;
      if (run?.running && !run.endless)
        await Promise.race([run.settled, new Promise((resolve) => setTimeout(resolve, LONGEST_CATCH_UP_MS))]);
      await this.updateComplete;
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#leavePool = pool.join((trouble) => this.#started?.lab.report(trouble));
    this.#sizes.observe(this);
    this.#sightings.observe(this);
    this.#connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
    this.#sightings.disconnect();
    this.#sighted(false);
    this.#started?.screen.dialogs.close();
    this.#started?.lab.forgetAnswers();
    this.#leavePool?.();
  }

  override attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (this.#started) this.#apply(this.#started, name as SettingName | "poset", value);
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(): void {
    if (!this.#started?.events.live) return;
    this.#started.screen.update();
    this.#started.events.onUpdate?.();
  }

  protected override render(): TemplateResult {
    if (!this.#started?.events.live) {
      return html`<div class="lab waiting theme-${this.theme}"><p role=${this.#failure ? "alert" : "status"}>${this.#failure ?? "Loading Hasse Lab…"}</p></div>`;
    }
    return this.#started.screen.render(this.#started.events.announcement);
  }

  protected override updated(): void {
    this.#started?.screen.dialogs.updated();
  }

  get #started(): StartedLab | undefined {
    return startedLabs.get(this);
  }

  async #start(): Promise<void> {
    let started: StartedLab;
    try {
      await compiled();
      adoptStyles(this.renderRoot as ShadowRoot, paletteStyles(".lab", addedColours()));
      const events = new Events(this, engineWith(pool), (await pool.ask("read", [""])).drawing);
      const { lab } = events;
      started = { lab, events, screen: new Screen(lab, this) };
      // The attribute may change while it is being read.
      for (let text: string | null | undefined; text !== this.getAttribute("poset"); ) {
        text = this.getAttribute("poset");
        await this.#loadPoset(lab, text);
      }
    } catch (error) {
      this.#failure = startFailure(error);
      this.requestUpdate();
      throw new Error(this.#failure, { cause: error });
    }
    startedLabs.set(this, started);
    started.lab.rest.resting = !this.#onScreen;
    started.lab.stepper.restart();
    for (const name of SETTINGS)
      if (this.hasAttribute(name)) this.#apply(started, name, this.getAttribute(name));
    await startupHooks.get(this)?.(started);
    await Promise.all([this.#settle(), started.events.rewrite()]);
    started.events.live = true;
    // Its height is not known until it has its panels.
    started.screen.size = { width: this.offsetWidth, height: Number.POSITIVE_INFINITY, isBoxed: false };
    this.requestUpdate();
    await this.updateComplete;
    this.#measure();
  }

  #sighted(onScreen: boolean): void {
    this.#onScreen = onScreen;
    if (this.#started) this.#started.lab.rest.resting = !onScreen;
    this.requestUpdate();
  }

  #measure(): void {
    if (!this.#started || !this.offsetWidth) return;
    this.#started.screen.size = {
      width: this.offsetWidth,
      height: this.offsetHeight,
      isBoxed: isBoxed(this),
    };
    // Not at once: a new layout would resize the element inside its own resize observer.
    requestAnimationFrame(() => this.requestUpdate());
  }

  async #settle(): Promise<void> {
    await this.#started?.lab.editor.settled;
    await this.#moment?.reached;
    await this.#started?.lab.stepper.settled;
    await this.updateComplete;
  }

  #loadPoset(lab: Lab, text: string | null): Promise<void> {
    return lab.editor
      .load(() =>
        openedFromAttribute(lab.engine, text, this.hasAttribute("importance") && this.hasAttribute("seed")),
      )
      .catch((error) => lab.refuse(text ?? "", error, "In the poset attribute: "));
  }

  #apply({ lab, screen, events }: StartedLab, name: SettingName | "poset", text: string | null): void {
    try {
      if (name === "poset") {
        events.posetText = undefined;
        void this.#loadPoset(lab, text).then(() => events.rewrite());
      } else if (name === "importance" || name === "recursive" || name === "seed")
        lab.chooser.choose({ [name]: settingOf(name, text) ?? DEFAULT_CHOICES[name] });
      else if (name === "name") lab.title.name = settingOf(name, text);
      else if (isIn(MOMENT, name)) this.#goTo(lab, { [name]: settingOf(name, text) });
      else if (isIn(VIEW, name)) lab.look({ [name]: settingOf(name, text) || undefined });
      else screen.manners = { ...screen.manners, [name]: settingOf(name, text) };
      if (name === "panels") screen.offered = lab.view.panels ?? USUAL_PANELS;
    } catch (error) {
      lab.report(error);
    }
    if (name === "autoplay") void this.#autoplay({ lab, screen, events });
    this.requestUpdate();
  }

  /** Attributes that are set together make one move, once the poset that is set with them is on show. */
  #goTo(lab: Lab, change: Moment): void {
    const changes = this.#moment?.changes ?? {};
    const move = async (): Promise<void> => {
      // The second wait is for a `poset` that is set just after this.
      await lab.editor.settled.then(() => lab.editor.settled);
      this.#moment = undefined;
      // The sample on show stays, unless another number of samples makes it another one.
      const sample = "samples" in changes || lab.stepper.depth === 0 ? undefined : lab.stepper.sample + 1;
      await lab.goTo({ ...lab.moment, sample, beat: undefined, ...changes });
    };
    this.#moment ??= { changes, reached: move() };
    Object.assign(changes, change);
  }

  async #autoplay({ lab, screen }: StartedLab): Promise<void> {
    await this.#moment?.reached;
    const moving = screen.manners.autoplay && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (!moving && !lab.stepper.playing && !lab.run.endless) return;
    if (moving && lab.run.running && !lab.run.endless) await lab.run.settled;
    lab.halt();
    if (moving && (lab.view.panels ?? USUAL_PANELS).some((panel) => panel !== "chart")) lab.togglePlay();
    else if (moving) lab.toggleRun();
  }
}

function isIn<Name extends string>(names: readonly Name[], name: string): name is Name {
  return (names as readonly string[]).includes(name);
}

function startFailure(error: unknown): string {
  if (/Content.Security|CSP|unsafe-eval/i.test(messageOf(error))) {
    return "Hasse Lab needs WebAssembly, which this page’s content security policy forbids. Add 'wasm-unsafe-eval' to its script-src.";
  }
  return `Hasse Lab could not start. ${messageOf(error)}`;
}
