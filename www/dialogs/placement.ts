// Where a dialog goes in a frame. The frame may be far taller than the window, so its middle may be out of sight.

/** A stretch of the frame, in pixels from its top. */
interface Band {
  top: number;
  bottom: number;
}

/** Where less than this is in sight, the dialog takes more, and the page scrolls to it. */
const LEAST_HEIGHT = 320;
const MARGIN = 8;

/** The part of this frame that is in the window. Only an observer may know that across origins. */
export function bandInSight(): Promise<Band> {
  const probe = document.createElement("div");
  probe.style.cssText = "position:fixed;inset:0;visibility:hidden";
  document.documentElement.append(probe);
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(([{ intersectionRect }]) => {
      observer.disconnect();
      probe.remove();
      resolve(intersectionRect);
    });
    observer.observe(probe);
  });
}

/**
 * The style that keeps a dialog of any height inside the band, and level with the control that opened it: a
 * control a third of the way down the band is a third of the way down the dialog.
 */
export function placement(sight: Band, frameHeight: number, control: number | undefined): string {
  const height = Math.min(frameHeight, Math.max(LEAST_HEIGHT, sight.bottom - sight.top));
  const top = Math.min(sight.top, frameHeight - height) + MARGIN;
  const room = height - 2 * MARGIN;
  const share = control === undefined ? 0.5 : Math.max(0, Math.min(1, (control - top) / room));
  return `top:${top + share * room}px;bottom:auto;margin-block:0;max-height:${room}px;translate:0 ${-100 * share}%`;
}
