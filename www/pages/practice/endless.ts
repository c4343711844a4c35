// Seeded exercises without end, which get harder as they are got right.
import { html, nothing, type TemplateResult } from "lit";
import { exerciseKinds, freshSeed, type Practice } from "../../generated/hasse_lab.js";
import { course, unclaimedAnswers } from "../../practice/course.ts";
import { kindOptions } from "../../practice/kind-options.ts";
import { Attempt } from "../../practice/state/attempt.ts";
import { type Deal, dealt, LEVELS, unanswered } from "../../practice/state/dealing.ts";
import { kindNamed } from "../../practice/state/kinds.ts";
import { ListStore } from "../../practice/state/list-store.ts";
import { ExerciseView } from "../../practice/view.ts";
import { checkbox } from "../../ui/checkbox.ts";
import { pool } from "../../workers/browser.ts";
import { type Page, type Screen, typedIn } from "./screen.ts";

/** The score that leads to the next level. */
const PASS = 0.8;

const browser = new ListStore(() => localStorage, "endless:");

function goTo({ kind, level, seed, from }: Deal): void {
  location.assign(`#kind=${kind}&level=${level}&seed=${seed}${from ? `&from=${from}` : ""}`);
}

export class EndlessPractice implements Screen {
  private readonly store = course.storeOr(browser);
  private deal: Deal = { kind: "orders", level: 1, seed: 1 };
  private view: ExerciseView | undefined;
  private isDealing = false;
  leave: (() => void) | undefined;

  constructor(private readonly page: Page) {}

  /** What the address leaves out is as the student left it. */
  async open(address: URLSearchParams): Promise<void> {
    const kind = kindNamed(address.get("kind") ?? this.place("kind")[0] ?? this.deal.kind)?.name;
    if (!kind) {
      const names = exerciseKinds().map(({ name }) => name);
      throw new Error(`In this link, “kind” must be one of ${names.join(", ")}.`);
    }
    const [lastLevel = "1", lastSeed = String(freshSeed())] = this.place(kind);
    const level = address.get("level") ?? lastLevel;
    const seed = address.get("seed") ?? lastSeed;
    if (!/^\d{1,9}$/.test(seed) || !/^\d$/.test(level))
      throw new Error(
        "In this link, “level” must be from 1 to 5, and “seed” a whole number of up to nine digits.",
      );
    // A link with a seed is the same exercise for everyone.
    const from = address.get("from") ?? (address.has("seed") ? undefined : this.place("from")[0]) ?? "top";
    if (from !== "top" && from !== "bottom") throw new Error("In this link, “from” must be top or bottom.");
    const deal: Deal = {
      kind,
      level: Number(level),
      seed: Number(seed),
      from: from === "top" ? undefined : from,
    };
    const attempt = new Attempt(pool, await dealt(pool, deal), this.store);
    this.deal = deal;
    this.view = new ExerciseView(attempt, this.page.redraw);
    this.leave = course.join(attempt);
    for (const store of [this.store, browser]) {
      store.set("kind", [kind]);
      store.set("from", [from]);
      store.set(kind, [level, seed]);
    }
  }

  catchUp(): Promise<void> | undefined {
    return this.view?.attempt.catchUp();
  }

  render(): TemplateResult {
    const { deal, view } = this;
    const { kind, level } = deal;
    const go = (to: number) => (): Promise<void> =>
      this.page.act(() => this.dealAnother({ ...deal, level: to }));
    const rises = (view?.attempt.sheet?.score ?? 0) >= PASS && level < LEVELS.length;
    const onward = html`<button type="button" class="primary" @click=${go(level + Number(rises))}>${rises ? `On to level ${level + 1}` : "Another one"}</button>`;
    const entry = ({ name, title }: { name: Practice; title: string }): TemplateResult => {
      const [reached] = this.place(name);
      return html`<a href="#kind=${name}" aria-current=${name === kind}><span>${title}</span>
        <span class="hint">${reached ? `level ${reached}` : ""}</span></a>`;
    };
    const turn = (isOn: boolean): void => goTo({ ...deal, from: isOn ? "bottom" : undefined });
    const levelButton = (other: number): TemplateResult =>
      html`<button aria-label="Level ${other}" aria-pressed=${other === level} @click=${other === level ? undefined : go(other)}>${other}</button>`;
    return html`<div class="desk endless">
      <div class="rail"><h1>Practice</h1>
        <nav aria-label="Kinds">${exerciseKinds().map(entry)}</nav>
        <select aria-label="Kind of exercise" @change=${(event: Event) => location.assign(`#kind=${typedIn(event)}`)}>${kindOptions(kind)}</select>
      </div>
      <div class="sheet">
        <div class="sheet-head"><h2>${kindNamed(kind)?.title}</h2>
          <div class="segments" role="group" aria-label="Level"><span aria-hidden="true">Level</span>${LEVELS.map(levelButton)}</div>
          <button @click=${go(level)}>New poset</button>
        </div>
        ${view?.render({ onward, notice: unclaimedAnswers() })}
        ${kindNamed(kind)?.usesDirection ? html`<p class="direction hint">${checkbox("Start from the bottom, with the minimal elements", Boolean(deal.from), turn)}</p>` : nothing}
      </div></div>`;
  }

  /** A place is nobody's answer, so the browser's will do where a course has none. */
  private place(key: string): string[] {
    return [this.store.get(key), browser.get(key)].find(({ length }) => length) ?? [];
  }

  private async dealAnother(like: Deal): Promise<void> {
    if (this.isDealing) return;
    this.isDealing = true;
    try {
      const nextDeal = (): Deal => ({ ...like, seed: freshSeed() });
      goTo(await unanswered(pool, this.store, nextDeal, this.view?.attempt.key));
    } finally {
      this.isDealing = false;
    }
  }
}
