import type { Place } from "../generated/hasse_lab.js";

/** The engine declined, with a message for the user. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** Where in the input the fault is, if it has a place. */
    readonly place?: Place,
  ) {
    super(message);
  }
}

export function wasCancelled(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
