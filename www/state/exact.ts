// The exact answers for the scene, as far as they can be had and may be shown.
import type { Count, ProvenRange, Variance } from "../generated/hasse_lab.js";
import type { Pool } from "../workers/pool.ts";
import type { Activity } from "./activity.ts";
import type { Calculation, Calculations } from "./calculations.ts";
import { functions } from "./functions.ts";
import { shapeNumber } from "./poset.ts";
import { Proof } from "./proof.ts";
import { sampledPoset, shows } from "./scene.ts";
import type { SceneState } from "./scene-state.ts";
import { derived, whenever } from "./signals.ts";

export class Exact {
  private readonly proofOfShape;

  constructor(
    pool: Pool,
    private readonly state: SceneState,
    private readonly calculations: Calculations,
    activity: Activity,
  ) {
    this.proofOfShape = derived(
      () => shapeNumber(sampledPoset(state.scene)),
      () => new Proof(pool, sampledPoset(state.scene), activity),
    );
    whenever(
      () => this.proof,
      (proof) => () => proof.stop(),
    );
  }

  get proof(): Proof {
    return this.proofOfShape.value;
  }

  get count(): Calculation<Count> {
    return this.calculations.read("count");
  }

  /** The count, unless it is concealed. */
  get shownCount(): Count | undefined {
    return this.state.scene.conceal ? undefined : this.count.value;
  }

  /** Whether the poset is too hard to count. A concealed count does not even say that. */
  get isHard(): boolean {
    return !this.state.scene.conceal && this.count.refusal !== undefined;
  }

  /** The proven range, once it is narrow enough to show, and unless it is concealed. */
  get shownRange(): ProvenRange | undefined {
    const range = this.proof.range.value;
    return this.state.scene.conceal || !range?.figure ? undefined : range;
  }

  /** The shares take the same counts as the variance, so they are safe to ask for once that is known. */
  get sharesShown(): boolean {
    return shows(this.state.scene, "shares") && this.shownVariance("uniform") !== undefined;
  }

  /** It is asked for only once the count has proved affordable. The paper's functions share one pass. */
  variance(importance: string): Variance | undefined {
    if (!this.count.value) return undefined;
    const { recursive } = this.state.scene;
    const together = functions().inPaper.includes(importance) ? functions().inPaper : [importance];
    const methods = together.map((name) => ({ importance: name, recursive }));
    return this.calculations.read("variances", methods).value?.[together.indexOf(importance)];
  }

  shownVariance(importance: string): Variance | undefined {
    return this.state.scene.conceal ? undefined : this.variance(importance);
  }

  proveIfHard(): void {
    if (this.count.refusal && this.proof.state.peek() === "unasked") this.proof.start();
  }
}
