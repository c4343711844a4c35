// The keys that work wherever the focus is within the element. The help dialog lists them.
import { withSettings } from "../state/actions.ts";
import type { Parts } from "../state/model.ts";
import type { MyPosetsMenu } from "./bar.ts";

type ShortcutParts = Parts<"state" | "editor" | "stepper" | "runner">;

interface Commands {
  readonly editable: boolean;
  readonly alone: { frames?: { forward(): void; back(): void } } | undefined;
  readonly takesPageKeys: boolean;
  readonly myPosets: MyPosetsMenu | undefined;
  readonly presenting: { toggle(): void };
  help(): void;
}

export function takesText(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches("textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])")
  );
}

export function shortcutFor(
  event: KeyboardEvent,
  parts: ShortcutParts,
  commands: Commands,
): (() => void) | undefined {
  const { key, target } = event;
  if (event.altKey) return undefined;
  const action = takesText(target) ? undefined : actionFor(event, parts, commands);
  const isTyping = !action && (takesText(target) || target instanceof HTMLSelectElement);
  // The host page cannot see that a box or a menu has the focus, and would take typing for its own shortcuts.
  if (isTyping && !event.ctrlKey && !event.metaKey && key !== "Tab" && key !== "Escape")
    event.stopPropagation();
  return action;
}

function actionFor(
  event: KeyboardEvent,
  { state, editor, stepper, runner }: ShortcutParts,
  commands: Commands,
): (() => void) | undefined {
  const { key, target, shiftKey } = event;
  if (event.ctrlKey || event.metaKey) {
    const letter = key.toLowerCase();
    if (!commands.editable || (letter !== "z" && letter !== "y")) return undefined;
    return () => (letter === "z" && !shiftKey ? editor.undo() : editor.redo());
  }
  const { alone } = commands;
  const runs = !alone;
  const step = alone ? alone.frames?.forward : (): void => void stepper.step();
  const back = alone ? alone.frames?.back : (): void => void stepper.back();
  const ownsArrows = target instanceof Element && target.matches("[type=range], [type=radio], .scroller");
  const { myPosets } = commands;
  const [next, previous] = [1, -1].map((by) => myPosets && (() => myPosets.turn(by)));
  const actions: Record<string, (() => void) | undefined> = {
    s: shiftKey && runs ? () => stepper.hold() : step,
    b: back,
    p: runs ? () => stepper.togglePlay() : undefined,
    r: runs ? () => (shiftKey ? runner.reset() : runner.toggle()) : undefined,
    c: () => state.apply(withSettings, { conceal: !state.scene.conceal }),
    f: () => commands.presenting.toggle(),
    escape: state.scene.present ? () => commands.presenting.toggle() : undefined,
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
