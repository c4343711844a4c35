// The text in the Text panel. It is the poset's, except that text which was not read is never lost.
import { LONGEST_TEXT } from "../ui/words.ts";
import type { Calculations } from "./calculations.ts";
import type { Editor } from "./editor.ts";
import { type Fault, faultIn } from "./fault.ts";
import type { SceneState } from "./scene-state.ts";

/** What the user has typed, for as long as it is not the diagram's text. */
interface Draft {
  text: string;
  /** False if it replaces another text, to which earlier choices do not apply. */
  continues: boolean;
  isSent?: boolean;
  /** Why the text that was read last was refused. */
  fault?: Fault;
}

export class Typing {
  /** Refused texts that have left the box, the latest last. */
  readonly aside: string[] = [];
  /** A run of typing is one step to undo. Set this afresh to end one. */
  gesture = Symbol();
  private draft: Draft | undefined;
  /** What the box held last. It stays while the poset's text is being written. */
  private shown = "";

  constructor(
    private readonly state: SceneState,
    private readonly calculations: Calculations,
    private readonly editor: Editor,
    private readonly redraw: () => void,
  ) {
    editor.beforeEdit = () => void this.read();
  }

  /** Undefined if the poset's text would not fit in a box. */
  get text(): string | undefined {
    const text =
      this.draft?.text ?? this.asGiven ?? this.calculations.read("write", "relations").value ?? this.shown;
    if (text.length > LONGEST_TEXT && text !== this.shown) return undefined;
    this.shown = text;
    return text;
  }

  get fault(): Fault | undefined {
    return this.draft?.fault;
  }

  /** Every text that would be lost with the page. */
  get unread(): string[] {
    return this.draft ? [...this.aside, this.draft.text] : this.aside;
  }

  type(text: string): void {
    const continues = (this.draft?.continues ?? true) && isContinuation(this.text ?? "", text);
    this.draft = { text, continues, fault: this.fault };
    this.shown = text;
    this.redraw();
  }

  /** Reads what has been typed, if anything. With a format, it reads the text again in that. */
  async read(format?: string): Promise<void> {
    if (!this.draft || (this.draft.isSent && !format)) return;
    const { text, continues } = this.draft;
    const sent = { ...this.draft, continues: true, isSent: true };
    this.draft = sent;
    try {
      await this.editor.retype(text, this.gesture, format ? { format } : continues ? undefined : {});
      if (this.draft === sent) this.draft = undefined;
    } catch (error) {
      if (this.draft === sent) this.draft.fault = faultIn(text, error);
      if (this.draft) this.draft.continues &&= continues;
    }
    this.redraw();
  }

  /** Puts another text in the box, and reads it. */
  enter(text: string): Promise<void> {
    this.setAside();
    this.draft = { text, continues: false };
    this.shown = text;
    return this.read();
  }

  /** Brings back the text that was set aside last. Pressed again and again, it goes through them all. */
  bringBack(): Promise<void> {
    const text = this.aside.pop();
    if (text === undefined) return Promise.resolve();
    const waiting = this.aside.splice(0);
    const entered = this.enter(text);
    this.aside.push(...waiting.filter((other) => !this.aside.includes(other)));
    return entered;
  }

  /** Sets a refused text aside, so that the box follows the poset again. */
  setAside(): void {
    const text = this.draft?.text ?? "";
    if (text.trim() !== "" && !this.aside.includes(text)) this.aside.push(text);
    this.draft = undefined;
    this.redraw();
  }

  /** A saved file is not for people to read, and relations are shown in its place. */
  private get asGiven(): string | undefined {
    const { input, format } = this.state.scene.source ?? {};
    if (typeof input !== "string") return undefined;
    if (input === this.shown) return input;
    return format !== "hasse-lab" && input.length <= LONGEST_TEXT ? input.replace(/\r\n?/g, "\n") : undefined;
  }
}

/** Whether more than half of the text is still there, at its start and its end. */
function isContinuation(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return 2 * (start + end) > before.length;
}
