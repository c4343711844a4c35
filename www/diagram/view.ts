// The diagram's panel.

import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { createRef, ref } from "lit/directives/ref.js";
import type { Drawing, Point } from "../generated/hasse_lab.js";
import { type Box, boxAround, contains, grown, type Mark, textWidth } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { type Camera, Viewport } from "../picture/viewport.ts";
import type { Instant } from "../state/beat.ts";
import { familyOf } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { type Scene, shows } from "../state/scene.ts";
import { iconButton, quietButton } from "../ui/icons.ts";
import { memoized, memoizedView } from "../ui/memo.ts";
import { drawingBox, extended, roomToGrow, wholeBox } from "./geometry.ts";
import { describeDiagram, pressInDiagram } from "./keys.ts";
import type { Lens } from "./lens.ts";
import { overlay } from "./overlay.ts";
import { type DiagramState, diagramPicture } from "./picture.ts";
import { DiagramPointer } from "./pointer.ts";
import { readings } from "./readings.ts";
import { strip } from "./strip.ts";
import { TextView } from "./text.ts";
import { Tools } from "./tools.ts";

export const LARGEST_SCALE = 1.75;
/** While stepping, a diagram that fits only below this magnification is followed at the larger one. */
const LEGIBLE_SCALE = 0.5;
const FOLLOWING_SCALE = 0.8;
const FAR_SCALE = 0.35;
const EVERYWHERE = boxAround({ x: 0, y: 0 }, 1e9, 1e9);

/** A diagram of up to this many elements is never followed. Its elements are drawn larger instead. */
const ALWAYS_WHOLE = 40;
/** The magnification that the elements of such a diagram aim at. */
const BOOSTED_SCALE = 0.75;
const PROJECTED_SCALE = 0.9;
/** The least size of a weight on screen, at a desk and on a projector, where the element's type is 14. */
const WEIGHT_SIZE = 14;
const PROJECTED_WEIGHT_SIZE = 17.2;

type DiagramParts = Parts<"state" | "stepper" | "editor" | "typing" | "messages" | "pointed" | "redraw">;

function sampleState(scene: Scene, instant: Instant | undefined): DiagramState {
  const { walk, index, beat } = instant ?? {};
  return { walk, depth: index, beat, from: scene.from, ink: familyOf(scene), forest: shows(scene, "forest") };
}

/** What the diagram shows: the sample, unless another panel has taken it over. */
export function shownState(scene: Scene, instant: Instant | undefined, lens: Lens | undefined): DiagramState {
  return lens
    ? { ink: "accent", from: scene.from, placeSize: 11, highlight: lens.highlight }
    : sampleState(scene, instant);
}

export class DiagramView {
  editable = true;
  lens: Lens | undefined;
  private readonly tools: Tools;
  private readonly pointer: DiagramPointer;
  private readonly viewport: Viewport;
  readonly text: TextView;
  private readonly canvas = createRef<HTMLElement>();
  private readonly boundsOf = memoized(wholeBox);
  private readonly roomIn = memoized(roomToGrow);
  private readonly pictureOf = memoized(diagramPicture);
  private readonly marks = memoizedView(drawMarks);
  private shown: Mark[] = [];
  /** Once there has been something to undo, the buttons keep their places. */
  private hasHistory = false;
  private fitted:
    | {
        laidOut: Drawing;
        from: Scene["from"];
        width: number;
        height: number;
        drawing: Drawing;
        camera: Camera;
      }
    | undefined;

  constructor(private readonly parts: DiagramParts) {
    this.tools = new Tools(parts);
    this.pointer = new DiagramPointer(parts, this.tools, this);
    this.viewport = new Viewport(this.pointer, parts.redraw);
    this.text = new TextView(parts);
  }

  get scale(): number {
    return this.viewport.camera.scale;
  }

  get isWhole(): boolean {
    const { moved, camera } = this.viewport;
    return !moved && camera === this.fitted?.camera;
  }

  /** Only where the poset cannot be edited does a weight stand for its element. */
  weightAt(at: Point): number | undefined {
    const isHit = (mark: Mark): boolean =>
      mark.kind === "label" && contains(boxAround(mark, textWidth(mark.text, mark.size), mark.size + 4), at);
    const tag = this.editable
      ? undefined
      : this.shown.find((mark) => mark.tag?.startsWith("weight ") && isHit(mark))?.tag;
    const element = this.drawing.poset.elements.findIndex((name) => `weight ${name}` === tag);
    return element < 0 ? undefined : element;
  }

  update(editable: boolean, lens: Lens | undefined): void {
    this.editable = editable;
    this.lens = lens;
    this.aim();
  }

  render(notice: unknown, controls: unknown, hasCaption: boolean): TemplateResult {
    const { parts, viewport, tools, editable, sizes, scale, lens } = this;
    const { scene } = parts.state;
    const { drawing } = scene;
    // A small diagram is drawn whole, so that panning it redraws nothing.
    const box = drawing.points.length > 60 ? viewport.visible : EVERYWHERE;
    const state = { ...shownState(scene, parts.stepper.instant, lens), ...sizes, window: { box, scale } };
    this.shown = this.pictureOf(drawing, state).marks;
    const content = svg`<g>${drawMarks(overlay(parts, tools, this.pointer, { scale, boost: sizes.boost }))}</g>
      <g>${this.marks(this.shown)}</g>`;
    const fit = (): void => {
      viewport.moved = parts.stepper.depth > 0 ? this.fitting(LARGEST_SCALE) : undefined;
      this.fitted = parts.stepper.depth > 0 ? this.fitted : undefined;
      parts.redraw();
    };
    return html`<section class="panel diagram" aria-labelledby="diagram-title">
      <div class="heading"><h2 id="diagram-title">Hasse diagram</h2>${editable ? this.commands() : nothing}${controls}</div>
      <div class="body">
        ${editable ? this.text.render() : nothing}
        <div class="canvas" tabindex="0" role="application" aria-label="Drawing. Press ? for the keys."
          aria-describedby="relations" ${ref(this.canvas)} @keydown=${this.pressed}>
          ${viewport.render(content, "diagram", this.cursor, fit)}
        </div>
        ${editable ? readings(parts) : nothing}
      </div>
      ${hasCaption ? html`<p class="explanation" role="status">${lens?.caption}</p>` : nothing}
      <p id="relations" class="unseen">${guard([drawing.poset], () => describeDiagram(drawing))}</p>
      <div class="strip">${strip(parts, tools, this, () => this.canvas.value?.focus({ preventScroll: true }))}</div>
      ${notice}
    </section>`;
  }

  get bounds(): Box {
    return this.boundsOf(this.drawing, this.parts.state.scene.from);
  }

  private get drawing(): Drawing {
    return this.parts.state.scene.drawing;
  }

  private get leastWeightSize(): number {
    return this.parts.state.scene.present ? PROJECTED_WEIGHT_SIZE : WEIGHT_SIZE;
  }

  /** What keeps the names and the weights legible from afar. */
  private get sizes(): { boost: number; weightSize: number } {
    const { drawing, scale } = this;
    const isSmall = drawing.points.length <= ALWAYS_WHOLE;
    const room = isSmall ? this.roomIn(drawing) : 1;
    const weightSize = Math.max(12, this.leastWeightSize / Math.max(scale, isSmall ? 0 : LEGIBLE_SCALE));
    const wanted = this.parts.state.scene.present ? PROJECTED_SCALE : BOOSTED_SCALE;
    return { boost: Math.max(1, Math.min(room, wanted / scale)), weightSize };
  }

  /** The camera that shows it all, with room for weights that keep their size on screen. */
  private fitting(most: number): Camera {
    const { bounds, viewport } = this;
    const extra = Math.max(0, this.leastWeightSize / viewport.fitting(bounds, most).scale - 14);
    if (this.drawing.points.length > ALWAYS_WHOLE) return viewport.fitting(bounds, most);
    return viewport.fitting(
      extended(grown(bounds, 1.5 * extra, 0.2 * extra), this.parts.state.scene.from, 1.7 * extra),
      most,
    );
  }

  private get cursor(): string {
    if (this.parts.pointed.value !== undefined || this.pointer.overControl) return "pointer";
    return this.editable ? "add" : "plain";
  }

  private commands(): TemplateResult {
    const { editor, state } = this.parts;
    this.hasHistory ||= state.canUndo || state.canRedo;
    return html`${this.text.button()}${quietButton("Tidy", () => editor.edit("tidy", () => "Laid out afresh."))}
      <span class="history ${this.hasHistory ? "" : "idle"}">${iconButton("undo", "Undo", () => editor.undo(), state.canUndo)}
        ${iconButton("redo", "Redo", () => editor.redo(), state.canRedo)}</span>`;
  }

  /** The camera holds still while the user draws, so that nothing moves from under the pointer. */
  private aim(): void {
    const { viewport, bounds, fitted } = this;
    const { width, height } = viewport.surface;
    const { state, stepper } = this.parts;
    const { drawing, laidOut, from } = state.scene;
    if (fitted?.laidOut !== laidOut || fitted.width !== width) viewport.moved = undefined;
    let camera = fitted?.from === from ? fitted?.camera : undefined;
    if (camera && fitted?.drawing !== drawing) {
      const view = viewport.seenBy(camera);
      const inView = (point: Point, element: number): boolean =>
        contains(grown(view, 17 - drawing.shapes[element].width / 2, 0), point);
      if (!drawing.points.every(inView)) camera = undefined;
    }
    if (!camera || fitted?.laidOut !== laidOut || fitted.width !== width || fitted.height !== height) {
      camera = this.fitting(drawing.points.length > 1 ? LARGEST_SCALE : 1.15);
    }
    this.fitted = { laidOut, from, width, height, drawing, camera };
    const { instant } = stepper;
    const maximal = instant?.walk.steps[instant.index]?.branches.map((branch) => branch.element);
    const isLarge = drawing.points.length > ALWAYS_WHOLE && camera.scale < LEGIBLE_SCALE;
    const following = isLarge && !this.lens && stepper.depth > 0 && !stepper.complete && maximal;
    const near = (elements: number[]): Camera =>
      viewport.fitting(drawingBox(drawing, elements, from), FOLLOWING_SCALE);
    const latest = stepper.path.slice(-1);
    const step = following ? near([...maximal, ...latest]) : undefined;
    // Where the maximal elements lie too far apart to be read together, the latest choice has the view.
    const followed = step && step.scale < FAR_SCALE ? { ...near(latest), scale: LEGIBLE_SCALE } : step;
    const home = followed ? viewport.keptWithin(bounds, followed) : camera;
    // Tidy and Flip count as new drawings too, since every element may have moved.
    viewport.aim(home, laidOut);
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.altKey) return;
    if (event.ctrlKey || event.metaKey) {
      if (event.key.toLowerCase() !== "a" || !this.editable) return;
      this.tools.selectMany([...this.drawing.points.keys()]);
    } else if (!this.viewport.zoomByKey(event.key) && !pressInDiagram(event, this.parts, this.tools, this))
      return;
    event.preventDefault();
    event.stopPropagation();
    const at = this.drawing.points[this.tools.selected ?? -1];
    if (at && event.key.length > 1 && !contains(grown(this.viewport.visible, -17), at))
      this.viewport.moved = { ...at, scale: this.scale };
  };
}
