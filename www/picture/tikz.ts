// A picture as a LaTeX document that pdflatex compiles with TikZ alone.
import type { Point } from "../generated/hasse_lab.js";
import { boxAround, type Mark, type Picture, textWidth } from "./marks.ts";
import { lightColour, PALE } from "./palette.ts";

const POINTS_PER_PIXEL = 0.75;
/** TeX's lengths end at 16,383 pt. */
const LONGEST_SIDE = 12_000;

const GREEK =
  "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau " +
  "υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const SIGNS =
  "≈approx ×times ·cdot ∅emptyset ≤leq ≥geq ≠neq →rightarrow ↑uparrow ↓downarrow ←leftarrow ⊤top ⊥bot ∧wedge ∨vee ¬neg ∞infty ∪cup ∩cap " +
  "±pm …ldots \\backslash ~sim {lbrace }rbrace";

/** What to write for each character that TeX would otherwise obey, misprint or refuse. */
const SPELLINGS = new Map<string, string>([
  ...`${GREEK} ${SIGNS}`.split(" ").map((entry): [string, string] => [entry[0], `$\\${entry.slice(1)}$`]),
  ...[..."#$%&_"].map((character): [string, string] => [character, `\\${character}`]),
  ...[..."<>|"].map((character): [string, string] => [character, `$${character}$`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((character, digit): [string, string] => [character, `$_${digit}$`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((character, digit): [string, string] => [character, `$^${digit}$`]),
  ["⁻", "$^-$"],
  ["−", "$-$"],
  ["^", "\\^{}"],
  ['"', "\\texttt{\\char34}"],
  // Braces break the ligatures --, !` and ''.
  ["-", "{-}"],
  ["`", "{`}"],
  ["'", "{'}"],
]);
/** What LaTeX's default fonts can set from UTF-8. */
const SETTABLE = /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĆćČčĎďĚěŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽžĞğİı‘’“”–—]/u;

export const CODE_POINT = /\[U\+[0-9A-F]+\]/;

/** Characters outside pdflatex's reach are shown as their code point, so that names stay distinct. */
export function escapeTex(text: string): string {
  const spelt = (character: string): string => {
    const codePoint = `[U+${character.codePointAt(0)?.toString(16).toUpperCase()}]`;
    return SPELLINGS.get(character) ?? (SETTABLE.test(character) ? character : codePoint);
  };
  return [...text.normalize()].map(spelt).join("");
}

/** A comment with an element's name, if the text in its box does not spell it. The TikZ reader looks for it. */
function nameComment({ tag }: Mark, next: Mark | undefined): string {
  const name = tag?.match(/^element (.*)$/s)?.[1];
  if (name === undefined) return "";
  const isSpelt = next?.kind === "label" && next.text.normalize() === name && !CODE_POINT.test(name);
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return isSpelt ? "" : ` % ${JSON.stringify(name).replace(/[^ -~]/g, escaped)}`;
}

export function toTikz({ bounds, marks, captions = 0 }: Picture): string {
  const width = bounds.right - bounds.left;
  const height = bounds.bottom - bounds.top;
  const scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(width, height));
  const length = (pixels: number): string => (pixels * scale).toFixed(2).replace(/\.?0+$/, "");
  const at = ({ x, y }: Point): string => `(${length(x - bounds.left)},${length(bounds.bottom - y)})`;
  const inks = new Set(marks.flatMap((mark) => [mark.fill ?? "background", mark.stroke ?? "background"]));
  const commands = (mark: Mark, index: number): string[] => {
    const style = [
      mark.fill &&
        `${mark.kind === "label" ? "text" : "fill"}=hasse-${mark.fill}${mark.pale ? `!${PALE}` : ""}`,
      mark.stroke && `draw=hasse-${mark.stroke}, line width=${length(mark.strokeWidth ?? 1)}pt`,
      mark.dashed && "dashed",
      mark.opacity !== undefined && `opacity=${mark.opacity}`,
    ]
      .filter(Boolean)
      .join(", ");
    if (mark.kind === "lines") {
      return mark.lines.map(
        (line) => `\\path[${style}] ${line.map(at).join(" -- ")}${mark.fill ? " -- cycle" : ""};`,
      );
    }
    if (mark.kind === "pill") {
      const { left, top, right, bottom } = boxAround(mark, mark.width, mark.height);
      const rectangle = `${at({ x: left, y: top })} rectangle ${at({ x: right, y: bottom })}`;
      const comment = nameComment(mark, marks[index + 1]);
      return [`\\path[${style}, rounded corners=${length(mark.radius)}pt] ${rectangle};${comment}`];
    }
    const family = { serif: "\\rmfamily", italic: "\\itshape", plain: "\\sffamily" }[mark.face ?? "plain"];
    const font = `${family}\\fontsize{${length(mark.size)}}{0}\\selectfont${mark.bold ? "\\bfseries" : ""}`;
    const anchor = { start: "base west", end: "base east", middle: "base" }[mark.anchor ?? "middle"];
    const line = escapeTex(mark.text);
    const spelt = mark.parts ? line.replace(/([\d,]+)\/([\d,]+)$/, "$$\\frac{$1}{$2}$$") : line;
    // Code points are far wider than the characters that they stand for.
    const text = CODE_POINT.test(spelt)
      ? `\\resizebox{${length(textWidth(mark.text, mark.size))}pt}{!}{${spelt}}`
      : spelt;
    const place = at({ x: mark.x, y: mark.y + 0.35 * mark.size });
    return [
      `\\node[${style}, ${mark.halo ? "fill=white, " : ""}anchor=${anchor}, font=${font}] at ${place} {${text}};`,
    ];
  };
  const written = marks.map(commands);
  // The TikZ reader stops at this comment.
  if (captions) written.splice(-captions, 0, ["% The title and the key"]);
  const paper = captions
    ? "paperwidth=160mm, paperheight=90mm"
    : `paperwidth=${length(width + 4 / scale)}pt, paperheight=${length(height + 4 / scale)}pt`;
  return [
    captions
      ? "% Compile this with pdflatex, or copy the whole \\resizebox into a Beamer frame."
      : "% Compile this with pdflatex, or copy the tikzpicture into a document that uses tikz.",
    "\\RequirePackage{fix-cm}",
    "\\documentclass{article}",
    `\\usepackage[${paper}, margin=0pt]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}",
    // Any wider, and it would not fit under a frame's title.
    ...(captions ? ["\\vspace*{\\fill}\\centering", "\\resizebox{0.94\\linewidth}{!}{%"] : ["\\noindent"]),
    "\\begin{tikzpicture}[x=1pt, y=1pt, inner sep=0.5pt, line cap=round, line join=round]",
    ...[...inks].map(
      (ink) => `  \\definecolor{hasse-${ink}}{HTML}{${lightColour(ink).slice(1).toUpperCase()}}`,
    ),
    `  \\useasboundingbox (0,0) rectangle (${length(width)},${length(height)});`,
    ...written.flat().map((command) => `  ${command}`),
    ...(captions ? ["\\end{tikzpicture}}", "\\par\\vspace*{\\fill}"] : ["\\end{tikzpicture}"]),
    "\\end{document}\n",
  ].join("\n");
}
