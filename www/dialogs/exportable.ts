// What a side panel adds to Export.
import type { Table } from "../estimates/tables.ts";
import type { Picture } from "../picture/marks.ts";

export interface Exportable {
  /** `key` explains the picture on a slide. */
  pictures?: { name: string; key: string; draw(): Picture }[];
  tables?: { name: string; table(): Promise<Table> }[];
}
