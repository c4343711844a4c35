// The element as an exercise on its own poset.

import { html, nothing, type TemplateResult } from "lit";
import { course, unclaimedAnswers } from "../practice/course.ts";
import { Attempt } from "../practice/state/attempt.ts";
import { ListStore } from "../practice/state/list-store.ts";
import { ExerciseView } from "../practice/view.ts";
import type { HasseLabScore } from "../public.ts";
import { withSettings } from "../state/actions.ts";
import type { Parts } from "../state/model.ts";
import { methodOf } from "../state/scene.ts";
import { sameItems } from "../state/signals.ts";

export class Practising {
  private view: ExerciseView | undefined;
  private subject: unknown[] = [];
  private leaveCourse: (() => void) | undefined;

  constructor(
    private readonly parts: Parts<"state" | "pool" | "messages" | "redraw">,
    private readonly host: HTMLElement,
  ) {}

  get settled(): Promise<void> | undefined {
    return this.view?.attempt.settled;
  }

  /** Each poset, method and seed that is practised gets an attempt of its own. */
  update(): void {
    const { practice, drawing, importance, recursive, seed, from } = this.parts.state.scene;
    const subject = [practice, drawing, importance, recursive, seed, from, course.hasReplied];
    if (sameItems(subject, this.subject)) return;
    this.subject = subject;
    this.leaveCourse?.();
    this.leaveCourse = this.begin();
  }

  /** Returns the way to leave the course page's scoring. */
  private begin(): (() => void) | undefined {
    const {
      state: { scene },
      pool,
      redraw,
    } = this.parts;
    const { drawing, practice: kind, seed, from } = scene;
    this.view = undefined;
    if (!kind) return undefined;
    const attempt = new Attempt(
      pool,
      { drawing, kind, method: { ...methodOf(scene), from }, seed },
      course.storeOr(new ListStore(() => localStorage)),
    );
    attempt.listeners.add((cause) => {
      const { sheet, answers } = attempt;
      if (this.view?.attempt !== attempt) return;
      if (!sheet || cause === "note" || (cause === "restore" && answers.length === 0)) return;
      const detail: HasseLabScore = { score: sheet.score, done: sheet.done };
      this.host.dispatchEvent(new CustomEvent("score", { detail, bubbles: true }));
    });
    this.view = new ExerciseView(attempt, redraw);
    const leave = course.join(attempt, () => this.host.isConnected);
    const beginAgain = (): void => {
      this.update();
      redraw();
    };
    course.listeners.add(beginAgain);
    return () => {
      leave();
      course.listeners.delete(beginAgain);
    };
  }

  render(): TemplateResult {
    const { view } = this;
    const { state, messages } = this.parts;
    const onward = html`<button type="button" @click=${() => view?.attempt.restart()}>Start again</button>
      <button type="button" @click=${() => state.apply(withSettings, { practice: undefined, conceal: undefined })}>Explore it in the lab</button>`;
    const problem = messages.notice?.tone === "problem" ? messages.notice.text : undefined;
    // A bad attribute changes nothing, so an exercise that has its poset goes on below the message.
    return html`${problem ? html`<p class="exercise problem" role="alert">${problem}</p>` : nothing}
      ${problem && state.scene.drawing.points.length === 0 ? nothing : view?.render({ onward, notice: unclaimedAnswers() })}`;
  }
}
