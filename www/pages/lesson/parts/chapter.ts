// One section of lesson.html: its blanks, its question, and the result that waits for an answer.
import { render } from "lit";
import { type Figure, importanceFunctions } from "../../../generated/hasse_lab.js";
import { Functions } from "../../../state/functions.ts";
import { figureText, grouped } from "../../../ui/words.ts";
import { compiled } from "../../../wasm/module.ts";
import { messageOf, wasCancelled } from "../../../workers/errors.ts";
import { picture } from "./picture.ts";
import { drawingNamedBy, LessonPoset } from "./poset.ts";

/** Names the `data-reply` that an answer earns. What it throws is shown to the student instead. */
export type Marker = (answer: string) => string | Promise<string>;

/** Fills a chapter in, and returns the way to mark its question. */
export type Preparation = (chapter: Chapter) => Promise<Marker>;

type Fact = string | number | Figure;

function textOf(fact: Fact): string {
  if (typeof fact === "string") return fact;
  // A line must not break inside "2 × 10⁴⁷".
  return typeof fact === "number" ? grouped(fact) : figureText(fact).replaceAll(" ", "\u00a0");
}

export class Chapter {
  readonly ready: Promise<Marker>;
  /** Resolves when the question has been answered or skipped. */
  readonly revealed: Promise<void>;
  private onReveal: () => void = () => {};
  /** Answers are marked in the order given, however long each takes. */
  private marking: Promise<void> = Promise.resolve();

  constructor(
    readonly section: HTMLElement,
    prepare: Preparation,
  ) {
    this.revealed = new Promise((resolve) => {
      this.onReveal = resolve;
    });
    this.ready = compiled()
      .then(() => this.drawPictures())
      .then(() => prepare(this));
    this.ready.catch((error) => this.complain(`This chapter could not be worked out. ${messageOf(error)}`));
    const form = this.find<HTMLFormElement>("form");
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const answer = String(new FormData(form, event.submitter).get("answer") ?? "").trim();
      this.marking = this.marking.then(() => this.mark(answer));
    });
    this.find(".skip").addEventListener("click", () => {
      this.reply(undefined);
      this.reveal();
      this.find(".result").focus();
    });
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
  say(facts: Record<string, Fact>): void {
    for (const [name, fact] of Object.entries(facts)) {
      for (const blank of this.section.querySelectorAll(`[data-fact="${name}"]`))
        blank.textContent = textOf(fact);
    }
  }

  draw(part: string, content: unknown): void {
    render(content, this.part(part));
  }

  readonly complain = (problem: unknown): void => {
    if (wasCancelled(problem)) return;
    this.say({ problem: messageOf(problem) });
    this.reply("problem");
  };

  private async drawPictures(): Promise<void> {
    for (const frame of this.section.querySelectorAll<HTMLElement>(".picture")) {
      render(picture(await drawingNamedBy(frame)), frame);
    }
  }

  private async mark(answer: string): Promise<void> {
    const feedback = this.find(".feedback");
    feedback.ariaBusy = "true";
    try {
      const name = await (await this.ready)(answer);
      this.say({ answer });
      this.reply(name);
      if (name === "right") this.reveal();
    } catch (error) {
      this.complain(error);
    }
    feedback.ariaBusy = "false";
  }

  /** Shows one reply, or none. */
  reply(name: string | undefined): void {
    for (const reply of this.section.querySelectorAll<HTMLElement>("[data-reply]")) {
      reply.hidden = reply.dataset.reply !== name;
    }
  }

  reveal(): void {
    this.find(".result").hidden = false;
    this.find(".skip").hidden = true;
    this.onReveal();
  }
}
