// Figures as Markdown.

/** A table with a column for each key of the rows. */
export function table(rows) {
  const headings = Object.keys(rows[0]);
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [
    line(headings),
    `|${"---|".repeat(headings.length)}`,
    ...rows.map((row) => line(Object.values(row))),
  ].join("\n");
}

export const figure = (value) => value.toLocaleString("en-GB", { maximumSignificantDigits: 3 });
export const times = (ratio) => `${figure(ratio)}×`;
export const megabytes = (bytes) => `${figure(bytes / 1e6)} MB`;

export function duration(seconds) {
  if (seconds >= 1) return `${figure(seconds)} s`;
  return seconds >= 1e-3 ? `${figure(seconds * 1e3)} ms` : `${figure(seconds * 1e6)} µs`;
}
