// Chapter 8: the three theorems on variance, and the posets that attain the factors of the third.
import { html, type TemplateResult } from "lit";
import { thumbnail } from "../../../diagram/thumbnail.ts";
import type { WorstCase } from "../../../generated/hasse_lab.js";
import type { HasseLabElement } from "../../../public.ts";
import { Latest } from "../../../state/latest.ts";
import { equalsText, figureText } from "../../../ui/words.ts";
import { pool } from "../../../workers/browser.ts";
import { byNumber } from "../parts/answer.ts";
import type { Chapter, Marker } from "../parts/chapter.ts";
import { UNIFORM } from "../parts/poset.ts";

/** Smaller posets give every function the factor 1. */
const SMALLEST_SHOWN = 3;

/** The worst cases of the function that is ticked. Pressing one opens it in the figure. */
async function showWorstCases(chapter: Chapter, signal: AbortSignal): Promise<void> {
  const importance = chapter.find<HTMLInputElement>("[name=function]:checked").value;
  const figure = chapter.part<HasseLabElement>("figure");
  const all = await pool.ask("worstCases", [{ importance }, pool.largestWorstCase], signal);
  const cases = all.filter(({ size }) => size >= SMALLEST_SHOWN);
  const texts = await Promise.all(
    cases.map(({ drawing }) => pool.askAbout(drawing.poset, "write", ["relations"], signal)),
  );

  const open = (chosen: number): void => {
    [figure.poset, figure.importance] = [texts[chosen], importance];
    const card = ({ size, factor, bound, drawing, element }: WorstCase, index: number): TemplateResult =>
      html`<button aria-pressed=${index === chosen} @click=${() => open(index)}>
        ${thumbnail(drawing, element)}
        <b class="ink-${importance}"><math><msub><mi>A</mi><mn>${size}</mn></msub></math> ${equalsText(factor)}</b>
        <span>RV ≤ ${bound.exact ? "" : "about "}${figureText(bound)}</span>
      </button>`;
    chapter.draw("cases", cases.map(card));
  };
  open(0);
}

export async function theorems(chapter: Chapter): Promise<Marker> {
  const ticks = new Latest();
  const refresh = (): Promise<void> => showWorstCases(chapter, ticks.renew()).catch(chapter.complain);
  chapter.part("functions").addEventListener("change", refresh);
  void chapter.revealed.then(refresh);

  const [familiar, asked] = await Promise.all([chapter.poset("familiar"), chapter.poset("asked")]);
  const [branch] = (await asked.walk(UNIFORM)).steps[0].branches;
  const worst = (await pool.ask("worstCases", [UNIFORM, asked.names.length])).at(-1);
  const { share, shareOverChance, chanceOverShare } = await pool.askAbout(
    asked.drawing.poset,
    "firstChoice",
    [UNIFORM, branch.element],
  );
  chapter.say({
    plainMean: (await familiar.leafTable(UNIFORM)).plainMean,
    count: (await familiar.count()).figure,
    variance: (await familiar.variance(UNIFORM)).figure,
    size: asked.names.length,
    orders: (await asked.leaves(UNIFORM)).map(({ order }) => asked.written(order)).join(", "),
    share: branch.share ?? "",
    chance: branch.chance,
    ratio: worst?.factor ?? "",
  });
  return byNumber({ right: shareOverChance, inverted: chanceOverShare, share });
}
