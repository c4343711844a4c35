// The user's own work, kept in the browser. Storage may be blocked or full, and nothing depends on it.

const KEY = "hasse-lab";
/** Work that this version cannot read is set aside here, so that new work does not overwrite it. */
const UNREAD_KEY = "hasse-lab-unread";
/** No browser stores more, and the attempt would hold up the page. */
const LONGEST_WORK = 5 << 20;

/** A tab gets its own work back, whatever other tabs have done. A new tab gets the latest of any. */
export function storedWork(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it was kept. */
export function store(work: string, readable = true): boolean {
  if (work.length > LONGEST_WORK) return false;
  try {
    localStorage.setItem(readable ? KEY : UNREAD_KEY, work);
    if (readable) sessionStorage.setItem(KEY, work);
    return true;
  } catch {
    return false;
  }
}
