// One section of lesson.html: its blanks, its question, and the result that waits for an answer.
import { render } from "lit";
import { picture } from "../../../diagram/still.ts";
import {
  type Figure,
  importanceFunctions,
  type LessonQuestion,
  type Practice,
} from "../../../generated/hasse_lab.js";
import { Attempt } from "../../../practice/state/attempt.ts";
import { ListStore } from "../../../practice/state/list-store.ts";
import { ExerciseView } from "../../../practice/view.ts";
import { Functions } from "../../../state/functions.ts";
import { figureText, grouped, unbroken } from "../../../ui/words.ts";
import { compiled } from "../../../wasm/module.ts";
import { pool } from "../../../workers/browser.ts";
import { messageOf } from "../../../workers/errors.ts";
import { drawingNamedBy, LessonPoset } from "./poset.ts";

/** Fills a chapter in, and sets its question. */
export type ChapterSetUp = (chapter: Chapter) => Promise<void>;

type Fact = string | number | Figure;

function textOf(fact: Fact): string {
  if (typeof fact === "string") return fact;
  return typeof fact === "number" ? grouped(fact) : unbroken(figureText(fact));
}

export class Chapter {
  readonly ready: Promise<void>;
  /** Resolves when the question has been answered or skipped. */
  readonly revealed: Promise<void>;
  private onReveal: () => void = () => {};
  private readonly store: ListStore;
  private attempt: Attempt | undefined;

  constructor(
    readonly section: HTMLElement,
    prepare: ChapterSetUp,
    private readonly onProgress: () => void,
    after?: Promise<void>,
  ) {
    this.store = new ListStore(() => localStorage, `lesson:${section.id}:`);
    this.revealed = new Promise((resolve) => {
      this.onReveal = resolve;
    });
    this.ready = compiled()
      .then(() => after)
      .then(() => this.drawPictures())
      .then(() => prepare(this))
      .catch(this.showProblem);
    section.querySelector(".skip")?.addEventListener("click", () => {
      this.reveal("skipped");
      this.find(".result").focus();
    });
    const [state] = this.store.get("state");
    if (state) this.reveal(state);
  }

  get functions(): Functions {
    return new Functions(importanceFunctions());
  }

  find<Found extends HTMLElement>(selector: string): Found {
    const found = this.section.querySelector<Found>(selector);
    if (!found) throw new Error(`The chapter “${this.section.id}” has no ${selector}.`);
    return found;
  }

  part<Found extends HTMLElement>(name: string): Found {
    return this.find(`[data-part="${name}"]`);
  }

  /** The poset that a part names, so that the text and the figure cannot disagree. */
  async poset(part: string): Promise<LessonPoset> {
    return new LessonPoset(await drawingNamedBy(this.part(part)));
  }

  /** Fills every `data-fact` blank of each name, as plain text. */
  fillBlanks(facts: Record<string, Fact>): void {
    for (const [name, fact] of Object.entries(facts)) {
      for (const blank of this.section.querySelectorAll(`[data-fact="${name}"]`))
        blank.textContent = textOf(fact);
    }
  }

  draw(part: string, content: unknown): void {
    render(content, this.part(part));
  }

  readonly showProblem = (problem: unknown): void => {
    const text = `This chapter could not be worked out. ${messageOf(problem)}`;
    this.find("h2").after(
      Object.assign(document.createElement("p"), {
        className: "told wrong",
        role: "alert",
        textContent: text,
      }),
    );
  };

  /**
   * Sets an exercise on the poset of the part called `question`. Its `data-path` forces a walk. Without a prompt in
   * the chapter, it has its own words.
   */
  async ask(kind: Practice | LessonQuestion, importance = "uniform", slots?: number): Promise<void> {
    const frame = this.part("question");
    const prompt = this.section.querySelector<HTMLElement>(".prompt") ?? undefined;
    const { drawing, names } = await this.poset("question");
    const path = frame.dataset.path?.split(" ").map((name) => names.indexOf(name));
    const attempt = new Attempt(pool, { drawing, kind, method: { importance }, seed: 1, path }, this.store);
    const view = new ExerciseView(attempt, () => {
      render(view.render({ prompt, slots }), frame);
      if (attempt.sheet?.done) this.reveal("answered");
    });
    this.attempt = attempt;
    await attempt.settled;
  }

  /** Sets a question whose choices have ranges, "FROM TO", as their values. The right one holds the `truth`. */
  askMultipleChoice(truth: () => number | Promise<number>): void {
    const form = this.find<HTMLFormElement>("form.question");
    const choices = form.elements.namedItem("answer") as RadioNodeList;
    const mark = async (): Promise<void> => {
      const answer = choices.value;
      const [from, to] = answer.split(" ").map(Number);
      this.showReply(answer ? "wait" : "none");
      if (!answer) return;
      const value = await truth();
      const isRight = from <= value && value < to;
      this.store.set("choice", [answer]);
      this.showReply(isRight ? "right" : "wrong");
      if (isRight) this.reveal("answered");
    };
    form.querySelector(".primary")?.addEventListener("click", () => mark().catch(this.showProblem));
    choices.value = this.store.get("choice")[0] ?? "";
    if (choices.value) mark().catch(this.showProblem);
  }

  async forget(): Promise<void> {
    await this.attempt?.restart();
    for (const key of ["state", "choice"]) this.store.set(key, []);
  }

  private async drawPictures(): Promise<void> {
    for (const frame of this.section.querySelectorAll<HTMLElement>(".picture"))
      render(picture(await drawingNamedBy(frame)), frame);
  }

  private showReply(name: string): void {
    for (const reply of this.section.querySelectorAll<HTMLElement>("[data-reply]"))
      reply.hidden = reply.dataset.reply !== name;
  }

  /** `state` is "answered" or "skipped". */
  private reveal(state: string): void {
    this.store.set("state", [state]);
    this.section.dataset.state = state;
    this.find(".result").hidden = false;
    this.find(".skip").hidden = true;
    this.onReveal();
    this.onProgress();
  }
}
