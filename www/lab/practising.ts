// The element as an exercise on its own poset.
import { html, nothing, type TemplateResult } from "lit";
import { course } from "../practice/course.ts";
import { Attempt } from "../practice/state/attempt.ts";
import { ListStore } from "../practice/state/list-store.ts";
import { ExerciseView } from "../practice/view.ts";
import type { HasseLabScore } from "../public.ts";
import type { Lab } from "../state/lab.ts";
import { Memo } from "../ui/memo.ts";

export class Practising {
  private view: ExerciseView | undefined;
  private leaveCourse: (() => void) | undefined;
  private readonly current = new Memo<void>();

  constructor(
    private readonly lab: Lab,
    private readonly host: HTMLElement,
  ) {}

  get settled(): Promise<void> | undefined {
    return this.view?.attempt.settled;
  }

  update(): void {
    const { drawing, method, seed, choices, engine, listener, view } = this.lab;
    this.current.get([view.practice, drawing, choices], () => {
      this.leaveCourse?.();
      this.view = undefined;
      if (!view.practice) return;
      const attempt = new Attempt(
        engine.pool,
        { drawing, kind: view.practice, method, seed },
        new ListStore(() => localStorage),
      );
      attempt.listeners.add((cause) => {
        const { sheet, answers } = attempt;
        if (!sheet || cause === "note" || (cause === "restore" && answers.length === 0)) return;
        const detail: HasseLabScore = { score: sheet.score, done: sheet.done };
        this.host.dispatchEvent(new CustomEvent("score", { detail, bubbles: true }));
      });
      this.view = new ExerciseView(attempt, listener.redraw);
      this.leaveCourse = course.join(attempt, () => this.host.isConnected);
    });
  }

  render(): TemplateResult {
    const { view, lab } = this;
    const onward = html`<button type="button" @click=${() => view?.attempt.restart()}>Start again</button>
      <button type="button" @click=${() => lab.look({ practice: undefined, conceal: undefined })}>Explore it in the lab</button>`;
    const problem = lab.notice?.tone === "problem" ? lab.notice.text : undefined;
    // A bad attribute changes nothing, so an exercise that has its poset goes on below the message.
    return html`${problem ? html`<p class="exercise problem" role="alert">${problem}</p>` : nothing}
      ${problem && lab.names.length === 0 ? nothing : view?.render({ onward })}`;
  }
}
