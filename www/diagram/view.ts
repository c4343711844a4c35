// The diagram's panel.
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import type { Drawing, Point } from "../generated/hasse_lab.js";
import { type Box, contains, grown, lines, type Mark, pill } from "../scene/scene.ts";
import { drawMarks } from "../scene/screen.ts";
import { type Camera, Viewport } from "../scene/viewport.ts";
import type { Lab } from "../state/lab.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { Memo } from "../ui/memo.ts";
import { covers, drawingBox, wholeBox } from "./geometry.ts";
import { describeDiagram, pressInDiagram } from "./keys.ts";
import { DiagramPointer } from "./pointer.ts";
import { readings } from "./readings.ts";
import { type DiagramState, diagramScene } from "./scene.ts";
import { strip } from "./strip.ts";
import { TextView } from "./text.ts";
import { Tools } from "./tools.ts";

const LARGEST_SCALE = 1.45;
/** While stepping, a diagram that fits only below this magnification is followed at the larger one. */
const [LEGIBLE_SCALE, FOLLOWING_SCALE] = [0.5, 0.8];

export function sampleState({ stepper, family, extras }: Lab): DiagramState {
  return { walk: stepper.walk, depth: stepper.depth, ink: family, forest: extras.forest };
}

export class DiagramView {
  editable = true;
  private readonly tools: Tools;
  private readonly pointer: DiagramPointer;
  private readonly viewport: Viewport;
  readonly text: TextView;
  private readonly canvas = createRef<HTMLElement>();
  private readonly whole = new Memo<Box>();
  private fitted:
    | { fits: number; width: number; height: number; drawing: Drawing; camera: Camera }
    | undefined;

  constructor(private readonly lab: Lab) {
    this.tools = new Tools(lab);
    this.pointer = new DiagramPointer(lab, this.tools, this);
    this.viewport = new Viewport(this.pointer, lab.listener.redraw);
    this.text = new TextView(lab);
  }

  get scale(): number {
    return this.viewport.camera.scale;
  }

  update(editable: boolean): void {
    this.editable = editable;
    this.tools.keepValid();
    this.aim();
    if (editable) this.text.update();
  }

  render(notice: unknown): TemplateResult {
    const { lab, viewport, tools, editable } = this;
    const state = { ...sampleState(lab), window: { box: viewport.visible, scale: this.scale } };
    const { x, y, scale } = viewport.camera;
    // A small diagram is drawn whole, so that panning it redraws nothing.
    const place = lab.names.length > 60 ? [x, y, viewport.surface.width, viewport.surface.height] : [];
    if (place.length === 0) state.window.box = grown(viewport.visible, 1e9);
    const inputs = [lab.drawing, state.walk, state.depth, state.ink, state.forest, scale, ...place];
    const content = svg`<g>${drawMarks(this.overlay())}</g>
      <g>${guard(inputs, () => drawMarks(diagramScene(lab.drawing, state).marks))}</g>`;
    const fit = (): void => {
      viewport.moved = lab.stepper.depth > 0 ? viewport.fitting(this.bounds, LARGEST_SCALE) : undefined;
      this.fitted = lab.stepper.depth > 0 ? this.fitted : undefined;
      lab.listener.redraw();
    };
    return html`<section class="panel diagram" aria-labelledby="diagram-title">
      <div class="heading"><h2 id="diagram-title">Hasse diagram</h2>${editable ? this.commands() : nothing}</div>
      <div class="body">
        ${editable ? this.text.render() : nothing}
        <div class="canvas" tabindex="0" role="application" aria-label="Drawing. Press ? for the keys."
          aria-describedby="relations" ${ref(this.canvas)} @keydown=${this.pressed}>
          ${viewport.render(content, "diagram", this.cursor, fit)}
        </div>
        ${editable ? readings(lab) : nothing}
      </div>
      <p id="relations" class="unseen">${guard([lab.drawing.poset], () => describeDiagram(lab))}</p>
      <div class="strip">${strip(lab, tools, editable, () => this.canvas.value?.focus({ preventScroll: true }))}</div>
      ${notice}
    </section>`;
  }

  private get bounds(): Box {
    const { drawing } = this.lab;
    return this.whole.get([drawing], () => wholeBox(drawing));
  }

  private get cursor(): string {
    if (this.lab.pointed !== undefined || this.pointer.overCover) return "pointer";
    return this.editable ? "add" : "plain";
  }

  private commands(): TemplateResult {
    const { editor } = this.lab;
    return html`${iconButton("undo", "Undo", () => editor.undo(), editor.canUndo)}
      ${iconButton("redo", "Redo", () => editor.redo(), editor.canRedo)}
      ${quietButton("Tidy", () => editor.edit("tidy", () => "Laid out afresh."))}
      ${quietButton("Clear", () => editor.clear())}
      ${this.text.button()}`;
  }

  /** The camera holds still while the user draws, so that nothing moves from under the pointer. */
  private aim(): void {
    const { viewport, lab, bounds, fitted } = this;
    const [{ width, height }, { fits, drawing, stepper }] = [viewport.surface, lab];
    if (fitted?.fits !== fits || fitted.width !== width) viewport.moved = undefined;
    let camera = fitted?.camera;
    if (camera && fitted?.drawing !== drawing) {
      const view = viewport.seenBy(camera);
      const inView = (point: Point, element: number): boolean =>
        contains(grown(view, 17 - drawing.shapes[element].width / 2, 0), point);
      if (!drawing.points.every(inView)) camera = undefined;
    }
    if (!camera || fitted?.fits !== fits || fitted.width !== width || fitted.height !== height) {
      camera = viewport.fitting(bounds, drawing.points.length > 1 ? LARGEST_SCALE : 1.15);
    }
    this.fitted = { fits, width, height, drawing, camera };
    const maximal = stepper.upcoming?.branches.map((branch) => branch.element);
    const following = camera.scale < LEGIBLE_SCALE && stepper.depth > 0 && maximal;
    const home = following
      ? viewport.keptWithin(
          bounds,
          viewport.fitting(drawingBox(drawing, [...maximal, ...stepper.path.slice(-1)]), FOLLOWING_SCALE),
        )
      : camera;
    // Tidy, Flip and Undo count as new drawings too, since every element may have moved.
    viewport.aim(home, fits);
  }

  /** What changes with every move of the pointer, and so is kept out of the scene. */
  private overlay(): Mark[] {
    const { drawing, pointed, notice } = this.lab;
    const [{ selection, selected, pending }, { dragged }] = [this.tools, this.pointer];
    const ring = (element: number | undefined, stroke: "accent" | "warning", opacity = 1): Mark[] => {
      const shape = element === undefined ? undefined : drawing.shapes[element];
      if (element === undefined || !shape) return [];
      return [
        pill(drawing.points[element], shape.width + 9, shape.height + 9, {
          radius: 22,
          stroke,
          strokeWidth: Math.max(3, 2 / this.scale),
          opacity,
          tag: "ring",
        }),
      ];
    };
    const chain = notice?.chain ?? [];
    const singled = covers(drawing).filter(({ upper, lower }) =>
      chain.length
        ? chain.includes(upper) && chain.includes(lower)
        : selection && "upper" in selection && selection.upper === upper && selection.lower === lower,
    );
    const marks = [
      lines(
        singled.map((cover) => cover.line),
        { stroke: chain.length ? "warning" : "accent", strokeWidth: 7, opacity: 0.4 },
      ),
      ...chain.flatMap((element) => ring(element, "warning")),
      ...ring(pointed, "accent", 0.45),
      ...ring(selected, "accent"),
      ...ring(pending?.element, "accent"),
    ];
    if (!dragged || dragged.element >= drawing.points.length) return marks;
    const { element, at, target } = dragged;
    const { width, height } = drawing.shapes[element];
    const band = [drawing.points[element], target === undefined ? at : drawing.points[target]];
    return [
      ...marks,
      lines([band], { stroke: "accent", strokeWidth: 2.2, dashed: target === undefined, opacity: 0.8 }),
      ...(target === undefined
        ? [pill(at, width, height, { radius: 17, fill: "accent", opacity: 0.25 })]
        : ring(target, "accent")),
    ];
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!this.viewport.zoomByKey(event.key) && !pressInDiagram(event, this.lab, this.tools, this.editable))
      return;
    event.preventDefault();
    event.stopPropagation();
    const at = this.lab.drawing.points[this.tools.selected ?? -1];
    if (at && event.key.length > 1 && !contains(grown(this.viewport.visible, -17), at))
      this.viewport.moved = { ...at, scale: this.scale };
  };
}
