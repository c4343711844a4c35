// The page's whole state, which is the fragment of its address.
import { clipped, listed } from "../../ui/words.ts";

/** `undefined` takes a part out, so that it has its usual value. */
export type Changes = Record<string, string | number | undefined>;

/** Safari refuses more than 100 changes of the address in 10 s. */
const RETRY_MS = 1000;

export class Address {
  /** The part whose box is being typed in. All of one spell of typing is one step of the history. */
  typing: string | undefined;
  private parts = partsOfLocation();
  private readonly misread = new Set<string>();
  private retry: number | undefined;

  constructor(private readonly changed: () => void) {
    addEventListener("hashchange", () => {
      clearTimeout(this.retry);
      this.parts = partsOfLocation();
      this.typing = undefined;
      this.misread.clear();
      changed();
    });
  }

  /** About the parts that have been read and made no sense. */
  get complaint(): string {
    const parts = [...this.misread].map((name) => `“${name}=${clipped(this.parts.get(name) ?? "", 30)}”`);
    return parts.length ? `Part of the link made no sense, and was passed over: ${listed(parts, 4)}.` : "";
  }

  text(name: string, usual = ""): string {
    return this.parts.get(name) ?? usual;
  }

  /** One of the keys of `choices`. */
  choice<Key extends string>(name: string, choices: Record<Key, unknown>, usual: NoInfer<Key>): Key {
    return this.checked(name, (text) => Object.hasOwn(choices, text), usual) as Key;
  }

  wholeNumber(name: string, usual: number): number {
    return Number(this.checked(name, (text) => /^\d{1,9}$/.test(text), String(usual)));
  }

  isOn(name: string): boolean {
    return this.choice(name, { true: true, false: false }, "false") === "true";
  }

  set(changes: Changes): void {
    this.change(changes, undefined);
  }

  /** `others` are the changes that come with a new text. */
  type(name: string, text: string, others: Changes = {}): void {
    this.change({ ...others, [name]: text }, name);
  }

  private checked(name: string, isSound: (text: string) => boolean, usual: string): string {
    const text = this.parts.get(name);
    if (text !== null && !isSound(text)) this.misread.add(name);
    return text === null || !isSound(text) ? usual : text;
  }

  private change(changes: Changes, typing: string | undefined): void {
    const before = this.fragment;
    for (const name of this.misread) this.parts.delete(name);
    this.misread.clear();
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) this.parts.delete(name);
      else this.parts.set(name, String(value));
    }
    if (this.fragment !== before) this.write(typing && typing === this.typing ? "replaceState" : "pushState");
    this.typing = typing;
    this.changed();
  }

  private get fragment(): string {
    return `#${String(this.parts).replaceAll("+", "%20")}`;
  }

  private write(how: "pushState" | "replaceState"): void {
    clearTimeout(this.retry);
    try {
      history[how](null, "", this.fragment);
    } catch {
      this.retry = setTimeout(() => this.write(how), RETRY_MS);
    }
  }
}

/** A plus is a plus, since people write `n+1` and `d+1`. */
function partsOfLocation(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
}
