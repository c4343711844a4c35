// Chapter 8: the three theorems on variance, and the posets that attain the factors of the third.
import { mean } from "d3-array";
import { html, type TemplateResult } from "lit";
import { thumbnail } from "../../../diagram/thumbnail.ts";
import type { WorstCase } from "../../../generated/hasse_lab.js";
import type { HasseLabElement } from "../../../public.ts";
import { equalsText, figureText } from "../../../ui/words.ts";
import { ask, askAbout } from "../../../workers/pool.ts";
import { workersForbidden } from "../../../workers/thread.ts";
import { byNumber, numberIn } from "../answer.ts";
import type { Chapter, Marker } from "../chapter.ts";
import { estimateOf, UNIFORM } from "../subject.ts";

/** Smaller posets give every function the factor 1. */
const SMALLEST_SHOWN = 3;

/** The worst cases of the function that is ticked. Pressing one opens it in the figure. */
async function showWorstCases(chapter: Chapter): Promise<void> {
  const ticked = (): string => chapter.find<HTMLInputElement>("[name=function]:checked").value;
  const [importance, figure] = [ticked(), chapter.part<HasseLabElement>("figure")];
  // Size 7 takes too long for the page's own thread.
  const all = await ask("worstCases", [{ importance }, workersForbidden() ? 6 : 7]);
  const cases = all.filter(({ size }) => size >= SMALLEST_SHOWN);
  const texts = await Promise.all(
    cases.map(({ drawing }) => askAbout(drawing.poset, "write", ["relations"])),
  );
  if (importance !== ticked()) return;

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
  const refresh = (): Promise<void> => showWorstCases(chapter).catch(chapter.complain);
  chapter.part("functions").addEventListener("change", refresh);
  void chapter.revealed.then(refresh);

  const [familiar, asked] = await Promise.all([chapter.subject("familiar"), chapter.subject("asked")]);
  const [branch] = (await asked.walk(UNIFORM)).steps[0].branches;
  const worst = (await ask("worstCases", [UNIFORM, asked.names.length])).at(-1);
  const share = numberIn(branch.share ?? "");
  chapter.say({
    plainMean: mean(await familiar.leaves(UNIFORM), estimateOf) ?? "",
    count: (await familiar.count()).figure,
    variance: (await familiar.variance(UNIFORM)).figure,
    size: asked.names.length,
    orders: (await asked.leaves(UNIFORM)).map(({ order }) => asked.written(order)).join(", "),
    share: branch.share ?? "",
    chance: branch.chance,
    ratio: worst?.factor ?? "",
  });
  return byNumber({ right: share / branch.probability, inverted: branch.probability / share, share });
}
