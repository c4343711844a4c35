// What outlasts a reload, or a look at another page: the open results, and the reader's place.
import type { Chapter } from "./parts/chapter.ts";

type Key = "hasse-lab-results" | "hasse-lab-place";

/** Storage may be blocked, and nothing depends on it. */
function recall(key: Key): string[] {
  try {
    return sessionStorage.getItem(key)?.match(/\S+/g) ?? [];
  } catch {
    return [];
  }
}

/** Says whether the words were kept. */
function remember(key: Key, words: (string | number)[]): boolean {
  try {
    sessionStorage.setItem(key, words.join(" "));
    return true;
  } catch {
    return false;
  }
}

/** Opens the results that were open before. The button `restart` closes them all. */
export function keepResults(chapters: Chapter[], restart: HTMLElement): void {
  const open = new Set(recall("hasse-lab-results"));
  for (const chapter of chapters) {
    const { id } = chapter.section;
    if (open.has(id)) chapter.reveal();
    void chapter.revealed.then(() => {
      if (remember("hasse-lab-results", [...open.add(id)])) restart.classList.add("offered");
    });
  }
  restart.addEventListener("click", () => {
    remember("hasse-lab-results", []);
    location.reload();
  });
}

/** The chapters grow as they fill in, which carries the browser's own choice of place away. */
export async function keepPlace(filling: Promise<unknown>[]): Promise<void> {
  const blocks = [...document.querySelectorAll("main > *, .chapter > *")];
  addEventListener("pagehide", () => {
    const boxes = blocks.map((block) => block.getBoundingClientRect());
    const index = boxes.findLastIndex(({ top, height }) => height > 0 && top <= 0);
    remember("hasse-lab-place", index < 0 ? [] : [index, boxes[index].top]);
  });
  let readerMoved = false;
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => (readerMoved = true), { once: true, passive: true });
  }

  await Promise.allSettled(filling);
  if (readerMoved) return;
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const [index, top] = recall("hasse-lab-place").map(Number);
  if (arrival?.type === "navigate") document.querySelector(":target")?.scrollIntoView();
  else if (blocks[index]) scrollBy(0, blocks[index].getBoundingClientRect().top - top);
}
