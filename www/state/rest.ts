/** Play and Run wait while the element is off screen. */
export class Rest {
  /** Resolves when the element is on screen. */
  over: Promise<void> = Promise.resolve();
  private wake: (() => void) | undefined;

  get resting(): boolean {
    return this.wake !== undefined;
  }

  set resting(resting: boolean) {
    if (resting === this.resting) return;
    this.wake?.();
    this.wake = undefined;
    if (resting) this.over = new Promise((wake) => Object.assign(this, { wake }));
  }
}
