// The entry of practice.js. The address says which of its four screens is on show.
import "../palette.ts";
import { html, render } from "lit";
import { Queue } from "../../state/queue.ts";
import base from "../../styles/base.css";
import controls from "../../styles/controls.css";
import markStyles from "../../styles/marks.css";
import practice from "../../styles/practice.css";
import { adoptStyles } from "../../ui/sheet.ts";
import { compiled } from "../../wasm/module.ts";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import { reportHeight } from "../index/frame.ts";
import { Endless } from "./endless.ts";
import { Maker } from "./maker.ts";
import { Marker } from "./marker.ts";
import type { Screen } from "./screen.ts";
import { Sitting } from "./sitting.ts";

const main = document.querySelector("main") ?? document.body;
/** One at a time, so that each screen has opened before it is left. */
const openings = new Queue(() => {});
let screen: Screen | undefined;
let problem = "";

function redraw(): void {
  render(
    html`${screen?.render() ?? html`<h1>Practice</h1>`}<p class="problem" role="alert">${problem}</p>`,
    main,
  );
}

/** Runs an action, and shows why it failed. */
async function attempt(action: () => Promise<void> | void): Promise<void> {
  problem = "";
  try {
    await action();
  } catch (error) {
    problem = messageOf(error);
  }
  redraw();
}

function follow(): Promise<void> {
  return attempt(() => openings.attempt(open));
}

async function open(): Promise<void> {
  await compiled();
  const [address, page] = [new URLSearchParams(location.hash.slice(1)), { redraw, attempt }];
  screen?.leave?.();
  if (address.has("set")) screen = new Sitting(page);
  else if (address.has("make")) screen = new Maker(page);
  else screen = address.has("mark") || address.has("handin") ? new Marker(page) : new Endless(page);
  await screen.open(address);
  scrollTo(0, 0);
}

adoptStyles(document, `@layer{${base}${markStyles}${controls}${practice}}`);
pool.join(() => {});
addEventListener("hashchange", follow);
if (parent !== window) {
  document.querySelector("header")?.remove();
  document.querySelector("footer p:last-child")?.remove();
  reportHeight(document.body);
}
void follow();
