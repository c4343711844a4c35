/** Fetching a data URL would be shorter, but a content security policy may forbid it. */
export function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  // Newer browsers have this, and it is many times faster.
  const native: unknown = Reflect.get(Uint8Array, "fromBase64");
  if (typeof native === "function") return native(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
