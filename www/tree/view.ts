// The decision tree's panel.

import { html, nothing, svg, type TemplateResult } from "lit";
import { ARROWS } from "../diagram/keys.ts";
import type { Drawing, Point, Walk } from "../generated/hasse_lab.js";
import { distanceToLine, type Mark, type Picture, pill } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { type Gestures, Viewport } from "../picture/viewport.ts";
import { withExtras } from "../state/actions.ts";
import { drawnBy, type Instant } from "../state/beat.ts";
import { lingering } from "../state/calculations.ts";
import { familyOf } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { shapeNumber } from "../state/poset.ts";
import { methodOf, namesOf, type Scene, shows } from "../state/scene.ts";
import { checkbox } from "../ui/checkbox.ts";
import { memoized, memoizedView } from "../ui/memo.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, listed, plural, roughlyText } from "../ui/words.ts";
import { NODE_HEIGHT, type PlacedTree, pillWidth, placeWhole } from "./layout.ts";
import { pathTo, type TreeNode, wholeTree } from "./nodes.ts";
import { placePart } from "./part.ts";
import { branchLine, type TreeState, treePicture } from "./picture.ts";

/** The whole tree is on offer up to these sizes, and is shown unasked if it fits at this magnification. */
const MOST_LEAVES = 120;
const MOST_ELEMENTS = 10;
const LEGIBLE_SCALE = 0.68;
const LARGEST_SCALE = 1.25;
const WIDEST_ON_A_SLIDE = 1000;
/** Up to this many elements, a few levels of a larger tree are shown ahead of the path. */
const MOST_WITH_A_TOP = 60;

type TreeParts = Parts<
  "state" | "stepper" | "runner" | "falling" | "exact" | "calculations" | "messages" | "pointed" | "redraw"
>;

/** Whether the whole tree is small enough to be drawn, given the room. */
export function isSmall({ points }: Drawing): boolean {
  return points.length <= MOST_ELEMENTS;
}

export class TreeView implements Gestures {
  private readonly viewport: Viewport;
  private readonly leaves = lingering<Walk[]>();
  /** The tree to draw, and the whole tree if there is one. */
  private placed: PlacedTree | undefined;
  private whole: PlacedTree | undefined;
  private hovered: TreeNode | undefined;
  private followed: { walk: Walk | undefined; depth: number } | undefined;
  private readonly wholeLayout = memoized((walks: Walk[], names: string[], width: number, height: number) =>
    placeWhole(wholeTree(walks), names, width, height),
  );
  private readonly top = memoized(wholeTree);
  private readonly pathLayout = memoized(placePart);
  private readonly marks = memoizedView((placed: PlacedTree, state: TreeState) =>
    drawMarks(treePicture(placed, state).marks),
  );

  constructor(private readonly parts: TreeParts) {
    this.viewport = new Viewport(this, parts.redraw);
  }

  /** For an export: the whole tree if that fits a slide, or else all that is drawn, whether in view or not. */
  get picture(): Picture | undefined {
    const { scene, whole } = this;
    const fits = whole && whole.bounds.right - whole.bounds.left < WIDEST_ON_A_SLIDE;
    const placed = fits && !scene.conceal && !shows(scene, "path") ? whole : this.placed;
    return placed && treePicture(placed, this.state);
  }

  update(): void {
    this.place();
    if (this.placed) this.aim(this.placed, this.placed === this.whole);
  }

  render(controls: unknown, switcher: unknown): TemplateResult {
    const { viewport, state, placed, whole } = this;
    const window = placed === whole ? undefined : viewport.visible;
    const content = svg`<g>${placed && this.marks(placed, { ...state, window })}</g>
      <g>${drawMarks(this.rings())}</g>`;
    const next = this.parts.stepper.upcoming;
    const choices = next?.branches.map(
      ({ element, chance }) => `${state.names[element]} with probability ${chance}`,
    );
    return html`<section class="panel tree" aria-labelledby="tree-title">
      <div class="heading">
        <h2 id="tree-title">Decision tree</h2>${controls}
        <span class="hint">${this.legend}</span>${this.options(whole, placed === whole)}${switcher}
      </div>
      <div class="body">
        <div class="canvas" tabindex="0" role="application" aria-label="Branches. Press ? for the keys."
          aria-describedby="branches" @keydown=${this.pressed}>
          ${viewport.render(content, "tree", this.hovered ? "pointer" : "plain")}
          ${this.leafNote()}
        </div>
      </div>
      <p id="branches" class="unseen">${next ? `${plural(next.branches.length + next.unlisted, "choice")} next: ${listed(choices?.slice(0, 12) ?? [], 12)}${next.branches.length > 12 ? " and others" : ""}.` : "No choice is left."}</p>
    </section>`;
  }

  hover(at: Point | undefined): void {
    const node = at && this.nodeAt(at);
    if (node !== this.hovered) this.parts.redraw();
    this.hovered = node;
    this.parts.pointed.value = node?.branch?.element;
  }

  tap(at: Point): void {
    const node = this.nodeAt(at);
    if (node) void this.parts.stepper.follow(pathTo(node));
  }

  private get instant(): Instant | undefined {
    return this.parts.falling.instant.value ?? this.parts.stepper.instant;
  }

  private get scene(): Scene {
    return this.parts.state.scene;
  }

  private get state(): TreeState {
    const { scene, instant } = this;
    return {
      names: namesOf(scene),
      path: drawnBy(instant),
      weighing: instant?.beat === "weigh",
      ink: familyOf(scene),
      openings: this.parts.runner.track().openings,
    };
  }

  private get legend(): unknown {
    const { scene } = this;
    const { exact } = this.parts;
    if (exact.sharesShown)
      return html`probability <span class="inked ink-ideal">(${term("true share", MEANINGS.share)})</span>`;
    if (!shows(scene, "shares")) return nothing;
    if (scene.conceal) return "The true shares are concealed.";
    return exact.count.refusal ? "Too hard to find the true shares." : nothing;
  }

  private leafNote(): unknown {
    const { hovered, scene } = this;
    if (!hovered?.estimate || !this.placed?.nodes.includes(hovered)) return nothing;
    const order = listed(
      pathTo(hovered).map((element) => clipped(namesOf(scene)[element], 12)),
      12,
      " ",
    );
    return html`<p class="leaf-note">${scene.recursive ? "Path" : "Order"} <b>${order}</b>, with chance
      <b>${hovered.chance}</b> and estimate <b>${roughlyText(hovered.estimate.figure)}</b></p>`;
  }

  private place(): void {
    const { scene, instant } = this;
    const { calculations, exact } = this.parts;
    const { sharesShown } = exact;
    const method = methodOf(scene);
    const names = namesOf(scene);
    const width = this.viewport.surface.width || 760;
    const height = this.viewport.surface.height || 320;
    const isListed = isSmall(scene.drawing) && names.length > 0;
    const walks = this.leaves(
      scene.drawing.poset,
      isListed ? calculations.read("tree", method, MOST_LEAVES, sharesShown) : { value: [] },
    );
    const whole = walks?.length ? this.wholeLayout(walks, names, width, height) : undefined;
    // A class could count the leaves of a concealed tree, and could not read small ones from afar.
    const least = scene.conceal ? Number.POSITIVE_INFINITY : scene.present ? 0.95 : LEGIBLE_SCALE;
    const legible = whole && this.viewport.fitting(whole.bounds, 1).scale >= least;
    const hasTop =
      walks &&
      !whole &&
      names.length <= MOST_WITH_A_TOP &&
      (exact.count.value || method.importance !== "ideal");
    const top = hasTop ? calculations.read("treetop", method, sharesShown).value : undefined;
    const known = whole?.root ?? (top && this.top(top));
    const ahead = scene.conceal ? undefined : known;
    this.whole = whole;
    if (whole && (shows(scene, "whole") || (legible && !shows(scene, "path")))) this.placed = whole;
    // Nothing is drawn until it is known which of the two it will be.
    else if (!walks || !instant) this.placed = undefined;
    else this.placed = this.pathLayout(instant, ahead, names, { width, height });
  }

  /** A path is followed down; each step brings the camera back to it. */
  private aim({ bounds }: PlacedTree, whole: boolean): void {
    const { viewport } = this;
    const walk = this.instant?.walk;
    const depth = this.state.path.length;
    if (!whole && (this.followed?.walk !== walk || this.followed?.depth !== depth))
      viewport.moved = undefined;
    this.followed = { walk, depth };
    const shape = shapeNumber(this.scene.drawing.poset);
    if (whole) {
      viewport.aim(viewport.fitting(bounds, LARGEST_SCALE), shape);
      return;
    }
    const { x, scale } = viewport.fitting({ ...bounds, top: 0, bottom: Math.min(bounds.bottom, 150) }, 1.1);
    const half = viewport.surface.height / scale / 2;
    // Only a leaf needs the room below it, for its estimate.
    const bottom = bounds.bottom - (this.placed?.nodes.at(-1)?.estimate ? 0 : 18);
    viewport.aim(
      { x, y: Math.max(bounds.top + half + 4, bottom - half), scale },
      this.parts.falling.instant.value?.walk ?? shape,
    );
  }

  private options(whole: PlacedTree | undefined, wholeShown: boolean): TemplateResult {
    const { scene } = this;
    const { state } = this.parts;
    const setWhole = (on: boolean): void => {
      this.viewport.moved = undefined;
      state.apply(withExtras, { whole: on, path: !on });
    };
    return html`<details class="menu">
      <summary>Show</summary>
      <div>
        ${checkbox(whole ? "The whole tree" : "The whole tree is too large", whole !== undefined && wholeShown, setWhole, whole !== undefined)}
        ${checkbox("True shares", shows(scene, "shares"), (shares) => state.apply(withExtras, { shares }))}
        ${checkbox("Spanning forest, as you step", shows(scene, "forest"), (forest) => state.apply(withExtras, { forest }))}
      </div>
    </details>`;
  }

  private nodeAt(at: Point): TreeNode | undefined {
    const near = this.placed?.nodes.filter((node) => node.branch && Math.abs(node.y - at.y) < 110) ?? [];
    const onNode = (node: TreeNode): boolean =>
      Math.abs(node.x - at.x) <= pillWidth(node, namesOf(this.scene)) / 2 + 3 &&
      at.y >= branchLine(node)[1].y &&
      at.y <= node.y + NODE_HEIGHT / 2 + (node.estimate ? 32 : 2);
    const distance = (node: TreeNode): number => distanceToLine(at, branchLine(node));
    return (
      near.find(onNode) ??
      near.filter((node) => distance(node) < 7).sort((a, b) => distance(a) - distance(b))[0]
    );
  }

  /** Rings the branch under the pointer, or every branch of the element pointed at in the diagram. */
  private rings(): Mark[] {
    const pointed = this.parts.pointed.value;
    const names = namesOf(this.scene);
    if (pointed === undefined) return [];
    const lit = this.placed?.nodes.filter((node) => node.branch?.element === pointed) ?? [];
    const paint = { stroke: "accent", strokeWidth: 3, opacity: 0.5, tag: "ring" } as const;
    const rings = this.hovered && lit.includes(this.hovered) ? [this.hovered] : lit.slice(-200);
    return rings.map((node) => pill(node, pillWidth(node, names) + 6, NODE_HEIGHT + 6, paint));
  }

  /** Up and down go back and take the pointed branch; left and right point at another. Shift pans. */
  private readonly pressed = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const { stepper, pointed, messages } = this.parts;
    const arrow = ARROWS[event.key];
    const branches = stepper.upcoming?.branches ?? [];
    const index = branches.findIndex(({ element }) => element === pointed.value);
    if (arrow && event.shiftKey) this.viewport.pan(-60 * arrow.x, -60 * arrow.y);
    else if (arrow?.x && branches.length) {
      const { element, chance } =
        branches[index < 0 ? 0 : (index + arrow.x + branches.length) % branches.length];
      pointed.value = element;
      messages.announce(`${namesOf(this.scene)[element]}, probability ${chance}.`);
    } else if (event.key === "ArrowUp") void stepper.back();
    else if (event.key === "ArrowDown" || event.key === "Enter") {
      if (index < 0) void stepper.step();
      else void stepper.pick(branches[index].element);
    } else if (!this.viewport.zoomByKey(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
