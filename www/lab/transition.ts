// Between the stages each panel glides from its old place to its new one, so that the eye can follow it.

const TIMING = { duration: 380, easing: "cubic-bezier(0.3, 0, 0.1, 1)" };

/** Call before the panels are moved. Call what it returns afterwards. */
export function glideFrom(arena: Element): () => void {
  const panels = (): Element[] => [...arena.querySelectorAll(".panel")];
  const before = new Map(panels().map((panel) => [panel, panel.getBoundingClientRect()]));
  return () => {
    for (const panel of panels()) {
      for (const earlier of panel.getAnimations()) earlier.cancel();
      const from = before.get(panel);
      const to = panel.getBoundingClientRect();
      // One scale for both ways, so that nothing is squashed.
      const scale = from && Math.min(from.width / to.width, from.height / to.height);
      const transform = from
        ? `translate(${from.left - to.left}px, ${from.top - to.top}px) scale(${scale})`
        : "none";
      panel.animate({ transform: [transform, "none"], opacity: [from ? 0.5 : 0, 1] }, TIMING);
    }
  };
}
