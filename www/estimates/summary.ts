// The estimate in words and numbers, and whether to believe it.
import { html, nothing, type TemplateResult } from "lit";
import type { Progress } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { DOUBTS, meanText, resultText } from "../state/sayings.ts";
import { icon, quietButton } from "../ui/icons.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { figureText, grouped, plural, roughlyText } from "../ui/words.ts";

function advice({ doubt, samplesNeeded }: Progress): string {
  const needed = samplesNeeded && `It takes about ${figureText(samplesNeeded)} samples.`;
  if (doubt === "fewSamples") return needed ?? "Press Run for more.";
  return `${needed ?? "Run for longer."} Compare may have a better method.`;
}

function remark(lab: Lab, progress: Progress | undefined): unknown {
  if (progress?.doubt) {
    const mild = progress.doubt === "fewSamples";
    return html`<p class=${mild ? "remark" : "remark problem"}>${mild ? nothing : icon("warning")}
      ${DOUBTS[progress.doubt]} ${advice(progress)}</p>`;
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
  return row(
    "Exact count",
    value ? roughlyText(value.figure) : refusal ? "too hard to find" : "counting…",
    value?.digits ?? refusal,
  );
}

export function summary(lab: Lab): TemplateResult {
  const [progress, exactVariance] = [lab.progress(lab.track), lab.exactVariance(lab.importance)];
  const margin = progress?.mean.error ? ", 95% margin" : "";
  const sampled = progress?.variance && figureText(progress.variance);
  const bounds =
    progress?.upperBound &&
    [lab.drawing.lowerBound, progress.upperBound].map(({ label }) => label).join(" to ");
  return html`<div class="summary ink-${lab.family}" role="group" aria-label="Result" tabindex="0">
    <p class=${progress?.doubt || !progress ? "mean" : "mean inked"}>${progress ? meanText(progress) : "No samples yet"}</p>
    <p class="caption">${progress ? `mean of ${plural(progress.estimate.samples, "sample")}${margin}` : "The mean of the samples estimates the count."}</p>
    <dl>
      ${exactCount(lab)}
      ${bounds && !lab.view.conceal ? row(term("Bounds", MEANINGS.bounds), bounds) : nothing}
      ${sampled ? row(term("Relative variance", MEANINGS.variance), sampled) : nothing}
      ${sampled && exactVariance ? row(term("Exact relative variance", MEANINGS.exactVariance), figureText(exactVariance.figure)) : nothing}
      ${progress && sampled ? row(term("Effective samples", MEANINGS.effective), grouped(Math.round(progress.estimate.effectiveSamples))) : nothing}
    </dl>
    ${remark(lab, progress)}
  </div>`;
}
