/** The shifts of one mixing step of Bob Jenkins's lookup2 hash. Negative ones go left. */
const SHIFTS = [13, -8, 13, 12, -16, 5, 3, -10, 15];

/** The 63-bit message id that Angular shares with Google's Closure Compiler. */
export function decimalId(text: string, meaning: string): string {
  let id = fingerprint(text);
  if (meaning) id = ((id << 1n) | (id >> 63n)) + fingerprint(meaning);
  return String(BigInt.asUintN(63, id));
}

function fingerprint(text: string): bigint {
  const bytes = new TextEncoder().encode(text);
  const value = (BigInt(lookup2(bytes, 0)) << 32n) | BigInt(lookup2(bytes, 102072));
  // 0 and 1 are reserved.
  return value < 2n ? value ^ 0x130f9bef94a0a928n : value;
}

function lookup2(bytes: Uint8Array, seed: number): number {
  const whole = bytes.length - (bytes.length % 12);
  const padded = new Uint8Array(whole + 12);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  let [a, b, c] = [0x9e3779b9, 0x9e3779b9, seed];
  for (let offset = 0; offset <= whole; offset += 12) {
    const third = view.getUint32(offset + 8, true);
    a += view.getUint32(offset, true);
    b += view.getUint32(offset + 4, true);
    // In the last block, the lowest byte of the third word is kept for the length.
    c += offset < whole ? third : (third << 8) + bytes.length;
    for (const shift of SHIFTS) {
      [a, b, c] = [b, c, (a - b - c) ^ (shift > 0 ? c >>> shift : c << -shift)];
    }
  }
  return c >>> 0;
}
