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
    parent.postMessage(JSON.stringify({ subject: "lti.frameResize", height }), "*");
  };
  const later = (): number => requestAnimationFrame(report);
  new ResizeObserver(later).observe(element);
  addEventListener("hashchange", () => setTimeout(report, 300));
}
