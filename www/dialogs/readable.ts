import { html, type TemplateResult } from "lit";

/** What the lab can read, in brief. */
export function readable(): TemplateResult {
  return html`<dl class="readable">
    <dt>By hand</dt>
    <dd>Relations, pairs, lists of neighbours or a set with its order, also in LaTeX or Markdown:
      <code>a &lt; b, b &lt; c</code> <code>({2, 3, 6}, |)</code> <code>divisors of 60</code></dd>
    <dt>Tables</dt>
    <dd>Scores, tasks, edges or a matrix, as text, CSV, .xlsx or .ods</dd>
    <dt>Figures</dt>
    <dd>TikZ, tikz-cd, a quiver link, DOT, Mermaid or GraphML</dd>
    <dt>Code</dt>
    <dd>Sage, Macaulay2, Python, Mathematica, dagitty, JSON or PSPLIB</dd>
  </dl>`;
}
