// The guided lesson. Its words are in lesson.html; each chapter's module supplies the numbers and the figures.
import "../palette.ts";
import markStyles from "../../picture/marks.css";
import practice from "../../practice/view.css";
import controls from "../../ui/controls.css";
import { adoptStyles } from "../../ui/sheet.ts";
import { focusWhileTooWide } from "../../ui/sideways.ts";
import { pool } from "../../workers/browser.ts";
import { challenge } from "./chapters/challenge.ts";
import { components } from "./chapters/components.ts";
import { errorBars } from "./chapters/error-bars.ts";
import { forests } from "./chapters/forests.ts";
import { importance } from "./chapters/importance.ts";
import { orders } from "./chapters/orders.ts";
import { proof } from "./chapters/proof.ts";
import { theorems } from "./chapters/theorems.ts";
import { tree } from "./chapters/tree.ts";
import { unbiased } from "./chapters/unbiased.ts";
import { variance } from "./chapters/variance.ts";
import { forgetSettings } from "./figures/setting.ts";
import { Chapter, type ChapterSetUp } from "./parts/chapter.ts";
import { keepPlace, showProgress } from "./progress.ts";

/** By the id of the chapter's section. */
const CHAPTERS: Record<string, ChapterSetUp> = {
  orders,
  tree,
  unbiased,
  variance,
  importance,
  forests,
  components,
  theorems,
  "error-bars": errorBars,
  challenge,
  proof,
};

adoptStyles(document, `@layer{${markStyles}${controls}${practice}}`);
pool.join(() => {});
document.querySelectorAll(".sideways").forEach(focusWhileTooWide);
const [opening, ...later] = document.querySelectorAll<HTMLElement>("section.chapter");
// The chapters share a worker, and the first question should not queue behind the figures of all the rest.
const first = new Chapter(opening, CHAPTERS[opening.id], showProgress);
const chapters = [
  first,
  ...later.map((section) => new Chapter(section, CHAPTERS[section.id], showProgress, first.ready)),
];
showProgress();
document.getElementById("restart")?.addEventListener("click", async () => {
  await Promise.all(chapters.map((chapter) => chapter.ready.then(() => chapter.forget())));
  forgetSettings();
  location.reload();
});
void keepPlace(chapters.map(({ ready }) => ready));
