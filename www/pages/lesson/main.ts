// The guided lesson. Its words are in lesson.html; each chapter's module supplies the numbers and the marking.
import "../../element.ts";
import "../palette.ts";
import { challenge } from "./chapters/challenge.ts";
import { components } from "./chapters/components.ts";
import { errorBars } from "./chapters/error-bars.ts";
import { forests } from "./chapters/forests.ts";
import { importance } from "./chapters/importance.ts";
import { orders } from "./chapters/orders.ts";
import { theorems } from "./chapters/theorems.ts";
import { tree } from "./chapters/tree.ts";
import { unbiased } from "./chapters/unbiased.ts";
import { variance } from "./chapters/variance.ts";
import { Chapter, type Preparation } from "./parts/chapter.ts";
import { preset } from "./parts/figure.ts";
import { keepPlace, keepResults } from "./progress.ts";

/** By the id of the chapter's section. */
const CHAPTERS: Record<string, Preparation> = {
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
};

const figures = [...document.querySelectorAll("hasse-lab")];
for (const figure of figures) preset(figure);
const chapters = [...document.querySelectorAll<HTMLElement>("section.chapter")].map(
  (section) => new Chapter(section, CHAPTERS[section.id]),
);
const restart = document.getElementById("restart");
if (restart) keepResults(chapters, restart);
void keepPlace([...figures, ...chapters].map((part) => part.ready));
