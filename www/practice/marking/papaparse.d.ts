// The little of Papa Parse that is used. Its published types would bring Node's globals into the pages.
declare module "papaparse" {
  const Papa: {
    parse(
      text: string,
      options: { delimiter: string; skipEmptyLines: boolean },
    ): { data: string[][]; errors: { row?: number }[]; meta: { linebreak: string } };
    unparse(table: string[][], options: { delimiter: string; newline: string }): string;
  };
  export default Papa;
}
