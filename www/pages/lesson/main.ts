// The guided lesson. Its words are in lesson.html; each chapter's module supplies the numbers and the marking.
import "../../element.ts";
import "../palette.ts";
import { Chapter, type Preparation } from "./chapter.ts";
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
import { preset } from "./figure.ts";
import { keepRevealed, revealedBefore } from "./progress.ts";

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

/** The chapters above a linked one grow as they fill in, and not every browser makes up for that. */
async function holdLinkedChapter(filling: Promise<unknown>[]): Promise<void> {
  let readerMoved = false;
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => (readerMoved = true), { once: true, passive: true });
  }
  await Promise.allSettled(filling);
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // After a reload the browser restores the reader's own place.
  if (!readerMoved && arrival?.type === "navigate") document.querySelector(":target")?.scrollIntoView();
}

/** A reload, or a look at another page, does not close the results again. `restart` does. */
function keepProgress(chapters: Chapter[], restart: HTMLElement): void {
  const revealed = new Set(revealedBefore());
  for (const chapter of chapters) {
    const { id } = chapter.section;
    if (revealed.has(id)) chapter.reveal();
    void chapter.revealed.then(() => {
      restart.classList.toggle("offered", keepRevealed(revealed.add(id)));
    });
  }
  restart.addEventListener("click", () => {
    keepRevealed([]);
    location.reload();
  });
}

const figures = [...document.querySelectorAll("hasse-lab")];
for (const figure of figures) preset(figure);
const chapters = [...document.querySelectorAll<HTMLElement>("section.chapter")].map(
  (section) => new Chapter(section, CHAPTERS[section.id]),
);
const restart = document.getElementById("restart");
if (restart) keepProgress(chapters, restart);
void holdLinkedChapter([...figures, ...chapters].map((part) => part.ready));
