// An engine that is wrong in the way that a faulty browser would make it: one instruction does another's work.

/** Each instruction's bytes, and those of the one that takes its place. */
export const FAULTS = {
  "f32x4.mul adds": [
    [0xfd, 0xe6, 0x01],
    [0xfd, 0xe4, 0x01],
  ],
  "f32x4.sqrt takes the absolute value": [
    [0xfd, 0xe3, 0x01],
    [0xfd, 0xe0, 0x01],
  ],
  "f64x2.pmax takes the lesser": [
    [0xfd, 0xf7, 0x01],
    [0xfd, 0xf6, 0x01],
  ],
};

/** It is also sent to a page as text, and so may use nothing outside itself. */
export function miscompiled(wasm, [right, wrong]) {
  const bytes = new Uint8Array(wasm).slice();
  for (let at = 0; at < bytes.length; at++)
    if (right.every((byte, offset) => bytes[at + offset] === byte)) bytes.set(wrong, at);
  return bytes;
}
