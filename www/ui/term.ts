// Words that explain themselves. `lab/tips.ts` shows the explanation on hover, tap or focus.
import { html, type TemplateResult } from "lit";

export const PAPER =
  "I. Beichl and A. Jensen, “A Sequential Importance Sampling Algorithm for Estimating Linear Extensions” (2017)";

export const MEANINGS = {
  extension:
    "Each order is a linear extension, or topological order. It lists every element once, and each one after all those that are above it in the diagram.",
  split:
    "Uses Algorithm 2. Whenever what is left falls into unconnected parts, the ways to interleave them are counted exactly, and each part is sampled alone.",
  bottom:
    "Deletes minimal elements and lists each order from the bottom up, as most textbooks do. The count is the same, and the variance may differ.",
  seed: "The seed fixes the random numbers. Everyone with the same seed gets the same samples.",
  bounds:
    "The count is proven to lie between these. The lower bound is n! over the product of all the counts of descendants. The upper is the fewest orders of any sample’s spanning forest.",
  variance:
    "The variance of one sample’s estimate, over the square of the count. The smaller it is, the fewer samples are needed. This figure is measured from the samples so far.",
  exactVariance: `The relative variance worked out over every path of the tree, by Theorem 4.2 of ${PAPER}.`,
  effective:
    "How many perfect samples, all of one size, these samples are worth. It is far below their number when a few large estimates outweigh the rest.",
  proven:
    "The exact count is too hard to find, but this range holds it with the stated confidence. That is proven whatever the variance, which the mean’s margin is not.",
  byOrders:
    "By Theorem 4.1, the relative variance is the mean estimate of uniformly random orders over the count, less 1. These orders find the large estimates that sampling misses.",
  forest:
    "In a forest no element has two covers above it. Each element then comes first in just the share of orders that its descendants give it.",
  share: "The true share is the fraction of all the remaining orders that begin with this element.",
};

export function term(text: string, meaning: string): TemplateResult {
  return html`<span class="term" tabindex="0" data-tip=${meaning} aria-description=${meaning}>${text}</span>`;
}
