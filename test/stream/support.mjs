import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as library from "../../src/index.ts";

/** The exports, to look up by name. */
export const stats = { ...library };

/** A result, or the code of its error. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== "StatisticsError") throw error;
    return error.code;
  }
}

export const throughJson = (accumulator) => accumulator.constructor.fromJSON(JSON.parse(JSON.stringify(accumulator)));

export const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}-v1.json`, import.meta.url)));

const whole = (min, max) => fc.integer({ min, max });
const kinds = [
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  whole(-3, 3),
  whole(1, 99999).map((cents) => cents / 100),
  whole(0, 2 ** 30).map((k) => 1e9 + k / 2 ** 23),
  // Means of these fall on rounding ties and beside them.
  fc.constantFrom(1, 1 + 2 ** -52, 1 + 2 ** -51, 2 ** -53, 2 ** -200, -1, 1e17),
  whole(-9, 9).map((k) => k * 5e-324),
  fc.constantFrom(Number.MAX_VALUE, -Number.MAX_VALUE, 1e308, 0, -0),
  fc.constantFrom(0, -0, 1),
];

/** Arrays of one kind of double or of two, now and then with a NaN or an infinity. */
export const samples = (maxLength) =>
  fc
    .tuple(
      fc.constantFrom(...kinds),
      fc.constantFrom(...kinds, fc.constantFrom(NaN, Infinity, -Infinity)),
      fc.boolean(),
    )
    .chain(([main, rare, mixes]) =>
      fc.array(mixes ? fc.oneof({ arbitrary: main, weight: 8 }, rare) : main, { maxLength, size: "max" }),
    );

/** `length` values made from a seeded uniform source. */
export function seeded(length, make) {
  let state = 1;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return Float64Array.from({ length }, (_, i) => make(next, i));
}

/** Every copy of a state with one field left out or spoiled. */
export function damagedCopies(state) {
  return Object.keys(state).flatMap((key) =>
    [undefined, null, "x", -1, 1.5, {}, [], ["x"]].map((value) => ({ ...state, [key]: value })),
  );
}
