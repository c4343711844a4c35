// The diagram's panel.
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import type { Drawing, Point } from "../generated/hasse_lab.js";
import { type Box, boxAround, contains, grown, textWidth } from "../scene/scene.ts";
import { drawMarks } from "../scene/screen.ts";
import { type Camera, Viewport } from "../scene/viewport.ts";
import type { Lab } from "../state/lab.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { Memo } from "../ui/memo.ts";
import { drawingBox, roomToGrow, wholeBox } from "./geometry.ts";
import { describeDiagram, pressInDiagram } from "./keys.ts";
import { overlay } from "./overlay.ts";
import { DiagramPointer } from "./pointer.ts";
import { readings } from "./readings.ts";
import { type DiagramState, diagramScene, weightSpot } from "./scene.ts";
import { strip } from "./strip.ts";
import { TextView } from "./text.ts";
import { Tools } from "./tools.ts";

const LARGEST_SCALE = 1.45;
/** While stepping, a diagram that fits only below this magnification is followed at the larger one. */
const [LEGIBLE_SCALE, FOLLOWING_SCALE] = [0.5, 0.8];
const FAR_SCALE = 0.35;

/** A diagram of up to this many elements is never followed. Its elements are drawn larger instead. */
const ALWAYS_WHOLE = 40;
/** The magnification that the elements of such a diagram aim at. */
const BOOSTED_SCALE = 0.65;
/** The least size of a weight on screen, at a desk and on a projector, where the element's type is 14. */
const [WEIGHT_SIZE, PROJECTED_WEIGHT_SIZE] = [12, 17.2];

export function sampleState(lab: Lab): DiagramState {
  const { walk, index, beat } = lab.stepper.instant ?? {};
  return { walk, depth: index, beat, ink: lab.family, forest: lab.shows("forest") };
}

export class DiagramView {
  editable = true;
  private readonly tools: Tools;
  private readonly pointer: DiagramPointer;
  private readonly viewport: Viewport;
  readonly text: TextView;
  private readonly canvas = createRef<HTMLElement>();
  private readonly whole = new Memo<Box>();
  private readonly room = new Memo<number>();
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

  get isWhole(): boolean {
    const { moved, camera } = this.viewport;
    return !moved && camera === this.fitted?.camera;
  }

  weightAt(at: Point): number | undefined {
    const { drawing } = this.lab;
    // The weights of the step just taken are still on show, and a click on one must not draw a new element.
    const { walk, depth = 0 } = sampleState(this.lab);
    return walk?.steps[depth]?.branches.find(({ element, weight }) => {
      const spot = weightSpot(drawing, element, weight, this.sizes);
      return contains(boxAround(spot, textWidth(weight, spot.size) + 10, spot.size + 4), at);
    })?.element;
  }

  update(editable: boolean): void {
    this.editable = editable;
    this.tools.keepValid();
    this.aim();
    if (editable) this.text.update();
  }

  render(notice: unknown, controls: unknown): TemplateResult {
    const { lab, viewport, tools, editable } = this;
    const { sizes } = this;
    const state = { ...sampleState(lab), ...sizes, window: { box: viewport.visible, scale: this.scale } };
    const { x, y, scale } = viewport.camera;
    // A small diagram is drawn whole, so that panning it redraws nothing.
    const place = lab.names.length > 60 ? [x, y, viewport.surface.width, viewport.surface.height] : [];
    if (place.length === 0) state.window.box = grown(viewport.visible, 1e9);
    const inputs = [
      lab.drawing,
      state.walk,
      state.depth,
      state.beat,
      state.ink,
      state.forest,
      sizes.weightSize,
      scale,
      ...place,
    ];
    const content = svg`<g>${drawMarks(overlay(lab, tools, this.pointer, { scale, boost: sizes.boost }))}</g>
      <g>${guard(inputs, () => drawMarks(diagramScene(lab.drawing, state).marks))}</g>`;
    const fit = (): void => {
      viewport.moved = lab.stepper.depth > 0 ? this.fitting(LARGEST_SCALE) : undefined;
      this.fitted = lab.stepper.depth > 0 ? this.fitted : undefined;
      lab.listener.redraw();
    };
    return html`<section class="panel diagram" aria-labelledby="diagram-title">
      <div class="heading"><h2 id="diagram-title">Hasse diagram</h2>${controls}${editable ? this.commands() : nothing}</div>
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

  get bounds(): Box {
    const { drawing } = this.lab;
    return this.whole.get([drawing], () => wholeBox(drawing));
  }

  private get leastWeightSize(): number {
    return this.lab.view.present ? PROJECTED_WEIGHT_SIZE : WEIGHT_SIZE;
  }

  /** What keeps the names and the weights legible from afar. */
  private get sizes(): { boost: number; weightSize: number } {
    const [{ drawing }, { scale }] = [this.lab, this];
    const isSmall = drawing.points.length <= ALWAYS_WHOLE;
    const room = isSmall ? this.room.get([drawing], () => roomToGrow(drawing)) : 1;
    const weightSize = Math.max(14, this.leastWeightSize / Math.max(scale, isSmall ? 0 : LEGIBLE_SCALE));
    return { boost: Math.max(1, Math.min(room, BOOSTED_SCALE / scale)), weightSize };
  }

  /** The camera that shows it all, with room for weights that keep their size on screen. */
  private fitting(most: number): Camera {
    const { bounds, viewport } = this;
    const extra = Math.max(0, this.leastWeightSize / viewport.fitting(bounds, most).scale - 14);
    if (this.lab.names.length > ALWAYS_WHOLE) return viewport.fitting(bounds, most);
    return viewport.fitting(
      { ...grown(bounds, 1.5 * extra, 0.2 * extra), top: bounds.top - 1.6 * extra },
      most,
    );
  }

  private get cursor(): string {
    if (this.lab.pointed !== undefined || this.pointer.overControl) return "pointer";
    return this.editable ? "add" : "plain";
  }

  private commands(): TemplateResult {
    const { editor } = this.lab;
    const history = html`${iconButton("undo", "Undo", () => editor.undo(), editor.canUndo)}
      ${iconButton("redo", "Redo", () => editor.redo(), editor.canRedo)}`;
    return html`${editor.canUndo || editor.canRedo ? history : nothing}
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
      camera = this.fitting(drawing.points.length > 1 ? LARGEST_SCALE : 1.15);
    }
    this.fitted = { fits, width, height, drawing, camera };
    const { instant } = stepper;
    const maximal = instant?.walk.steps[instant.index]?.branches.map((branch) => branch.element);
    const isLarge = drawing.points.length > ALWAYS_WHOLE && camera.scale < LEGIBLE_SCALE;
    const following = isLarge && stepper.depth > 0 && !stepper.complete && maximal;
    const near = (elements: number[]): Camera =>
      viewport.fitting(drawingBox(drawing, elements), FOLLOWING_SCALE);
    const latest = stepper.path.slice(-1);
    const step = following ? near([...maximal, ...latest]) : undefined;
    // Where the maximal elements lie too far apart to be read together, the latest choice has the view.
    const followed = step && step.scale < FAR_SCALE ? { ...near(latest), scale: LEGIBLE_SCALE } : step;
    const home = followed ? viewport.keptWithin(bounds, followed) : camera;
    // Tidy, Flip and Undo count as new drawings too, since every element may have moved.
    viewport.aim(home, fits);
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.altKey) return;
    if (event.ctrlKey || event.metaKey) {
      if (event.key.toLowerCase() !== "a" || !this.editable) return;
      this.tools.selectMany([...this.lab.names.keys()]);
    } else if (
      !this.viewport.zoomByKey(event.key) &&
      !pressInDiagram(event, this.lab, this.tools, this.editable)
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    const at = this.lab.drawing.points[this.tools.selected ?? -1];
    if (at && event.key.length > 1 && !contains(grown(this.viewport.visible, -17), at))
      this.viewport.moved = { ...at, scale: this.scale };
  };
}
