const SIZE = 624;
const LAG = 397;

/** MT19937 (Matsumoto and Nishimura 1998), with their seeding of 2002 from a key of 32-bit words. */
export class MersenneTwister {
  private readonly state: Int32Array = new Int32Array(SIZE);
  private position: number = 0;

  constructor(key: readonly number[]) {
    const { state } = this;
    const spread = (i: number, multiplier: number): number => Math.imul(state[i] ^ (state[i] >>> 30), multiplier);
    state[0] = 19650218;
    for (let i = 1; i < SIZE; i++) state[i] = spread(i - 1, 1812433253) + i;
    // Two passes go round words 1 to 623, each word stirred by the one before: first with the key, then without.
    const keyed = Math.max(SIZE, key.length);
    for (let step = 0; step < keyed + SIZE - 1; step++) {
      const i = 1 + (step % (SIZE - 1));
      const j = step % key.length;
      if (step < keyed) state[i] = (state[i] ^ spread(i - 1, 1664525)) + key[j] + j;
      else state[i] = (state[i] ^ spread(i - 1, 1566083941)) - i;
      if (i === SIZE - 1) state[0] = state[i];
    }
    state[0] = 1 << 31;
  }

  /** The top `count` bits, from 1 to 32, of the next word. */
  bits(count: number): number {
    const { state, position } = this;
    this.position = position === SIZE - 1 ? 0 : position + 1;
    const joined = (state[position] & (1 << 31)) | (state[this.position] & 0x7fffffff);
    let word = state[(position + LAG) % SIZE] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    state[position] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> (32 - count);
  }

  /** Python's `random()`: a multiple of 2^-53 below 1. A 0 has no quantile, and is drawn again. */
  uniform(): number {
    return (this.bits(27) * 67108864 + this.bits(26)) / 9007199254740992 || this.uniform();
  }

  /** The index that Python's `choice` takes from `length` items. */
  index(length: number): number {
    for (;;) {
      const index = this.bits(32 - Math.clz32(length));
      if (index < length) return index;
    }
  }
}
