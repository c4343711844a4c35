// What the Practice page's screens have in common.
import { html, nothing, type TemplateResult } from "lit";
import { lengthWarning } from "../../ui/address.ts";

export interface Page {
  redraw(): void;
  /** Runs an action, shows why it failed, and redraws. */
  act(action: () => Promise<void> | void): Promise<void>;
}

export interface Screen {
  open(address: URLSearchParams): Promise<void>;
  render(): TemplateResult;
  /** Takes in what other tabs have stored. */
  catchUp?(): Promise<void> | void;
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

/** A link, ready to be copied. `otherWay` is what to do if it is too long. */
export function linkBox(label: string, link: string, otherWay: unknown): TemplateResult {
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
  const warning = lengthWarning(link);
  return html`<div class="link-box"><label for="link">${label}</label><button @click=${copy}>Copy</button>
    <textarea id="link" readonly rows="2" .value=${link}></textarea></div>
    ${warning ? html`<p class="told wrong">${warning} ${otherWay}</p>` : nothing}`;
}

/** A button that opens the browser's chooser of files. */
export function fileButton(
  text: string,
  take: (files: File[]) => void,
  { picks = "one", style = "" }: { picks?: "one" | "many" | "folder"; style?: string } = {},
): TemplateResult {
  const choose = ({ target }: Event): void => ((target as Element).nextElementSibling as HTMLElement).click();
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // So that the same file can be chosen again, once it has been mended.
    input.value = "";
    if (files.length) take(files);
  };
  return html`<button type="button" class=${style} @click=${choose}>${text}</button>
    <input type="file" hidden ?multiple=${picks !== "one"} ?webkitdirectory=${picks === "folder"} @change=${chosen}>`;
}
