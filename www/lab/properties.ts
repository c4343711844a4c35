// The element's properties. Writing one sets its attribute, and reading one gives what is on show.

import { LitElement } from "lit";
import type { Estimate } from "../generated/hasse_lab.js";
import { DEFAULTS, SETTING_KINDS, type Settings } from "../generated/settings.ts";
import type { Model } from "../state/model.ts";
import { attributeOf } from "../state/setting-text.ts";
import type { Attributes } from "./attributes.ts";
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

/** The settings that are properties as well as attributes. */
const PUBLISHED = [
  "importance",
  "recursive",
  "seed",
  "from",
  "panels",
  "theme",
  "readonly",
  "autoplay",
  "hide",
  "step",
  "samples",
  "present",
  "conceal",
  "practice",
  "stage",
  "curves",
  "select",
  "fact",
] as const;

/** What an element holds once it has started. The project's own pages can reach it, and other people's cannot. */
export interface StartedLab {
  model: Model;
  screen: Screen;
  attributes: Attributes;
}

/** Kept off the element itself, where any page could come to depend on it. */
export const startedLabs = new WeakMap<Element, StartedLab>();

export class LabProperties extends LitElement {
  declare importance: string;
  declare recursive: boolean;
  declare seed: number;
  declare from: string;
  declare panels: string;
  declare theme: string;
  declare readonly: boolean;
  declare autoplay: boolean;
  declare hide: string;
  declare step: number;
  declare samples: number;
  declare present: boolean;
  declare conceal: boolean;
  declare practice: string;
  declare stage: string;
  declare curves: string;
  declare select: string;
  declare fact: string;

  static {
    for (const name of PUBLISHED) {
      Object.defineProperty(LabProperties.prototype, name, {
        configurable: true,
        get(this: LabProperties) {
          const text = this.#shown(name) ?? attributeOf((DEFAULTS as Settings)[name]);
          if (SETTING_KINDS[name] === "Switch") return text !== null;
          return SETTING_KINDS[name] === "Whole" ? Number(text) : (text ?? "");
        },
        set(this: LabProperties, value: unknown) {
          const isOff =
            !value && ["from", "hide", "practice", "stage", "curves", "select", "fact"].includes(name);
          this.#assign(name, SETTING_KINDS[name] === "Switch" || isOff ? Boolean(value) : value);
        },
      });
    }
  }

  get results(): Estimate {
    return startedLabs.get(this)?.model.runner.track().series.estimate() ?? { ...NO_SAMPLES };
  }

  get poset(): string {
    return startedLabs.get(this)?.attributes.posetText ?? this.getAttribute("poset") ?? "";
  }

  set poset(value: string) {
    this.#assign("poset", value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A property that was set before this class was defined hides the accessor of the same name.
    for (const name of ["poset", ...PUBLISHED]) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /** What is on show, as its attribute would give it. */
  #shown(name: keyof Settings): string | null {
    const { model, screen } = startedLabs.get(this) ?? {};
    if (!model || !screen) return this.getAttribute(name);
    if (name === "stage") return screen.stage;
    return attributeOf(name === "step" ? model.stepper.depth : model.runner.sceneOnShow[name]);
  }

  #assign(name: string, value: unknown): void {
    const text = attributeOf(value);
    if (text !== null) this.setAttribute(name, text);
    else if (this.hasAttribute(name)) this.removeAttribute(name);
    // Removing an attribute that is absent tells nobody, and the user may have switched the setting on.
    else if (name !== "poset") this.attributeChangedCallback(name, null, null);
  }
}
