/** A 53-bit stand-in for a text, so that a million of them can be remembered. Two FNV-style lanes, mixed. */
export function hashOf(text: string): number {
  let [low, high] = [0xdeadbeef, 0x41c6ce57];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x9e3779b1);
    high = Math.imul(high ^ code, 0x5f356495);
    low ^= high >>> 15;
    high ^= low >>> 13;
  }
  return 2 ** 32 * (high >>> 11) + (low >>> 0);
}
