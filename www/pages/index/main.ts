// The entry of index.js.
import "../../element.ts";
import "../palette.ts";
import { startupHooks } from "../../lab/hasse-lab.ts";
import type { Screen } from "../../lab/screen.ts";
import { reportHeight } from "./frame.ts";
import { Page } from "./page.ts";
import { site } from "./site.ts";
import { keepTexts } from "./texts.ts";

/** The page is all lab, so keys and pastes go to it even before anything has the focus. */
function listenEverywhere(screen: Screen): void {
  const isElsewhere = ({ target }: Event): boolean =>
    target === document.body || target === document.documentElement;
  document.addEventListener("keydown", (event) => isElsewhere(event) && screen.pressed(event));
  document.addEventListener("paste", (event) => isElsewhere(event) && screen.took(event));
}

// A downloaded copy holds this script too, but has its own poset and no business with the address.
const element = document.querySelector<HTMLElementTagNameMap["hasse-lab"]>(".lab-page hasse-lab");
const framed = window.parent !== window;
if (element) {
  if (framed) for (const slotted of element.querySelectorAll("[slot]")) slotted.remove();
  document.body.classList.toggle("framed", framed);
  startupHooks.set(element, async (started) => {
    started.screen.site = site;
    listenEverywhere(started.screen);
    await new Page(element, started, framed).open();
    if (!framed) await keepTexts(started.lab);
  });
  // A failure to start is on show in the element.
  if (framed)
    element.ready.then(
      () => reportHeight(element),
      () => {},
    );
}
