// For each reader, the inputs within the limits that make it work hardest: the most tokens, the most covers, the
// deepest nesting, the longest names, or the most readings to try.
const LIMIT = 16 * 2 ** 20;

/** As many of `piece` as fit between `start` and `end`. A function is given the number of each piece. */
function filled(start, piece, end = "", limit = LIMIT) {
  let room = limit - Buffer.byteLength(start + end);
  if (typeof piece === "string")
    return start + piece.repeat(Math.floor(room / Buffer.byteLength(piece))) + end;
  const pieces = [];
  for (let k = 0; ; k++) {
    const next = piece(k);
    room -= Buffer.byteLength(next);
    if (room < 0) return start + pieces.join("") + end;
    pieces.push(next);
  }
}

const list = (length, item, between = ",") => Array.from({ length }, (_, k) => item(k)).join(between);
/** The million covers between two levels of 1,000, over and over, with `U` and `L` for their ends. */
const cover = (form) => (k) => form.replace("U", k % 1000).replace("L", 1000 + (Math.floor(k / 1000) % 1000));
const nested = (inside, open = "[", close = "]") => open.repeat(60) + inside + close.repeat(60);
const longName = (k, letter = "x") => k + letter.repeat(Math.floor(8000 / Buffer.byteLength(letter)));
const NODES = list(2000, (k) => `\\node (${k}) at (${k % 1000},${k < 1000 ? 900 : 0}) {${k}};`, "");
const TASKS = `ID,Task,Name,Code,Predecessors\n${list(1999, (k) => `i${k},t${k},n${k},c${k},\n`, "")}`;

export const SLOW_INPUTS = {
  "blank lines": () => filled("", "\n", "a"),
  comments: () => filled("", "#\n", "a"),
  "one word": () => filled("", "x"),
  "one line of words": () => filled("", "a "),
  "lone names": () => filled("", "a\n"),
  "relations, shortest": () => filled("", "a>b,"),
  "relations, most covers": () => filled("", cover("U > L\n")),
  "relations, long accented names": () => list(2000, (k) => longName(k, "e\u0301"), ">"),
  "relations, quoted": () => filled("", '"\\a">"$",', "\\b"),
  "relations, lone phrases": () => filled("a>b\n", "the a b c\n"),
  "copied, dollars": () => filled("", "$a<b$,"),
  "copied, every stage": () => filled("", "- `$é<b$` and {b＜e\u0301e}.\n"),
  "copied, spaces for commas": () => filled("", "a<b "),
  "copied, braces": () => filled("", "({a<b}){a}"),
  "copied, runs": () => filled("1<2\n", "{1..2000}\n"),
  "copied, bars": () => filled("", "1|2,"),
  "copied, words": () => filled("", "a covers b\n"),
  "copied, Greek": () => filled("", "\\pi<\\mu,"),
  "copied, error at the end": () => filled("", "$a<b$,", "<"),
  "neighbours, lists": () =>
    filled("a>b c\n", `${list(1000, (k) => k, " ")}>${list(990, (k) => 1000 + k, " ")}\n`),
  "neighbours, short lists": () => filled("", "a>b c\n"),
  "neighbours, colons": () => filled("", "a:b c\n"),
  "neighbours, dashes": () => filled("", "a-b,"),
  "set, most divisibility": () => `({${list(2000, (k) => 10n ** 18n + BigInt(k))}}, |)`,
  "set, most inclusion": () => `({${list(2000, (k) => `{${list(k + 1, (m) => m)}}`)}}, ⊆)`,
  "set, repeated runs": () => `({${list(2000, (k) => `{1..${k + 2}}`)}}, ⊆)`,
  "set, largest number": () => "divisors of 999999999989",
  "set, long members": () => `P({${list(10, (k) => k + "x".repeat(1500))}})`,
  "pairs, shortest": () => filled("{", "(a,b)", "}"),
  "pairs, bare": () => filled("", "(a,b)"),
  "pairs, angles": () => filled("", "<a,b>,"),
  "pairs, nested names": () => filled("{", `(${nested("a")},b),`, "}"),
  "Sage, pairs": () => filled("Poset(([],[", "[a,b],", "]))"),
  "Sage, dictionary": () => filled("Poset({a:[", "b,", "]})"),
  "Sage, statements": () => filled("Poset({a:[b]})\n", "x=1;"),
  "code, edges": () => filled("nx.DiGraph([", "(a,b),", "])"),
  "code, nested calls": () => filled("f(Graph(f([", "(a,b),", "])))"),
  "code, calls": () => filled("", "addEdge(a,b)\n"),
  "code, other statements": () => filled("addEdge(a,b)\n", "f(a);"),
  "code, ranges": () => filled("addEdge(0,1)\n", "v=range(2000)\n"),
  "DOT, edges": () => filled("digraph{", "a->b ", "}"),
  "DOT, nodes": () => filled("digraph{", "a ", "}"),
  "DOT, subgraphs": () => filled(`digraph{subgraph s{${list(1999, (k) => k, " ")}}`, "x->{y z}"),
  "DOT, entities": () => filled('digraph{a[label="', "&", '"]}'),
  "DOT, in a string": () => filled("dagitty('dag{", "a->b ", "}')"),
  "Mermaid, links": () => filled("graph TD\nsubgraph s\na\nend\ns-->z\n", "a-->b;"),
  "Mermaid, nodes": () => filled("graph TD\nsubgraph s\na\nend\ns-->z\n", "a\n"),
  "Mermaid, labels": () => filled("graph TD\n", "a[x]\n"),
  "edges, shortest": () => filled("", "a b\n"),
  "edges, with counts": () => filled("2\n", "1 2\n"),
  "edges, with a header": () => filled("from,to\n", "a,b\n"),
  "edges, wide rows": () => filled("", `${"a b ".repeat(8000)}\n`),
  "tasks, short rows": () => filled("Task,Pred\nb,\n", "a,b\n"),
  "tasks, every reading fails": () => filled("ID,Task,Name,Code,Pred\n", "a,a,a,a\n", "b,b,b,b,q\n"),
  "tasks, loose names": () => filled('Task,Pred\né,\nb,"', "É,", '"'),
  "tasks, many keys": () => filled(TASKS, () => `z,z,z,z,"${list(1999, (k) => `I${k}`)}"\n`, "z,z,z,z,q\n"),
  "tasks, run together": () => filled("Task,Pred\nA,\nB,\n", `C,${"AB".repeat(32)}\n`),
  "matrix, full": () => list(2000, (v) => list(2000, (w) => +(w >= v)), "\n"),
  "matrix, floats": () => list(2000, (v) => list(2000, (w) => `${+(w >= v)}.0`, " "), "\n"),
  "matrix, LaTeX": () =>
    `\\begin{pmatrix}${list(2000, (v) => list(2000, (w) => +(w >= v), " & "), "\\\\")}\\end{pmatrix}`,
  "JSON, pairs": () => filled('{"edges":[', "[1,2],", "[1,2]]}"),
  "JSON, objects": () => filled("[", '{"v":1,"w":2},', '{"v":1,"w":2}]'),
  "JSON, nested names": () => filled('{"edges":[', `[${nested("1")},2],`, "[1,2]]}"),
  "JSON, keys": () => filled('{"edges":[],', '"":1,', '"":1}'),
  "saved file, most covers": () =>
    filled(
      `{"format":"hasse-lab","version":1,"elements":[${list(2000, (k) => `"${k}"`)}],"coverIndices":[`,
      cover("[U,L],"),
      "[0,1000]]}",
    ),
  "saved file, nested setting": () =>
    filled(
      `{"format":"hasse-lab","version":1,"elements":[],"covers":[],"settings":{"seed":${"[".repeat(60)}`,
      "1,",
      `1${"]".repeat(60)}}}`,
    ),
  "GraphML, edges": () =>
    filled(
      '<graphml><graph><node id="a"/><node id="b"/>',
      '<edge source="a" target="b"/>',
      "</graph></graphml>",
    ),
  "GraphML, tags": () => filled('<graphml><graph><node id="a">', "<x/>", "</node></graph></graphml>"),
  "PSPLIB, successors": () =>
    filled("PRECEDENCE RELATIONS:\njobnr.\n2 1 0\n1 1 8000000", " 2", "", 16_000_045),
  "TikZ, nodes": () => filled("", (k) => `\\node (n${k}) at (${k % 99},${k}) {x};`),
  "TikZ, lines": () => filled(NODES, (k) => `\\draw (${k % 1000}) -- (${1000 + (k % 997)});`, "", 2 ** 20),
  "TikZ, loops": () =>
    `${NODES}\\foreach \\a in {0,...,999} \\foreach \\b in {1000,...,1999} \\draw (\\a) -- (\\b);`,
  "tikz-cd, empty cells": () => filled("\\begin{tikzcd}", "&", "a\\end{tikzcd}"),
  "tikz-cd, arrows": () => filled("\\begin{tikzcd}a", "\\ar[d]", "\\\\b\\end{tikzcd}"),
  "scores, most cells": () =>
    `name,${list(499, (k) => `c${k}`)}\n${list(1999, (v) => `r${v},${list(499, (k) => v + k + 0.5)}`, "\n")}`,
  "scores, equal rows": () => filled("name,x,y\n", (k) => `r${k},2,3\n`),
  "not UTF-8": () => Buffer.from(filled("", "xx>b,").replaceAll("x", "\xe0"), "latin1"),
  "typed, with every rival": () => filled("", (k) => `${k % 999} > ${1000 + (k % 1000)}, x\n`, "", 2 ** 20),
};
