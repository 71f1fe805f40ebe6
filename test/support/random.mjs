/** A seeded source of test data (a Weyl sequence through an integer hash). */
export class Random {
  #state;
  #key;
  constructor(seed, stream = 0) {
    this.#state = mix(seed) ^ mix(stream + 0x51ed270b);
    this.#key = mix(stream ^ mix(seed + 1));
  }
  word() {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return mix(mix(this.#state) ^ this.#key) >>> 0;
  }
  /** From 0 to below 1, with 53 random bits. */
  uniform() {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }
  /** From `low` to `high`, both included. */
  integer(low, high) {
    return low + Math.floor(this.uniform() * (high - low + 1));
  }
  bigint(bits) {
    let result = 0n;
    for (let left = bits; left > 0; left -= 32) result = (result << 32n) | BigInt(this.word());
    return BigInt.asUintN(bits, result);
  }
  chance(p) {
    return this.uniform() < p;
  }
  sign() {
    return this.word() & 1 ? 1 : -1;
  }
  bell() {
    return this.uniform() + this.uniform() + this.uniform() - 1.5;
  }
  pick(choices) {
    return choices[this.integer(0, choices.length - 1)];
  }
  /** The indices below n in a random order. */
  permutation(n) {
    const order = times(n, (i) => i);
    for (let i = n - 1; i > 0; i--) {
      const j = this.integer(0, i);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order;
  }
  shuffled(values) {
    return this.permutation(values.length).map((i) => values[i]);
  }
}

function mix(word) {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

export function times(n, make) {
  const values = [];
  for (let i = 0; i < n; i++) values.push(make(i));
  return values;
}
