// The course page round this frame, if there is one.
import { html, nothing } from "lit";
import { Course } from "./state/course.ts";
import { fingerprint } from "./state/fingerprint.ts";

/** Runestone keys a frame that is not in an exercise by its address, and has room for this many characters. */
const LONGEST_KEY = 512;
const activity =
  location.href.length > LONGEST_KEY ? { activity_id: `hasse-lab-${fingerprint(location.hash)}` } : {};

function send(message: object): string {
  const id = `hasse-lab-${Math.random().toString(36).slice(2)}`;
  parent.postMessage({ ...message, ...activity, message_id: id }, "*");
  return id;
}

function askForState(): Promise<unknown> {
  const id = send({ subject: "SPLICE.getState" });
  return new Promise((resolve) => {
    const heard = ({ source, data }: MessageEvent): void => {
      if (source !== parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== id) return;
      removeEventListener("message", heard);
      if (!data.error) resolve(data.state);
    };
    addEventListener("message", heard);
  });
}

function wait(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export const course = new Course(parent === window ? undefined : { send, askForState, wait });

/** The browser's answers reach a course only if the student says that they are theirs. */
export function unclaimedAnswers(): unknown {
  const claim = (): void => {
    for (const attempt of course.unclaimed) void attempt.takeUp(attempt.spare);
  };
  return course.unclaimed.length
    ? html`<p class="told spare">Someone has answered this in this browser before, and your course does not have those answers.
        <button type="button" @click=${claim}>They are mine</button></p>`
    : nothing;
}
