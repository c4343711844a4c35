/** Runs actions one after another, so that quick clicks are neither lost nor reordered. */
export class Queue {
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly onError: (error: unknown) => void) {}

  add(action: () => void | Promise<void>): Promise<void> {
    this.last = this.last.then(action).catch(this.onError);
    return this.last;
  }

  /** Resolves when the actions added so far are done. */
  get done(): Promise<void> {
    return this.last;
  }
}
