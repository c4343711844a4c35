import { parse } from "@babel/parser";
import { Failure } from "../shell.mjs";

/**
 * The glue's declarations of what `entry` re-exports and of every type that those mention. The rest of the
 * glue serves only the page, and stays unpublished.
 * @param {string} entry The source of a module that re-exports from the glue.
 * @param {string} glueTypes
 */
export function publicDeclarations(entry, glueTypes) {
  const glue = exportsOf(glueTypes);
  const wanted = new Set(
    exportsOf(entry).flatMap(({ specifiers }) =>
      specifiers.flatMap((it) => ("local" in it ? it.local.name : [])),
    ),
  );
  const published = [];
  for (const name of wanted) {
    const statements = glue.filter((statement) => nameOf(statement) === name);
    if (statements.length === 0)
      throw new Failure(`The engine exports ${name}, which the glue does not declare.`);
    for (const statement of statements) {
      const comment = statement.leadingComments?.at(-1);
      const { start } = comment?.value.startsWith("*") ? comment : statement;
      published.push(glueTypes.slice(Number(start), Number(statement.end)));
      for (const type of typesMentioned(statement)) {
        if (glue.some((other) => nameOf(other) === type)) wanted.add(type);
      }
    }
  }
  return `${published.join("\n\n")}\n`;
}

/** @param {string} source */
function exportsOf(source) {
  const { program } = parse(source, { sourceType: "module", plugins: [["typescript", { dts: true }]] });
  return program.body.filter((statement) => statement.type === "ExportNamedDeclaration");
}

/** @param {ReturnType<typeof exportsOf>[number]} statement */
function nameOf({ declaration }) {
  const id = declaration && "id" in declaration ? declaration.id : undefined;
  return id?.type === "Identifier" ? id.name : undefined;
}

/**
 * The names by which a syntax tree refers to types, or extends them.
 * @param {unknown} node
 * @returns {string[]}
 */
function typesMentioned(node) {
  if (typeof node !== "object" || node === null) return [];
  const { typeName, expression } = /** @type {Record<string, { name?: string } | undefined>} */ (node);
  return [(typeName ?? expression)?.name ?? [], ...Object.values(node).map(typesMentioned)].flat();
}
