// The <hasse-lab> element: how it starts, takes its attributes, and lives in the host page.
import { html, type TemplateResult } from "lit";
import type { Drawing } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { DEFAULT_CHOICES } from "../state/methods.ts";
import { compiled } from "../wasm/module.ts";
import { ask, joinPool, messageOf } from "../workers/pool.ts";
import { SETTINGS, type SettingName, settingOf } from "./attributes.ts";
import { Events } from "./events.ts";
import { type Insides, insidesOf, LabProperties } from "./properties.ts";
import { Screen } from "./screen.ts";
import { styles } from "./styles.ts";

/** A page's own last step in starting an element, before it is first drawn. */
export const openers = new WeakMap<Element, (insides: Insides) => void | Promise<void>>();

export class HasseLab extends LabProperties {
  static override styles = styles;

  static override get observedAttributes(): string[] {
    // Lit's own getter, which this replaces, is what readies the styles.
    HasseLab.finalize();
    return ["poset", ...SETTINGS];
  }

  #failure: string | undefined;
  #onScreen = true;
  #leavePool: (() => void) | undefined;
  readonly #starting: Promise<void>;
  #connected: () => void = () => {};
  readonly #sizes = new ResizeObserver(() => this.#measure());
  readonly #sightings = new IntersectionObserver((entries) => {
    this.#onScreen = entries[entries.length - 1].isIntersecting;
    this.#insides?.lab.rest(!this.#onScreen);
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
    return this.#starting.then(() => this.#settle());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#leavePool = joinPool(() =>
      this.#insides?.lab.report("A worker crashed and was restarted. No samples were lost."),
    );
    this.#sizes.observe(this);
    this.#sightings.observe(this);
    this.#connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
    this.#sightings.disconnect();
    this.#onScreen = false;
    this.#insides?.screen.dialogs.close();
    this.#insides?.lab.rest(true);
    this.#insides?.lab.forgetAnswers();
    this.#leavePool?.();
  }

  override attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (this.#insides) this.#apply(this.#insides, name as SettingName | "poset", value);
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override render(): TemplateResult {
    if (!this.#insides?.events.live) {
      return html`<div class="lab waiting theme-${this.theme}"><p role=${this.#failure ? "alert" : "status"}>${this.#failure ?? "Loading Hasse Lab…"}</p></div>`;
    }
    const { screen, lab, events } = this.#insides;
    lab.stepper.matchShares();
    return screen.render(events.announcement);
  }

  protected override updated(): void {
    this.#insides?.screen.dialogs.updated();
  }

  get #insides(): Insides | undefined {
    return insidesOf.get(this);
  }

  async #start(): Promise<void> {
    let insides: Insides;
    try {
      await compiled();
      const events = new Events(this, await drawingOf(""));
      const { lab } = events;
      insides = { lab, events, screen: new Screen(lab, this) };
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
    insidesOf.set(this, insides);
    insides.lab.rest(!this.#onScreen);
    insides.lab.stepper.restart();
    for (const name of SETTINGS) this.#apply(insides, name, this.getAttribute(name));
    await openers.get(this)?.(insides);
    await Promise.all([this.#settle(), insides.events.rewrite()]);
    insides.events.live = true;
    // Its height is not known until it has its panels.
    insides.screen.size = { width: this.offsetWidth, height: Number.POSITIVE_INFINITY };
    this.requestUpdate();
    await this.updateComplete;
    this.#measure();
  }

  #measure(): void {
    if (!this.#insides || !this.offsetWidth) return;
    this.#insides.screen.size = { width: this.offsetWidth, height: this.offsetHeight };
    // Not at once: a new layout would resize the element inside its own resize observer.
    requestAnimationFrame(() => this.requestUpdate());
  }

  async #settle(): Promise<void> {
    await this.#insides?.lab.editor.settled;
    await this.#insides?.lab.stepper.settled;
    await this.updateComplete;
  }

  #loadPoset(lab: Lab, text: string | null): Promise<void> {
    return lab.editor.load(() =>
      drawingOf(text).catch((error) =>
        Promise.reject(new Error(`In the poset attribute: ${messageOf(error)}`)),
      ),
    );
  }

  #apply({ lab, screen, events }: Insides, name: SettingName | "poset", text: string | null): void {
    try {
      if (name === "poset") {
        events.posetText = undefined;
        void this.#loadPoset(lab, text).then(() => events.rewrite());
      } else if (name === "importance" || name === "recursive" || name === "seed")
        lab.choose({ [name]: settingOf(name, text) ?? DEFAULT_CHOICES[name] });
      else screen.display = { ...screen.display, [name]: settingOf(name, text) };
    } catch (error) {
      lab.report(error);
    }
    if (name === "autoplay") {
      lab.halt();
      const moving = screen.display.autoplay && !matchMedia("(prefers-reduced-motion: reduce)").matches;
      if (moving && (screen.shows("diagram") || screen.shows("tree"))) lab.togglePlay();
      else if (moving) lab.toggleRun();
    }
    this.requestUpdate();
  }
}

/** With no text, the lab opens on the paper's Figure 2. */
async function drawingOf(text: string | null): Promise<Drawing> {
  return text === null ? ask("example", ["figure-2", []]) : (await ask("read", [text, undefined])).drawing;
}

function startFailure(error: unknown): string {
  if (/Content.Security|CSP|unsafe-eval/i.test(messageOf(error))) {
    return "Hasse Lab needs WebAssembly, which this page’s content security policy forbids. Add 'wasm-unsafe-eval' to its script-src.";
  }
  return `Hasse Lab could not start. It needs a recent browser with WebAssembly switched on. (${messageOf(error)})`;
}
