/** Whether a link leads to this computer, and so is of no use to anyone else. */
export function isLocal(link: string): boolean {
  return /^file:|^https?:\/\/(localhost|127\.0\.0\.1)[:/]/.test(link);
}
