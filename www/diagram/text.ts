// The Text panel.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { formats } from "../generated/hasse_lab.js";
import type { Fault } from "../state/fault.ts";
import type { Parts } from "../state/model.ts";
import { icon, quietButton } from "../ui/icons.ts";
import { advised } from "../ui/refusal.ts";
import { textBox } from "../ui/textbox.ts";

const TYPING_PAUSE_MS = 300;

export const EXAMPLES = {
  Divisors: "divisors of 60",
  Subsets: "power set of {a, b, c}",
  Relations: "a < c, b < c, b < d",
  Neighbours: "top: left, right\nleft: bottom\nright: bottom",
  Scores: "Town, Air, Water, Parks\nAsh, 8, 7, 9\nBirch, 6, 8, 5\nCedar, 5, 4, 7\nElm, 4, 6, 3\nFir, 2, 3, 4",
};

export class TextView {
  shown = false;
  private timer: number | undefined;
  private readonly root = createRef<HTMLElement>();

  constructor(private readonly parts: Parts<"typing" | "editor" | "messages" | "redraw">) {}

  button(): TemplateResult {
    return html`<button class="quiet" aria-pressed=${this.shown} @click=${() => this.show(!this.shown)}>Text</button>`;
  }

  render(): unknown {
    if (!this.shown) return nothing;
    const { typing, editor, messages } = this.parts;
    const { text, fault, aside } = typing;
    const box = textBox({
      label: "The poset as text",
      text: text ?? "",
      fault,
      describedBy: "text-error",
      excuse: text === undefined ? "Too long to edit here. Export has the text." : undefined,
      typed: this.typed,
      left: this.left,
      divert: (long) => editor.open(long).catch((error) => messages.refuse(long, error)),
    });
    const example = ([name, text]: [string, string]): TemplateResult =>
      quietButton(name, () => typing.enter(text));
    const actions = [
      ...(fault ? this.remedies(fault) : []),
      ...(aside.length ? [this.action("Bring back my text", () => typing.bringBack())] : []),
    ];
    return html`<div class="text-view" ${ref(this.root)}>
      ${box}
      <p id="text-error" class="fault scroller" role="alert" tabindex=${fault ? 0 : nothing}>${
        fault
          ? html`<b class="problem">${icon("warning")} The diagram does not show this text.</b> ${advised(fault.message)}`
          : nothing
      }</p>
      ${actions.length ? html`<div class="links">${actions}</div>` : nothing}
      <div class="links" role="group" aria-label="Examples to try"><span class="hint">Try</span>${Object.entries(EXAMPLES).map(example)}</div>
    </div>`;
  }

  /** Opens the panel on a text that needs mending. */
  readonly enter = async (text: string): Promise<void> => {
    const entered = this.parts.typing.enter(text);
    this.show(true);
    await entered;
    requestAnimationFrame(() => this.goToFault());
  };

  private get box(): HTMLTextAreaElement | undefined {
    return this.root.value?.querySelector("textarea") ?? undefined;
  }

  private show(shown: boolean): void {
    this.shown = shown;
    if (shown) requestAnimationFrame(() => this.box?.focus({ preventScroll: true }));
    this.parts.redraw();
  }

  private remedies({ message, span }: Fault): TemplateResult[] {
    const { typing } = this.parts;
    const advisable = formats().filter(({ title }) => message.includes(`format “${title}”`));
    return [
      ...(span ? [quietButton("Go to the error", () => this.goToFault())] : []),
      ...advisable.map(({ name, title }) => this.action(`Read as “${title}”`, () => typing.read(name))),
      this.action("Show the diagram’s text", () => typing.setAside()),
    ];
  }

  /** The button vanishes once it is used, so it hands the focus to the box. */
  private action(text: string, act: () => unknown): TemplateResult {
    return quietButton(text, () => {
      this.box?.focus({ preventScroll: true });
      act();
    });
  }

  private goToFault(): void {
    const { fault, text } = this.parts.typing;
    if (!fault?.span || fault.text !== text) return;
    this.box?.focus({ preventScroll: true });
    this.box?.setSelectionRange(...fault.span);
    this.root.value?.querySelector("mark")?.scrollIntoView({ block: "nearest" });
  }

  private readonly typed = (text: string): void => {
    const { typing } = this.parts;
    typing.type(text);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => typing.read(), TYPING_PAUSE_MS);
  };

  /** The typing takes effect before whatever the user does next, and is one step to undo. */
  private readonly left = (): void => {
    void this.parts.typing.read();
    this.parts.typing.gesture = Symbol();
  };
}
