// Unpacks an .lzma file. It packs the engine a fifth smaller than gzip does, and the decoders on npm
// would spend 10 KB or more of that saving. The names of the probability tables follow the format's.

const HEADER_BYTES = 13;
/** Between slices of this size, a browser that can will draw the host page. */
const SLICE_BYTES = 1 << 16;
/** The states below this one follow a literal. */
const FIRST_MATCH_STATE = 7;

/** Turns bits into numbers, each bit with a probability that adapts as it goes. */
class RangeDecoder {
  /** The width of the range, and the code's place within it. */
  private readonly interval = new Uint32Array([0xffffffff, 0]);
  private next = HEADER_BYTES + 5;

  constructor(private readonly input: Uint8Array) {
    this.interval[1] = new DataView(input.buffer, input.byteOffset).getUint32(HEADER_BYTES + 1);
  }

  bit(odds: Uint16Array, index: number): number {
    const { interval } = this;
    const bound = (interval[0] >>> 11) * odds[index];
    const bit = interval[1] < bound ? 0 : 1;
    if (bit) {
      interval[0] -= bound;
      interval[1] -= bound;
      odds[index] -= odds[index] >> 5;
    } else {
      interval[0] = bound;
      odds[index] += (2048 - odds[index]) >> 5;
    }
    this.refill();
    return bit;
  }

  /** Bits with even odds, highest first. */
  direct(count: number): number {
    const { interval } = this;
    let value = 0;
    for (let k = 0; k < count; k++) {
      interval[0] >>>= 1;
      const bit = interval[1] < interval[0] ? 0 : 1;
      interval[1] -= bit * interval[0];
      value = 2 * value + bit;
      this.refill();
    }
    return value;
  }

  /** Bits whose odds depend on those before them. */
  tree(odds: Uint16Array, root: number, count: number, lowestFirst = false): number {
    let [node, reversed] = [1, 0];
    for (let k = 0; k < count; k++) {
      node = 2 * node + this.bit(odds, root + node);
      reversed |= (node & 1) << k;
    }
    return lowestFirst ? reversed : node - (1 << count);
  }

  private refill(): void {
    if (this.interval[0] >>> 24) return;
    this.interval[0] <<= 8;
    this.interval[1] = (this.interval[1] << 8) | this.input[this.next++];
  }
}

function evenOdds(count: number): Uint16Array {
  return new Uint16Array(count).fill(1024);
}

/** The header must state the unpacked size. */
export async function unpack(input: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const [lc, lp, pb] = [input[0] % 9, Math.floor(input[0] / 9) % 5, Math.floor(input[0] / 45)];
  const output = new Uint8Array(new DataView(input.buffer, input.byteOffset).getUint32(5, true));
  const decoder = new RangeDecoder(input);
  const literals = evenOdds(0x300 << (lc + lp));
  const [isMatch, isRep, isRep0, isRep1, isRep0Long, slots, special, align, matchLengths, repLengths] =
    Array.from({ length: 10 }, () => evenOdds(1024));

  const literal = (at: number, expected: number | undefined): number => {
    const root = 0x300 * (((at & ((1 << lp) - 1)) << lc) + ((at ? output[at - 1] : 0) >> (8 - lc)));
    let [node, agrees] = [1, expected !== undefined];
    for (let k = 7; k >= 0; k--) {
      const hint = ((expected ?? 0) >> k) & 1;
      node = 2 * node + decoder.bit(literals, root + node + (agrees ? 0x100 << hint : 0));
      agrees &&= (node & 1) === hint;
    }
    return node & 0xff;
  };
  const length = (odds: Uint16Array, phase: number): number => {
    if (!decoder.bit(odds, 0)) return 2 + decoder.tree(odds, 8 + 8 * phase, 3);
    return decoder.bit(odds, 1)
      ? 18 + decoder.tree(odds, 512, 8)
      : 10 + decoder.tree(odds, 256 + 8 * phase, 3);
  };
  const distance = (count: number): number => {
    const slot = decoder.tree(slots, 64 * Math.min(count - 2, 3), 6);
    if (slot < 4) return 1 + slot;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    if (slot < 14) return 1 + base + decoder.tree(special, base - slot, bits, true);
    return 1 + base + 16 * decoder.direct(bits - 4) + decoder.tree(align, 0, 4, true);
  };

  /** The last four distances, latest first. */
  const recent = [1, 1, 1, 1];
  let [at, state] = [0, 0];
  const unpackTo = (limit: number): void => {
    while (at < limit) {
      const phase = at & ((1 << pb) - 1);
      const afterLiteral = state < FIRST_MATCH_STATE;
      if (!decoder.bit(isMatch, 16 * state + phase)) {
        output[at] = literal(at, afterLiteral ? undefined : output[at - recent[0]]);
        at++;
        state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
        continue;
      }
      let count = 1;
      if (!decoder.bit(isRep, state)) {
        count = length(matchLengths, phase);
        recent.pop();
        recent.unshift(distance(count));
        state = afterLiteral ? 7 : 10;
      } else {
        const which =
          decoder.bit(isRep0, state) &&
          (decoder.bit(isRep1, state) ? 2 + decoder.bit(isRep1, 16 + state) : 1);
        if (which) recent.unshift(...recent.splice(which, 1));
        if (which || decoder.bit(isRep0Long, 16 * state + phase)) count = length(repLengths, phase);
        state = afterLiteral ? (count > 1 ? 8 : 9) : 11;
      }
      for (const end = at + count; at < end; at++) output[at] = output[at - recent[0]];
    }
  };
  while (at < output.length) {
    unpackTo(Math.min(at + SLICE_BYTES, output.length));
    await (globalThis as { scheduler?: { yield?(): Promise<void> } }).scheduler?.yield?.();
  }
  return output;
}
