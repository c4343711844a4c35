// A student's hand-in: how far they have got, and the file and the link that hold their answers.
import { html, nothing, type TemplateResult } from "lit";
import { course } from "../../practice/course.ts";
import type { Attempt } from "../../practice/state/attempt.ts";
import { type HandIn, written } from "../../practice/state/homework.ts";
import { kindNamed } from "../../practice/state/kinds.ts";
import { packed } from "../../practice/state/packing.ts";
import { meanOf, percent } from "../../practice/state/score.ts";
import type { SetWork } from "../../practice/state/set-work.ts";
import { download, fileStem } from "../../ui/download.ts";
import { plural } from "../../ui/words.ts";
import { linkBox, linkTo, type Page } from "./screen.ts";

export interface Receipt {
  handIn: HandIn;
  link: string;
}

export async function receiptOf(work: SetWork): Promise<Receipt> {
  const handIn = await work.handIn();
  return { handIn, link: linkTo(`handin=${await packed(written(handIn))}`) };
}

/** With no underscore, so that the name is never taken for one that a host gave. */
export async function save(work: SetWork): Promise<void> {
  const stem = fileStem(`${work.set.title} ${work.student}`).replaceAll("_", "-");
  download(`${stem}.json`, written(await work.handIn()), "application/json");
}

export function titleOf({ exercise }: Attempt): string | undefined {
  return kindNamed(exercise.kind)?.title;
}

export function progressOf({ sheet, answers, draft }: Attempt): string {
  if (sheet?.done) return percent(sheet.score);
  return answers.length || draft.length ? "begun" : "";
}

function advice(): unknown {
  if (course.keepsAnswers)
    return "Your course is sent your score after each answer. You need the file or the link only if you are asked for it.";
  return html`<b>${course.hasReplied ? "Your course has not shown that it keeps your score." : "Nothing has been sent to your lecturer."}</b> Hand in either the file or the link.`;
}

export function receiptView(
  work: SetWork,
  { link }: Receipt,
  show: (index: number) => void,
  page: Page,
): TemplateResult {
  const { attempts, student } = work;
  const finished = attempts.filter(({ sheet }) => sheet?.done).length;
  const unchecked = (attempt: Attempt, index: number): unknown =>
    attempt.draft.some(Boolean) && !attempt.sheet?.done
      ? html`<p class="told wrong spare">Exercise ${index + 1} has an answer that you have not checked.
          <button @click=${() => show(index)}>Go back to it</button></p>`
      : nothing;
  return html`<div class="sheet-head"><h2>Hand in</h2></div>
    <div class="receipt">
      <p class="total">${student}, your score is <b>${percent(meanOf(attempts.map(({ sheet }) => sheet?.score ?? 0)))}</b>.</p>
      ${finished < attempts.length ? html`<p>You have finished ${finished} of ${plural(attempts.length, "exercise")}. You can go on, and hand in again.</p>` : nothing}
      ${attempts.map(unchecked)}
      <div class="card">
        <p>${advice()}</p>
        <div class="row"><button class="primary" @click=${() => page.act(() => save(work))}>Download my answers</button></div>
        ${linkBox("Link to my answers", link, "Hand in the file instead.")}
      </div>
    </div>`;
}
