import { Failure } from "../shell.mjs";

/** A doc comment, if any, then an export. wasm-bindgen indents or closes on every further line of one. */
const DECLARATION =
  /^(?:\/\*\*(?:(?!\*\/)[\s\S])*\*\/\s*)?export (?:interface|type|function|class) (\w+).*(?:\n[ \t}].*|\n(?=\n[ \t]))*/gm;
const COMMENTS_AND_STRINGS = /\/\*[\s\S]*?\*\/|\/\/.*|"[^"]*"/g;

/**
 * The glue's declarations of what `entry` re-exports and of every type that those mention. The rest of the
 * glue serves only the page, and stays unpublished.
 * @param {string} entry The source of a module that re-exports from the glue.
 * @param {string} glueTypes
 */
export function publicDeclarations(entry, glueTypes) {
  const declarations = new Map([...glueTypes.matchAll(DECLARATION)].map(([text, name]) => [name, text]));
  const exported = [...entry.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) => words(list));
  const wanted = new Set(exported);
  const published = [];
  for (const name of wanted) {
    const declaration = declarations.get(name);
    if (!declaration) throw new Failure(`The engine exports ${name}, which the glue does not declare.`);
    published.push(declaration);
    for (const word of words(declaration.replace(COMMENTS_AND_STRINGS, ""))) {
      if (/^[A-Z]/.test(word) && declarations.has(word)) wanted.add(word);
    }
  }
  return `${published.join("\n\n")}\n`;
}

/** @param {string} text */
function words(text) {
  return text.match(/\w+/g) ?? [];
}
