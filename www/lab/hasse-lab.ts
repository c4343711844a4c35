// The <hasse-lab> element: how it starts, takes its attributes, and lives in the host page.
import { effect } from "@preact/signals-core";
import { html, type TemplateResult } from "lit";
import { read } from "../generated/hasse_lab.js";
import { DEFAULTS } from "../generated/settings.ts";
import { addedColours, paletteStyles } from "../picture/palette.ts";
import { sceneOf } from "../state/actions.ts";
import { isDone } from "../state/calculations.ts";
import { type Model, modelOf } from "../state/model.ts";
import { Queue } from "../state/queue.ts";
import { until } from "../state/signals.ts";
import { adoptStyles } from "../ui/sheet.ts";
import { compiled } from "../wasm/module.ts";
import { pool } from "../workers/browser.ts";
import { messageOf } from "../workers/errors.ts";
import { type AttributeName, Attributes, SETTING_NAMES } from "./attributes.ts";
import { isBoxed } from "./boxed.ts";
import { DoubleClickGuard } from "./double-click.ts";
import { dispatchEvents } from "./events.ts";
import { LabProperties, type StartedLab, startedLabs } from "./properties.ts";
import { Screen } from "./screen.ts";
import { styles } from "./styles.ts";
import { firstDrawings, firstSight, LOADING } from "./waiting.ts";

/** `ready` waits this long for the samples that an attribute asks for. */
const LONGEST_CATCH_UP_MS = 2000;

/** A page's own last step in starting an element, before it is first drawn. */
export const startupHooks = new WeakMap<Element, (started: StartedLab) => void | Promise<void>>();

export class HasseLab extends LabProperties {
  static override styles = styles;

  static override get observedAttributes(): string[] {
    // Lit's own getter, which this replaces, is what readies the styles.
    HasseLab.finalize();
    return ["poset", ...SETTING_NAMES];
  }

  #failure: string | undefined;
  #onScreen = true;
  /** False while it starts up, which is no change to tell of. */
  #live = false;
  #stopWatching: (() => void) | undefined;
  #leavePool: (() => void) | undefined;
  readonly #commands = new Queue(() => {});
  readonly #starting: Promise<void>;
  #connected: () => void = () => {};
  readonly #sizes = new ResizeObserver(() => this.#measure());
  readonly #visibility = new IntersectionObserver((entries) => {
    this.#setOnScreen(entries[entries.length - 1].isIntersecting);
  });

  constructor() {
    super();
    const guard = new DoubleClickGuard();
    for (const type of ["pointerdown", "mousedown", "pointerup", "click"])
      this.addEventListener(type, guard, true);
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
      const caughtUp = until(() => !this.#started?.model.runner.isCatchingUp);
      await Promise.race([caughtUp, new Promise((resolve) => setTimeout(resolve, LONGEST_CATCH_UP_MS))]);
      await this.updateComplete;
    });
  }

  /** Takes a step, as Step does. */
  forward(): Promise<void> {
    return this.#command(({ stepper }) => stepper.step());
  }

  back(): Promise<void> {
    return this.#command(({ stepper }) => stepper.back());
  }

  run(): Promise<void> {
    return this.#command(({ runner }) => runner.running || runner.toggle());
  }

  pause(): Promise<void> {
    return this.#command(({ runner, activity }) => (runner.running ? runner.toggle() : activity.halt()));
  }

  reset(): Promise<void> {
    return this.#command(({ runner }) => runner.reset());
  }

  /** Commands take effect in turn, after any attributes that were set before them. Each resolves once it is on show. */
  #command(act: (model: Model) => unknown): Promise<void> {
    return this.#commands.attempt(async () => {
      await this.#starting;
      await this.#settle();
      if (this.#started) await act(this.#started.model);
      await this.ready;
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#leavePool = pool.join((trouble) => this.#started?.model.messages.report(trouble));
    this.#sizes.observe(this);
    this.#visibility.observe(this);
    this.#connected();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
    this.#visibility.disconnect();
    this.#setOnScreen(false);
    this.#started?.screen.dialogs.close();
    this.#stopWatching?.();
    this.#leavePool?.();
  }

  override attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (!this.#started) return;
    this.#started.attributes.apply(name as AttributeName, value);
    if (name === "panels")
      this.#started.screen.offered = this.#started.model.state.scene.panels ?? DEFAULTS.panels;
    this.requestUpdate();
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  /** Each render watches the signals that it reads, and a change to any of them asks for the next. */
  protected override performUpdate(): void {
    const stopEarlier = this.#stopWatching;
    let hasRendered = false;
    this.#stopWatching = effect(() => {
      if (hasRendered) return this.requestUpdate();
      hasRendered = true;
      super.performUpdate();
    });
    stopEarlier?.();
  }

  protected override render(): TemplateResult {
    if (this.#started && this.#live) return this.#started.screen.render();
    const first = firstDrawings.get(this);
    if (first && !this.#failure) return firstSight(first);
    return html`<div class="lab waiting theme-${this.theme}"><p role=${this.#failure ? "alert" : "status"}>${this.#failure ?? LOADING}</p></div>`;
  }

  protected override updated(): void {
    this.#started?.screen.updated();
  }

  get #started(): StartedLab | undefined {
    return startedLabs.get(this);
  }

  async #start(): Promise<void> {
    let started: StartedLab;
    try {
      await compiled();
      adoptStyles(this.renderRoot as ShadowRoot, paletteStyles(".lab", addedColours()));
      const model = modelOf(pool, sceneOf(read("").drawing), () => this.requestUpdate());
      started = { model, screen: new Screen(model, this), attributes: new Attributes(this, model) };
      // The attribute may change while it is being read.
      for (let text: string | null | undefined; text !== this.getAttribute("poset"); ) {
        text = this.getAttribute("poset");
        await started.attributes.openPoset(text);
      }
    } catch (error) {
      this.#failure = startFailure(error);
      this.requestUpdate();
      throw new Error(this.#failure, { cause: error });
    }
    startedLabs.set(this, started);
    this.#setOnScreen(this.#onScreen);
    for (const name of SETTING_NAMES)
      if (this.hasAttribute(name)) this.attributeChangedCallback(name, null, this.getAttribute(name));
    await startupHooks.get(this)?.(started);
    await this.#settle();
    this.#live = true;
    dispatchEvents(this, started.model);
    // Its height is not known until it has its panels.
    started.screen.size = { width: this.offsetWidth, height: Number.POSITIVE_INFINITY, isBoxed: false };
    this.requestUpdate();
    await this.updateComplete;
    this.#measure();
  }

  #setOnScreen(onScreen: boolean): void {
    this.#onScreen = onScreen;
    if (this.#started) this.#started.model.activity.onScreen.value = onScreen;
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
    // Attributes that were set together take their turn a moment later.
    await this.updateComplete;
    if (!this.#started) return;
    const { editor, stepper, calculations } = this.#started.model;
    await editor.settled;
    await Promise.all([stepper.settled, until(() => isDone(calculations.read("write", "relations")))]);
    await this.updateComplete;
  }
}

function startFailure(error: unknown): string {
  if (/Content.Security|CSP|unsafe-eval/i.test(messageOf(error))) {
    return "Hasse Lab needs WebAssembly, which this page’s content security policy forbids. Add 'wasm-unsafe-eval' to its script-src.";
  }
  return `Hasse Lab could not start. ${messageOf(error)}`;
}
