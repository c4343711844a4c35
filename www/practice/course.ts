// The SPLICE protocol, by which a course page such as Runestone's keeps the score and the answers of a frame.
import type { Attempt } from "../state/attempt.ts";
import { answersIn } from "../state/notebook.ts";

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
  private readonly attempts = new Set<Attempt>();
  private asked: Promise<State> | undefined;
  private kept: State = {};

  /** It never resolves if no host answers. */
  get state(): Promise<State> {
    this.asked ??= new Promise((resolve) => {
      const id = `hasse-lab-${Math.random().toString(36).slice(2)}`;
      addEventListener("message", ({ source, data }) => {
        if (source !== parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== id)
          return;
        this.kept = stateIn(data.state);
        resolve(this.kept);
      });
      this.send({ subject: "SPLICE.getState", message_id: id });
    });
    return this.asked;
  }

  /** The frame has one score: the mean of the exercises in it. The function that is returned takes this one out. */
  join(attempt: Attempt): () => void {
    this.attempts.add(attempt);
    attempt.listeners.add((cause) => cause === "answer" && this.report());
    void this.state.then(({ answers }) => attempt.restore(answersIn(answers?.[attempt.key])));
    return () => this.attempts.delete(attempt);
  }

  private report(): void {
    const all = [...this.attempts];
    if (all.length === 0) return;
    const answers = {
      ...this.kept.answers,
      ...Object.fromEntries(all.map(({ key, answers }) => [key, answers])),
    };
    const score = all.reduce((sum, { sheet }) => sum + (sheet?.score ?? 0), 0) / all.length;
    this.send({
      subject: "SPLICE.reportScoreAndState",
      score,
      state: { version: 2, student: this.student, answers },
    });
  }

  private send(message: object): void {
    if (parent !== window) parent.postMessage(message, "*");
  }
}

export const course = new Course();
