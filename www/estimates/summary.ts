// The estimate in words and numbers, and whether to believe it.

import { html, nothing, type TemplateResult } from "lit";
import type { Progress } from "../generated/hasse_lab.js";
import { withSettings } from "../state/actions.ts";
import type { Parts } from "../state/model.ts";
import { DOUBTS, meanText, resultText } from "../state/sayings.ts";
import { sampledShape } from "../state/scene.ts";
import type { SceneState } from "../state/scene-state.ts";
import { worded } from "../ui/ends.ts";
import { icon, quietButton } from "../ui/icons.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { figureText, grouped, plural, roughlyText } from "../ui/words.ts";
import { type DistributionParts, varianceFromOrders } from "./distribution.ts";
import { percentOf, proofControls } from "./proof.ts";

export type SummaryParts = DistributionParts & Parts<"chooser" | "messages">;

/** One click to the function that is likeliest to settle, unless it is in use. */
function remedy({ state, calculations, chooser, messages }: SummaryParts): unknown {
  const importance = calculations.read("remedy").value;
  if (!importance || importance === state.scene.importance) return nothing;
  return quietButton(`Switch to ${importance}`, () =>
    chooser.tryImportance(importance).catch(messages.report),
  );
}

function advice(parts: SummaryParts, { doubt, samplesNeeded }: Progress): unknown {
  const needed = samplesNeeded && `It takes about ${figureText(samplesNeeded)} samples.`;
  if (doubt === "fewSamples") return needed ?? "Press Run for more.";
  const better = remedy(parts);
  return html`${needed ?? (better === nothing ? "Run for longer." : "")} ${better}`;
}

/** Whether the margin, which the samples gave no reason to doubt, misses the proven range. */
function missesRange({ exact }: SummaryParts, progress: Progress | undefined): boolean {
  const band = progress?.curve.at(-1)?.band;
  const range = exact.shownRange?.interval;
  return Boolean(band && range && (band[1] < range.log10Lower || band[0] > range.log10Upper));
}

/** Why the mean cannot be trusted, if there is a reason. Too few samples are only a `remark`. */
export function warning(parts: SummaryParts): TemplateResult | undefined {
  const progress = parts.runner.progress();
  const warned = (words: unknown): TemplateResult =>
    html`<p class="remark problem">${icon("warning")} ${words}</p>`;
  if (progress?.doubt === "fewSamples") return undefined;
  if (progress?.doubt) return warned(html`${DOUBTS[progress.doubt]} ${advice(parts, progress)}`);
  return missesRange(parts, progress)
    ? warned(html`Unreliable: the mean is outside the proven range. ${remedy(parts)}`)
    : undefined;
}

/** One that `isBrief` leaves out what the headline has said. */
export function remark(parts: SummaryParts, isBrief = false): unknown {
  const progress = parts.runner.progress();
  if (progress?.doubt && !isBrief)
    return html`<p class="remark">${DOUBTS[progress.doubt]} ${advice(parts, progress)}</p>`;
  const { conceal, drawing, importance, from } = parts.state.scene;
  if (conceal) return nothing;
  if (sampledShape(parts.state.scene).forest && drawing.points.length > 1) {
    const why = isBrief ? "" : worded(from, ": no element has two covers above it");
    return html`<p class="remark">This is a ${term("forest", worded(from, MEANINGS.forest))}${why}, so <b class="inked ink-descendants">descendants</b> is exact.</p>`;
  }
  const exact = progress && parts.exact.variance(importance)?.value === 0;
  return exact
    ? html`<p class="remark">The variance is zero: every sample gives the exact count.</p>`
    : nothing;
}

/** One line, for a lab that has no panel of estimates. */
export function briefSummary(progress: Progress | undefined): unknown {
  return progress && progress.estimate.samples > 1
    ? html`<p class="brief">${resultText(progress)}</p>`
    : nothing;
}

function revealButton(state: SceneState): TemplateResult {
  return quietButton("Reveal", () => state.apply(withSettings, { conceal: undefined }));
}

/** In place of a view that would give the count away. */
export function concealedView(state: SceneState): TemplateResult {
  return html`<p class="concealed">This view gives the exact answer away, so it is concealed. ${revealButton(state)}</p>`;
}

function row(name: unknown, value: unknown, title?: string, more: unknown = nothing): TemplateResult {
  return html`<div><dt>${name}</dt><dd title=${title ?? nothing}>${value}</dd>${more}</div>`;
}

export function exactCount({ state, exact }: Parts<"state" | "exact">): TemplateResult {
  const { value, refusal } = exact.count;
  if (state.scene.conceal) return row("Exact count", revealButton(state));
  if (!refusal) return row("Exact count", value ? roughlyText(value.figure) : "counting…", value?.digits);
  const { proof, shownRange: range } = exact;
  const controls = proofControls(proof);
  if (range?.figure)
    return row(
      term(`Proven, ${percentOf(range.confidence)}`, MEANINGS.proven),
      figureText(range.figure),
      undefined,
      controls,
    );
  return proof.state.value === "stopped"
    ? row("Exact count", "too hard to find", `${refusal} ${proof.refusal ?? ""}`, controls)
    : row(term("Proven range", MEANINGS.proven), "finding…", undefined, controls);
}

function byOrders(parts: SummaryParts): unknown {
  const found = varianceFromOrders(parts);
  if (!found) return nothing;
  const text = `${found.reliable ? "" : "probably over "}${figureText(found.figure)}`;
  return row(term("From uniform orders", MEANINGS.byOrders), text);
}

/** One that `isBrief` has no remark under it. */
export function headline({ runner }: SummaryParts, isBrief = false): TemplateResult {
  const progress = runner.progress();
  const absence = runner.samples
    ? "Concealed, since each sample of ideal is the count."
    : "No samples yet. Their mean will estimate the count.";
  if (!progress) return html`<p class="mean absent">?</p><p class="caption">${absence}</p>`;
  const text = meanText(progress);
  const margin = progress.mean.error
    ? ", 95% margin"
    : progress.doubt === "fewSamples" && isBrief
      ? ", too few for a margin"
      : "";
  return html`<p class="mean ${progress.doubt && progress.doubt !== "fewSamples" ? "" : "inked"} ${text.length > 14 ? "long" : ""}">${text}</p>
    <p class="caption">mean of ${plural(progress.estimate.samples, "sample")}${margin}</p>`;
}

export function details(parts: SummaryParts): TemplateResult {
  const { runner, exact } = parts;
  const { scene } = parts.state;
  const progress = runner.progress();
  const exactVariance = exact.shownVariance(scene.importance);
  const sampled = progress?.variance && figureText(progress.variance);
  const bounds =
    progress?.upperBound &&
    [sampledShape(scene).lowerBound, progress.upperBound].map(({ label }) => label).join(" to ");
  return html`<dl class="details">
    ${bounds && !scene.conceal && !exact.shownRange ? row(term("Bounds", worded(scene.from, MEANINGS.bounds)), bounds) : nothing}
    ${sampled ? row(term("Relative variance", MEANINGS.variance), sampled) : nothing}
    ${sampled && exactVariance ? row(term("Exact relative variance", MEANINGS.exactVariance), figureText(exactVariance.figure)) : nothing}
    ${byOrders(parts)}
    ${progress && sampled ? row(term("Effective samples", MEANINGS.effective), grouped(Math.round(progress.estimate.effectiveSamples))) : nothing}
  </dl>`;
}
