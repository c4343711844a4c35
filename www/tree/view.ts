// The decision tree's panel.
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ARROWS } from "../diagram/keys.ts";
import type { Point, Walk } from "../generated/hasse_lab.js";
import { distanceToLine, type Mark, pill, type Scene } from "../scene/scene.ts";
import { drawMarks } from "../scene/screen.ts";
import { type Gestures, Viewport } from "../scene/viewport.ts";
import { drawnBy, type Instant } from "../state/beat.ts";
import type { Lab } from "../state/lab.ts";
import { checkbox } from "../ui/checkbox.ts";
import { Memo } from "../ui/memo.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, listed, plural, roughlyText } from "../ui/words.ts";
import { NODE_HEIGHT, type PlacedTree, pillWidth, placeWhole } from "./layout.ts";
import { pathTo, type TreeNode, wholeTree } from "./nodes.ts";
import { placePart } from "./part.ts";
import { branchLine, type TreeState, treeScene } from "./scene.ts";

/** The whole tree is on offer up to these sizes, and is shown unasked if it fits at this magnification. */
const [MOST_LEAVES, MOST_ELEMENTS, LEGIBLE_SCALE] = [120, 10, 0.68];
const LARGEST_SCALE = 1.25;
const WIDEST_ON_A_SLIDE = 1000;
/** Up to this many elements, a few levels of a larger tree are shown ahead of the path. */
const MOST_WITH_A_TOP = 60;

export class TreeView implements Gestures {
  private readonly viewport: Viewport;
  /** The latest walks to every leaf. They stay on show for the moment that it takes to weigh them afresh. */
  private leaves: { walks: Walk[]; about: unknown } | undefined;
  /** The tree to draw, and the whole tree if there is one. */
  private placed: PlacedTree | undefined;
  private whole: PlacedTree | undefined;
  private hovered: TreeNode | undefined;
  private followed: { walk: Walk | undefined; depth: number } | undefined;
  private readonly wholeLayout = new Memo<PlacedTree | undefined>();
  private readonly top = new Memo<TreeNode | undefined>();
  private readonly pathLayout = new Memo<PlacedTree | undefined>();

  constructor(private readonly lab: Lab) {
    this.viewport = new Viewport(this, lab.listener.redraw);
  }

  /** For an export: the whole tree if that fits a slide, or else all that is drawn, whether in view or not. */
  get scene(): Scene | undefined {
    const { lab, whole } = this;
    const fits = whole && whole.bounds.right - whole.bounds.left < WIDEST_ON_A_SLIDE;
    const placed = fits && !lab.view.conceal && !lab.shows("path") ? whole : this.placed;
    return placed && treeScene(placed, this.state);
  }

  /** Whether the whole tree is small enough to be drawn, given the room. */
  get isSmall(): boolean {
    return this.lab.names.length <= MOST_ELEMENTS;
  }

  update(): void {
    this.place();
    if (this.placed) this.aim(this.placed, this.placed === this.whole);
  }

  render(controls: unknown, switcher: unknown): TemplateResult {
    const { lab, viewport, state, placed, whole } = this;
    const window = placed === whole ? undefined : viewport.visible;
    const inputs = [
      placed,
      this.instant?.walk,
      state.path.length,
      state.weighing,
      state.ink,
      state.openings,
      window?.top,
      window?.bottom,
    ];
    const content = svg`<g>${guard(inputs, () => placed && drawMarks(treeScene(placed, { ...state, window }).marks))}</g>
      <g>${drawMarks(this.rings())}</g>`;
    const next = lab.stepper.upcoming;
    const choices = next?.branches.map(
      ({ element, chance }) => `${lab.names[element]} with probability ${chance}`,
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
    if (node !== this.hovered) this.lab.listener.redraw();
    this.hovered = node;
    this.lab.point(node?.branch?.element);
  }

  tap(at: Point): void {
    const node = this.nodeAt(at);
    if (!node) return;
    this.lab.halt();
    void this.lab.stepper.follow(pathTo(node));
  }

  private get instant(): Instant | undefined {
    return this.lab.rain.instant ?? this.lab.stepper.instant;
  }

  private get state(): TreeState {
    const [{ names, family, track }, { instant }] = [this.lab, this];
    return {
      names,
      path: drawnBy(instant),
      weighing: instant?.beat === "weigh",
      ink: family,
      openings: track.openings,
    };
  }

  private get legend(): unknown {
    const { lab } = this;
    if (lab.sharesShown)
      return html`probability <span class="inked ink-ideal">(${term("true share", MEANINGS.share)})</span>`;
    if (!lab.shows("shares")) return nothing;
    if (lab.view.conceal) return "The true shares are concealed.";
    return lab.count.refusal ? "Too hard to find the true shares." : nothing;
  }

  private leafNote(): unknown {
    const { hovered, lab } = this;
    if (!hovered?.estimate || !this.placed?.nodes.includes(hovered)) return nothing;
    const order = listed(
      pathTo(hovered).map((element) => clipped(lab.names[element], 12)),
      12,
      " ",
    );
    return html`<p class="leaf-note">${lab.recursive ? "Path" : "Order"} <b>${order}</b>, with chance
      <b>${hovered.chance}</b> and estimate <b>${roughlyText(hovered.estimate.figure)}</b></p>`;
  }

  private place(): void {
    const [{ lab, instant }, { answers, method, sharesShown, names }] = [this, this.lab];
    const [width, height] = [this.viewport.surface.width || 760, this.viewport.surface.height || 320];
    const { value, refusal } =
      this.isSmall && names.length > 0
        ? answers.request("tree", method, MOST_LEAVES, sharesShown)
        : { value: [] };
    if (value || refusal || this.leaves?.about !== answers)
      this.leaves = value && { walks: value, about: answers };
    const walks = this.leaves?.walks;
    const whole = this.wholeLayout.get([walks, names, width, height], () =>
      walks?.length ? placeWhole(wholeTree(walks), names, width, height) : undefined,
    );
    // A class could count the leaves of a concealed tree, and could not read small ones from afar.
    const least = lab.view.conceal ? Number.POSITIVE_INFINITY : lab.view.present ? 0.95 : LEGIBLE_SCALE;
    const legible = whole && this.viewport.fitting(whole.bounds, 1).scale >= least;
    const hasTop =
      walks &&
      !whole &&
      names.length <= MOST_WITH_A_TOP &&
      (lab.count.value || method.importance !== "ideal");
    const top = hasTop ? answers.request("treetop", method, sharesShown).value : undefined;
    const known = whole?.root ?? this.top.get([top], () => top && wholeTree(top));
    const ahead = lab.view.conceal ? undefined : known;
    const inputs = [instant?.walk, instant?.index, instant?.beat === "weigh", ahead, names, width, height];
    this.whole = whole;
    if (whole && (lab.shows("whole") || (legible && !lab.shows("path")))) this.placed = whole;
    // Nothing is drawn until it is known which of the two it will be.
    else if (!walks || !instant) this.placed = undefined;
    else this.placed = this.pathLayout.get(inputs, () => placePart(instant, ahead, names, { width, height }));
  }

  /** A path is followed down; each step brings the camera back to it. */
  private aim({ bounds }: PlacedTree, whole: boolean): void {
    const [{ viewport }, walk, depth] = [this, this.instant?.walk, this.state.path.length];
    if (!whole && (this.followed?.walk !== walk || this.followed?.depth !== depth))
      viewport.moved = undefined;
    this.followed = { walk, depth };
    if (whole) {
      viewport.aim(viewport.fitting(bounds, LARGEST_SCALE), this.lab.answers);
      return;
    }
    const { x, scale } = viewport.fitting({ ...bounds, top: 0, bottom: Math.min(bounds.bottom, 150) }, 1.1);
    const half = viewport.surface.height / scale / 2;
    // Only a leaf needs the room below it, for its estimate.
    const bottom = bounds.bottom - (this.placed?.nodes.at(-1)?.estimate ? 0 : 18);
    viewport.aim(
      { x, y: Math.max(bounds.top + half + 4, bottom - half), scale },
      this.lab.rain.instant?.walk ?? this.lab.answers,
    );
  }

  private options(whole: PlacedTree | undefined, wholeShown: boolean): TemplateResult {
    const { lab } = this;
    const setWhole = (on: boolean): void => {
      this.viewport.moved = undefined;
      lab.showExtras({ whole: on, path: !on });
    };
    return html`<details class="menu">
      <summary>Show</summary>
      <div>
        ${checkbox(whole ? "The whole tree" : "The whole tree is too large", whole !== undefined && wholeShown, setWhole, whole !== undefined)}
        ${checkbox("True shares", lab.shows("shares"), (shares) => lab.showExtras({ shares }))}
        ${checkbox("Spanning forest, as you step", lab.shows("forest"), (forest) => lab.showExtras({ forest }))}
      </div>
    </details>`;
  }

  private nodeAt(at: Point): TreeNode | undefined {
    const near = this.placed?.nodes.filter((node) => node.branch && Math.abs(node.y - at.y) < 110) ?? [];
    const onNode = (node: TreeNode): boolean =>
      Math.abs(node.x - at.x) <= pillWidth(node, this.lab.names) / 2 + 3 &&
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
    const { pointed, names } = this.lab;
    if (pointed === undefined) return [];
    const lit = this.placed?.nodes.filter((node) => node.branch?.element === pointed) ?? [];
    const paint = { stroke: "accent", strokeWidth: 3, opacity: 0.5, tag: "ring" } as const;
    const rings = this.hovered && lit.includes(this.hovered) ? [this.hovered] : lit.slice(-200);
    return rings.map((node) => pill(node, pillWidth(node, names) + 6, NODE_HEIGHT + 6, paint));
  }

  /** Up and down go back and take the pointed branch; left and right point at another. Shift pans. */
  private readonly pressed = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const [{ lab }, arrow] = [this, ARROWS[event.key]];
    const branches = lab.stepper.upcoming?.branches ?? [];
    const index = branches.findIndex(({ element }) => element === lab.pointed);
    if (arrow && event.shiftKey) this.viewport.pan(-60 * arrow.x, -60 * arrow.y);
    else if (arrow?.x && branches.length) {
      const { element, chance } =
        branches[index < 0 ? 0 : (index + arrow.x + branches.length) % branches.length];
      lab.point(element);
      lab.listener.announce(`${lab.names[element]}, probability ${chance}.`);
    } else if (event.key === "ArrowUp") lab.back();
    else if (event.key === "ArrowDown" || event.key === "Enter") {
      if (index < 0) lab.step();
      else void lab.pick(branches[index].element);
    } else if (!this.viewport.zoomByKey(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
