// The importance functions, as the engine's registry lists them.
import { importanceFunctions, type NamedFunction } from "../generated/hasse_lab.js";
import { type End, worded } from "../ui/ends.ts";

/** A function's name, or the kind of one that the user writes. Each family has a colour and a marker of its own. */
export type Family = keyof typeof WRITTEN | (string & { readonly registered: true });

const WRITTEN = {
  formula:
    "The weight is your formula, of d descendants, i elements left, c elements covered and h in the longest chain down.",
  weights: "Each element has the weight that you give it, or else 1.",
};

export class Functions {
  readonly names: Family[];
  /** The paper's three, which always run side by side. */
  readonly inPaper: string[];

  constructor(private readonly registry: NamedFunction[]) {
    this.names = registry.map(({ name }) => name as Family);
    this.inPaper = registry.filter(({ inPaper }) => inPaper).map(({ name }) => name);
  }

  get families(): Family[] {
    return [...this.names, "formula", "weights"];
  }

  isNamed(importance: string): boolean {
    return !(this.familyOf(importance) in WRITTEN);
  }

  familyOf(importance: string): Family {
    if (importance.includes("=")) return "weights";
    return this.names.find((name) => name === importance.trim().toLowerCase()) ?? "formula";
  }

  /** A name in its usual spelling, or anything else as it was typed. */
  tidied(importance: string): string {
    return this.isNamed(importance) ? this.familyOf(importance) : importance.trim();
  }

  describe(family: Family, from?: End): string {
    const named = this.registry.find(({ name }) => name === family);
    return worded(from, named?.description ?? WRITTEN[family as keyof typeof WRITTEN]);
  }
}

let registered: Functions | undefined;

export function familyOf({ importance }: { importance: string }): Family {
  return functions().familyOf(importance);
}

/** The wasm must be ready on this thread. */
export function functions(): Functions {
  registered ??= new Functions(importanceFunctions());
  return registered;
}
