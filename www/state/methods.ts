export interface Choices {
  importance: string;
  recursive: boolean;
  seed: number;
}

export const DEFAULT_CHOICES: Choices = { importance: "descendants", recursive: false, seed: 1 };

/** The paper's three, which always run side by side. */
export const PAPER_FUNCTIONS = ["uniform", "descendants", "spaces"] as const;
export const NAMED_FUNCTIONS = [...PAPER_FUNCTIONS, "shared", "ideal"] as const;

/** What gives an importance function its colour and its marker. */
export type Family = (typeof NAMED_FUNCTIONS)[number] | "formula";

export function familyOf(importance: string): Family {
  return NAMED_FUNCTIONS.find((name) => name === importance.trim().toLowerCase()) ?? "formula";
}

/** A name in its usual spelling, or a formula as it was typed. */
export function tidied(importance: string): string {
  const family = familyOf(importance);
  return family === "formula" ? importance.trim() : family;
}

export const MEANINGS: Record<Family, string> = {
  uniform: "Every maximal element has weight 1.",
  descendants: "Each weight counts an element and all that lie below it.",
  spaces: "The weight is (i + d − 1)/(i − d + 1), with i elements left and d at or below this one.",
  shared: "Each element starts with 1, and hands all it holds, in equal parts, to those that cover it.",
  ideal: "The weight is the true number of orders that begin with the element.",
  formula:
    "The weight is your formula, of d descendants, i elements left, c elements covered and h in the longest chain down.",
};
