// A student who makes no slip in a walk. It shares no code with the engine, and reads only what the page shows.

const factorial = (n) => (n ? n * factorial(n - 1) : 1);
const setsIn = (text) => [...text.matchAll(/\((.*?)\)/g)].map(([, names]) => names.split(", "));

export class ByHand {
  /** The factors so far, as expressions. */
  factors = [];

  /** `covers` are pairs of names, the upper first. `task` is the exercise's own wording. */
  constructor(names, covers, task) {
    this.names = names;
    this.covers = covers;
    this.importance = task.match(/function is (\w+)/)[1];
  }

  descendants(name) {
    const lowers = this.covers.filter(([upper]) => upper === name).map(([, lower]) => lower);
    return new Set([name, ...lowers.flatMap((lower) => [...this.descendants(lower)])]);
  }

  weight(name) {
    const d = this.descendants(name).size;
    const i = this.piece.length;
    return { uniform: "1", descendants: `${d}`, spaces: `(${i + d - 1}/${i - d + 1})` }[this.importance];
  }

  /** The elements to press, or else what to type in each box. */
  answer(prompt, deleted) {
    if (/maximal/.test(prompt)) {
      this.piece = setsIn(prompt)[0] ?? this.names.filter((name) => !deleted.includes(name));
      const isCovered = (name) => this.covers.some(([up, low]) => low === name && this.piece.includes(up));
      this.maximal = this.piece.filter((name) => !isCovered(name));
      return { press: this.maximal };
    }
    if (/interleaved/.test(prompt)) {
      const sizes = setsIn(prompt).map((piece) => piece.length);
      const all = factorial(sizes.reduce((sum, size) => sum + size));
      this.factors.push(`${sizes.reduce((ways, size) => ways / factorial(size), all)}`);
      return { type: [this.factors.at(-1)] };
    }
    if (/estimate\?/.test(prompt)) return { type: [this.factors.join(" * ")] };
    const weights = this.maximal.map((name) => this.weight(name));
    if (/weight/.test(prompt)) return { type: weights };
    if (/factor/.test(prompt)) return { type: [this.factors.at(-1)] };
    const picked = this.weight(prompt.match(/picks (\w+)/)[1]);
    const total = `(${weights.join(" + ")})`;
    this.factors.push(`${total}/${picked}`);
    return { type: [`${picked}/${total}`] };
  }
}
