// What outlasts a reload or a restart: the ticks in the contents, and the reader's place.
import { ListStore } from "../../practice/state/list-store.ts";

/** The tab's own place comes first. A new tab goes on from wherever the lesson was last read. */
const PLACES = [new ListStore(() => sessionStorage, "lesson:"), new ListStore(() => localStorage, "lesson:")];
/** A phone may end the browser without warning, so the place is kept whenever the scrolling has rested this long. */
const REST_MS = 200;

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
export async function keepPlace(filling: Promise<unknown>[], key: string): Promise<void> {
  const blocks = [...document.querySelectorAll("main > *, .chapter > *")];
  const [index, top] = (PLACES.map((store) => store.get(key)).find((place) => place.length) ?? []).map(
    Number,
  );
  let readerMoved = false;
  let isRestored = false;
  let timer: number | undefined;
  const keep = (): void => {
    // Until then, the page is not where the reader left it.
    if (!readerMoved && !isRestored) return;
    const boxes = blocks.map((block) => block.getBoundingClientRect());
    const first = Math.max(
      0,
      boxes.findLastIndex(({ top, height }) => height > 0 && top <= 0),
    );
    for (const store of PLACES) store.set(key, [first, boxes[first].top].map(String));
  };
  addEventListener("pagehide", keep);
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(keep, REST_MS);
  });
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => (readerMoved = true), { once: true, passive: true });
  }

  await Promise.allSettled(filling);
  isRestored = true;
  if (readerMoved) return;
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const linked = arrival?.type === "navigate" && document.querySelector(":target");
  if (linked) linked.scrollIntoView();
  else if (blocks[index]) {
    const box = blocks[index].getBoundingClientRect();
    // In a wider window the block is shorter, and must not be scrolled past.
    scrollBy(0, box.top - Math.max(top, -box.height));
  }
}
