// The first click of a double click may close a dialog, delete a card or move a button. The second must not act on
// whatever has come to lie under the pointer.

const DOUBLE_TAP_MS = 400;
const DOUBLE_TAP_SLOP = 12;

/** Listens, in the capturing phase, to `pointerdown`, `mousedown`, `pointerup` and `click`. */
export class DoubleClickGuard {
  private first: { control: Element; time: number; x: number; y: number } | undefined;
  private isStray = false;

  handleEvent(event: PointerEvent): void {
    const { type, detail, timeStamp: time, clientX: x, clientY: y } = event;
    const { first } = this;
    const hasMissed = first !== undefined && !event.composedPath().includes(first.control);
    if (type === "pointerdown") {
      // Only a mouse's events count its clicks, so a finger's are told by their time and place.
      const isTouch = event.pointerType === "touch";
      this.isStray =
        isTouch &&
        hasMissed &&
        time - first.time < DOUBLE_TAP_MS &&
        Math.hypot(x - first.x, y - first.y) < DOUBLE_TAP_SLOP;
    } else if (type === "mousedown" && detail > 1) this.isStray ||= hasMissed;
    // A key's click has no count.
    if (this.isStray && (type !== "click" || detail > 0)) {
      event.stopPropagation();
      if (type !== "pointerdown") event.preventDefault();
    } else if (type === "click" && detail > 0) {
      const control = (event.composedPath()[0] as Element).closest("button, summary, label");
      this.first = control ? { control, time, x, y } : undefined;
    }
  }
}
