// Pure functions that remember their last result. Their arguments are their only inputs, so it cannot be stale.
import { guard } from "lit/directives/guard.js";

/** Deep enough for a list of small records inside an argument. Anything deeper is compared by identity. */
const DEPTH = 4;

export function memoized<Args extends unknown[], T>(make: (...args: Args) => T): (...args: Args) => T {
  let last: { args: Args; result: T } | undefined;
  return (...args) => {
    if (!last || !isAlike(last.args, args, DEPTH)) last = { args, result: make(...args) };
    return last.result;
  };
}

/** As `memoized`, for a part of a template, which Lit then leaves alone. */
export function memoizedView<Args extends unknown[]>(
  make: (...args: Args) => unknown,
): (...args: Args) => unknown {
  const remembered = memoized(make);
  return (...args) => {
    const content = remembered(...args);
    return guard([content], () => content);
  };
}

function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isAlike(a[key], b[key], depth - 1));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value instanceof Object && value.constructor === Object);
}
