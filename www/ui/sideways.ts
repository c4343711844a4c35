// Formulas and tables that scroll sideways where they cannot fit.

/** Lets the keyboard reach a box, and so scroll it. A box that fits would only be a needless stop. */
export function focusWhileTooWide(box: Element | undefined): void {
  if (!box) return;
  const observer = new ResizeObserver(() => {
    if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  });
  for (const part of [box, ...box.children]) observer.observe(part);
}
