// The decision tree's panel.

import { html, nothing, svg, type TemplateResult } from "lit";
import { ARROWS } from "../diagram/keys.ts";
import type { Point, Walk } from "../generated/hasse_lab.js";
import { boxAround, contains, type Mark, type Picture, pill } from "../picture/marks.ts";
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
import { menu } from "../ui/menu.ts";
import { MEANINGS, term } from "../ui/term.ts";
import { clipped, grouped, listed, plural } from "../ui/words.ts";
import type { Room, Target, TreeFigure } from "./figure.ts";
import { flowFigure } from "./flow.ts";
import { type TreeNode, wholeTree } from "./nodes.ts";
import { pathFigure } from "./path.ts";
import { wholeFigure } from "./whole.ts";
import { placeWhole } from "./whole-layout.ts";

/** The whole tree is on offer up to these sizes. */
const MOST_LEAVES = 120;
const MOST_ELEMENTS = 10;
const LARGEST_SCALE = 1.25;
/** Up to this many elements, a few levels of a larger tree are sketched ahead of the path. */
const MOST_WITH_A_TOP = 60;
/** In a smaller panel a path is drawn a little smaller, so that it keeps a few rows and a few choices in each. */
const LEAST_ROOM = { width: 360, height: 250 };
const SMALLEST_SCALE = 0.8;
const EXPORTED_WIDTH = 620;

type TreeParts = Parts<
  "state" | "stepper" | "runner" | "falling" | "exact" | "calculations" | "messages" | "pointed" | "redraw"
>;

export class TreeView implements Gestures {
  /** Whether to show where many samples have gone, and not the path of one. */
  isFlowing = false;
  private readonly viewport: Viewport;
  private readonly leaves = lingering<Walk[]>();
  private figure: TreeFigure | undefined;
  private hovered: Target | undefined;
  private readonly treeOf = memoized(wholeTree);
  private readonly wholeLayout = memoized((walks: Walk[], names: string[], { width, height }: Room) =>
    placeWhole(wholeTree(walks), names, width, height),
  );
  private readonly whole = memoized(wholeFigure);
  private readonly path = memoized(pathFigure);
  private readonly flow = memoized(flowFigure);
  private readonly marks = memoizedView(drawMarks);

  constructor(private readonly parts: TreeParts) {
    this.viewport = new Viewport(this, parts.redraw);
  }

  /** For an export, which has every row of a path. */
  get picture(): Picture | undefined {
    return this.figureIn({
      width: EXPORTED_WIDTH,
      height: this.style === "path" ? Number.POSITIVE_INFINITY : 300,
    });
  }

  get style(): "whole" | "flow" | "path" {
    if (shows(this.scene, "whole") && this.walks?.length) return "whole";
    return this.isFlowing && !shows(this.scene, "path") ? "flow" : "path";
  }

  get width(): number {
    return this.viewport.surface.width;
  }

  update(): void {
    const { viewport, style } = this;
    const { width, height } = viewport.surface;
    const shrinking =
      style === "path"
        ? Math.max(SMALLEST_SCALE, Math.min(1, width / LEAST_ROOM.width, height / LEAST_ROOM.height))
        : 1;
    this.figure = width ? this.figureIn({ width: width / shrinking, height: height / shrinking }) : undefined;
    const home = this.figure && viewport.fitting(this.figure.bounds, style === "whole" ? LARGEST_SCALE : 1);
    if (home) viewport.aim(home, `${style} ${shapeNumber(this.scene.drawing.poset)}`);
  }

  /** `pace` stands at the foot, opposite the product. */
  render(controls: unknown, pace: unknown): TemplateResult {
    const { viewport, figure } = this;
    const names = namesOf(this.scene);
    const content = svg`<g>${this.marks(figure?.marks ?? [])}</g><g>${drawMarks(this.rings())}</g>`;
    const next = this.parts.stepper.upcoming;
    const choices = next?.branches.map(
      ({ element, chance }) => `${names[element]} with probability ${chance}`,
    );
    return html`<section class="panel tree" aria-labelledby="tree-title">
      <div class="heading">
        <h2 id="tree-title">Decision tree</h2><span class="hint">${this.legend}</span>${this.options()}${controls}
      </div>
      <div class="body">
        <div class="canvas" tabindex="0" role="application" aria-label="Branches. Press ? for the keys."
          aria-describedby="branches" @keydown=${this.pressed}>
          ${viewport.render(content, "tree", this.hovered ? "pointer" : "plain")}
          ${this.leafNote()}
        </div>
        ${pace}
      </div>
      <p id="branches" class="unseen">${next ? `${plural(next.branches.length + next.unlisted, "choice")} next: ${listed(choices?.slice(0, 12) ?? [], 12)}${next.branches.length > 12 ? " and others" : ""}.` : "No choice is left."}</p>
    </section>`;
  }

  hover(at: Point | undefined): void {
    const target = at && this.targetAt(at);
    if (target !== this.hovered) this.parts.redraw();
    this.hovered = target;
    this.parts.pointed.value = target?.element;
  }

  tap(at: Point): void {
    const target = this.targetAt(at);
    if (target) void this.parts.stepper.follow(target.path());
  }

  private get instant(): Instant | undefined {
    return this.parts.falling.instant.value ?? this.parts.stepper.instant;
  }

  private get scene(): Scene {
    return this.parts.state.scene;
  }

  /** The walks to all the leaves. None if they are too many, or if a class could count them. */
  private get walks(): Walk[] | undefined {
    const { scene } = this;
    const { calculations, exact } = this.parts;
    const { length } = namesOf(scene);
    const isListed = length > 0 && length <= MOST_ELEMENTS && !scene.conceal;
    const asked = isListed
      ? calculations.read("tree", methodOf(scene), MOST_LEAVES, exact.sharesShown)
      : { value: [] };
    return this.leaves(scene.drawing.poset, asked);
  }

  /** As much of the tree as is known ahead of the path. */
  private get known(): TreeNode | undefined {
    const { scene, walks } = this;
    const { calculations, exact } = this.parts;
    if (!walks || scene.conceal) return undefined;
    if (walks.length) return this.treeOf(walks);
    const hasTop =
      namesOf(scene).length <= MOST_WITH_A_TOP && (scene.importance !== "ideal" || exact.count.value);
    const top = hasTop ? calculations.read("treetop", methodOf(scene), exact.sharesShown).value : undefined;
    return top && this.treeOf(top);
  }

  private figureIn(room: Room): TreeFigure | undefined {
    const { scene, instant, style, walks = [] } = this;
    const names = namesOf(scene);
    const ink = familyOf(scene);
    if (style === "path") return instant && this.path(instant, this.known, names, ink, room);
    const state = { names, ink, path: drawnBy(instant), openings: this.parts.runner.track().openings };
    if (style === "flow") return this.flow({ ...state, first: instant?.walk.steps[0] }, room);
    return this.whole(this.wholeLayout(walks, names, room), {
      ...state,
      weighing: instant?.beat === "weigh",
    });
  }

  private get legend(): unknown {
    const { scene } = this;
    const { exact, runner } = this.parts;
    if (this.style === "flow") {
      const { length } = runner.track().openings;
      return length < runner.samples
        ? term(
            `first ${grouped(length)}`,
            `The branches show where the run’s first ${plural(length, "sample")} went.`,
          )
        : nothing;
    }
    if (exact.sharesShown)
      return html`chance, <span class="inked ink-ideal">${term("true share", MEANINGS.share)}</span>`;
    if (!shows(scene, "shares")) return nothing;
    if (scene.conceal) return "shares concealed";
    return exact.count.refusal ? "shares too hard to find" : nothing;
  }

  private leafNote(): unknown {
    const { hovered, scene } = this;
    if (!hovered?.leaf || !this.figure?.targets.includes(hovered)) return nothing;
    const order = hovered.path().map((element) => clipped(namesOf(scene)[element], 12));
    return html`<p class="leaf-note">${scene.recursive ? "Path" : "Order"} <b>${listed(order, 12, " ")}</b>, with chance
      <b>${hovered.leaf.chance}</b> and estimate <b>${hovered.leaf.estimate}</b></p>`;
  }

  private options(): TemplateResult {
    const { scene } = this;
    const { state } = this.parts;
    const isOffered = Boolean(this.walks?.length);
    const why = scene.conceal ? " is concealed" : " is too large";
    const setWhole = (whole: boolean): void => {
      this.viewport.moved = undefined;
      state.apply(withExtras, { whole, path: false });
    };
    return menu(
      "Show",
      html`${checkbox(`The whole tree${isOffered ? "" : why}`, this.style === "whole", setWhole, isOffered)}
        ${checkbox("True shares", shows(scene, "shares"), (shares) => state.apply(withExtras, { shares }))}
        ${checkbox("Spanning forest, as you step", shows(scene, "forest"), (forest) => state.apply(withExtras, { forest }))}`,
    );
  }

  /** A node can be hit from a little way off, where its chance or its estimate stands. */
  private targetAt(at: Point): Target | undefined {
    const distance = ({ x, y }: Target): number => Math.hypot(x - at.x, y - at.y);
    const isNear = (target: Target): boolean =>
      contains(boxAround(target, target.width + 12, target.height + (target.leaf ? 60 : 24)), at);
    return this.figure?.targets.filter(isNear).sort((a, b) => distance(a) - distance(b))[0];
  }

  /** Rings the branch under the pointer, or every branch of the element pointed at in the diagram. */
  private rings(): Mark[] {
    const pointed = this.parts.pointed.value;
    const lit = this.figure?.targets.filter(({ element }) => element === pointed) ?? [];
    const paint = { stroke: "accent", strokeWidth: 2.5, opacity: 0.35, tag: "ring" } as const;
    const rings = this.hovered && lit.includes(this.hovered) ? [this.hovered] : lit;
    return rings.map((target) => pill(target, target.width + 6, target.height + 6, paint));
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
