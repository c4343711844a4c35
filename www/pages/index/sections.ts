// The sections are addresses of one script. A link between them changes the address and keeps the page, so the
// scene, its run and its Undo all come along.
import type { StartedLab } from "../../lab/properties.ts";
import { withSettings } from "../../state/actions.ts";
import { SECTIONS, type Section, sectionOfPage } from "../../state/sections.ts";

function sectionOf(file: string | null): Section | undefined {
  return (Object.keys(SECTIONS) as Section[]).find((section) => SECTIONS[section].file === file);
}

/** Some hosts drop the ending of a page's name. */
function sectionInAddress(): Section {
  return sectionOf(location.pathname.replace(/^.*\/|\.html$/g, "").concat(".html")) ?? "lab";
}

/** `save` readies the scene for a real change of page, where the browser insists on one. */
export function followSections(
  element: HTMLElement,
  { screen, model }: StartedLab,
  save: () => Promise<void>,
): void {
  const links = [...element.querySelectorAll("a")];
  const show = (section: Section): void => {
    const { file, title } = SECTIONS[section];
    // Only the lab has anywhere to show a run, or to stop it.
    if (section !== "lab") model.activity.halt();
    screen.panels.section.value = section;
    document.title = title;
    document.body.dataset.section = section;
    for (const link of links) {
      const isHere = link.getAttribute("href") === file || link.dataset.section === section;
      link.ariaCurrent = isHere ? "page" : null;
    }
  };
  const follow = async (event: MouseEvent, link: HTMLAnchorElement): Promise<void> => {
    // The lecture keeps nothing, so a link out of it must lead to a page that does.
    const isLecture = new URLSearchParams(location.search).has("lecture");
    if (isLecture || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    if (link.ariaCurrent) return;
    const address = (): string => link.href + location.search + location.hash;
    try {
      history.pushState(history.state, "", address());
      show(sectionInAddress());
    } catch {
      // A page on file:// may not take another file's address.
      await save();
      location.href = address();
    }
  };
  for (const link of links)
    if (sectionOf(link.getAttribute("href"))) link.addEventListener("click", (event) => follow(event, link));
  addEventListener("popstate", () => show(sectionInAddress()));
  show(sectionOfPage());
}

/** An address such as walks.html?coverage turns the switch once, and leaves the user's own scene on show. */
export function turnSwitchAsAsked({ screen, model }: StartedLab): void {
  const turned = SECTIONS[screen.panels.section.value].switch;
  const asked = turned?.panels.find((panel) => location.search === `?${panel}`);
  if (!turned || !asked) return;
  model.state.apply(withSettings, { [turned.setting]: asked, frame: undefined });
  try {
    history.replaceState(history.state, "", location.pathname + location.hash);
  } catch {
    // A reload then turns it again.
  }
}
