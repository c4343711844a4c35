/** Remembers one result for as long as its inputs stay the same. */
export class Memo<T> {
  #last: { inputs: unknown[]; result: T } | undefined;

  get(inputs: unknown[], make: () => T): T {
    if (!this.#last?.inputs.every((input, index) => Object.is(input, inputs[index]))) {
      this.#last = { inputs, result: make() };
    }
    return this.#last.result;
  }
}
