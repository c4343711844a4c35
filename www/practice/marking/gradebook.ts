// A gradebook as Canvas or Moodle exports it. `docs/develop/marking.md` has the three forms.
import Papa from "papaparse";
import type { Sender } from "./sender.ts";

const BYTE_ORDER_MARK = "\ufeff";
const DELIMITERS = [",", ";", "\t", ":"];

/** A student's row. */
export interface Row {
  /** Its place in the table. */
  index: number;
  name: string;
  /** What the host also puts in the names of this student's files. */
  id?: string;
  /** Numbers, logins and addresses, any of which a student may type for a name. */
  aliases: string[];
  /** The same in a later export. */
  key: string;
  isLocked?: boolean;
}

/** A column that can take scores. */
export interface Column {
  index: number;
  title: string;
  /** Moodle's export does not say. */
  outOf?: number;
}

interface Layout {
  host: Sender["host"];
  form: "Canvas gradebook" | "Moodle grading worksheet" | "Moodle gradebook";
  rows: Row[];
  columns: Column[];
  hasDecimalCommas: boolean;
}

export interface Gradebook extends Layout {
  table: string[][];
  /** The file again, with these cells. */
  written(table: string[][]): string;
}

/** The last point or comma is the decimal one, since the hosts always write two places. */
export function numberIn(cell = ""): number | undefined {
  const [, whole, places = "0"] = cell.replace(/\s/g, "").match(/^(\d[\d.,]*?)(?:[.,](\d+))?$/) ?? [];
  return whole ? Number(`${whole.replace(/\D/g, "")}.${places}`) : undefined;
}

function rowOf(index: number, name: string, id: string | undefined, cells: string[]): Row {
  const aliases = cells.filter((cell) => cell.trim());
  return { index, name: name.trim(), id, aliases, key: id ?? [name, ...aliases].join(" ") };
}

function canvas([headings, ...lines]: string[][]): Layout | undefined {
  const idAt = headings.indexOf("ID");
  const sectionAt = headings.indexOf("Section");
  if (!["Student", "LastName"].includes(headings[0]) || idAt < 0 || sectionAt < idAt) return undefined;
  const points = lines.find(([first]) => first.includes("Points Possible")) ?? [];
  const rows = lines.flatMap((cells, at) =>
    /^\d+$/.test(cells[idAt])
      ? [rowOf(at + 1, cells.slice(0, idAt).join(", "), cells[idAt], cells.slice(idAt + 1, sectionAt))]
      : [],
  );
  const columns = headings.flatMap((heading, index) => {
    const title = heading.match(/^(.*) \(\d+\)$/s)?.[1];
    const outOf = numberIn(points[index]);
    // A total for a grading period such as 2025 ends in the same way, but says that it is read only.
    const isAssignment = title && !title.startsWith("Override ") && (!points[index] || outOf !== undefined);
    return isAssignment ? [{ index, title, outOf: outOf || undefined }] : [];
  });
  const hasDecimalCommas = points.some((cell) => /,\d\d$/.test(cell));
  return { host: "Canvas", form: "Canvas gradebook", rows, columns, hasDecimalCommas };
}

/** Its headings are in the lecturer's language, so the columns are known by what they hold. */
function moodleWorksheet([headings, ...lines]: string[][]): Layout | undefined {
  const ids = lines.map(([first]) => first.match(/^\D+(\d+)$/)?.[1]);
  if (!ids.every(Boolean)) return undefined;
  if (headings[0] === "Identifier" && headings.includes("Scale"))
    throw new Error(
      "This assignment is graded on a scale. Give it a number of points, and download it again.",
    );
  const isMaximum = (index: number): boolean =>
    lines.every((cells) => cells[index] === lines[0][index] && /^\d+[.,]\d+$/.test(cells[index]));
  const namedAt = headings.findIndex((heading) => /^Maximum grade$/i.test(heading));
  const maximumAt = namedAt > 0 ? namedAt : headings.findLastIndex((_, index) => isMaximum(index));
  if (maximumAt < 3) return undefined;
  // Anonymous marking leaves only the identifier and the status before the grade.
  const hasNames = maximumAt > 3 && headings[1] !== "Status";
  const lockAt = headings.indexOf("Grade can be changed");
  const rows = lines.map((cells, at) => ({
    ...rowOf(at + 1, hasNames ? cells[1] : "", ids[at], cells.slice(2, Math.max(2, maximumAt - 2))),
    isLocked: cells[lockAt] === "No",
  }));
  const maximum = lines[0][maximumAt];
  const columns = [
    { index: maximumAt - 1, title: headings[maximumAt - 1], outOf: numberIn(maximum) || undefined },
  ];
  return {
    host: "Moodle",
    form: "Moodle grading worksheet",
    rows,
    columns,
    hasDecimalCommas: maximum.includes(","),
  };
}

/** Its last column has the time of the export, in seconds. */
function moodleExport([headings, ...lines]: string[][]): Layout | undefined {
  const gradesAt = headings.findIndex((heading) => heading.endsWith(")"));
  if (gradesAt < 2 || !lines.every((cells) => /^\d{10}$/.test(cells[cells.length - 1]))) return undefined;
  const firstAt = Math.max(0, headings.indexOf("First name"));
  const rows = lines.map((cells, at) =>
    rowOf(
      at + 1,
      `${cells[firstAt]} ${cells[firstAt + 1]}`,
      undefined,
      cells.slice(0, gradesAt).toSpliced(firstAt, 2),
    ),
  );
  const columns = headings.flatMap((heading, index) => {
    const title = heading.match(/^(.*) \((?!Percentage|Letter|Feedback)[^()]*\)$/s)?.[1];
    const holdsPoints = lines.every((cells) => /^(-?[\d.,\s]*)$/.test(cells[index]));
    return title && holdsPoints && !/ total$/.test(title) ? [{ index, title }] : [];
  });
  const hasDecimalCommas = lines.some((cells) => columns.some(({ index }) => /,\d+$/.test(cells[index])));
  return { host: "Moodle", form: "Moodle gradebook", rows, columns, hasDecimalCommas };
}

/** Gives nothing for a text that is no gradebook, and throws for one that cannot be filled in. */
export function readGradebook(text: string): Gradebook | undefined {
  for (const delimiter of DELIMITERS) {
    const { data: table, errors, meta } = Papa.parse(text, { delimiter, skipEmptyLines: true });
    const width = table[0]?.length ?? 0;
    const isWhole = (cells: string[]): boolean => cells.length === width;
    const whole = table.filter(isWhole);
    const layout =
      width > 3 && whole.length > 1 && (canvas(whole) ?? moodleExport(whole) ?? moodleWorksheet(whole));
    if (!layout) continue;
    const faultAt = errors[0]?.row ?? table.findIndex((cells) => !isWhole(cells));
    if (faultAt >= 0)
      throw new Error(`Row ${faultAt + 1} of this gradebook is damaged or cut short. Export it again.`);
    if (layout.columns.length === 0)
      throw new Error(
        `This gradebook has no assignment that takes points. Add one in ${layout.host}, and export it again.`,
      );
    const start = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const newline = meta.linebreak;
    return {
      ...layout,
      table,
      written: (cells) => start + Papa.unparse(cells, { delimiter, newline }) + newline,
    };
  }
  return undefined;
}
