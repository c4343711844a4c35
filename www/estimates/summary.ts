// The estimate in words and numbers, and whether to believe it.
import { html, nothing, type TemplateResult } from "lit";
import type { Progress } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { DOUBTS, meanText, resultText } from "../state/sayings.ts";
import { icon, quietButton } from "../ui/icons.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { figureText, grouped, plural, roughlyText } from "../ui/words.ts";
import { varianceFromOrders } from "./distribution.ts";
import { percentOf, proofControls } from "./proof.ts";

/** One click to the function that is likeliest to settle, unless it is in use. */
function remedy(lab: Lab): unknown {
  const importance = lab.answers.get("remedy").value;
  if (!importance || importance === lab.importance) return nothing;
  return quietButton(`Switch to ${importance}`, () => {
    lab.chooser.tryImportance(importance).then(lab.listener.redraw, (error) => lab.report(error));
  });
}

function advice(lab: Lab, { doubt, samplesNeeded }: Progress): unknown {
  const needed = samplesNeeded && `It takes about ${figureText(samplesNeeded)} samples.`;
  if (doubt === "fewSamples") return needed ?? "Press Run for more.";
  const better = remedy(lab);
  return html`${needed ?? (better === nothing ? "Run for longer." : "")} ${better}`;
}

/** Whether the margin, which the samples gave no reason to doubt, misses the proven range. */
function missesRange(lab: Lab, progress: Progress | undefined): boolean {
  const [band, range] = [progress?.curve.at(-1)?.band, lab.shownRange?.interval];
  return Boolean(band && range && (band[1] < range.log10Lower || band[0] > range.log10Upper));
}

function remark(lab: Lab, progress: Progress | undefined): unknown {
  if (progress?.doubt) {
    const mild = progress.doubt === "fewSamples";
    return html`<p class=${mild ? "remark" : "remark problem"}>${mild ? nothing : icon("warning")}
      ${DOUBTS[progress.doubt]} ${advice(lab, progress)}</p>`;
  }
  if (missesRange(lab, progress)) {
    return html`<p class="remark problem">${icon("warning")} Unreliable: the mean is outside the proven range.
      ${remedy(lab)}</p>`;
  }
  if (lab.view.conceal) return nothing;
  if (lab.drawing.forest && lab.names.length > 1) {
    return html`<p class="remark">This is a forest: no element has two covers above it. Each element then comes
      first in the share of orders that its descendants give it, so <b class="inked ink-descendants">descendants</b> is exact.</p>`;
  }
  const exact = progress && lab.exactVariance(lab.importance)?.value === 0;
  return exact
    ? html`<p class="remark">The variance is zero: every sample gives the exact count.</p>`
    : nothing;
}

/** One line, for a lab that has no panel of estimates. */
export function briefSummary(lab: Lab): unknown {
  const progress = lab.progress(lab.track);
  return progress && progress.estimate.samples > 1
    ? html`<p class="brief">${resultText(progress)}</p>`
    : nothing;
}

export function revealButton(lab: Lab): TemplateResult {
  return quietButton("Reveal", () => lab.look({ conceal: undefined }));
}

/** In place of a view that would give the count away. */
export function concealedView(lab: Lab): TemplateResult {
  return html`<p class="concealed">This view gives the exact answer away, so it is concealed. ${revealButton(lab)}</p>`;
}

function row(name: unknown, value: unknown, title?: string): TemplateResult {
  return html`<dt>${name}</dt><dd title=${title ?? nothing}>${value}</dd>`;
}

export function exactCount(lab: Lab): TemplateResult {
  const { value, refusal } = lab.count;
  if (lab.view.conceal) return row("Exact count", revealButton(lab));
  if (!refusal) return row("Exact count", value ? roughlyText(value.figure) : "counting…", value?.digits);
  const { range, state, refusal: unproven } = lab.proof;
  if (range?.figure)
    return row(term(`Proven, ${percentOf(range.confidence)}`, MEANINGS.proven), figureText(range.figure));
  return state === "stopped"
    ? row("Exact count", "too hard to find", `${refusal} ${unproven ?? ""}`)
    : row(term("Proven range", MEANINGS.proven), "finding…");
}

function byOrders(lab: Lab): unknown {
  const found = varianceFromOrders(lab);
  if (!found) return nothing;
  const text = `${found.reliable ? "" : "probably over "}${figureText(found.figure)}`;
  return row(term("From uniform orders", MEANINGS.byOrders), text);
}

export function summary(lab: Lab): TemplateResult {
  const [progress, exactVariance] = [lab.progress(lab.track), lab.exactVariance(lab.importance)];
  const margin = progress?.mean.error ? ", 95% margin" : "";
  const sampled = progress?.variance && figureText(progress.variance);
  const bounds =
    progress?.upperBound &&
    [lab.drawing.lowerBound, progress.upperBound].map(({ label }) => label).join(" to ");
  return html`<div class="summary ink-${lab.family} ${lab.isHard ? "hard" : ""}" role="group" aria-label="Result" tabindex="0">
    <p class=${progress?.doubt || !progress ? "mean" : "mean inked"}>${progress ? meanText(progress) : "No samples yet"}</p>
    <p class="caption">${progress ? `mean of ${plural(progress.estimate.samples, "sample")}${margin}` : "The mean of the samples estimates the count."}</p>
    <dl>
      ${exactCount(lab)}${proofControls(lab)}
      ${bounds && !lab.view.conceal && !lab.shownRange ? row(term("Bounds", MEANINGS.bounds), bounds) : nothing}
      ${sampled ? row(term("Relative variance", MEANINGS.variance), sampled) : nothing}
      ${sampled && exactVariance ? row(term("Exact relative variance", MEANINGS.exactVariance), figureText(exactVariance.figure)) : nothing}
      ${byOrders(lab)}
      ${progress && sampled ? row(term("Effective samples", MEANINGS.effective), grouped(Math.round(progress.estimate.effectiveSamples))) : nothing}
    </dl>
    ${remark(lab, progress)}
  </div>`;
}
