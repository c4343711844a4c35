// Rows of facts. Pointing at one, or focusing it, lights it on the diagram, and pressing it keeps it lit.
import { html, nothing, type TemplateResult } from "lit";
import type { Highlight } from "../diagram/highlight.ts";
import type { Lens } from "../diagram/lens.ts";
import { withSettings } from "../state/actions.ts";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { selectionOf, unknownInSelection, withSelection } from "../state/selection.ts";
import { clipped } from "../ui/words.ts";
import type { Fact, FactName } from "./fact.ts";
import { type Phrase, phrase, plain, shown } from "./phrase.ts";

export type ListParts = Parts<"state" | "editor" | "messages" | "redraw">;

export class FactList {
  private pointed: FactName | undefined;

  constructor(private readonly parts: ListParts) {}

  render(facts: Fact[]): TemplateResult {
    return html`<div class="fact-list">${facts.map((fact) => this.row(fact))}</div>`;
  }

  /** For a link or an attribute that selects what is not there. */
  warning(): unknown {
    const unknown = unknownInSelection(this.parts.state.scene);
    return unknown === undefined
      ? nothing
      : html`<p class="problem" role="alert">“${clipped(unknown, 40)}” cannot be selected, since it is not an element.</p>`;
  }

  /** A press on the diagram adds to the selection or takes from it, and only the `most` latest stay. */
  lens(
    facts: Fact[],
    atRest: { highlight: Highlight; caption: Phrase },
    most = Number.POSITIVE_INFINITY,
  ): Lens {
    const { scene } = this.parts.state;
    const lit =
      facts.find(({ name }) => name === this.pointed) ?? facts.find(({ name }) => name === scene.fact);
    const selected = selectionOf(scene);
    return {
      highlight: lit?.highlight ?? atRest.highlight,
      caption: html`${shown(lit?.caption ?? atRest.caption, namesOf(scene))} ${lit?.name === scene.fact ? this.adder(lit) : nothing}`,
      key: plain(lit?.caption ?? [], namesOf(scene)),
      press: (element) => {
        const others = selected.filter((other) => other !== element);
        this.select((selected.includes(element) ? others : [...others, element]).slice(-most));
        return !selected.includes(element);
      },
      choose: (elements) => {
        this.select(elements.slice(-most));
        return selected.length + elements.length > 0 || lit !== undefined;
      },
    };
  }

  /** The fact that was kept lit gives way, or it would hide the selection. */
  select(elements: number[]): void {
    const { state, messages } = this.parts;
    this.pointed = undefined;
    state.apply((scene) => ({ ...withSelection(scene, elements), fact: undefined }));
    const names = elements.map((element) => clipped(namesOf(state.scene)[element], 40));
    messages.announce(`Selected: ${names.slice(0, 10).join(", ") || "nothing"}.`);
  }

  private adder(fact: Fact | undefined): unknown {
    const { state, editor } = this.parts;
    const { relation } = fact ?? {};
    if (!relation || state.scene.readonly || state.scene.present) return nothing;
    const words = plain(phrase`${relation.upper} > ${relation.lower}`, namesOf(state.scene));
    return html`<button class="quiet link" @click=${() => editor.edit({ relate: relation }, () => `Added ${words}.`)}>Add ${words}</button>`;
  }

  private row({ name, title, value, hint = [], share }: Fact): TemplateResult {
    const { state, redraw } = this.parts;
    const names = namesOf(state.scene);
    const isKept = state.scene.fact === name;
    const point = (at: FactName | undefined): void => {
      this.pointed = at;
      redraw();
    };
    // A finger cannot point without pressing, and a click leaves the focus behind.
    const entered = ({ pointerType }: PointerEvent): void =>
      point(pointerType === "touch" ? undefined : name);
    const focused = ({ target }: Event): void =>
      void ((target as Element).matches(":focus-visible") && point(name));
    const left = (): void => void (this.pointed === name && point(undefined));
    return html`<button class="fact" aria-pressed=${isKept} @pointerenter=${entered} @pointerleave=${left} @focus=${focused} @blur=${left}
      @click=${() => state.apply(withSettings, { fact: isKept ? undefined : name })}>
      <span class="title">${shown(title, names)}</span> <span class="value">${shown(value, names)}</span> <span class="sight">${shown(hint, names)}</span>
      ${share === undefined ? nothing : html`<span class="share" .style=${`--_share:${share}`}></span>`}
    </button>`;
  }
}
