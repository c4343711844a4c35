// The keys that work wherever the focus is within the element. The help dialog lists them.
import type { Lab } from "../state/lab.ts";
import type { Scenes } from "./bar.ts";

interface Commands {
  readonly editable: boolean;
  readonly takesPageKeys: boolean;
  readonly scenes: Scenes | undefined;
  readonly presenting: { toggle(): void };
  help(): void;
}

export function takesText(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches("textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])")
  );
}

export function shortcutFor(event: KeyboardEvent, lab: Lab, commands: Commands): (() => void) | undefined {
  const { key, target } = event;
  if (event.altKey) return undefined;
  const action = takesText(target) ? undefined : actionFor(event, lab, commands);
  const isTyping = !action && (takesText(target) || target instanceof HTMLSelectElement);
  // The host page cannot see that a box or a menu has the focus, and would take typing for its own shortcuts.
  if (isTyping && !event.ctrlKey && !event.metaKey && key !== "Tab" && key !== "Escape")
    event.stopPropagation();
  return action;
}

function actionFor(event: KeyboardEvent, lab: Lab, commands: Commands): (() => void) | undefined {
  const { key, target, shiftKey } = event;
  if (event.ctrlKey || event.metaKey) {
    const letter = key.toLowerCase();
    if (!commands.editable || (letter !== "z" && letter !== "y")) return undefined;
    return () => (letter === "z" && !shiftKey ? lab.editor.undo() : lab.editor.redo());
  }
  const [step, back] = [(): void => lab.step(), (): void => lab.back()];
  const ownsArrows = target instanceof Element && target.matches("[type=range], [type=radio], .scroller");
  const { scenes } = commands;
  const [next, previous] = [1, -1].map((by) => scenes && (() => scenes.turn(by)));
  const actions: Record<string, (() => void) | undefined> = {
    s: shiftKey ? () => lab.hold() : step,
    b: back,
    p: () => lab.togglePlay(),
    r: () => (shiftKey ? lab.reset() : lab.toggleRun()),
    c: () => lab.look({ conceal: !lab.view.conceal || undefined }),
    f: () => commands.presenting.toggle(),
    escape: lab.view.present ? () => commands.presenting.toggle() : undefined,
    ">": next,
    "<": previous,
    "?": () => commands.help(),
    ...(ownsArrows ? {} : { arrowright: step, arrowleft: back }),
    // What a presenter's clicker sends.
    ...(commands.takesPageKeys
      ? { pagedown: shiftKey ? next : step, pageup: shiftKey ? previous : back }
      : {}),
  };
  return actions[key.toLowerCase()];
}
