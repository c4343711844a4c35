// The panel of one experiment: its few controls, its picture, and a sentence on what it found.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Lens } from "../diagram/lens.ts";
import type { Exportable } from "../dialogs/exportable.ts";
import type { Table } from "../estimates/tables.ts";
import { freshSeed } from "../generated/hasse_lab.js";
import type { Picture } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { ROOM_ON_A_SLIDE } from "../picture/slide.ts";
import { Surface } from "../picture/surface.ts";
import { choicesOf, settingsIn } from "../state/scene.ts";
import { until, whenever } from "../state/signals.ts";
import { SettingsView } from "../transport/settings.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import type { Experiment, ExperimentParts, Outcome } from "./experiment.ts";

export class ExperimentPanel {
  private isStopped = false;
  private readonly surface: Surface;
  private readonly settings: SettingsView;

  constructor(
    private readonly parts: ExperimentParts,
    private readonly experiment: Experiment,
  ) {
    this.surface = new Surface(parts.redraw);
    this.settings = new SettingsView(parts);
    whenever(
      () => {
        const { scene } = parts.state;
        return [
          scene.drawing.poset,
          ...Object.values(choicesOf(scene)),
          ...Object.values(settingsIn(scene, "view")),
        ];
      },
      () => this.stop(false),
    );
  }

  render(controls: unknown): TemplateResult {
    const { experiment, surface, settings, parts } = this;
    const { hide = [], readonly, present, recursive } = parts.state.scene;
    const { sentence, key = "", draw, progress } = this.outcome();
    const algorithm = recursive ? " This is Algorithm 1, whatever the lab uses." : "";
    const method = html`<span class="sampling">${settings.importance()}${iconButton("dice", "Another seed", () => parts.chooser.choose({ seed: freshSeed() }))}</span>`;
    return html`<section class="panel experiment" aria-label=${experiment.title}>
      <div class="heading"><h2>${experiment.title}</h2>${controls}</div>
      ${hide.includes("controls") ? nothing : html`<div class="knobs">${experiment.controls()}${hide.includes("settings") ? nothing : method}</div>`}
      ${settings.complaint}
      <div class="chart"><svg class="graphic" role="img" aria-label=${`${sentence} ${key}`} viewBox=${surface.viewBox} ${ref(surface.attach)}>${
        surface.width && draw ? drawMarks(draw(surface.width, surface.height)) : nothing
      }</svg>${progress === undefined ? nothing : this.progress(progress)}</div>
      ${experiment.foot?.()}
      ${
        hide.includes("summary") && draw
          ? nothing
          : html`<div class="findings" tabindex="0" role="group" aria-label="Findings"><p role="status" aria-busy=${progress !== undefined}>${sentence}</p>
          <p class="hint">${key}${algorithm} ${readonly || present ? nothing : quietButton("Try a telling example", () => void this.openExample())}</p></div>`
      }
    </section>`;
  }

  lens(): Lens | undefined {
    return this.experiment.lens?.();
  }

  get frames(): Experiment["frames"] {
    return this.experiment.frames;
  }

  exportable(): Exportable {
    const name = this.experiment.title;
    const draw = (): Picture => {
      const { draw, sentence } = this.outcome();
      if (!draw) throw new Error(sentence);
      const [right, bottom] = ROOM_ON_A_SLIDE;
      return { bounds: { left: 0, top: 0, right, bottom }, marks: draw(right, bottom) };
    };
    const table = async (): Promise<Table> => {
      await until(() => this.isStopped || this.outcome().progress === undefined);
      const { table, sentence } = this.outcome();
      if (!table) throw new Error(sentence);
      return table();
    };
    return {
      pictures: [{ name, key: this.outcome().sentence, draw }],
      tables: [{ name: `${name}: the numbers`, table }],
    };
  }

  private outcome(): Outcome {
    if (this.parts.state.scene.drawing.points.length < 2)
      return { sentence: "It takes two elements to have a choice of orders." };
    return this.experiment.outcome(this.isStopped);
  }

  private progress(share: number): TemplateResult {
    return html`<div class="under-way"><progress aria-label="Work done" .value=${share}></progress>
      ${quietButton(this.isStopped ? "Go on" : "Stop", () => this.stop(!this.isStopped))}</div>`;
  }

  private stop(isStopped: boolean): void {
    this.isStopped = isStopped;
    this.parts.redraw();
  }

  /** It is another scene, so the user's own stays in My posets and is one Undo away. */
  private async openExample(): Promise<void> {
    const { editor, chooser } = this.parts;
    const { poset, importance } = this.experiment.example;
    await editor.open(poset);
    await chooser.choose({ importance });
  }
}
