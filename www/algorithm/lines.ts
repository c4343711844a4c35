// Algorithms 1 and 2 as pseudo-code, with the values of the step on show.

import type { WalkStep } from "../generated/hasse_lab.js";
import { hasReached, type Instant, isFinished, isForced, stepsPast } from "../state/beat.ts";
import type { Beat, Choices } from "../state/scene.ts";
import { worded } from "../ui/ends.ts";
import { clipped, equalsText, figureText, plural, roughlyText } from "../ui/words.ts";

export interface Line {
  code: string;
  /** Whether it is inside the loop. */
  inner: boolean;
  /** What it has worked out in this step. Absent until the step has come to it. */
  value: string | undefined;
  lit: boolean;
}

export function linesOf(
  instant: Instant | undefined,
  names: string[],
  { recursive, from }: Pick<Choices, "recursive" | "from">,
): Line[] {
  const step = instant?.walk.steps[instant.index];
  const finished = instant !== undefined && isFinished(instant);
  const outer = (code: string, value?: string, lit = false): Line => ({ code, inner: false, value, lit });
  const inner = (code: string, beat: Beat, value: (step: WalkStep) => string, lights = true): Line => ({
    code,
    inner: true,
    value: instant && step && !finished && hasReached(instant, beat) ? value(step) : undefined,
    lit: lights && !finished && instant?.beat === beat,
  });
  const name = (element: number): string => clipped(names[element], 10);
  const some = ({ unlisted }: WalkStep, items: string[], separator: string): string =>
    items.length > 4 || unlisted ? [...items.slice(0, 3), "…"].join(separator) : items.join(separator);
  const before = instant?.walk.steps[instant.index - 1]?.product;
  const splitting = [
    inner(
      "split the current part",
      "weigh",
      ({ split }) => (split ? plural(split.components.length, "part") : "stays whole"),
      false,
    ),
    inner(
      "f ← f × ways to interleave",
      "weigh",
      ({ split }) => `× ${split?.factor ?? 1}`,
      Boolean(step?.split),
    ),
  ];
  const left = instant && names.length - stepsPast(instant, "delete");
  return [
    outer("f ← 1"),
    outer("while elements are left:", left === undefined ? undefined : `${left} left`),
    ...(recursive ? splitting : []),
    inner(
      worded(from, recursive ? "M ← maximal ones of a part" : "M ← the maximal elements"),
      "weigh",
      (step) =>
        `{${some(
          step,
          step.branches.map(({ element }) => name(element)),
          ", ",
        )}}`,
      false,
    ),
    inner("W ← sum of r(m) over M", "weigh", (step) =>
      isForced(step)
        ? step.total
        : `${some(
            step,
            step.branches.map(({ weight }) => weight.replace("≈", "")),
            " + ",
          )} ${step.total.replace(/^≈?/u, (sign) => `${sign || (step.branches.some(({ weight }) => weight.includes("≈")) ? "≈" : "=")} `)}`,
    ),
    inner("draw m, with chance r(m) / W", "draw", (step) => {
      const chance = step.branches.find(({ element }) => element === step.chosen)?.chance;
      return `${name(step.chosen)}, ${isForced(step) ? "forced" : chance}`;
    }),
    inner("f ← f × W / r(m)", "multiply", ({ split, factor, product }) => {
      const f = split?.product ?? before;
      const isRounded = factor.includes("≈") || f?.exact === false;
      return `${f ? figureText(f) : 1} × ${factor.replace("≈", "")} ${equalsText({ ...product, exact: product.exact && !isRounded })}`;
    }),
    inner("delete m", "delete", ({ chosen }) => name(chosen)),
    outer(
      "return the estimate f",
      finished ? roughlyText(instant.walk.estimate.figure) : undefined,
      finished,
    ),
  ];
}
