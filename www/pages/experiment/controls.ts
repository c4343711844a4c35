// The bar under the charts: pause and progress, the algorithm on show, and the design of the next run.
import { html, nothing, type TemplateResult } from "lit";
import { download, toCsv } from "../../ui/download.ts";
import { icon } from "../../ui/icons.ts";
import { submitOnClick } from "../../ui/submit.ts";
import { grouped } from "../../ui/words.ts";
import { csvRows } from "./csv.ts";
import { type Design, designIn } from "./design.ts";
import type { ExperimentRun } from "./run.ts";
import { algorithmName } from "./words.ts";

export interface ExperimentPage {
  run: ExperimentRun;
  recursive: boolean;
  problem: string | undefined;
  toggle(): void;
  showAlgorithm(recursive: boolean): void;
  restart(design: Design): void;
}

export function controls(page: ExperimentPage): TemplateResult {
  const { run } = page;
  const { state, posets, target } = run;
  const running = state === "Running";
  const algorithm = (recursive: boolean): TemplateResult =>
    html`<button aria-pressed=${page.recursive === recursive} @click=${() => page.showAlgorithm(recursive)}>${algorithmName(recursive)}</button>`;
  return html`<div class="row">
      <button class="primary" aria-disabled=${state === "Finished"} @click=${() => page.toggle()}>
        ${icon(running ? "pause" : "play")}${running ? "Pause" : "Resume"}
      </button>
      <div class="progress">
        <p><b role="status">${state}</b> <span>${grouped(posets)} of ${grouped(target)} posets</span></p>
        <progress aria-label="Posets measured" max=${target} value=${posets}></progress>
      </div>
      <a href="#p=0.2">Run the paper’s full design (about 50 processor hours)</a>
    </div>
    <details><summary>Options</summary>
      ${designForm(page)}
      <div class="row"><div class="pair" role="group" aria-label="Algorithm on show">${algorithm(false)}${algorithm(true)}</div>
        <button @click=${() => download("experiment.csv", toCsv(csvRows(run)), "text/csv")}>Download CSV</button></div>
    </details>
    <p class="problem" role="alert">${page.problem ?? run.failure ?? nothing}</p>`;
}

/** The engine judges the numbers, so the browser's own checks are off. */
function designForm(page: ExperimentPage): TemplateResult {
  const field = (name: keyof Design, text: string, step = 1): TemplateResult =>
    html`<label>${text}<input name=${name} type="number" step=${step} value=${page.run.design[name]}></label>`;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    page.restart(designIn(new FormData(event.currentTarget as HTMLFormElement)));
  };
  return html`<form class="row" novalidate aria-label="Design of the experiment" @submit=${submit} @click=${submitOnClick}>
    ${field("p", "Probability p", 0.01)}${field("smallest", "Smallest n")}${field("largest", "Largest n")}
    ${field("step", "Step in n")}${field("posets", "Posets (0 for n²)")}${field("seed", "Seed")}
    <label><input name="race" type="checkbox" value="1" ?checked=${page.run.design.race === 1}>With race</label>
    <button>${icon("reset")}Restart</button>
  </form>`;
}
