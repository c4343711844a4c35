// Seeded exercises without end, which get harder as they are got right.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { freshSeed } from "../../generated/hasse_lab.js";
import { course } from "../../practice/course.ts";
import { KINDS } from "../../practice/kinds.ts";
import { ExerciseView } from "../../practice/view.ts";
import { Attempt } from "../../state/attempt.ts";
import { Notebook } from "../../state/notebook.ts";
import { pool } from "../../workers/browser.ts";
import { type Page, type Screen, typedIn } from "./screen.ts";

const LEVELS = [1, 2, 3, 4, 5];
/** The score that leads to the next level. */
const PASS = 0.8;

const notebook = new Notebook(() => localStorage, "endless:");

export class Endless implements Screen {
  private kind = "orders";
  private level = 1;
  private view: ExerciseView | undefined;
  leave: (() => void) | undefined;

  constructor(private readonly page: Page) {}

  /** What the address leaves out is as the student left it. */
  async open(address: URLSearchParams): Promise<void> {
    const kind = address.get("kind") ?? notebook.get("kind")[0] ?? this.kind;
    if (!Object.hasOwn(KINDS, kind))
      throw new Error(`In this link, “kind” must be one of ${Object.keys(KINDS).join(", ")}.`);
    const [lastLevel = "1", lastSeed = String(freshSeed())] = notebook.get(kind);
    const [level, seed] = [address.get("level") ?? lastLevel, address.get("seed") ?? lastSeed];
    if (!/^\d{1,9}$/.test(seed) || !/^\d$/.test(level))
      throw new Error(
        "In this link, “level” must be from 1 to 5, and “seed” a whole number of up to nine digits.",
      );
    const { drawing, importance, recursive } = await pool.ask("deal", [kind, Number(level), Number(seed)]);
    const attempt = new Attempt(
      pool,
      { drawing, kind, method: { importance, recursive }, seed: Number(seed) },
      notebook,
    );
    [this.kind, this.level, this.view, this.leave] = [
      kind,
      Number(level),
      new ExerciseView(attempt, this.page.redraw),
      course.join(attempt),
    ];
    notebook.set("kind", [kind]);
    notebook.set(kind, [level, seed]);
  }

  render(): TemplateResult {
    const { kind, level, view } = this;
    const go = (to: number): void => location.assign(`#kind=${kind}&level=${to}&seed=${freshSeed()}`);
    const rises = (view?.attempt.sheet?.score ?? 0) >= PASS && level < LEVELS.length;
    const onward = html`<button type="button" class="primary" @click=${() => go(level + Number(rises))}>${rises ? `On to level ${level + 1}` : "Another one"}</button>`;
    return html`<div class="chooser row"><h1>Practice</h1>
        <select aria-label="Kind of exercise" @change=${(event: Event) => location.assign(`#kind=${typedIn(event)}`)}>
          ${Object.entries(KINDS).map(([name, title]) => html`<option value=${name} .selected=${live(name === kind)}>${title}</option>`)}</select>
        <select aria-label="Level" @change=${(event: Event) => go(Number(typedIn(event)))}>
          ${LEVELS.map((other) => html`<option value=${other} .selected=${live(other === level)}>Level ${other}</option>`)}</select>
        <button @click=${() => go(level)}>New poset</button>
      </div>${view?.render({ onward })}`;
  }
}
