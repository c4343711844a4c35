// Who sent a file, going by the name that Canvas or Moodle gave it. `docs/develop/marking.md` has the forms.

export interface Sender {
  host: "Canvas" | "Moodle";
  /** Canvas's number for the user, or Moodle's for the participant in this assignment. */
  id: string;
  /** Empty where marking is anonymous. Canvas runs its words together, in lower case. */
  name: string;
  isLate?: boolean;
}

const MOODLE = /^([^_]*)_(\d+)_assignsubmission_/;
const CANVAS =
  /^(?:(?=(?:LATE_)?anon_)|([^\s.\p{Lu}]+?)_)(?:(LATE|late)_)?(\d+|anon_[A-Za-z\d]{5})_(?:\d+_.|(?:text|link)\.html$)/u;

/** The outermost name that has a host's form is the host's, since a student chooses the others. */
export function senderOf(path: string): Sender | undefined {
  const parts = path.normalize().split(/[\\/]/);
  for (const [index, part] of parts.entries()) {
    const moodle = part.match(MOODLE);
    if (moodle) return { host: "Moodle", id: moodle[2], name: moodle[1].trim() };
    // Canvas makes no folders, so this must be a file: the last part, or a student's zip.
    const isFile = index === parts.length - 1 || /\.zip$/i.test(part);
    const [, name = "", late, id] = (isFile && part.match(CANVAS)) || [];
    if (id) return { host: "Canvas", id, name, isLate: Boolean(late) };
  }
  return undefined;
}

export function senderKey({ host, id }: Sender): string {
  return `${host} ${id}`;
}
