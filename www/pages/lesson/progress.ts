// What outlasts a reload: the ticks in the contents, and the reader's place.
import { ListStore } from "../../practice/state/list-store.ts";

const places = new ListStore(() => sessionStorage, "lesson:");

/** Ticks each chapter whose question has been answered. */
export function showProgress(): void {
  const asking = [...document.querySelectorAll<HTMLElement>(".chapter:has(.question)")];
  const answered = asking.filter(({ dataset }) => dataset.state === "answered");
  for (const { id } of answered)
    document.querySelector(`.contents [href="#${id}"]`)?.classList.add("answered");
  const [tally, restart] = ["tally", "restart"].map((id) => document.getElementById(id));
  if (tally) tally.textContent = `${answered.length} of ${asking.length} questions answered`;
  if (restart) restart.hidden = !asking.some(({ dataset }) => dataset.state);
}

/** The chapters grow as they fill in, which carries the browser's own choice of place away. */
export async function keepPlace(filling: Promise<unknown>[]): Promise<void> {
  const blocks = [...document.querySelectorAll("main > *, .chapter > *")];
  addEventListener("pagehide", () => {
    const boxes = blocks.map((block) => block.getBoundingClientRect());
    const index = boxes.findLastIndex(({ top, height }) => height > 0 && top <= 0);
    places.set("place", index < 0 ? [] : [index, boxes[index].top].map(String));
  });
  let readerMoved = false;
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => (readerMoved = true), { once: true, passive: true });
  }

  await Promise.allSettled(filling);
  if (readerMoved) return;
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const [index, top] = places.get("place").map(Number);
  if (arrival?.type === "navigate") document.querySelector(":target")?.scrollIntoView();
  else if (blocks[index]) scrollBy(0, blocks[index].getBoundingClientRect().top - top);
}
