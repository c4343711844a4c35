/** Whether the element is a figure in a box whose height its page has set. One that fills a tab is no figure. */
export function isBoxed(element: HTMLElement): boolean {
  const height = element.offsetHeight;
  if (parent === window && height >= innerHeight - 1) return false;
  // No style says where a height came from, so see whether something tall inside stretches it.
  const probe = document.createElement("div");
  probe.style.cssText = "flex:none;height:1000px";
  element.shadowRoot?.append(probe);
  const isStretched = element.offsetHeight > height;
  probe.remove();
  return !isStretched;
}
