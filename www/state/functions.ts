// The importance functions, as the engine's registry lists them.
import type { NamedFunction } from "../generated/hasse_lab.js";

/** A function's name, or "formula" for every formula. Each family has a colour and a marker of its own. */
export type Family = "formula" | (string & { readonly registered: true });

const FORMULA =
  "The weight is your formula, of d descendants, i elements left, c elements covered and h in the longest chain down.";

export class Functions {
  readonly names: Family[];
  /** The paper's three, which always run side by side. */
  readonly inPaper: string[];

  constructor(private readonly registry: NamedFunction[]) {
    this.names = registry.map(({ name }) => name as Family);
    this.inPaper = registry.filter(({ inPaper }) => inPaper).map(({ name }) => name);
  }

  familyOf(importance: string): Family {
    return this.names.find((name) => name === importance.trim().toLowerCase()) ?? "formula";
  }

  /** A name in its usual spelling, or a formula as it was typed. */
  tidied(importance: string): string {
    const family = this.familyOf(importance);
    return family === "formula" ? importance.trim() : family;
  }

  describe(family: Family): string {
    return this.registry.find(({ name }) => name === family)?.description ?? FORMULA;
  }
}
