import { magnitude } from "../../exact/integer.ts";
import { show } from "../../input/checks.ts";
import { sha512 } from "./sha512.ts";
import { MersenneTwister } from "./twister.ts";

/**
 * What makes draws repeatable: an integer of any size or a string. Each gives the stream that it gives in Python.
 *
 * @example
 * new NormalDist().samples(1, { seed: 7 })[0] === new NormalDist().samples(1, { seed: 7n })[0]; // true
 */
export type Seed = number | bigint | string;

/** The integer that Python makes of a seed: its magnitude, or a string's UTF-8 followed by the SHA-512 of that. */
function seedInteger(name: string, seed: unknown): bigint {
  if (typeof seed === "bigint" || Number.isInteger(seed)) return magnitude(BigInt(seed as number | bigint));
  // A lone surrogate has no UTF-8.
  if (typeof seed !== "string" || /\p{Surrogate}/u.test(seed)) {
    throw new TypeError(`${name}: seed must be an integer or a well-formed string, got ${show(seed)}`);
  }
  const bytes = new TextEncoder().encode(seed);
  return BigInt(`0x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}${sha512(bytes)}`);
}

/** The generator of Python's `Random(seed)`, or one seeded by `Math.random` if there is no seed. */
export function generator(name: string, seed: unknown): MersenneTwister {
  if (seed === undefined) return new MersenneTwister(Array.from({ length: 4 }, () => (Math.random() * 4294967296) | 0));
  const digits = seedInteger(name, seed).toString(16);
  const key: number[] = [];
  for (let end = digits.length; end > 0; end -= 8) key.push(Number.parseInt(digits.substring(end - 8, end), 16));
  return new MersenneTwister(key);
}
