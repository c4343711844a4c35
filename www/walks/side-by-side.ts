// Walks side by side: one run a depth at a time, or the errors of many runs.
import { html, nothing } from "lit";
import { type Descent, type DescentRow, typicalError } from "../generated/hasse_lab.js";
import type { Settings } from "../generated/settings.ts";
import { DEFAULTS } from "../generated/settings.ts";
import { withSettings } from "../state/actions.ts";
import { familyOf } from "../state/functions.ts";
import { namesOf } from "../state/scene.ts";
import { checkbox } from "../ui/checkbox.ts";
import { grouped, plural, roughlyText, unbroken } from "../ui/words.ts";
import { type Experiment, type ExperimentParts, type Outcome, withCount } from "./experiment.ts";
import { type Beat, beatsOf, fewWalksMarks } from "./few-walks.ts";
import { Frames } from "./frames.ts";
import { type Gathered, Gatherer } from "./gather.ts";
import { manyWalksMarks } from "./many-walks.ts";
import { numberMenu } from "./menus.ts";
import { METHODS, threeMethodsMarks } from "./three-methods.ts";

export const FIRST_EXPERIMENT = { poset: "6x6 grid", importance: "uniform" };
const USUAL_WALKS = [2, 4, 6, 8, 30, 100, 300, 1000, 3000, 10_000];
export const RUNS = 100;
/** A run of more steps than this is asked for in stages, so that its first rows soon show. */
const LONG_RUN = 1_000_000;
const STAGES = [1 / 40, 1 / 12, 1 / 4, 1];

export class SideBySide implements Experiment {
  readonly title = "Walks side by side";
  readonly example = FIRST_EXPERIMENT;
  readonly frames: Frames;
  private readonly stages = new Gatherer();
  private readonly runs = new Gatherer();
  /** How many frames the run on show has. */
  private last = 0;

  constructor(private readonly parts: ExperimentParts) {
    this.frames = new Frames(parts, () => ({
      last: this.last,
      usual: this.last,
      milliseconds: this.walks > 8 ? 450 : 1100,
    }));
  }

  controls(): unknown {
    const { resample = false, blind, repeat = false } = this.parts.state.scene;
    const set = (changes: Settings): void => this.parts.state.apply(withSettings, changes);
    return html`${checkbox(`${RUNS} runs`, repeat, (on) => set({ repeat: on }))}
      ${numberMenu("Walks", USUAL_WALKS, this.walks, (walks) => set({ walks, frame: undefined }))}
      ${repeat ? nothing : html`${checkbox("Resample", resample, (on) => set({ resample: on }))}${checkbox("Look ahead", !blind, (on) => set({ blind: !on }))}${this.frames.buttons()}`}`;
  }

  outcome(isStopped: boolean): Outcome {
    return this.parts.state.scene.repeat
      ? withCount(this.parts, (count) => this.manyRuns(count, isStopped))
      : this.oneRun(isStopped);
  }

  private get walks(): number {
    return this.parts.state.scene.walks ?? DEFAULTS.walks;
  }

  private descent(isStopped: boolean): Gathered<Descent> {
    const { walks } = this;
    const { scene } = this.parts.state;
    const { importance, seed, resample = false, blind } = scene;
    const size = namesOf(scene).length;
    const stages = walks * size > LONG_RUN ? STAGES : [1];
    const options = { importance, seed, walks, resample, lookAhead: !blind };
    const read = (stage: number) =>
      this.parts.calculations.read("descent", options, Math.ceil(stages[stage] * size));
    const found = this.stages.gather(stages.length, read, isStopped);
    return {
      ...found,
      progress:
        found.progress === undefined || stages.length === 1
          ? undefined
          : (stages[found.runs.length - 1] ?? 0),
    };
  }

  private oneRun(isStopped: boolean): Outcome {
    const { runs, refusal, progress } = this.descent(isStopped);
    const descent = runs.at(-1);
    if (!descent?.rows.length) return { sentence: refusal ?? "The walks are on their way…", progress };
    const { scene } = this.parts.state;
    const beats = beatsOf(descent);
    this.last = beats.length;
    const shown = beats.slice(0, this.frames.frame);
    const style = {
      walks: this.walks,
      ink: familyOf(scene),
      names: namesOf(scene),
      arrival: this.frames.arrival,
    };
    const isFew = descent.rows[0].numbers !== undefined;
    const rows = descent.rows.slice(0, shown.length);
    return {
      sentence: this.tell(shown.at(-1), isFew),
      key: `${scene.resample && !isFew ? "Grey lines have died out. " : ""}Partway down, a low effective number does not mean a poor function. It can fall even under a perfect one.`,
      draw: (width, height) =>
        isFew
          ? fewWalksMarks(shown, style, width, height)
          : manyWalksMarks(rows, descent.height, style, width, height),
      table: () => [
        ["depth", "effective", "resamplings", "families"],
        ...descent.rows.map((row) => [row.depth, row.effective, row.resamplings, row.families]),
      ],
      progress,
    };
  }

  private tell(beat: Beat | undefined, isFew: boolean): string {
    const { walks } = this;
    const { scene } = this.parts.state;
    if (!beat)
      return `${plural(walks, "walk")} stand at the root, each with the weight 1/${grouped(walks)}. Press Step.`;
    const { row, isResampling } = beat;
    if (isResampling)
      return `The weights lie end to end, and ${walks} evenly spaced pointers each copy the walk that they land on. Every copy has the weight 1/${walks}.`;
    const effective = `${row.effective < 100 ? row.effective.toFixed(1) : grouped(Math.round(row.effective))} of the ${grouped(walks)} walks are effective`;
    if (row.depth === namesOf(scene).length)
      return `At the leaves, ${effective}${this.ancestry(row)}. ${this.result(row)}`;
    const due = isFew
      ? " That is under half, so they are resampled next."
      : " They have had to be resampled.";
    return `After ${plural(row.depth, "step")}, ${effective}${this.ancestry(row)}.${row.resamplings ? due : ""}`;
  }

  private ancestry({ families }: DescentRow): string {
    return families < this.walks ? `, and all descend from ${grouped(families)} of the first` : "";
  }

  /** A function of little variance would give a concealed count away. */
  private result({ estimate }: DescentRow): string {
    const count = this.parts.exact.shownCount;
    if (this.parts.state.scene.conceal) return "";
    return `The estimate is ${unbroken(roughlyText(estimate))}, ${count ? `and the count is ${unbroken(roughlyText(count.figure))}` : "with no error bar, and may be far off"}.`;
  }

  private manyRuns(log10Count: number, isStopped: boolean): Outcome {
    const { walks } = this;
    const { scene } = this.parts.state;
    const { importance, seed } = scene;
    const read = (run: number) =>
      this.parts.calculations.read("errorsOfThreeMethods", { importance, seed, walks, run }, log10Count);
    const { runs, refusal, progress } = this.runs.gather(RUNS, read, isStopped);
    if (runs.length === 0) return { sentence: refusal ?? "The first runs are on their way…", progress };
    const errors = METHODS.map((_, method) => runs.map((run) => run[method]));
    const typical = errors.map((some) => typicalError(some).toFixed(2));
    return {
      sentence: `Over ${plural(runs.length, "run")} of ${plural(walks, "walk")}, the typical error is ${typical[0]} without resampling, ${typical[1]} with it, and ${typical[2]} with look-ahead too.`,
      key: "Each dot is a run, and the three methods do the same work. The typical error is the root mean square of ln(estimate / count), so 0.1 is about 10%.",
      draw: (width, height) => threeMethodsMarks(errors, typical, familyOf(scene), width, height),
      table: () => [
        ["run", ...METHODS.map((name) => `log10(estimate / count), ${name.toLowerCase()}`)],
        ...runs.map((run, at) => [at, ...run]),
      ],
      progress,
    };
  }
}
