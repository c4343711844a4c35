// The entry of practice.js. The address says which of its four screens is on show.
import "../palette.ts";
import { html, render } from "lit";
import markStyles from "../../picture/marks.css";
import { course } from "../../practice/course.ts";
import practice from "../../practice/view.css";
import { Queue } from "../../state/queue.ts";
import base from "../../ui/base.css";
import controls from "../../ui/controls.css";
import { adoptStyles } from "../../ui/sheet.ts";
import { compiled } from "../../wasm/module.ts";
import { pool } from "../../workers/browser.ts";
import { messageOf } from "../../workers/errors.ts";
import { reportHeight } from "../index/frame.ts";
import { EndlessPractice } from "./endless.ts";
import marking from "./marking.css";
import { Marking } from "./marking.ts";
import type { Page, Screen } from "./screen.ts";
import { SetMaker } from "./set-maker.ts";
import sets from "./sets.css";
import { StudentSet } from "./student-set.ts";

const main = document.querySelector("main") ?? document.body;
/** One at a time, so that each screen has opened before it is left. */
const navigations = new Queue(() => {});
let screen: Screen | undefined;
let problem = "";

function redraw(): void {
  render(
    html`<p class="problem trouble" role="alert">${problem}</p>${screen?.render() ?? html`<h1>Practice</h1>`}`,
    main,
  );
  document.title = `${main.querySelector("h1")?.textContent} · Hasse Lab`;
}

/** Runs an action, and shows why it failed. */
async function act(action: () => Promise<void> | void): Promise<void> {
  problem = "";
  try {
    await action();
  } catch (error) {
    problem = messageOf(error);
  }
  redraw();
}

function follow(): Promise<void> {
  return act(() => navigations.attempt(open));
}

async function open(): Promise<void> {
  await compiled();
  const address = new URLSearchParams(location.hash.slice(1));
  screen?.leave?.();
  const next = screenFor(address, { redraw, act });
  // One that fails to open is still shown, under the reason.
  await next.open(address).finally(() => (screen = next));
  scrollTo(0, 0);
}

function screenFor(address: URLSearchParams, page: Page): Screen {
  if (address.has("set")) return new StudentSet(page);
  if (address.has("make")) return new SetMaker(page);
  return address.has("mark") || address.has("handin") ? new Marking(page) : new EndlessPractice(page);
}

adoptStyles(document, `@layer{${base}${markStyles}${controls}${practice}}${sets}${marking}`);
pool.join(() => {});
addEventListener("hashchange", follow);
course.listeners.add(follow);
course.onConfirmed = redraw;
// A tab that was asleep, or was left by way of Back, has missed the other tabs' changes.
for (const type of ["storage", "focus", "pageshow"])
  addEventListener(type, () => Promise.resolve(screen?.catchUp?.()).then(redraw));
if (parent !== window) {
  document.querySelector("header")?.remove();
  document.querySelector("footer p:last-child")?.remove();
  reportHeight(document.body);
}
void follow();
