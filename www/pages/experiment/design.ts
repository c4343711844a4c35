// The numbers that define a run, and their place in the address: `#p=0.05&largest=60`.

/** `posets` is the most of each size, or 0 for the paper's n². `race` is 1 if that function is measured too. */
export const PAPER_DESIGN = { p: 0.2, smallest: 10, largest: 150, step: 5, seed: 1, posets: 0, race: 0 };
export type Design = typeof PAPER_DESIGN;

/** What the page runs unasked. It ends in about half a minute on two cores. */
export const SHORT_DESIGN: Design = { ...PAPER_DESIGN, largest: 60, step: 10, posets: 40, race: 1 };

const NAMES = Object.keys(PAPER_DESIGN) as (keyof Design)[];

/** What is not given is the paper's. What is no number is NaN, for the engine to refuse by name. */
export function designIn(fields: FormData | URLSearchParams): Design {
  const design = { ...PAPER_DESIGN };
  for (const name of NAMES.filter((name) => fields.has(name))) {
    const text = String(fields.get(name)).trim();
    design[name] = text ? Number(text) : Number.NaN;
  }
  return design;
}

export function designInAddress(): Design {
  const fields = new URLSearchParams(location.hash.slice(1));
  return NAMES.some((name) => fields.has(name)) ? designIn(fields) : SHORT_DESIGN;
}

export function keepInAddress(design: Design): void {
  const changed = NAMES.filter((name) => design[name] !== PAPER_DESIGN[name]);
  const address = new URL(location.href);
  address.hash = changed.map((name) => `${name}=${design[name]}`).join("&") || `p=${design.p}`;
  try {
    history.replaceState(null, "", address);
  } catch {
    // A sandboxed frame may not change its address.
  }
}
