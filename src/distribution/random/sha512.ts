// SHA-512 (FIPS 180-4), which Python applies to a string seed. Web Crypto has it too, but only asynchronously.

const MASK = 0xffffffffffffffffn;

/** The first 64 bits of the fraction of a prime's square or cube root. */
function rootFraction(prime: bigint, degree: bigint): bigint {
  const scaled = prime << (64n * degree);
  let root = 0n;
  for (let bit = 1n << 68n; bit; bit >>= 1n) if ((root | bit) ** degree <= scaled) root |= bit;
  return root & MASK;
}

function makeConstants(): [initial: bigint[], rounds: bigint[]] {
  const primes: bigint[] = [];
  for (let n = 2n; primes.length < 80; n++) if (primes.every((prime) => n % prime)) primes.push(n);
  return [primes.slice(0, 8).map((prime) => rootFraction(prime, 2n)), primes.map((prime) => rootFraction(prime, 3n))];
}

let constants: ReturnType<typeof makeConstants> | undefined;

/** A right rotation, with stray bits above the 64th: sums are masked anyway. */
function rotate(word: bigint, by: bigint): bigint {
  return (word >> by) | (word << (64n - by));
}

function compress(state: bigint[], block: DataView, rounds: bigint[]): bigint[] {
  const words = Array.from({ length: 16 }, (_, i) => block.getBigUint64(8 * i));
  for (let i = 16; i < 80; i++) {
    const [early, late] = [words[i - 15], words[i - 2]];
    const mixedEarly = rotate(early, 1n) ^ rotate(early, 8n) ^ (early >> 7n);
    const mixedLate = rotate(late, 19n) ^ rotate(late, 61n) ^ (late >> 6n);
    words.push((words[i - 16] + mixedEarly + words[i - 7] + mixedLate) & MASK);
  }
  let working = state;
  for (let i = 0; i < 80; i++) {
    const [a, b, c, d, e, f, g, h] = working;
    const first = h + (rotate(e, 14n) ^ rotate(e, 18n) ^ rotate(e, 41n)) + ((e & f) ^ (~e & g)) + rounds[i] + words[i];
    const second = (rotate(a, 28n) ^ rotate(a, 34n) ^ rotate(a, 39n)) + ((a & b) ^ (a & c) ^ (b & c));
    working = [(first + second) & MASK, a, b, c, (d + first) & MASK, e, f, g];
  }
  return state.map((word, i) => (word + working[i]) & MASK);
}

/** The digest, in 128 hexadecimal digits. */
export function sha512(message: Uint8Array): string {
  constants ??= makeConstants();
  const padded = new Uint8Array(128 * Math.ceil((message.length + 17) / 128));
  padded.set(message);
  padded[message.length] = 0x80;
  new DataView(padded.buffer).setBigUint64(padded.length - 8, BigInt(8 * message.length));
  let [state, rounds] = constants;
  for (let at = 0; at < padded.length; at += 128) state = compress(state, new DataView(padded.buffer, at), rounds);
  return state.map((word) => word.toString(16).padStart(16, "0")).join("");
}
