// The experiment's page: it starts a run, and draws it into the places that experiment.html leaves.
import "../../element.ts";
import "../palette.ts";
import { html, nothing, render } from "lit";
import { trialPoset } from "../../generated/hasse_lab.js";
import markStyles from "../../picture/marks.css";
import base from "../../ui/base.css";
import controlStyles from "../../ui/controls.css";
import { adoptStyles } from "../../ui/sheet.ts";
import { compiled } from "../../wasm/module.ts";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import { exactChart, posetsChart, sampledChart, splittingChart } from "./charts.ts";
import { controls, type ExperimentPage } from "./controls.ts";
import { type Design, designInAddress, keepInAddress, SHORT_DESIGN } from "./design.ts";
import { ChartFigure } from "./figure.ts";
import { ExperimentRun } from "./run.ts";
import { fullTable, summaryTable } from "./tables.ts";
import { finding, omissions } from "./words.ts";

/** While trials pour in, the page is drawn this often at most. */
const REDRAW_MS = 250;

function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

class Page implements ExperimentPage {
  run = new ExperimentRun(SHORT_DESIGN, () => this.redrawSoon());
  recursive = false;
  problem: string | undefined;
  private timer: number | undefined;

  readonly report = (error: unknown): void => {
    this.problem = messageOf(error);
    this.redraw();
  };

  readonly redraw = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { run, recursive } = this;
    render(finding(run, recursive), byId("finding"));
    render(controls(this), byId("controls"));
    for (const figure of this.figures) render(figure.render(run, recursive), byId(figure.id));
    render(
      omissions(run).map((text) => html`<p>${text}</p>`),
      byId("omissions"),
    );
    render(summaryTable(run, recursive), byId("summary"));
    render(byId("numbers").hasAttribute("open") ? fullTable(run, recursive) : nothing, byId("table"));
  };

  private readonly figures = [
    new ChartFigure("sampled", "Mean sampled relative variance against size", sampledChart, this),
    new ChartFigure("exact", "Mean exact relative variance against size", exactChart, this),
    new ChartFigure("splitting", "Algorithm 2’s variance over Algorithm 1’s", splittingChart, this),
    new ChartFigure("posets", "Posets measured at each size", posetsChart, this),
  ];

  open(): void {
    // The pool repeats a call whose worker crashed, and it gives the same numbers.
    pool.join(() => {});
    byId("numbers").addEventListener("toggle", this.redraw);
    addEventListener("hashchange", () => {
      this.followAddress("The run so far is kept.");
      scrollTo(0, 0);
    });
    if (!this.followAddress("The short design runs instead.")) this.begin();
  }

  toggle(): void {
    if (this.run.state === "Running") this.run.pause();
    else this.run.start();
    this.redraw();
  }

  showAlgorithm(recursive: boolean): void {
    this.recursive = recursive;
    this.redraw();
  }

  restart(design: Design): void {
    if (this.tryDesign(design, (reason) => `${reason} The run so far is kept.`)) keepInAddress(design);
  }

  private followAddress(otherwise: string): boolean {
    const isAccepted = this.tryDesign(
      designInAddress(),
      (reason) => `The link could not be opened. ${reason} ${otherwise}`,
    );
    // The fields go back to the design of the run, whatever has been typed in them.
    byId("controls").querySelector("form")?.reset();
    return isAccepted;
  }

  /** Starts a new run. If the engine refuses the design, the present run stays. */
  private tryDesign(design: Design, refusal: (reason: string) => string): boolean {
    try {
      const run = new ExperimentRun(design, () => this.redrawSoon());
      this.run.discard();
      [this.run, this.problem] = [run, undefined];
      this.begin();
      return true;
    } catch (error) {
      this.report(refusal(messageOf(error)));
      return false;
    }
  }

  private begin(): void {
    const { p, smallest, seed } = this.run.design;
    this.run.start();
    render(
      html`<hasse-lab readonly panels="diagram" poset=${trialPoset(p, smallest, seed, 0)}></hasse-lab>`,
      byId("first-poset"),
    );
    this.redraw();
  }

  private redrawSoon(): void {
    this.timer ??= setTimeout(this.redraw, REDRAW_MS);
  }
}

// The element's buttons, fields and pictures, in a layer that gives way to the page's own styles.
adoptStyles(document, `@layer{${base}${markStyles}${controlStyles}}`);

compiled()
  .then(() => new Page().open())
  .catch((error: unknown) =>
    render(
      html`<p class="problem" role="alert">The experiment could not start. ${messageOf(error)}</p>`,
      byId("controls"),
    ),
  );
