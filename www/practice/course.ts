// The SPLICE protocol, by which a course page such as Runestone's keeps the score and the answers of a frame.
import type { Attempt } from "./state/attempt.ts";
import { textsIn } from "./state/list-store.ts";

interface State {
  student?: unknown;
  answers?: Record<string, unknown>;
}

/** Runestone hands the state back as the text that it stored. */
function stateIn(sent: unknown): State {
  try {
    return (typeof sent === "string" ? JSON.parse(sent) : sent) ?? {};
  } catch {
    return {};
  }
}

class Course {
  /** Whose variant the answers are for, in a set that has variants. */
  student: string | undefined;
  /** Each with a test of whether it is still in the page. */
  private readonly attempts = new Map<Attempt, () => boolean>();
  private asked: Promise<State> | undefined;
  /** By each exercise's key. Those that are no longer on show stay in the state. */
  private answers: Record<string, unknown> = {};

  /** It never resolves if no host answers. */
  get state(): Promise<State> {
    this.asked ??= new Promise((resolve) => {
      const id = `hasse-lab-${Math.random().toString(36).slice(2)}`;
      addEventListener("message", ({ source, data }) => {
        if (source !== parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== id)
          return;
        const state = stateIn(data.state);
        this.answers = { ...state.answers, ...this.answers };
        resolve(state);
      });
      this.send({ subject: "SPLICE.getState", message_id: id });
    });
    return this.asked;
  }

  /** The frame has one score: the mean of the exercises in it. The function that is returned takes this one out. */
  join(attempt: Attempt, isPresent = (): boolean => true): () => void {
    this.attempts.set(attempt, isPresent);
    attempt.listeners.add((cause) => cause === "answer" && this.report());
    void this.state.then(async ({ answers }) => {
      const kept = textsIn(answers?.[attempt.key]);
      await attempt.restore(kept);
      // The host missed some answers, which this browser has.
      if (attempt.answers.length > kept.length) await this.report();
    });
    return () => this.attempts.delete(attempt);
  }

  private async report(): Promise<void> {
    const all = [...this.attempts].flatMap(([attempt, isPresent]) => (isPresent() ? [attempt] : []));
    // One that is still being restored would count as 0.
    await Promise.all(all.map(({ settled }) => settled));
    if (all.length === 0) return;
    this.answers = {
      ...this.answers,
      ...Object.fromEntries(all.map(({ key, answers }) => [key, answers])),
    };
    const score = all.reduce((sum, { sheet }) => sum + (sheet?.score ?? 0), 0) / all.length;
    this.send({
      subject: "SPLICE.reportScoreAndState",
      score,
      state: { version: 2, student: this.student, answers: this.answers },
    });
  }

  private send(message: object): void {
    if (parent !== window) parent.postMessage(message, "*");
  }
}

export const course = new Course();
