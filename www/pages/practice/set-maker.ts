// A lecturer makes a set from the scenes in My posets.
import { html, nothing, type TemplateResult } from "lit";
import { thumbnail } from "../../diagram/thumbnail.ts";
import type { Drawing, Practice } from "../../generated/hasse_lab.js";
import { kindOptions } from "../../practice/kind-options.ts";
import { marked } from "../../practice/state/attempt.ts";
import { codeOf, type ExerciseSet, MOST_EXERCISES, written } from "../../practice/state/homework.ts";
import { kindNamed } from "../../practice/state/kinds.ts";
import { ListStore } from "../../practice/state/list-store.ts";
import { packed } from "../../practice/state/packing.ts";
import { Queue } from "../../state/queue.ts";
import { titleOf } from "../../state/scene.ts";
import { readKept } from "../../storage/collection.ts";
import { SceneStore } from "../../storage/scene-store.ts";
import { isLocal } from "../../ui/address.ts";
import { submitOnClick } from "../../ui/submit.ts";
import { pool } from "../../workers/browser.ts";
import { CHEATING_NOTICE, linkBox, linkTo, type Page, type Screen, typedIn } from "./screen.ts";

/** The set in the making outlasts a visit to the lab for another poset. */
const drafts = new ListStore(() => localStorage, "draft:");

/** One exercise in the list. */
interface Row {
  drawing: Drawing | undefined;
  text: string;
}

async function rowOf(fragment: string): Promise<Row> {
  const { drawing, settings } = await pool.ask("readLink", [fragment]);
  const { practice, name, importance, recursive } = settings;
  const kind = kindNamed(practice);
  const sampling = kind?.usesSampling ? ` (${importance}, Algorithm ${recursive ? 2 : 1})` : "";
  return { drawing, text: `${kind?.title ?? "No task"}: ${name}${sampling}` };
}

export class SetMaker implements Screen {
  private readonly store = new SceneStore(() => localStorage);
  private set: ExerciseSet = { title: "", variants: false, exercises: [] };
  private rows: Row[] = [];
  private link = "";
  private readonly queue = new Queue(() => {});

  constructor(private readonly page: Page) {}

  open(): Promise<void> {
    const [title = "", variants, ...exercises] = drafts.get("set");
    return this.change(() => ({ title, variants: variants === "true", exercises }));
  }

  render(): TemplateResult {
    const { title, variants, exercises } = this.set;
    const scenes = this.store.list();
    const change = (changes: Partial<ExerciseSet>): Promise<void> =>
      this.page.act(() => this.change(() => changes));
    const row = ({ drawing, text }: Row, index: number): TemplateResult =>
      html`<li class="row">${drawing && thumbnail(drawing)}<span>${index + 1}. ${text}</span>
        <button aria-label="Remove exercise ${index + 1}" @click=${() => change({ exercises: exercises.toSpliced(index, 1) })}>Remove</button></li>`;
    const adder = html`<form class="row" @submit=${this.add} @click=${submitOnClick}>
      <label>Poset <select name="scene">${scenes.map((kept) => html`<option value=${kept.id}>${titleOf(kept, kept.elements)}</option>`)}</select></label>
      <label>Task <select name="kind">${kindOptions()}</select></label>
      <button class="primary">Add</button></form>`;
    // The title and the box are bound by attribute, so that a slow redraw never undoes what was just typed or ticked.
    return html`<h1>Make a set</h1>
      <p>Each exercise is a task on a scene from My posets, where the <a href="index.html">lab</a> keeps what you draw. A walk uses the scene’s importance function, algorithm and seed.</p>
      <div class="row"><label>Title <input maxlength="200" value=${title} @input=${(event: Event) => change({ title: typedIn(event) })}></label>
        <label><input type="checkbox" ?checked=${variants} @change=${({ target }: Event) => change({ variants: (target as HTMLInputElement).checked })}>Give each student a variant of their own</label></div>
      ${scenes.length ? adder : html`<p><b>My posets is empty.</b> Draw a poset or open an example in the lab, and come back.</p>`}
      <ol class="plan" aria-label="Exercises">${this.rows.map(row)}</ol>
      ${exercises.length ? html`${linkBox("Link for your students", this.link)}<p>The set’s code is <b>${codeOf(this.set)}</b>. Marking shows it beside each hand-in. <a href=${this.link} target="_blank">Try the set.</a></p>` : nothing}
      ${exercises.length && isLocal(this.link) ? html`<p class="problem">This copy of Hasse Lab is on your own computer, so the link will not work for your students. Make the set in a copy that is on the web.</p>` : nothing}
      <p class="hint">${CHEATING_NOTICE}</p>`;
  }

  private readonly add = (event: SubmitEvent): void => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const kept = this.store.get(String(fields.get("scene")));
    const practice = fields.get("kind") as Practice;
    const added = async (): Promise<Partial<ExerciseSet>> => {
      if (!kept) throw new Error("That scene is no longer in My posets.");
      if (this.set.exercises.length === MOST_EXERCISES)
        throw new Error(`A set has at most ${MOST_EXERCISES} exercises.`);
      const { drawing, importance, recursive, seed } = await readKept(pool, kept);
      // This rejects, with the reason, if the poset does not suit the task.
      await marked(pool, { drawing, kind: practice, method: { importance, recursive }, seed }, []);
      const given = {
        importance,
        recursive: recursive || undefined,
        seed,
        practice,
        name: titleOf(kept, kept.elements),
      };
      return {
        exercises: [
          ...this.set.exercises,
          await pool.askAbout(drawing.poset, "link", [drawing.points, given]),
        ],
      };
    };
    void this.page.act(() => this.change(added));
  };

  private change(changes: () => Partial<ExerciseSet> | Promise<Partial<ExerciseSet>>): Promise<void> {
    return this.queue.attempt(async () => {
      const set = { ...this.set, ...(await changes()) };
      if (set.exercises !== this.set.exercises) this.rows = await Promise.all(set.exercises.map(rowOf));
      this.set = set;
      this.link = linkTo(`set=${await packed(written(set))}`);
      drafts.set("set", [set.title, String(set.variants), ...set.exercises]);
    });
  }
}
