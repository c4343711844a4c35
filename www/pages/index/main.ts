// The entry of index.js.
import { SceneStore } from "../../storage/scene-store.ts";
import "../../element.ts";
import "../palette.ts";
import { FIRST_DRAWING } from "../../generated/first-drawing.ts";
import { startupHooks } from "../../lab/hasse-lab.ts";
import type { Screen } from "../../lab/screen.ts";
import { firstDrawings } from "../../lab/waiting.ts";
import { sectionOfPage } from "../../state/sections.ts";
import { transcoder } from "../../wasm/module.ts";
import { reportHeight } from "./frame.ts";
import { Lecture } from "./lecture.ts";
import { Page } from "./page.ts";
import { followSections, turnSwitchAsAsked } from "./sections.ts";
import { site } from "./site.ts";

const FETCH_AHEAD_MS = 3000;

/** The page is all lab, so keys and pastes go to it even before anything has the focus. */
function listenEverywhere(screen: Screen): void {
  const isElsewhere = ({ target }: Event): boolean =>
    target === document.body || target === document.documentElement;
  document.addEventListener("keydown", (event) => isElsewhere(event) && screen.pressed(event));
  document.addEventListener("paste", (event) => isElsewhere(event) && screen.takeIn(event));
}

// A downloaded copy holds this script too, but has its own poset and no business with the address.
const element = document.querySelector<HTMLElementTagNameMap["hasse-lab"]>(".lab-page hasse-lab");
const framed = window.parent !== window;
if (element) {
  if (framed) for (const slotted of element.querySelectorAll("[slot]")) slotted.remove();
  document.body.classList.toggle("framed", framed);
  // A frame is a part of someone else's page, and a preview shows what others will get. Neither has My posets,
  // and nor has the ready lecture.
  const query = new URLSearchParams(location.search);
  const isOwn = !framed && !query.has("preview") && !query.has("lecture");
  const store = isOwn ? new SceneStore(() => localStorage) : undefined;
  if (sectionOfPage() === "lab" && !location.hash && store?.list().length === 0)
    firstDrawings.set(element, FIRST_DRAWING);
  startupHooks.set(element, async (started) => {
    started.screen.site = site;
    listenEverywhere(started.screen);
    const page = new Page(started, store);
    if (query.has("lecture")) started.screen.myPosets = new Lecture(started);
    followSections(element, started, () => page.readyToLeave());
    await page.start();
    turnSwitchAsAsked(started);
  });
  // Fetched ahead, so that files still open if the connection drops in a lecture. A failure is told of when it matters.
  element.ready.then(
    () => setTimeout(() => transcoder().catch(() => {}), FETCH_AHEAD_MS),
    () => {},
  );
  // A failure to start is on show in the element.
  if (framed)
    element.ready.then(
      () => reportHeight(element),
      () => {},
    );
}
