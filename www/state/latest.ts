/** Cancels each request when the next is made, so that a late answer cannot override a later one. */
export class Latest {
  private controller = new AbortController();

  /** The signal of the latest request. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  renew(): AbortSignal {
    this.controller.abort();
    this.controller = new AbortController();
    return this.signal;
  }
}
