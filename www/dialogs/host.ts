// The one modal dialog, and what is showing in it.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { Latest } from "../state/latest.ts";
import { iconButton } from "../ui/icons.ts";
import { advised } from "../ui/refusal.ts";
import { messageOf } from "../workers/errors.ts";
import { bandInSight, placement } from "./placement.ts";

export interface Dialog {
  title: string;
  wide?: boolean;
  update?(): void;
  render(): unknown;
}

export class DialogHost {
  private showing: Dialog | undefined;
  private status: { text: string; problem: boolean } | undefined;
  /** True from opening until the close event, which comes a moment after `open` turns false. */
  private modal = false;
  /** How far down the window the latest click was, unless a key has been pressed since. */
  private control: number | undefined;
  private readonly attempts = new Latest();
  private readonly element = createRef<HTMLDialogElement>();

  constructor(readonly redraw: () => void) {}

  get isOpen(): boolean {
    return this.showing !== undefined;
  }

  open(dialog: Dialog): void {
    // The control that leads from one dialog to another is about to vanish.
    if (this.showing) this.element.value?.querySelector<HTMLElement>(".content")?.focus();
    this.showing = dialog;
    this.status = undefined;
    this.redraw();
  }

  /** Call with each click and key, so that a dialog can open by its control. */
  readonly noticed = ({ type, target }: Event): void => {
    const box = type === "click" ? (target as Element).getBoundingClientRect() : undefined;
    this.control = box && box.top + box.height / 2;
  };

  close(): void {
    // One that is still finding its place has no close event to come.
    if (this.modal && !this.element.value?.open) this.closed();
    this.element.value?.close();
  }

  /**
   * Runs one of the dialog's actions, and shows its failure, or the sentence that it returns. The signal is
   * aborted by the next action, or when the dialog closes.
   */
  async attempt(
    action: (signal: AbortSignal) => Promise<string | undefined> | string,
    meanwhile?: string,
  ): Promise<void> {
    const signal = this.attempts.renew();
    if (meanwhile) this.status = { text: meanwhile, problem: false };
    this.redraw();
    try {
      const text = await action(signal);
      if (!signal.aborted) this.status = text ? { text, problem: false } : undefined;
    } catch (error) {
      if (!signal.aborted) this.status = { text: messageOf(error), problem: true };
    }
    this.redraw();
  }

  update(): void {
    this.showing?.update?.();
  }

  /** Call after each render: the dialog must have its content before it takes the focus. */
  updated(): void {
    const dialog = this.element.value;
    if (this.showing && dialog?.isConnected && !dialog.open && !this.modal) {
      this.modal = true;
      if (parent === window) dialog.showModal();
      else void this.showInFrame(dialog);
    }
  }

  private async showInFrame(dialog: HTMLDialogElement): Promise<void> {
    const sight = await bandInSight();
    if (!this.showing || !dialog.isConnected || dialog.open) return;
    dialog.style.cssText = placement(sight, innerHeight, this.control);
    dialog.showModal();
    dialog.scrollIntoView({ block: "nearest" });
  }

  private readonly closed = (): void => {
    this.attempts.renew();
    this.showing = undefined;
    this.status = undefined;
    this.modal = false;
    this.redraw();
  };

  render(): TemplateResult {
    const { showing, status } = this;
    const pressed = (event: Event): void => {
      if (event.target === event.currentTarget) this.close();
    };
    return html`<dialog class=${showing?.wide ? "broad" : ""} aria-labelledby="dialog-title" ${ref(this.element)}
      @close=${this.closed} @mousedown=${pressed}>
      ${
        showing
          ? html`<div class="heading"><h2 id="dialog-title">${showing.title}</h2>${iconButton("close", "Close", () => this.close())}</div>
            <div class="content" tabindex="0" role="group" aria-labelledby="dialog-title">${showing.render()}</div>
            <p class=${status?.problem ? "status problem" : "status"} role="status">${status?.problem ? advised(status.text) : (status?.text ?? nothing)}</p>`
          : nothing
      }
    </dialog>`;
  }
}
