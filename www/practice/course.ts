// The course page round this frame, if there is one.
import { html, nothing } from "lit";
import { Course, type Parent } from "./state/course.ts";
import { fingerprint } from "./state/fingerprint.ts";

/** Runestone keys a frame that is not in an exercise by its address, and has room for this many characters. */
const LONGEST_KEY = 512;
/** `address` is the frame's, as the course wrote it. The page may change it later. */
function parentOf(address: URL): Parent {
  const send = (message: object): string => {
    const id = `hasse-lab-${Math.random().toString(36).slice(2)}`;
    const isLong = address.href.length > LONGEST_KEY;
    const activity = isLong ? { activity_id: `hasse-lab-${fingerprint(address.hash)}` } : {};
    parent.postMessage({ ...message, ...activity, message_id: id }, "*");
    return id;
  };
  return {
    send,
    askForState: () => replyTo(send({ subject: "SPLICE.getState" })),
    wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  };
}

function replyTo(id: string): Promise<unknown> {
  return new Promise((resolve) => {
    const heard = ({ source, data }: MessageEvent): void => {
      if (source !== parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== id) return;
      removeEventListener("message", heard);
      if (!data.error) resolve(data.state);
    };
    addEventListener("message", heard);
  });
}

const isFramed = globalThis.parent !== globalThis.window;

export const course = new Course(isFramed ? parentOf(new URL(location.href)) : undefined);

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
