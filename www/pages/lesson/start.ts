// What both parts of the lesson do with their chapters.
import "../palette.ts";
import markStyles from "../../picture/marks.css";
import practice from "../../practice/view.css";
import controls from "../../ui/controls.css";
import { adoptStyles } from "../../ui/sheet.ts";
import { focusWhileTooWide } from "../../ui/sideways.ts";
import { pool } from "../../workers/browser.ts";
import { forgetSettings } from "./figures/setting.ts";
import { Chapter, type ChapterSetUp } from "./parts/chapter.ts";
import { keepPlace, showProgress } from "./progress.ts";

/** `setUps` go by the id of each chapter's section. */
export function startLesson(setUps: Record<string, ChapterSetUp>, placeKey: string): void {
  adoptStyles(document, `@layer{${markStyles}${controls}${practice}}`);
  pool.join(() => {});
  document.querySelectorAll(".sideways").forEach(focusWhileTooWide);
  const [opening, ...later] = document.querySelectorAll<HTMLElement>("section.chapter");
  // The chapters share a worker, and the first question should not queue behind the figures of all the rest.
  const first = new Chapter(opening, setUps[opening.id], showProgress);
  const chapters = [
    first,
    ...later.map((section) => new Chapter(section, setUps[section.id], showProgress, first.ready)),
  ];
  showProgress();
  document.getElementById("restart")?.addEventListener("click", async () => {
    await Promise.all(chapters.map((chapter) => chapter.ready.then(() => chapter.forget())));
    forgetSettings();
    location.reload();
  });
  void keepPlace(
    chapters.map(({ ready }) => ready),
    placeKey,
  );
}
