// The chapters whose results are on show, kept for as long as the tab. Storage may be blocked.

const KEY = "hasse-lab-lesson";

/** The ids of their sections. */
export function revealedBefore(): string[] {
  try {
    return sessionStorage.getItem(KEY)?.split(" ").filter(Boolean) ?? [];
  } catch {
    return [];
  }
}

/** Says whether they were kept. */
export function keepRevealed(ids: Iterable<string>): boolean {
  try {
    sessionStorage.setItem(KEY, [...ids].join(" "));
    return true;
  } catch {
    return false;
  }
}
