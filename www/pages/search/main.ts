// The entry of search.js. The address says which of its three tools is on show, and all that the tool is asked.
import "../palette.ts";
import { html, render } from "lit";
import boxStyles from "../../diagram/text.css";
import markStyles from "../../picture/marks.css";
import base from "../../ui/base.css";
import controls from "../../ui/controls.css";
import { adoptStyles } from "../../ui/sheet.ts";
import { compiled } from "../../wasm/module.ts";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import { Address } from "./address.ts";
import { AllPosets } from "./all-posets.ts";
import { segments } from "./controls.ts";
import { FamilyTool } from "./family.ts";
import type { Page, Tool } from "./page.ts";
import { RelationTool } from "./relation.ts";

const TITLES = { all: "All posets", family: "A family", relation: "A relation" };

const switcher = document.getElementById("tools") ?? document.body;
const main = document.getElementById("tool") ?? document.body;

function open(): void {
  const address = new Address(redraw);
  let frame: number | undefined;
  const page: Page = {
    address,
    redrawSoon: () => {
      frame ??= requestAnimationFrame(redraw);
    },
  };
  const tools: Record<keyof typeof TITLES, Tool> = {
    all: new AllPosets(page),
    family: new FamilyTool(page),
    relation: new RelationTool(page),
  };

  function redraw(): void {
    cancelAnimationFrame(frame ?? 0);
    frame = undefined;
    const name = address.choice("tool", TITLES, "all");
    for (const tool of Object.values(tools)) if (tool !== tools[name]) tool.leave();
    const view = tools[name].render();
    render(
      segments("Tool", TITLES, name, (tool) => address.set({ tool })),
      switcher,
    );
    render(html`<p class="problem" role="alert">${address.complaint}</p>${view}`, main);
  }

  // The pool repeats a call whose worker crashed, and it gives the same numbers.
  pool.join(() => {});
  redraw();
}

adoptStyles(document, `@layer{${base}${markStyles}${controls}${boxStyles}}`);
compiled()
  .then(open)
  .catch((error: unknown) =>
    render(html`<p class="problem" role="alert">The page could not start. ${messageOf(error)}</p>`, main),
  );
