// What the Practice page's screens have in common.
import { html, type TemplateResult } from "lit";

export interface Page {
  redraw(): void;
  /** Runs an action, shows why it failed, and redraws. */
  act(action: () => Promise<void> | void): Promise<void>;
}

export interface Screen {
  open(address: URLSearchParams): Promise<void>;
  render(): TemplateResult;
  leave?(): void;
}

export const CHEATING_NOTICE =
  "A static page cannot stop cheating: a student can look any answer up in the lab, start again in another browser, or edit a hand-in. Use it for practice and light credit.";

export function typedIn({ target }: Event): string {
  return (target as HTMLInputElement).value;
}

export function linkTo(fragment: string): string {
  return `${location.href.replace(/#.*/, "")}#${fragment}`;
}

/** A link, ready to be copied. */
export function linkBox(label: string, link: string): TemplateResult {
  const copy = async ({ target }: Event): Promise<void> => {
    document.querySelector<HTMLTextAreaElement>("#link")?.select();
    const copied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    const button = target as HTMLElement;
    button.textContent = copied ? "Copied" : "Press Ctrl+C";
    // The link may change, and then it has not been copied.
    setTimeout(() => (button.textContent = "Copy"), 2000);
  };
  return html`<div class="row"><label for="link">${label}</label><button @click=${copy}>Copy</button></div>
    <textarea id="link" readonly rows="3" .value=${link}></textarea>`;
}
