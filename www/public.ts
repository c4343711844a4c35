// The element's public interface. This file is published, as it stands, as hasse-lab.d.ts.
import type { Estimate, Poset } from "./engine.js";

/** What is being sampled. */
export interface HasseLabChange {
  poset: Poset;
  importance: string;
  recursive: boolean;
  seed: number;
  from: "top" | "bottom";
}

/** How far the sample on show has come. */
export interface HasseLabStep {
  /** The elements that have been chosen so far, in turn. */
  order: string[];
}

/** How an exercise stands. */
export interface HasseLabScore {
  /** From 0 to 1. The parts still to come have earned nothing yet. */
  score: number;
  done: boolean;
}

export interface HasseLabEventMap extends Omit<HTMLElementEventMap, "change"> {
  /** The poset, the method or the seed has changed. */
  change: CustomEvent<HasseLabChange>;
  /** More samples have come in, or Reset has cleared them. */
  sample: CustomEvent<Estimate>;
  /** A choice has been made or taken back, or another sample has begun. */
  step: CustomEvent<HasseLabStep>;
  /** An answer has been marked, or earlier answers have been brought back. */
  score: CustomEvent<HasseLabScore>;
}

/** `<hasse-lab>`. Each writable property is also an attribute, and either may change at any time. */
export interface HasseLabElement extends HTMLElement {
  /** Text in any format that `parse` reads, such as `a > c, b > c, b > d`. */
  poset: string;
  /** The name of an importance function, a formula, or weights by element such as `a=2, b=0.5`. */
  importance: string;
  /** Whether to split what remains into connected components: the paper's Algorithm 2. */
  recursive: boolean;
  /** The same seed gives everyone the same samples. */
  seed: number;
  /** `top`, or `bottom` to delete minimal elements and list orders from the bottom up. */
  from: string;
  /** The panels to show, such as `diagram tree chart`, `diagram facts` or `walks`. */
  panels: string;
  /** The selected elements, as in `4, 6`, which the panels `facts` and `orders` tell of. */
  select: string;
  /** The fact that is kept lit on the diagram, such as `width`. */
  fact: string;
  /** Whether the poset is locked against editing. */
  readonly: boolean;
  /** Whether to start playing unasked. */
  autoplay: boolean;
  /** `light`, `dark`, or `auto` to follow the reader's system. */
  theme: string;
  /** Which of `bar`, `settings`, `controls` and `summary` to leave out, with spaces between. */
  hide: string;
  /** How many choices into the sample on show. */
  step: number;
  /** How many samples are drawn already. */
  samples: number;
  /** Whether to show the projector view. */
  present: boolean;
  /** Whether the exact answers are hidden until they are revealed. */
  conceal: boolean;
  /** `draw`, `orders`, `walk`, `count` or `tune` makes the element an exercise on its poset. Otherwise empty. */
  practice: string;
  /** `one` or `many`. Writing it fixes the stage, and writing "" lets it follow Step and Run again. */
  stage: string;
  /** The named functions on the chart, with spaces between. Empty for the paper's three and the chosen one. */
  curves: string;

  /** Resolves once the engine has loaded and the element has drawn itself. */
  readonly ready: Promise<void>;
  /** The chosen method's estimate so far. */
  readonly results: Estimate;

  /** Does what Step does. Like the four below, it resolves once the result is on show. */
  forward(): Promise<void>;
  /** Takes back the latest choice. */
  back(): Promise<void>;
  /** Starts drawing many samples, and goes on until `pause`. */
  run(): Promise<void>;
  /** Stops Run or Play. */
  pause(): Promise<void>;
  /** Clears the samples. */
  reset(): Promise<void>;

  addEventListener<Type extends keyof HasseLabEventMap>(
    type: Type,
    listener: (this: HasseLabElement, event: HasseLabEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof HasseLabEventMap>(
    type: Type,
    listener: (this: HasseLabElement, event: HasseLabEventMap[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "hasse-lab": HasseLabElement;
  }
}
