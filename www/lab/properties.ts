// The element's properties. Writing one sets its attribute, and reading one gives what is on show.
import { LitElement } from "lit";
import type { Estimate, Settings } from "../generated/hasse_lab.js";
import { DEFAULT_CHOICES } from "../state/choices.ts";
import type { Lab } from "../state/lab.ts";
import { MOMENT, VIEW } from "../state/scene.ts";
import { assignAttribute, attributeOf, MANNERS, USUAL_PANELS } from "../ui/attributes.ts";
import type { Events } from "./events.ts";
import type { Screen } from "./screen.ts";

/** What `results` gives before the engine has loaded. */
const NO_SAMPLES: Estimate = {
  samples: 0,
  log10Mean: Number.NaN,
  relativeVariance: 0,
  relativeError: Number.POSITIVE_INFINITY,
  effectiveSamples: 0,
  reliable: false,
};

export const SETTINGS = ["importance", "recursive", "seed", ...MANNERS, ...VIEW, ...MOMENT, "name"] as const;

/** What an element holds once it has started. The project's own pages can reach it, and other people's cannot. */
export interface StartedLab {
  lab: Lab;
  screen: Screen;
  events: Events;
}

/** Kept off the element itself, where any page could come to depend on it. */
export const startedLabs = new WeakMap<Element, StartedLab>();

export class LabProperties extends LitElement {
  get results(): Estimate {
    return this.#started?.lab.track.estimate() ?? { ...NO_SAMPLES };
  }

  get poset(): string {
    return this.#started?.events.posetText ?? this.getAttribute("poset") ?? "";
  }

  set poset(value: string) {
    assignAttribute(this, "poset", value);
  }

  get importance(): string {
    return this.#started?.lab.importance ?? this.getAttribute("importance") ?? DEFAULT_CHOICES.importance;
  }

  set importance(value: string) {
    assignAttribute(this, "importance", value);
  }

  get recursive(): boolean {
    return this.#started?.lab.recursive ?? this.hasAttribute("recursive");
  }

  set recursive(value: boolean) {
    // Removing an attribute that is absent tells nobody, and the user may have ticked the box.
    assignAttribute(this, "recursive", Boolean(value));
    this.#started?.lab.chooser.choose({ recursive: Boolean(value) });
  }

  get seed(): number {
    return this.#started?.lab.seed ?? Number(this.getAttribute("seed") ?? DEFAULT_CHOICES.seed);
  }

  set seed(value: number) {
    assignAttribute(this, "seed", value);
  }

  get panels(): string {
    return this.#setting("panels") ?? USUAL_PANELS.join(" ");
  }

  set panels(value: string) {
    assignAttribute(this, "panels", value);
  }

  get theme(): string {
    return this.getAttribute("theme") ?? "auto";
  }

  set theme(value: string) {
    assignAttribute(this, "theme", value);
  }

  get readonly(): boolean {
    return this.#started ? !this.#started.screen.editable : this.hasAttribute("readonly");
  }

  set readonly(value: boolean) {
    assignAttribute(this, "readonly", Boolean(value));
  }

  get autoplay(): boolean {
    return this.#started ? Boolean(this.#started.screen.manners.autoplay) : this.hasAttribute("autoplay");
  }

  set autoplay(value: boolean) {
    assignAttribute(this, "autoplay", Boolean(value));
  }

  get hide(): string {
    return this.#started
      ? (this.#started.screen.manners.hide?.join(" ") ?? "")
      : (this.getAttribute("hide") ?? "");
  }

  set hide(value: string) {
    assignAttribute(this, "hide", value || undefined);
  }

  get step(): number {
    return this.#started?.lab.stepper.depth ?? Number(this.getAttribute("step"));
  }

  set step(value: number) {
    assignAttribute(this, "step", value);
  }

  get samples(): number {
    return Number(this.#setting("samples"));
  }

  set samples(value: number) {
    assignAttribute(this, "samples", value);
  }

  get present(): boolean {
    return this.#setting("present") !== null;
  }

  set present(value: boolean) {
    assignAttribute(this, "present", Boolean(value));
    this.#started?.lab.look({ present: Boolean(value) || undefined });
  }

  get conceal(): boolean {
    return this.#setting("conceal") !== null;
  }

  set conceal(value: boolean) {
    assignAttribute(this, "conceal", Boolean(value));
    this.#started?.lab.look({ conceal: Boolean(value) || undefined });
  }

  get practice(): string {
    return this.#setting("practice") ?? "";
  }

  set practice(value: string) {
    assignAttribute(this, "practice", value || undefined);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A property that was set before this class was defined hides the accessor of the same name.
    for (const name of ["poset", ...SETTINGS]) {
      if (!Object.hasOwn(this, name) || !(name in LabProperties.prototype)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /** What is on show, as its attribute would give it. */
  #setting(name: keyof Settings): string | null {
    return this.#started ? attributeOf(this.#started.lab.settings[name]) : this.getAttribute(name);
  }

  get #started(): StartedLab | undefined {
    return startedLabs.get(this);
  }
}
