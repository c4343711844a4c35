// The text in the Text panel. It follows the poset, except that text which was not read is never lost.
import type { PackedPoset, ReadOptions } from "../generated/hasse_lab.js";
import { LONGEST_TEXT } from "../ui/words.ts";
import type { Context } from "./context.ts";
import { type Fault, faultIn } from "./fault.ts";
import type { Source } from "./source.ts";

interface TypingContext extends Context {
  readonly editor: {
    readonly source: Source | undefined;
    retype(text: string, options: ReadOptions | undefined): Promise<void>;
  };
}

export class Typing {
  text = "";
  /** True if the poset's text would not fit in a box. */
  tooLong = false;
  /** Why the text that was read last was refused. While there is one, the text is not the diagram's. */
  fault: Fault | undefined;
  /** Refused texts that have left the box, the latest last. */
  readonly aside: string[] = [];
  private state: "read" | "reading" | "typed" = "read";
  /** False once the text has been replaced by another, to which earlier choices do not apply. */
  private continued = true;
  /** Counts the changes to the text, so that an answer about an earlier text is ignored. */
  private version = 0;
  /** What the text was written for. */
  private written: { poset: PackedPoset; source: Source | undefined } | undefined;

  constructor(private readonly lab: TypingContext) {}

  /** Every text that would be lost with the page. */
  get unread(): string[] {
    return this.isDiagrams ? this.aside : [...this.aside, this.text];
  }

  type(text: string): void {
    this.continued &&= isContinuation(this.text, text);
    [this.text, this.state, this.written] = [text, "typed", undefined];
    this.version++;
    this.lab.listener.redraw();
  }

  /** Reads what has been typed, if anything. With a format, it reads the text again in that. */
  async read(format?: string): Promise<void> {
    if (this.state !== "typed" && !format) return;
    const [{ text, continued }, version] = [this, ++this.version];
    [this.state, this.continued] = ["reading", true];
    const fault = await this.lab.editor.retype(text, format ? { format } : continued ? undefined : {}).then(
      () => undefined,
      (error) => faultIn(text, error),
    );
    if (fault) this.continued &&= continued;
    if (version === this.version) [this.state, this.fault] = ["read", fault];
    this.lab.listener.redraw();
  }

  /** Puts another text in the box, and reads it. */
  enter(text: string): Promise<void> {
    this.setAside();
    this.type(text);
    [this.continued, this.tooLong] = [false, false];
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
  showDiagrams(): Promise<void> {
    this.setAside();
    return this.follow();
  }

  /** Brings the text up to date with the poset, unless it has yet to be read or mended. */
  async follow(): Promise<void> {
    const [{ source }, { poset }] = [this.lab.editor, this.lab.drawing];
    if (!this.isDiagrams || (this.written?.poset === poset && this.written.source === source)) return;
    this.written = { poset, source };
    const version = ++this.version;
    const text =
      this.asGiven(source) ??
      (await this.lab.ask("write", ["relations"]).catch((error) => this.lab.report(error)));
    if (version !== this.version || text === undefined) return;
    this.tooLong = text.length > LONGEST_TEXT && text !== this.text;
    [this.text, this.continued] = [this.tooLong ? "" : text, true];
    this.lab.listener.redraw();
  }

  private get isDiagrams(): boolean {
    return this.state === "read" && !this.fault;
  }

  /** A saved file is not for people to read, and relations are shown in its place. */
  private asGiven(source: Source | undefined): string | undefined {
    if (typeof source?.input !== "string") return undefined;
    if (source.input === this.text) return this.text;
    const fits = source.format !== "hasse-lab" && source.input.length <= LONGEST_TEXT;
    return fits ? source.input.replace(/\r\n?/g, "\n") : undefined;
  }

  private setAside(): void {
    const isWorthKeeping = this.text.trim() !== "" && !this.aside.includes(this.text);
    if (!this.isDiagrams && isWorthKeeping) this.aside.push(this.text);
    [this.state, this.fault, this.written] = ["read", undefined, undefined];
    this.version++;
  }
}

/** Whether more than half of the text is still there, at its start and its end. */
function isContinuation(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return 2 * (start + end) > before.length;
}
