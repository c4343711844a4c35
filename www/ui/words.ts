// Numbers and lists in running text.
import type { Figure } from "../generated/hasse_lab.js";

/** With commas. A whole number does without `Intl`, whose tables would hold up the start of a slow phone. */
export function grouped(count: number): string {
  if (!Number.isSafeInteger(count)) return count.toLocaleString("en");
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Even where no eye will see it, a name is cut at this length: a huge one would stall the page. */
export const LONGEST_NAME = 200;

/** A text box lays out all its text at once, which freezes the page when there is much more than this. */
export const LONGEST_TEXT = 60_000;

/** Cuts a long name short, between characters. */
export function clipped(text: string, most: number): string {
  if (text.length <= most) return text;
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length <= most
    ? text
    : `${characters
        .slice(0, most - 1)
        .join("")
        .trimEnd()}…`;
}

/** A lone letter, perhaps with an index, is set in italics. */
export function isVariable(name: string): boolean {
  return /^[A-Za-z][\d']{0,2}$/.test(name);
}

/** The first few items, and how many more there are. */
export function listed(items: string[], most: number, separator = ", "): string {
  const shown = items
    .slice(0, most)
    .map((item) => clipped(item, 2 * LONGEST_NAME))
    .join(separator);
  return items.length > most ? `${shown} and ${grouped(items.length - most)} more` : shown;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function powerOfTen(exponent: number): string {
  return `10${String(exponent)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

/** "25.02 ± 0.04", or "(1.299 ± 0.007) × 10⁸⁷". */
export function figureText({ digits, error, exponent }: Figure): string {
  const mantissa = error ? `${digits} ± ${error}` : digits;
  if (exponent === 0) return mantissa;
  return `${error ? `(${mantissa})` : mantissa} × ${powerOfTen(exponent)}`;
}

/** 10^`log10` to some significant digits, in the same notation. */
export function powerText(log10: number, digits: number): string {
  const exponent = Math.floor(log10 - Math.log10(1 - 0.5 * 10 ** -digits));
  const format = { minimumSignificantDigits: digits, maximumSignificantDigits: digits };
  if (exponent >= -4 && exponent < 6) return (10 ** log10).toLocaleString("en", format);
  return `${(10 ** (log10 - exponent)).toLocaleString("en", format)} × ${powerOfTen(exponent)}`;
}

/** Keeps a line from breaking inside a number such as "2 × 10⁴⁷". */
export function unbroken(text: string): string {
  return text.replaceAll(" ", "\u00a0");
}

/** As `figureText`, with a sign that says whether digits were rounded away. */
export function equalsText(figure: Figure): string {
  return `${figure.exact ? "=" : "≈"} ${figureText(figure)}`;
}

export function roughlyText(figure: Figure): string {
  return figure.exact ? figureText(figure) : `≈ ${figureText(figure)}`;
}

/** The value of a label such as "3/4", "1,200" or "≈0.37", in everyday sizes. */
export function valueIn(number: string): number {
  const [above, below = 1] = number.replace("≈", "").replaceAll(",", "").split("/").map(Number);
  return above / below;
}
