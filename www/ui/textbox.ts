/** A text box lays out all its text at once, which freezes the page when there is much more than this. */
export const LONGEST_TEXT = 60_000;

/** A paste handler that hands text too long for a box straight to `read`. */
export function divertLongPaste(read: (text: string) => unknown): (event: ClipboardEvent) => void {
  return (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= LONGEST_TEXT) return;
    event.preventDefault();
    read(text);
  };
}
