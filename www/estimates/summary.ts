// The estimate in words and numbers, and whether to believe it.
import { html, nothing, type TemplateResult } from "lit";
import type { Doubt, Progress } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { icon } from "../ui/icons.ts";
import { figureText, grouped, plural, roughlyText } from "../ui/words.ts";

const DOUBTS: Record<Doubt, string> = {
  fewSamples: "Too few samples for an error bar.",
  fewEffectiveSamples: "Unreliable: a few large samples outweigh all the rest.",
  heavyTail: "Unreliable: the largest samples suggest that larger ones are still to come.",
  starvedBranches:
    "Unreliable: these weights make some branches so unlikely that they may never have been tried.",
  belowLowerBound: "Unreliable: the mean is below the proven lower bound.",
  largeVariance: "Unreliable: the true variance is too large for so few samples.",
};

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
  if (lab.drawing.forest && lab.names.length > 1) {
    return html`<p class="remark">This is a forest: no element has two covers above it. Each element then comes
      first in the share of orders that its descendants give it, so <b class="inked ink-descendants">descendants</b> is exact.</p>`;
  }
  const exact = progress && lab.exactVariance(lab.importance)?.value === 0;
  return exact
    ? html`<p class="remark">The variance is zero: every sample gives the exact count.</p>`
    : nothing;
}

function meanText({ mean }: Progress): string {
  return mean.error ? figureText(mean) : roughlyText(mean);
}

/** One line, for a lab that has no panel of estimates. */
export function briefSummary(lab: Lab): unknown {
  const progress = lab.progress(lab.track);
  if (!progress || progress.estimate.samples < 2) return nothing;
  return html`<p class="brief">The mean of ${grouped(progress.estimate.samples)} samples is <b>${meanText(progress)}</b>${progress.mean.error ? ", with a 95% margin" : ""}.
    ${progress.doubt ? DOUBTS[progress.doubt] : nothing}</p>`;
}

export function summary(lab: Lab): TemplateResult {
  const [progress, { value: count, refusal }] = [lab.progress(lab.track), lab.count];
  const exactVariance = lab.exactVariance(lab.importance);
  const mean = progress && meanText(progress);
  const row = (term: string, value: unknown, title?: string): TemplateResult =>
    html`<dt>${term}</dt><dd title=${title ?? nothing}>${value}</dd>`;
  const margin = progress?.mean.error ? ", 95% margin" : "";
  const sampled = progress?.variance && figureText(progress.variance);
  return html`<div class="summary ink-${lab.family}" role="group" aria-label="Result" tabindex="0">
    <p class=${progress?.doubt || !progress ? "mean" : "mean inked"}>${mean ?? "No samples yet"}</p>
    <p class="caption">${progress ? `mean of ${plural(progress.estimate.samples, "sample")}${margin}` : "The mean of the samples estimates the count."}</p>
    <dl>
      ${row("Exact count", count ? roughlyText(count.figure) : refusal ? "too hard to find" : "counting…", count?.digits ?? refusal)}
      ${sampled ? row("Relative variance", sampled) : nothing}
      ${sampled && exactVariance ? row("Its exact value", figureText(exactVariance.figure)) : nothing}
      ${progress && sampled ? row("Effective samples", grouped(Math.round(progress.estimate.effectiveSamples))) : nothing}
    </dl>
    ${remark(lab, progress)}
  </div>`;
}
