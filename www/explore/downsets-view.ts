// The Down-sets panel, in which the decision tree folds.
import { least } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { Lens } from "../diagram/lens.ts";
import type { Exportable } from "../dialogs/exportable.ts";
import type { Fold, LevelSizes, Point } from "../generated/hasse_lab.js";
import type { Picture } from "../picture/marks.ts";
import { drawMarks } from "../picture/screen.ts";
import { ROOM_ON_A_SLIDE } from "../picture/slide.ts";
import { Surface } from "../picture/surface.ts";
import { withSettings } from "../state/actions.ts";
import type { Calculation } from "../state/calculations.ts";
import { familyOf } from "../state/functions.ts";
import type { Parts } from "../state/model.ts";
import { namesOf } from "../state/scene.ts";
import { whenever } from "../state/signals.ts";
import { memoized, memoizedView } from "../ui/memo.ts";
import { grouped, plural, roughlyText } from "../ui/words.ts";
import { depthOf, type FoldState, foldPicture, leastRoom, setsAlong } from "./fold-picture.ts";
import { frame, pressVerb } from "./frame.ts";
import { levelsPicture } from "./levels-picture.ts";
import { listOf, type Phrase, phrase, plain, shown } from "./phrase.ts";

const MS_FOR_A_LEVEL = 900;
const LONGEST_FOLD_MS = 7000;
/** The whole tree is on show for this long before it begins to fold. */
const PAUSE_MS = 700;
const REACH = 18;

export class DownSetsView {
  readonly frames = {
    forward: () => void this.parts.stepper.step(),
    back: () => void this.parts.stepper.back(),
  };
  /** How far the animation has gone. */
  private folding: number | undefined;
  private frame = 0;
  private pointed: number | undefined;
  private places: Point[] = [];
  private readonly surface: Surface;
  private readonly pictureOf = memoized(foldPicture);
  private readonly marks = memoizedView(drawMarks);

  constructor(private readonly parts: Parts<"state" | "calculations" | "stepper" | "activity" | "redraw">) {
    this.surface = new Surface(parts.redraw);
    whenever(
      () => [parts.state.scene.drawing.poset, parts.state.scene.from],
      () => {
        this.halt();
        this.pointed = undefined;
      },
    );
  }

  render(controls: unknown): TemplateResult {
    const { fold, surface } = this;
    const { width, height } = fold ? leastRoom(fold) : { width: 0, height: 200 };
    const picture = surface.width ? this.picture(surface.width, surface.height) : undefined;
    const summary = this.summary();
    const body = html`${fold ? this.controls(fold) : nothing}<p class="summary-line">${summary}</p>
      <div class="scroller fold" tabindex="0" role="group" aria-label="The lattice of down-sets">
        <svg class="graphic" role="img" aria-label=${summary} .style=${`min-width:${width / 14}em;min-height:${height / 14}em`} viewBox=${surface.viewBox}
          ${ref(surface.attach)} @pointermove=${this.point} @pointerdown=${this.point} @pointerleave=${this.point}>${this.marks(picture?.marks ?? [])}</svg>
      </div>`;
    return frame("Down-sets", controls, body);
  }

  lens(): Lens {
    const { fold, isFromBottom } = this;
    const { state, stepper } = this.parts;
    const names = namesOf(state.scene);
    const set = fold
      ? (this.pointed ?? (stepper.depth ? setsAlong(fold, stepper.path).at(-1) : undefined))
      : undefined;
    const remaining = fold && set !== undefined ? fold.sets[set].members : [];
    // From the bottom, it is the deleted elements that form a down-set.
    const downSet =
      set !== undefined && isFromBottom
        ? [...names.keys()].filter((at) => !remaining.includes(at))
        : remaining;
    const told = fold && set !== undefined ? this.describe(fold, set, downSet) : [];
    const invitation = `Point at a node to see its down-set. Press Step, or ${pressVerb().toLowerCase()} an element, to follow a sample through them.`;
    return {
      highlight: {
        tints: [{ elements: downSet, ink: "lower", solid: true }],
        listed: this.pointed === undefined ? stepper.path : [],
      },
      caption: told.length ? shown(told, names) : fold ? invitation : "",
      key: plain(told, names),
      press: (element) => {
        void stepper.pick(element);
        return false;
      },
      choose: () => false,
    };
  }

  exportable(): Exportable {
    const draw = (): Picture => {
      const { width = 0, height = 0 } = this.fold ? leastRoom(this.fold) : {};
      const picture = this.picture(Math.max(width, ROOM_ON_A_SLIDE[0]), Math.max(height, ROOM_ON_A_SLIDE[1]));
      if (!picture) throw new Error(this.summary());
      return picture;
    };
    return { pictures: [{ name: "Down-sets", key: this.summary(), draw }] };
  }

  private get isFromBottom(): boolean {
    return this.parts.state.scene.from === "bottom";
  }

  /** `null` if the lattice is too large to draw. */
  private get fold(): Fold | null | undefined {
    return this.parts.calculations.read("fold", this.isFromBottom).value;
  }

  private get levels(): Calculation<LevelSizes> {
    return this.fold === null ? this.parts.calculations.read("levelSizes", this.isFromBottom) : {};
  }

  private get size(): number {
    return namesOf(this.parts.state.scene).length;
  }

  private get folded(): number {
    return Math.min(this.size, this.folding ?? this.parts.state.scene.fold ?? this.size);
  }

  private picture(width: number, height: number): Picture | undefined {
    const { fold, folded, pointed, isFromBottom } = this;
    const { scene } = this.parts.state;
    if (!fold) return this.levels.value && levelsPicture(this.levels.value, isFromBottom, width, height);
    const { path } = this.parts.stepper;
    const state: FoldState = {
      folded,
      path,
      pointed,
      isFromBottom,
      ink: familyOf(scene),
      names: namesOf(scene),
      hasNumbers: !scene.conceal,
    };
    const picture = this.pictureOf(fold, state, width, height);
    this.places = picture.places;
    return picture;
  }

  private summary(): string {
    const { fold, levels } = this;
    if (levels.refusal) return `Even the down-sets are too many to count. ${levels.refusal}`;
    if (levels.value)
      return `There are ${roughlyText(levels.value.total)} down-sets, too many to draw, so each bar is a level of their lattice. Adding up along it visits every one, which is why counting too blows up.`;
    if (!fold) return "Working out the down-sets…";
    const tree = this.parts.state.scene.conceal ? "The tree" : `The tree of ${plural(fold.nodes, "node")}`;
    const undrawn = fold.tree.length ? "" : ", too large to draw,";
    return `Nodes with the same elements left have the same subtree. ${tree}${undrawn} folds into ${plural(fold.sets.length, "down-set")}, and the ways to reach them add up to the count.`;
  }

  private describe(fold: Fold, set: number, downSet: number[]): Phrase {
    const { sets } = fold;
    const which = downSet.length ? phrase`The down-set {${listOf(downSet)}}` : ["The empty down-set"];
    if (set === 0) return phrase`${which} is where every order starts.`;
    if (this.parts.state.scene.conceal)
      return phrase`${which} is reached after ${plural(depthOf(fold, set), "step")}.`;
    const sources = sets
      .filter(({ branches }) => branches.some(([, to]) => to === set))
      .sort((a, b) => a.across - b.across);
    const sum = sources.length > 1 ? `${sources.map(({ ways }) => grouped(ways)).join(" + ")} = ` : "";
    const end = sets[set].branches.length ? "" : ", one for each order";
    return phrase`${which} is reached in ${sum}${plural(sets[set].ways, "way")}${end}.`;
  }

  private controls(fold: Fold): TemplateResult {
    const { stepper } = this.parts;
    const slid = ({ target }: Event): void => this.rest((target as HTMLInputElement).valueAsNumber);
    const isFolding = this.folding !== undefined;
    return html`<div class="fold-controls">
      <button class="primary" @click=${() => (isFolding ? this.rest(Math.round(this.folded)) : this.play())}>${isFolding ? "Stop" : fold.tree.length ? "Watch it fold" : "Watch it add up"}</button>
      <input type="range" aria-label="Levels folded" min="0" max=${this.size} .value=${live(String(Math.floor(this.folded)))} @input=${slid}>
      <button aria-disabled=${stepper.depth === 0} @click=${() => stepper.back()}>Back</button>
      <button @click=${() => stepper.step()}>Step</button>
    </div>`;
  }

  private play(): void {
    const { size } = this;
    const { activity, redraw } = this.parts;
    const from = this.folded < size ? this.folded : 0;
    const perLevel = Math.min(MS_FOR_A_LEVEL, LONGEST_FOLD_MS / size);
    const began = performance.now() + (from ? 0 : PAUSE_MS);
    const advance = (): void => {
      const reached = from + Math.max(0, performance.now() - began) / perLevel;
      this.folding = activity.animated ? reached : Math.floor(reached);
      if (reached < size) this.frame = requestAnimationFrame(advance);
      else this.rest(size);
      redraw();
    };
    advance();
  }

  private rest(folded: number): void {
    this.halt();
    this.parts.state.apply(withSettings, { fold: folded < this.size ? folded : undefined });
    this.parts.redraw();
  }

  private halt(): void {
    cancelAnimationFrame(this.frame);
    this.folding = undefined;
  }

  private readonly point = (event: PointerEvent): void => {
    // What a finger has touched stays on show when it is lifted.
    if (event.type === "pointerleave" && event.pointerType === "touch") return;
    const { fold, places } = this;
    const at = this.surface.locate(event);
    const distance = (set: number): number => Math.hypot(places[set].x - at.x, places[set].y - at.y);
    const drawn = fold
      ? [...places.keys()].filter((set) => !fold.tree.length || depthOf(fold, set) <= this.folded)
      : [];
    const nearest = event.type === "pointerleave" ? undefined : least(drawn, distance);
    const pointed = nearest !== undefined && distance(nearest) <= REACH ? nearest : undefined;
    if (pointed !== this.pointed) this.parts.redraw();
    this.pointed = pointed;
  };
}
