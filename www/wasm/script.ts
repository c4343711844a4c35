/** Where this script came from. Absent if it stands inline, as in a downloaded file. */
export const SCRIPT = (document.currentScript as HTMLScriptElement | null)?.src || undefined;
