// The user's own work, kept in the browser. Storage may be blocked or full, and nothing depends on it.

const KEY = "hasse-lab";
/** Work that this version cannot read is set aside here, so that new work does not overwrite it. */
const UNREAD_KEY = "hasse-lab-unread";

export function storedWork(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it was kept. */
export function store(work: string, readable = true): boolean {
  try {
    localStorage.setItem(readable ? KEY : UNREAD_KEY, work);
    return true;
  } catch {
    return false;
  }
}
