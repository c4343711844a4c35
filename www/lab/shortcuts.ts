// The keys that work wherever the focus is within the element. The help dialog lists them.
import type { Lab } from "../state/lab.ts";

interface Commands {
  readonly editable: boolean;
  help(): void;
  toggleFullScreen(): void;
}

export function takesText(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches("textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])")
  );
}

export function shortcutFor(
  event: KeyboardEvent,
  lab: Lab,
  commands: Commands,
  fullScreen: boolean,
): (() => void) | undefined {
  const { key, target } = event;
  if (event.altKey) return undefined;
  const action = takesText(target) ? undefined : actionFor(event, lab, commands, fullScreen);
  const isTyping = !action && (takesText(target) || target instanceof HTMLSelectElement);
  // The host page cannot see that a box or a menu has the focus, and would take typing for its own shortcuts.
  if (isTyping && !event.ctrlKey && !event.metaKey && key !== "Tab" && key !== "Escape")
    event.stopPropagation();
  return action;
}

function actionFor(
  event: KeyboardEvent,
  lab: Lab,
  commands: Commands,
  fullScreen: boolean,
): (() => void) | undefined {
  const { key, target, shiftKey } = event;
  if (event.ctrlKey || event.metaKey) {
    const letter = key.toLowerCase();
    if (!commands.editable || (letter !== "z" && letter !== "y")) return undefined;
    return () => (letter === "z" && !shiftKey ? lab.editor.undo() : lab.editor.redo());
  }
  const [step, back] = [(): void => lab.step(), (): void => lab.back()];
  const ownsArrows = target instanceof Element && target.matches("[type=range], [type=radio], .scroller");
  const actions: Record<string, (() => void) | undefined> = {
    s: step,
    b: back,
    p: () => lab.togglePlay(),
    r: () => (shiftKey ? lab.reset() : lab.toggleRun()),
    f: () => commands.toggleFullScreen(),
    "?": () => commands.help(),
    ...(ownsArrows ? {} : { arrowright: step, arrowleft: back }),
    // What a presenter's remote control sends.
    ...(fullScreen ? { pagedown: step, pageup: back } : {}),
  };
  return actions[key.toLowerCase()];
}
