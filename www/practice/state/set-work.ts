// One tab's work on a lecturer's set: who is answering, and their attempts.
import type { Pool } from "../../workers/pool.ts";
import { Attempt, type Exercise, keyOf } from "./attempt.ts";
import { type Course, STUDENT } from "./course.ts";
import { codeOf, type ExerciseSet, exercisesOf, type HandIn, studentKey, VERSION } from "./homework.ts";
import { type AnswerStore, ListStore } from "./list-store.ts";

export interface Surroundings {
  pool: Pool;
  course: Course;
  /** The storage that all tabs share. */
  browser(): Storage;
  tab(): Storage;
}

export class SetWork {
  /** Empty until someone has given their name. */
  student = "";
  attempts: Attempt[] = [];
  private readonly code: string;
  /** Who answered last in this browser, or whom the course has. */
  private readonly lastStudent: AnswerStore;
  /** A reload must not turn this tab's student into another tab's. */
  private readonly tabStudent: AnswerStore | undefined;
  private leaveCourse: (() => void)[] = [];

  constructor(
    readonly set: ExerciseSet,
    private readonly around: Surroundings,
  ) {
    this.code = codeOf(set);
    this.lastStudent = around.course.storeOr(new ListStore(around.browser, "student:"), STUDENT);
    this.tabStudent = around.course.hasReplied ? undefined : new ListStore(around.tab, "student:");
  }

  /** Goes on with whoever was answering. */
  async resume(): Promise<void> {
    const hadReplied = this.around.course.hasReplied;
    await this.lastStudent.ready?.(this.code);
    if (hadReplied !== this.around.course.hasReplied) return;
    const student = this.tabStudent?.get(this.code)[0] ?? this.lastStudent.get(this.code)[0];
    if (!student) return;
    await this.deal(student);
    this.tabStudent?.set(this.code, [student]);
  }

  async begin(student: string): Promise<void> {
    await this.deal(student);
    for (const store of [this.lastStudent, this.tabStudent]) store?.set(this.code, [student]);
  }

  /** The student's answers stay, under their name. */
  makeWay(): void {
    this.leave();
    this.student = "";
    this.attempts = [];
    this.lastStudent.set(this.code, []);
    this.tabStudent?.set(this.code, [""]);
  }

  leave(): void {
    for (const leave of this.leaveCourse.splice(0)) leave();
  }

  async catchUp(): Promise<void> {
    await Promise.all(this.attempts.map((attempt) => attempt.catchUp()));
  }

  /** With the answers of every tab. */
  async handIn(now = new Date()): Promise<HandIn> {
    const { student, attempts } = this;
    await this.catchUp();
    return { ...this.set, student, answers: attempts.map(({ answers }) => answers), time: now.toISOString() };
  }

  /** Goes on from a hand-in, as the student who made it. */
  async takeUp(handIn: HandIn): Promise<void> {
    if (codeOf(handIn) !== this.code)
      throw new Error(
        `These are answers to another set, whose code is ${codeOf(handIn)} and not ${this.code}.`,
      );
    await this.begin(handIn.student);
    await Promise.all(this.attempts.map((attempt, index) => attempt.takeUp(handIn.answers[index])));
  }

  private async deal(student: string): Promise<void> {
    const { pool, course, browser } = this.around;
    const exercises = await exercisesOf(pool, this.set, student);
    const store = course.storeOr(new ListStore(browser, `${this.code}:${studentKey(student)}:`));
    if (this.set.version < VERSION) separateRepeats(exercises, store);
    const attempts = exercises.map((exercise) => new Attempt(pool, exercise, store));
    await Promise.all(attempts.map(({ settled }) => settled));
    this.leave();
    this.student = student;
    this.attempts = attempts;
    this.leaveCourse = attempts.map((attempt) => course.join(attempt));
  }
}

/** Under version 2, the copies of an exercise shared one list of answers. Each keeps what that list had earned it. */
function separateRepeats(exercises: Exercise[], store: AnswerStore): void {
  const repeats = exercises.filter(({ repeat }) => repeat);
  if (repeats.length === 0 || store.get("separated").length) return;
  for (const exercise of repeats) store.set(keyOf(exercise), store.get(keyOf({ ...exercise, repeat: 0 })));
  store.set("separated", ["yes"]);
}
