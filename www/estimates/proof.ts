// The proven range that stands in for a count that is too hard to find.
import { html, nothing } from "lit";
import type { Proof } from "../state/proof.ts";
import { quietButton } from "../ui/icons.ts";

export function percentOf(fraction: number): string {
  return `${Math.round(100 * fraction)}%`;
}

/** Its progress, and the one button that stops it or takes it further. */
export function proofControls(proof: Proof): unknown {
  const state = proof.state.value;
  const range = proof.range.value;
  const { refusal } = proof;
  if (state === "unasked" || (refusal && !range?.figure)) return nothing;
  if (refusal) return html`<dd class="proving">It would take too long to narrow further.</dd>`;
  const next = range?.next && `Narrow to ±${percentOf(range.next)}`;
  const text = { running: "Stop", stopped: "Keep narrowing", done: next }[state];
  if (!text) return nothing;
  const act = (): void => (state === "running" ? proof.stop() : proof.start());
  const bar = html`<progress aria-label="Narrowing the proven range" .value=${range?.progress ?? 0}></progress>`;
  return html`<dd class="proving">${state === "done" ? nothing : bar}${quietButton(text, act)}</dd>`;
}
