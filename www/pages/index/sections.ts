// The lab and Explore are two addresses of one script. A link between them changes the address and keeps the page,
// so the scene, its run and its Undo all come along.
import type { Signal } from "@preact/signals-core";

const TITLES = { "index.html": "Hasse Lab", "explore.html": "Explore · Hasse Lab" };

/** Some hosts drop the ending of a page's name. */
function isAtExplore(): boolean {
  return /\/explore(\.html)?$/.test(location.pathname);
}

/** `save` readies the scene for a real change of page, where the browser insists on one. */
export function followSections(
  element: HTMLElement,
  hasTopics: Signal<boolean>,
  save: () => Promise<void>,
): void {
  const links = [...element.querySelectorAll("a")].filter(
    (link) => (link.getAttribute("href") ?? "") in TITLES,
  );
  const show = (isExplore: boolean): void => {
    const page = isExplore ? "explore.html" : "index.html";
    hasTopics.value = isExplore;
    document.title = TITLES[page];
    document.body.classList.toggle("explore-page", isExplore);
    for (const link of links) link.ariaCurrent = link.getAttribute("href") === page ? "page" : null;
  };
  const follow = async (event: MouseEvent, link: HTMLAnchorElement): Promise<void> => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    if (link.ariaCurrent) return;
    const address = (): string => link.href + location.search + location.hash;
    try {
      history.pushState(history.state, "", address());
      show(isAtExplore());
    } catch {
      // A page on file:// may not take another file's address.
      await save();
      location.href = address();
    }
  };
  for (const link of links) link.addEventListener("click", (event) => follow(event, link));
  addEventListener("popstate", () => show(isAtExplore()));
  show(document.body.matches(".explore-page"));
}
