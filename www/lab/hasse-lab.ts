// The <hasse-lab> element: its attributes, its events and its life in the host page.
import { html, LitElement, type TemplateResult } from "lit";
import type { Drawing, Estimate, Order, Poset } from "../generated/hasse_lab.js";
import type { HasseLabChange } from "../public.ts";
import { DEFAULT_CHOICES, Lab, type Listener } from "../state/lab.ts";
import { clipped } from "../ui/words.ts";
import { compiled } from "../wasm/module.ts";
import { ask, askAbout, joinPool, messageOf } from "../workers/pool.ts";
import { attributeOf, PANELS, SETTINGS, type SettingName, settingOf } from "./attributes.ts";
import { Screen } from "./screen.ts";
import { styles } from "./styles.ts";

/** How often samples are drawn: while they grow fast, and once a logarithmic axis hardly moves. */
const [BRISK_REDRAW_MS, STEADY_REDRAW_MS] = [40, 300];
const NO_SAMPLES: Estimate = {
  samples: 0,
  log10Mean: Number.NaN,
  relativeVariance: 0,
  relativeError: Number.POSITIVE_INFINITY,
  effectiveSamples: 0,
  reliable: false,
};

/** What the project's own pages reach that other people's cannot. */
export interface Insides {
  lab: Lab;
  screen: Screen;
  /** Called after every change to the drawing or the choices, moves included. */
  onChange?: () => void;
}

/** A page's own last step in starting an element, before it is first drawn. */
export const openers = new WeakMap<Element, (insides: Insides) => void | Promise<void>>();

export class HasseLab extends LitElement {
  static override styles = styles;

  static override get observedAttributes(): string[] {
    // Lit's own getter, which this replaces, is what readies the styles.
    HasseLab.finalize();
    return ["poset", ...SETTINGS];
  }

  #insides: Insides | undefined;
  #failure: string | undefined;
  #announcement = "";
  #posetText: string | undefined;
  #sampleTimer: number | undefined;
  #changePending = false;
  #onScreen = true;
  #leavePool: (() => void) | undefined;
  #starting: Promise<void> | undefined;
  #connected: () => void = () => {};
  #isReady = false;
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
    return Promise.resolve(this.#starting).then(() => this.#settle());
  }

  get results(): Estimate {
    return this.#insides?.lab.track.estimate() ?? { ...NO_SAMPLES };
  }

  get poset(): string {
    return this.#posetText ?? this.getAttribute("poset") ?? "";
  }

  set poset(value: string) {
    this.#set("poset", value);
  }

  get importance(): string {
    return this.#insides?.lab.importance ?? this.getAttribute("importance") ?? DEFAULT_CHOICES.importance;
  }

  set importance(value: string) {
    this.#set("importance", value);
  }

  get recursive(): boolean {
    return this.#insides?.lab.recursive ?? this.hasAttribute("recursive");
  }

  set recursive(value: boolean) {
    // Removing an attribute that is absent tells nobody, and the user may have ticked the box.
    this.#set("recursive", Boolean(value));
    this.#insides?.lab.choose({ recursive: Boolean(value) });
  }

  get seed(): number {
    return this.#insides?.lab.seed ?? Number(this.getAttribute("seed") ?? DEFAULT_CHOICES.seed);
  }

  set seed(value: number) {
    this.#set("seed", value);
  }

  get panels(): string {
    return this.getAttribute("panels") ?? PANELS.join(" ");
  }

  set panels(value: string) {
    this.#set("panels", value);
  }

  get theme(): string {
    return this.getAttribute("theme") ?? "auto";
  }

  set theme(value: string) {
    this.#set("theme", value);
  }

  get readonly(): boolean {
    return this.#insides ? !this.#insides.screen.editable : this.hasAttribute("readonly");
  }

  set readonly(value: boolean) {
    this.#set("readonly", Boolean(value));
  }

  get autoplay(): boolean {
    return this.#insides ? Boolean(this.#insides.screen.display.autoplay) : this.hasAttribute("autoplay");
  }

  set autoplay(value: boolean) {
    this.#set("autoplay", Boolean(value));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A property that was set before this class was defined hides the accessor of the same name.
    for (const name of ["poset", ...SETTINGS]) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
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
    if (name === "poset") this.#posetText = undefined;
    if (this.#insides) this.#apply(this.#insides, name as SettingName | "poset", value);
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override render(): TemplateResult {
    if (!this.#insides || !this.#isReady) {
      return html`<div class="lab waiting theme-${this.theme}"><p role=${this.#failure ? "alert" : "status"}>${this.#failure ?? "Loading Hasse Lab…"}</p></div>`;
    }
    const { screen, lab } = this.#insides;
    lab.stepper.matchShares();
    return screen.render(this.#announcement);
  }

  protected override updated(): void {
    this.#insides?.screen.dialogs.updated();
  }

  #set(name: string, value: unknown): void {
    const text = attributeOf(value);
    if (text === null) this.removeAttribute(name);
    else this.setAttribute(name, text);
  }

  async #start(): Promise<void> {
    let insides: Insides;
    try {
      await compiled();
      const lab = new Lab(await drawingOf(""), this.#listener);
      insides = { lab, screen: new Screen(lab, this) };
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
    this.#insides = insides;
    insides.lab.rest(!this.#onScreen);
    insides.lab.stepper.restart();
    for (const name of SETTINGS) this.#apply(insides, name, this.getAttribute(name));
    await openers.get(this)?.(insides);
    await Promise.all([this.#settle(), this.#rewrite(insides.lab)]);
    this.#isReady = true;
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

  #apply({ lab, screen }: Insides, name: SettingName | "poset", text: string | null): void {
    try {
      if (name === "poset") void this.#loadPoset(lab, text).then(() => this.#rewrite(lab));
      else if (name === "importance" || name === "recursive" || name === "seed")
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

  readonly #listener: Listener = {
    redraw: () => this.requestUpdate(),
    announce: (text) => {
      // The same words twice must still differ, or they would not be read again.
      this.#announcement = clipped(text === this.#announcement ? `${text}\u00a0` : text, 2000);
      this.requestUpdate();
    },
    changed: (meaning) => {
      this.requestUpdate();
      if (this.#isReady) this.#insides?.onChange?.();
      if (meaning && this.#isReady && !this.#changePending) void this.#tellOfChange();
    },
    sampled: () => {
      const steady = this.#insides?.lab.run.steady;
      this.#sampleTimer ??= setTimeout(
        () => {
          this.#sampleTimer = undefined;
          this.requestUpdate();
          this.dispatchEvent(new CustomEvent("sample", { detail: this.results, bubbles: true }));
        },
        steady ? STEADY_REDRAW_MS : BRISK_REDRAW_MS,
      );
    },
  };

  /** Brings the `poset` property up to date with the drawing. */
  async #rewrite(lab: Lab): Promise<void> {
    for (let order: Order | undefined; order !== lab.drawing.order; ) {
      order = lab.drawing.order;
      this.#posetText = await askAbout(order, "write", ["relations"]).catch(() => undefined);
    }
  }

  /** Changes that come together make one event, by which time `poset` has the new text. */
  async #tellOfChange(): Promise<void> {
    const lab = this.#insides?.lab;
    if (!lab) return;
    this.#changePending = true;
    await this.#rewrite(lab);
    this.#changePending = false;
    const { order } = lab.drawing;
    const detail: HasseLabChange = {
      ...lab.choices,
      // Built only if it is read, since it may have a million covers.
      get poset() {
        return posetOf(order);
      },
    };
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true }));
  }
}

/** With no text, the lab opens on the paper's Figure 2. */
async function drawingOf(text: string | null): Promise<Drawing> {
  return text === null ? ask("example", ["figure-2", []]) : (await ask("read", [text, undefined])).drawing;
}

function posetOf({ elements, covers }: Order): Poset {
  const cover = (_: unknown, k: number): [string, string] => [
    elements[covers[2 * k]],
    elements[covers[2 * k + 1]],
  ];
  return { elements: [...elements], covers: Array.from({ length: covers.length / 2 }, cover) };
}

function startFailure(error: unknown): string {
  if (/Content.Security|CSP|unsafe-eval/i.test(messageOf(error))) {
    return "Hasse Lab needs WebAssembly, which this page’s content security policy forbids. Add 'wasm-unsafe-eval' to its script-src.";
  }
  return `Hasse Lab could not start. It needs a recent browser with WebAssembly switched on. (${messageOf(error)})`;
}
