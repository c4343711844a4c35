// Whether the browser will keep what this page stores. Unless it has promised to, it may clear it unasked.

/** Firefox puts the question to the user, so it is asked only once there is work to keep. */
export async function askForLastingStorage(): Promise<boolean> {
  try {
    // A frame's storage is its host's to lose, whatever the browser answers.
    return parent === window && (await navigator.storage.persist());
  } catch {
    return false;
  }
}

/** `things` is a plural, such as "your answers". */
export function howLongKept(things: string, isLasting: boolean): string {
  if (isLasting) return `This browser keeps ${things} until you clear its data.`;
  return parent === window
    ? `This browser may clear ${things}. Safari does so after seven days without a visit.`
    : `Inside another page, this browser may clear ${things} as soon as it closes.`;
}
