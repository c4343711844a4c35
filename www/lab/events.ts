// The element's events, which tell its page of changes to the scene and the run.
import type { PackedPoset, Poset } from "../generated/hasse_lab.js";
import type { HasseLabChange, HasseLabStep } from "../public.ts";
import { isDone } from "../state/calculations.ts";
import type { Parts } from "../state/model.ts";
import { coverCount, coverEnds } from "../state/poset.ts";
import { choicesOf, namesOf } from "../state/scene.ts";
import { until, whenever } from "../state/signals.ts";

const SAMPLE_EVENT_MS = 40;

/** What is on show when this is called is no change to tell of. */
export function dispatchEvents(
  element: HTMLElement,
  {
    state,
    runner,
    stepper,
    editor,
    calculations,
  }: Parts<"state" | "runner" | "stepper" | "editor" | "calculations">,
): void {
  const dispatch = (type: string, detail: unknown): void =>
    void element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  const tellOfChange = (): void => {
    const { poset } = state.scene.drawing;
    const detail: HasseLabChange = {
      ...choicesOf(state.scene),
      from: state.scene.from ?? "top",
      // Built only if it is read, since it may have a million covers.
      get poset() {
        return posetOf(poset);
      },
    };
    dispatch("change", detail);
  };
  onceForAll(
    () => [state.scene.drawing.poset, ...Object.values(choicesOf(state.scene))],
    // By then the element's `poset` has the new text.
    () => editor.settled.then(() => until(() => isDone(calculations.read("write", "relations")))),
    tellOfChange,
  );
  onceForAll(
    () => runner.samples,
    () => new Promise((resolve) => setTimeout(resolve, SAMPLE_EVENT_MS)),
    () => dispatch("sample", runner.track().series.estimate()),
  );
  const order = (): string[] => stepper.path.map((element) => namesOf(state.scene)[element]);
  let told = JSON.stringify(order());
  whenever(
    // While a sample is being worked out, there is no path to tell of.
    () => stepper.walk && JSON.stringify(order()),
    (now) => {
      if (now === undefined || now === told) return;
      told = now;
      const detail: HasseLabStep = { order: order() };
      // Not inside this effect, since a listener may change the scene.
      queueMicrotask(() => dispatch("step", detail));
    },
  );
}

/** The changes that come during one `wait` are told of together, at its end. */
function onceForAll(read: () => unknown, wait: () => Promise<unknown>, tell: () => void): void {
  let isDue = true;
  whenever(read, async () => {
    if (isDue) return;
    isDue = true;
    await wait();
    isDue = false;
    tell();
  });
  isDue = false;
}

function posetOf(poset: PackedPoset): Poset {
  const cover = (_: unknown, index: number): [string, string] => {
    const [upper, lower] = coverEnds(poset, index);
    return [poset.elements[upper], poset.elements[lower]];
  };
  return { elements: [...poset.elements], covers: Array.from({ length: coverCount(poset) }, cover) };
}
