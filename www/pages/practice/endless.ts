// Seeded exercises without end, which get harder as they are got right.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { exerciseKinds, freshSeed, type Practice } from "../../generated/hasse_lab.js";
import { course } from "../../practice/course.ts";
import { kindOptions } from "../../practice/kind-options.ts";
import { Attempt } from "../../practice/state/attempt.ts";
import { kindNamed } from "../../practice/state/kinds.ts";
import { ListStore } from "../../practice/state/list-store.ts";
import { ExerciseView } from "../../practice/view.ts";
import { pool } from "../../workers/browser.ts";
import { type Page, type Screen, typedIn } from "./screen.ts";

const LEVELS = [1, 2, 3, 4, 5];
/** The score that leads to the next level. */
const PASS = 0.8;

const store = new ListStore(() => localStorage, "endless:");

export class EndlessPractice implements Screen {
  private kind: Practice = "orders";
  private level = 1;
  private view: ExerciseView | undefined;
  leave: (() => void) | undefined;

  constructor(private readonly page: Page) {}

  /** What the address leaves out is as the student left it. */
  async open(address: URLSearchParams): Promise<void> {
    const kind = kindNamed(address.get("kind") ?? store.get("kind")[0] ?? this.kind)?.name;
    if (!kind) {
      const names = exerciseKinds().map(({ name }) => name);
      throw new Error(`In this link, “kind” must be one of ${names.join(", ")}.`);
    }
    const [lastLevel = "1", lastSeed = String(freshSeed())] = store.get(kind);
    const level = address.get("level") ?? lastLevel;
    const seed = address.get("seed") ?? lastSeed;
    if (!/^\d{1,9}$/.test(seed) || !/^\d$/.test(level))
      throw new Error(
        "In this link, “level” must be from 1 to 5, and “seed” a whole number of up to nine digits.",
      );
    const { drawing, importance, recursive } = await pool.ask("deal", [kind, Number(level), Number(seed)]);
    const attempt = new Attempt(
      pool,
      { drawing, kind, method: { importance, recursive }, seed: Number(seed) },
      store,
    );
    this.kind = kind;
    this.level = Number(level);
    this.view = new ExerciseView(attempt, this.page.redraw);
    this.leave = course.join(attempt);
    store.set("kind", [kind]);
    store.set(kind, [level, seed]);
  }

  render(): TemplateResult {
    const { kind, level, view } = this;
    const go = (to: number): void => location.assign(`#kind=${kind}&level=${to}&seed=${freshSeed()}`);
    const rises = (view?.attempt.sheet?.score ?? 0) >= PASS && level < LEVELS.length;
    const onward = html`<button type="button" class="primary" @click=${() => go(level + Number(rises))}>${rises ? `On to level ${level + 1}` : "Another one"}</button>`;
    return html`<div class="chooser row"><h1>Practice</h1>
        <select aria-label="Kind of exercise" @change=${(event: Event) => location.assign(`#kind=${typedIn(event)}`)}>
          ${kindOptions(kind)}</select>
        <select aria-label="Level" @change=${(event: Event) => go(Number(typedIn(event)))}>
          ${LEVELS.map((other) => html`<option value=${other} .selected=${live(other === level)}>Level ${other}</option>`)}</select>
        <button @click=${() => go(level)}>New poset</button>
      </div>${view?.render({ onward })}`;
  }
}
