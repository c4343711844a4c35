// Posets that are pasted into the element or dropped on it.
import type { DialogHost } from "../dialogs/host.ts";
import type { Parts } from "../state/model.ts";
import { takesText } from "./shortcuts.ts";

export function intake(
  event: ClipboardEvent | DragEvent,
  { editor, messages }: Parts<"editor" | "messages">,
  dialogs: DialogHost,
): void {
  const data = event instanceof ClipboardEvent ? event.clipboardData : event.dataTransfer;
  if (!data || (takesText(event.target) && !(event instanceof DragEvent && data.types.includes("Files"))))
    return;
  event.preventDefault();
  // A spreadsheet puts a picture of its cells on the clipboard beside their text.
  const text = data.getData("text/plain");
  const source = event.type === "drop" ? (data.files[0] ?? text) : text || data.files[0];
  if (!source) return;
  dialogs.close();
  editor.open(source).catch((error) => messages.refuse(source, error));
}
