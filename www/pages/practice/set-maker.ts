// A lecturer makes a set, from the scenes in My posets or from posets that are dealt to suit each task.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { namedThumbnail } from "../../diagram/thumbnail.ts";
import { freshSeed, type Practice } from "../../generated/hasse_lab.js";
import { escapeMarkup } from "../../picture/svg.ts";
import { kindOptions } from "../../practice/kind-options.ts";
import { dealt, LEVELS } from "../../practice/state/dealing.ts";
import { codeOf } from "../../practice/state/homework.ts";
import { ListStore } from "../../practice/state/list-store.ts";
import { type Planned, SetDraft } from "../../practice/state/set-draft.ts";
import { choicesOf, titleOf } from "../../state/scene.ts";
import { readKept } from "../../storage/collection.ts";
import { SceneStore } from "../../storage/scene-store.ts";
import { isLocal } from "../../ui/address.ts";
import { download, fileStem } from "../../ui/download.ts";
import { iconButton } from "../../ui/icons.ts";
import { submitOnClick } from "../../ui/submit.ts";
import { pool } from "../../workers/browser.ts";
import { CHEATING_NOTICE, linkBox, linkTo, type Page, type Screen, typedIn } from "./screen.ts";

export class SetMaker implements Screen {
  private readonly scenes = new SceneStore(() => localStorage);
  private readonly draft = new SetDraft(pool, new ListStore(() => localStorage, "draft:"));
  /** What is in the title's box, which a slow redraw must not undo. */
  private typedTitle: string | undefined;

  constructor(private readonly page: Page) {}

  open(): Promise<void> {
    return this.draft.catchUp();
  }

  async catchUp(): Promise<void> {
    this.typedTitle = undefined;
    await this.draft.catchUp().catch(() => {});
  }

  render(): TemplateResult {
    const { draft, page } = this;
    const { title, variants, exercises } = draft.set;
    const retitle = (event: Event): Promise<void> => {
      this.typedTitle = typedIn(event);
      return page.act(() => draft.change({ title: this.typedTitle }));
    };
    const restart = (): Promise<void> => {
      this.typedTitle = undefined;
      return page.act(() => (draft.replaced ? draft.putBack() : draft.startAgain()));
    };
    return html`<div class="page-head"><h1>Make a set</h1>
        ${draft.replaced || exercises.length ? html`<button @click=${restart}>${draft.replaced ? "Bring the last set back" : "Start a new set"}</button>` : nothing}</div>
      <div class="halves"><div class="stack" @click=${{ capture: true, handleEvent: onlyOnce }}>
        <label class="field">Title <input maxlength="200" placeholder="As the assignment is called in your course" .value=${live(this.typedTitle ?? title)} @input=${retitle}></label>
        <label><input type="checkbox" .checked=${variants} @change=${({ target }: Event) => page.act(() => draft.change({ variants: (target as HTMLInputElement).checked }))}>Give each student a variant of their own</label>
        <ol class="plan" aria-label="Exercises">${draft.plan.map(this.entry)}</ol>
        ${this.adder()}
      </div><div class="stack">
        <div class="card"><h2>Hand it out</h2>${exercises.length ? this.handOut() : html`<p class="hint">Add an exercise, and the link for your students will be here.</p>`}</div>
        <p class="hint">${CHEATING_NOTICE}</p>
      </div></div>`;
  }

  private readonly entry = ({ drawing, task, about }: Planned, index: number): TemplateResult => {
    const { exercises } = this.draft.set;
    const others = exercises.toSpliced(index, 1);
    const become = (next: string[]) => (): Promise<void> =>
      this.page.act(() => this.draft.change({ exercises: next }));
    return html`<li><span class="number">${index + 1}</span>${drawing && namedThumbnail(drawing)}
      <span class="about"><b>${task}</b><span class="hint">${about}</span></span>
      <span class="earlier">${iconButton("previous", `Move exercise ${index + 1} up`, become(others.toSpliced(index - 1, 0, exercises[index])), index > 0)}</span>
      ${iconButton("bin", `Remove exercise ${index + 1}`, become(others))}</li>`;
  };

  private adder(): TemplateResult {
    const scenes = this.scenes.list();
    return html`<form class="adder" @submit=${this.add} @click=${submitOnClick}>
      <label class="field">Task <select name="kind">${kindOptions()}</select></label>
      <label class="field">Poset <select name="scene">
        ${scenes.length ? html`<optgroup label="My posets">${scenes.map((kept) => html`<option value=${kept.id}>${titleOf(kept, kept.elements)}</option>`)}</optgroup>` : nothing}
        <optgroup label="Dealt to suit the task">${LEVELS.map((level) => html`<option value="level ${level}">A new one of level ${level}</option>`)}</optgroup></select></label>
      <button class="primary">Add</button>
      <label><input type="checkbox" name="bottom">Start from the bottom, with the minimal elements</label>
      <p class="hint">What you draw in the <a href="index.html">lab</a> is listed here too, with its importance function, algorithm, seed and direction.</p>
    </form>`;
  }

  private handOut(): TemplateResult {
    const { set, packedSet } = this.draft;
    const link = linkTo(`set=${packedSet}`);
    const saveLink = (): void =>
      download(`${fileStem(set.title || "exercises")}.html`, pageLeadingTo(link, set.title), "text/html");
    return html`${linkBox("Link for your students", link, html`Post <button class="quiet link" @click=${saveLink}>a file that opens it</button> instead.`)}
      ${isLocal(link) ? html`<p class="told wrong">This copy of Hasse Lab is on your own computer, so the link will not work for your students. Make the set in a copy that is on the web.</p>` : nothing}
      <p>The set’s code is <b>${codeOf(set)}</b>. <a href="#mark">Marking</a> shows it too. Any change makes another set, with another link and code.</p>
      <p><a href=${link} target="_blank">Try the set as a student</a></p>`;
  }

  private readonly add = (event: SubmitEvent): void => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const kind = fields.get("kind") as Practice;
    const from = fields.has("bottom") ? "bottom" : undefined;
    const chosen = String(fields.get("scene"));
    void this.page.act(async () => {
      const level = Number(chosen.match(/^level (\d)$/)?.[1]);
      if (level)
        return this.draft.add(await dealt(pool, { kind, level, seed: freshSeed(), from }), `Level ${level}`);
      const kept = this.scenes.get(chosen);
      if (!kept) throw new Error("That scene is no longer in My posets.");
      const scene = await readKept(pool, kept);
      const { seed, ...method } = choicesOf({ ...scene, from: from ?? scene.from });
      const exercise = { drawing: scene.drawing, kind, method, seed };
      return this.draft.add(exercise, titleOf(kept, kept.elements));
    });
  };
}

/** The second half of a double click must not add an exercise again, or remove the one that has moved up. */
function onlyOnce(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest("button")) return;
  event.preventDefault();
  event.stopPropagation();
}

/** A file has room for a link of any length. */
function pageLeadingTo(link: string, title: string): string {
  const address = escapeMarkup(link);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=${address}">
<title>${escapeMarkup(title)}</title>
<p><a href="${address}">Open the exercises</a></p>
</html>
`;
}
