import { grouped } from "./words.ts";

/** Whether a link leads to this computer, and so is of no use to anyone else. */
export function isLocal(link: string): boolean {
  return /^file:|^https?:\/\/(localhost|127\.0\.0\.1)[:/]/.test(link);
}

/** Some course hosts and mail programs stop at this many characters. */
const LONGEST_SAFE_LINK = 2048;

/** Empty if the link is short enough to go anywhere. */
export function lengthWarning({ length }: string): string {
  return length > LONGEST_SAFE_LINK
    ? `At ${grouped(length)} characters, this link may be cut short, since some hosts stop at ${grouped(LONGEST_SAFE_LINK)}.`
    : "";
}
