// The scene on show, and the scenes that Undo and Redo go back to.
import { batch, signal } from "@preact/signals-core";
import { momentOf, withMoment } from "./moment.ts";
import { coverCount, sameCovers } from "./poset.ts";
import { type Scene, settingsIn } from "./scene.ts";
import { selectionIn } from "./selection.ts";

const MOST_STEPS = 200;
/** The history also ends at this many covers in all, since one dense poset can have a million. */
const MOST_COVERS = 2_000_000;
/** And at this many bytes or characters of the files and texts that the posets were read from. */
const MOST_INPUT = 64 << 20;

type Action<Args extends unknown[]> = (scene: Scene, ...args: Args) => Scene;

/** A way from the scene whose id is `from` to an earlier or later one. So each scene has a history of its own. */
interface Step {
  from: symbol;
  to: Scene;
  /** If not, the steps and samples that were taken since the edit outlast its undoing. */
  movesMoment: boolean;
}

export class SceneState {
  /** Counts the moves to a scene that was made earlier, which Play and Run must not carry on into. */
  readonly jumps = signal(0);
  private readonly current;
  private readonly past = signal<Step[]>([]);
  private readonly future = signal<Step[]>([]);
  private gesture: unknown;

  constructor(scene: Scene) {
    this.current = signal(scene);
  }

  get scene(): Scene {
    return this.current.value;
  }

  get canUndo(): boolean {
    return this.past.value.some(({ from }) => from === this.scene.id);
  }

  get canRedo(): boolean {
    return this.future.value.some(({ from }) => from === this.scene.id);
  }

  /** A change that loses nothing, such as a step or another tab, and so is not for Undo. */
  apply<Args extends unknown[]>(action: Action<Args>, ...args: Args): void {
    this.show(action(this.current.peek(), ...args));
  }

  /** A change that Undo takes back. */
  edit<Args extends unknown[]>(action: Action<Args>, ...args: Args): void {
    this.editWithin(Symbol(), action, ...args);
  }

  /** The edits of one gesture, such as a drag or a run of typing, are undone together. */
  editWithin<Args extends unknown[]>(gesture: unknown, action: Action<Args>, ...args: Args): void {
    const before = this.current.peek();
    const after = action(before, ...args);
    if (isSame(before, after)) return;
    batch(() => {
      if (gesture !== this.gesture || after.id !== before.id) {
        const movesMoment = JSON.stringify(momentOf(before)) !== JSON.stringify(momentOf(after));
        this.past.value = trimmed([...this.past.peek(), { from: after.id, to: before, movesMoment }]);
      }
      this.future.value = this.future.peek().filter(({ from }) => from !== before.id);
      this.show(after);
      this.gesture = gesture;
    });
  }

  /** Shows a scene with the history that it had. An earlier state of the scene on show is a step to undo. */
  jumpTo(scene: Scene): void {
    batch(() => {
      this.jumps.value = this.jumps.peek() + 1;
      if (scene.id === this.current.peek().id) this.edit(() => scene);
      else this.show(scene);
    });
  }

  /** Says whether there was anything to undo. */
  undo(): boolean {
    return this.travel(this.past, this.future);
  }

  redo(): boolean {
    return this.travel(this.future, this.past);
  }

  private travel(source: typeof this.past, back: typeof this.past): boolean {
    const now = this.current.peek();
    const step = source.peek().findLast(({ from }) => from === now.id);
    if (!step) return false;
    batch(() => {
      source.value = source.peek().filter((other) => other !== step);
      back.value = [...back.peek(), { ...step, from: step.to.id, to: now }];
      this.jumps.value = this.jumps.peek() + 1;
      this.gesture = undefined;
      this.show(arrival(now, step));
    });
    return true;
  }

  private show(scene: Scene): void {
    const before = this.current.peek();
    if (isSame(before, scene)) return;
    batch(() => {
      if (scene.id !== before.id) {
        // The way back into a scene leads to it as it was left, and never to an older state of it.
        const renewed = (step: Step): Step =>
          step.to.id === before.id && step.from !== before.id ? { ...step, to: before } : step;
        for (const steps of [this.past, this.future]) steps.value = steps.peek().map(renewed);
        this.gesture = undefined;
      }
      this.current.value = scene;
    });
  }
}

function isSame(a: Scene, b: Scene): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof Scene)[]).every((field) => a[field] === b[field]);
}

/** Undo takes back the work, and leaves the view and the title as they are now. */
function arrival(now: Scene, { to, movesMoment }: Step): Scene {
  if (to.id !== now.id) return { ...to, ...settingsIn(now, "embedding"), present: now.present };
  const select = selectionIn(now, to.drawing.poset);
  const scene = { ...to, ...settingsIn(now, "view", "embedding", "title"), label: now.label, select };
  const hasSameRun =
    sameCovers(to.drawing.poset, now.drawing.poset) &&
    to.seed === now.seed &&
    to.recursive === now.recursive &&
    to.from === now.from;
  return hasSameRun && !movesMoment ? withMoment(scene, momentOf(now)) : scene;
}

function trimmed(steps: Step[]): Step[] {
  const held = new Set<unknown>();
  const isNew = (part: unknown): boolean => !held.has(part) && Boolean(held.add(part));
  let covers = 0;
  let input = 0;
  const firstTooMany = steps.findLastIndex(({ to: { drawing, source } }, index) => {
    if (isNew(drawing.poset)) covers += coverCount(drawing.poset);
    if (source && isNew(source.input)) input += source.input.length;
    return index < steps.length - 1 && (covers > MOST_COVERS || input > MOST_INPUT);
  });
  return steps.slice(firstTooMany + 1).slice(-MOST_STEPS);
}
