// The one modal dialog, and what is showing in it.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { iconButton } from "../ui/icons.ts";
import { messageOf, wasCancelled } from "../workers/pool.ts";

export interface Dialog {
  title: string;
  wide?: boolean;
  render(): unknown;
}

export class DialogHost {
  private showing: Dialog | undefined;
  private status: { text: string; problem: boolean } | undefined;
  /** True from opening until the close event, which comes a moment after `open` turns false. */
  private modal = false;
  private cancellation = new AbortController();
  private readonly element = createRef<HTMLDialogElement>();

  constructor(readonly redraw: () => void) {}

  /** Aborted when the dialog closes. */
  get signal(): AbortSignal {
    return this.cancellation.signal;
  }

  get isOpen(): boolean {
    return this.showing !== undefined;
  }

  open(dialog: Dialog): void {
    [this.showing, this.status] = [dialog, undefined];
    this.redraw();
  }

  close(): void {
    this.element.value?.close();
  }

  /** Runs one of the dialog's actions, and shows its failure, or the sentence that it returns. */
  async attempt(action: () => Promise<string | undefined> | string | undefined): Promise<void> {
    try {
      const text = await action();
      this.status = text ? { text, problem: false } : undefined;
    } catch (error) {
      if (!wasCancelled(error)) this.status = { text: messageOf(error), problem: true };
    }
    this.redraw();
  }

  /** Call after each render: the dialog must have its content before it takes the focus. */
  updated(): void {
    const dialog = this.element.value;
    if (this.showing && dialog?.isConnected && !dialog.open && !this.modal) {
      this.modal = true;
      dialog.showModal();
    }
  }

  render(): TemplateResult {
    const { showing, status } = this;
    const closed = (): void => {
      this.cancellation.abort();
      this.cancellation = new AbortController();
      [this.showing, this.modal] = [undefined, false];
      this.redraw();
    };
    const pressed = (event: Event): void => {
      if (event.target === event.currentTarget) this.close();
    };
    return html`<dialog class=${showing?.wide ? "wide" : ""} aria-labelledby="dialog-title" ${ref(this.element)}
      @close=${closed} @pointerdown=${pressed}>
      ${
        showing
          ? html`<div class="heading"><h2 id="dialog-title">${showing.title}</h2>${iconButton("close", "Close", () => this.close())}</div>
            <div class="content" tabindex="0" role="group" aria-labelledby="dialog-title">${showing.render()}</div>
            <p class=${status?.problem ? "status problem" : "status"} role="status">${status?.text ?? nothing}</p>`
          : nothing
      }
    </dialog>`;
  }
}
