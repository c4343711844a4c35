// A text as a part of an address: compressed, with a checksum, in base64url.

/** Far more than a set of the most exercises takes, with every answer to it. */
export const MOST_BYTES = 1 << 20;

export async function packed(text: string): Promise<string> {
  const bytes = await new Response(
    new Blob([text]).stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Punctuation after the code, such as a sentence's full stop, is passed over. */
export async function unpacked(code: string): Promise<string> {
  try {
    const base64 = (code.match(/[\w-]+/g) ?? []).join("").replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    let text = "";
    for (let next = await reader.read(); !next.done && text.length <= MOST_BYTES; next = await reader.read())
      text += next.value;
    return text;
  } catch {
    throw new Error(
      "This link is damaged: it was cut short or changed on its way. Copy the whole link again.",
    );
  }
}
