// Life inside an iframe.

/** Tells the parent how tall the lab would like to be, in the message that Canvas and PreTeXt honour. */
export function reportHeight(element: HTMLElement): void {
  let reported = 0;
  const report = (): void => {
    element.classList.add("measuring");
    const height = Math.ceil(element.getBoundingClientRect().height);
    element.classList.remove("measuring");
    // A frame's own layout differs a little with its height, and must not chase itself.
    if (Math.abs(height - reported) <= 2) return;
    reported = height;
    // Some hosts read only objects, and older ones only text.
    const message = { subject: "lti.frameResize", height };
    for (const form of [JSON.stringify(message), message]) parent.postMessage(form, "*");
  };
  const later = (): number => requestAnimationFrame(report);
  new ResizeObserver(later).observe(element);
  // An exercise grows with its working, inside an element that keeps the frame's height.
  element.addEventListener("score", () => setTimeout(report, 100));
  addEventListener("hashchange", () => setTimeout(report, 300));
}
