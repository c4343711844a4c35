// Logarithmic axes. Values are base-10 logarithms throughout, since a count may be far past 1e308.
import { tickStep, ticks } from "d3-array";
import { grouped, powerOfTen } from "../ui/words.ts";

export interface Tick {
  at: number;
  text: string;
}

export interface Axis {
  from: number;
  to: number;
  ticks: Tick[];
  /** The power of ten that the ticks are in units of, if any. */
  unit?: string;
}

function power(exponent: number, plainUpTo: number): string {
  if (exponent < -3 || exponent > plainUpTo) return powerOfTen(exponent);
  return exponent < 0 ? (10 ** exponent).toFixed(-exponent) : grouped(10 ** exponent);
}

/** `count`, or as many more as it takes to get two ticks. One alone gives no scale. */
function enough(from: number, to: number, count: number): number {
  return (
    [count, 2, 3].find((asked) => asked >= count && ticks(from, to, asked).length > 1) ?? Math.max(count, 4)
  );
}

/** About `count` round numbers between 10^from and 10^to. */
export function logAxis(from: number, to: number, count: number): Axis {
  if (to - from >= 2) {
    const exponents = ticks(from, to, enough(from, to, Math.min(count, Math.ceil(to - from)))).filter(
      Number.isInteger,
    );
    const plainUpTo = to < 6 && from > -4 ? 5 : to < 12 && from >= -1 ? 3 : Number.NEGATIVE_INFINITY;
    return { from, to, ticks: exponents.map((at) => ({ at, text: at === 0 ? "1" : power(at, plainUpTo) })) };
  }
  const shift = to >= 6 || from < -4 ? Math.floor((from + to) / 2) : 0;
  const low = 10 ** (from - shift);
  const high = 10 ** (to - shift);
  const steps = enough(low, high, count);
  const wide = to - from > 0.8;
  const decades = [0, 1, 2].map((k) => 10 ** (Math.floor(from - shift) + k));
  const values = wide
    ? decades.flatMap((decade) => [decade, 2 * decade, 5 * decade])
    : ticks(low, high, steps);
  const decimals = (value: number): number =>
    Math.max(0, -Math.floor(Math.log10(wide ? value : tickStep(low, high, steps)) + 1e-9));
  const text = (value: number): string =>
    value.toLocaleString("en", {
      minimumFractionDigits: decimals(value),
      maximumFractionDigits: decimals(value),
    });
  const marks = values
    .filter((value) => low <= value && value <= high)
    .map((value) => ({ at: Math.log10(value) + shift, text: text(value) }));
  return { from, to, ticks: marks, unit: shift ? `× ${powerOfTen(shift)}` : undefined };
}

/** The least and greatest of the values, at least `narrowest` apart, with a margin. */
export function rangeOf(values: number[], narrowest: number): [from: number, to: number] {
  const [least, most] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const margin = Math.max((narrowest - (most - least)) / 2, 0.08 * (most - least));
  return [least - margin, most + margin];
}
