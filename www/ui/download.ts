/** A scene's name as the start of a file's name, without what some system forbids there. */
export function fileStem(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ["poset"];
  return [...words.join("-")].slice(0, 60).join("");
}

export function download(name: string, content: string | Blob, type = "text/plain"): void {
  const address = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Text is quoted, and kept from being read by a spreadsheet as a formula. */
export function toCsv(rows: (string | number | boolean | undefined)[][]): string {
  const cell = (value: string | number | boolean | undefined): string => {
    if (typeof value !== "string") return String(value ?? "");
    const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("");
}
