// A box for an order, typed or clicked, and the verdict on it.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Highlight } from "../diagram/highlight.ts";
import type { Lens } from "../diagram/lens.ts";
import { spellName, type TypedOrder } from "../generated/hasse_lab.js";
import { withSettings } from "../state/actions.ts";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { whenever } from "../state/signals.ts";
import { worded } from "../ui/ends.ts";
import { iconButton } from "../ui/icons.ts";
import { LONGEST_TEXT } from "../ui/words.ts";
import { pressVerb } from "./frame.ts";
import { listOf, type Phrase, phrase, plain, shown } from "./phrase.ts";

export class OrderCheck {
  /** Whether the diagram shows this order, and a press there adds to it. */
  private isActive = false;

  constructor(private readonly parts: Parts<"state" | "calculations" | "redraw">) {
    whenever(
      () => parts.state.scene.id,
      () => Object.assign(this, { isActive: this.text !== "" }),
    );
  }

  render(): TemplateResult {
    const { scene } = this.parts.state;
    const { checked } = this;
    const isWrong = checked?.verdict.is === "broken" || checked?.verdict.is === "unreadable";
    return html`<div class="subject"><h3>Is it an order?</h3></div>
      <div class="order-box">
        <input aria-label="An order to check" placeholder="Type the elements, ${worded(scene.from, "top")} first" maxlength=${LONGEST_TEXT} spellcheck="false"
          autocapitalize="off" autocomplete="off" aria-invalid=${isWrong} .value=${live(this.text)}
          @focus=${() => this.activate(true)} @input=${({ target }: Event) => this.write((target as HTMLInputElement).value)}>
        ${iconButton("close", "Empty the order", () => this.write(""), this.text !== "")}
        <button aria-pressed=${this.isActive} @click=${() => this.activate(!this.isActive)}>${pressVerb()} it on the diagram</button>
      </div>
      <p class="verdict ${isWrong ? "problem" : ""}" role="status">${shown(checked && this.text.trim() ? this.verdict(checked) : [], namesOf(scene))}</p>`;
  }

  activate(isActive: boolean): void {
    if (isActive !== this.isActive) this.parts.redraw();
    this.isActive = isActive;
  }

  lens(): Lens | undefined {
    if (!this.isActive) return undefined;
    const { checked } = this;
    const { scene } = this.parts.state;
    return {
      highlight: checked ? highlightOf(checked) : { tints: [] },
      caption: `${pressVerb()} the elements in turn, ${worded(scene.from, "top")} first. ${pressVerb()} a numbered one to take it back.`,
      key: plain(checked ? this.verdict(checked) : [], namesOf(scene)),
      press: (element) => {
        this.write(this.textWith(element));
        return false;
      },
      choose: () => {
        this.activate(false);
        return true;
      },
    };
  }

  private get text(): string {
    return this.parts.state.scene.order ?? "";
  }

  private get checked(): TypedOrder | undefined {
    return this.parts.calculations.read("checkOrder", this.text, this.parts.state.scene.from === "bottom")
      .value;
  }

  private write(text: string): void {
    this.activate(true);
    this.parts.state.apply(withSettings, { order: text || undefined });
  }

  /** An element that broke a relation gives way to the next that is pressed. */
  private textWith(element: number): string {
    const names = namesOf(this.parts.state.scene);
    const { checked } = this;
    // Until the engine has caught up with a quick hand, the press is simply added.
    if (!checked) return `${this.text}, ${spellName(names[element])}`.replace(/^, /, "");
    const { elements, verdict } = checked;
    const sound = verdict.is === "broken" ? elements.slice(0, -1) : elements;
    const listed = elements.includes(element)
      ? elements.slice(0, elements.indexOf(element))
      : [...sound, element];
    return listed.map((at) => spellName(names[at])).join(", ");
  }

  private verdict({ verdict }: TypedOrder): Phrase {
    switch (verdict.is) {
      case "valid":
        return ["Yes: it lists every element, and keeps every relation."];
      case "unfinished":
        return phrase`It is right so far. Next may come ${listOf(verdict.next, " or ")}.`;
      case "unreadable":
        return [verdict.cause];
      case "broken": {
        const sign = this.parts.state.scene.from === "bottom" ? "<" : ">";
        return phrase`No: ${verdict.awaited} ${sign} ${verdict.early}, so ${verdict.awaited} must come before ${verdict.early}.`;
      }
    }
  }
}

function highlightOf({ elements, verdict }: TypedOrder): Highlight {
  const tints = [{ elements, ink: "upper" as const }];
  if (verdict.is !== "broken") return { tints, listed: elements };
  const broken = { elements: [verdict.awaited, verdict.early], ink: "warning" as const };
  return { tints: [...tints, { ...broken, solid: true }], chains: [broken], listed: elements };
}
