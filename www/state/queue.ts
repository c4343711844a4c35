/** Runs actions one after another, so that quick clicks are neither lost nor reordered. */
export class Queue {
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly onError: (error: unknown) => void) {}

  add(action: () => void | Promise<void>): Promise<void> {
    return this.attempt(action).catch(this.onError);
  }

  /** As `add`, but a failure is the caller's to deal with. */
  attempt(action: () => void | Promise<void>): Promise<void> {
    const outcome = this.last.then(action);
    this.last = outcome.catch(() => {});
    return outcome;
  }

  /** Resolves when the actions added so far are done. */
  get done(): Promise<void> {
    return this.last;
  }
}
