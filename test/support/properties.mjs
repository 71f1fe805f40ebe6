// Seeded fast-check runs, and the arbitraries that they share.

import fc from "fast-check";
import { anyWeights, doubles, partner } from "./data.mjs";
import { draws } from "./effort.mjs";
import { Random } from "./random.mjs";

/** Set TEST_SEED to try other inputs than the usual ones. */
export const SEED = Number(process.env.TEST_SEED ?? 20261221);

export function forAll(numRuns, arbitraries, predicate) {
  const holds = (...values) => void predicate(...values);
  fc.assert(fc.property(...arbitraries, holds), { seed: SEED, numRuns: draws(numRuns) });
}

/** A source is made afresh for each run, so that shrinking repeats its draws. */
export const forSeeds = (numRuns, predicate, ...arbitraries) =>
  forAll(numRuns, [fc.noShrink(fc.noBias(fc.integer())), ...arbitraries], (seed, ...values) =>
    predicate(new Random(seed), ...values),
  );

export const finiteDouble = fc.double({ noNaN: true, noDefaultInfinity: true });

/** Up to 12 of fast-check's own doubles, which shrink, or up to 70 of one of the hard shapes. */
export const shortData = fc.oneof(
  fc.array(finiteDouble, { maxLength: 12 }),
  fc.array(fc.double({ min: 0, max: 100, noNaN: true }), { maxLength: 12 }),
  { weight: 4, arbitrary: fc.tuple(fc.nat(70), fc.noBias(fc.nat())).map(([n, seed]) => doubles(new Random(seed), n)) },
);

/** Some data with a second variable and weights. */
export const setOf = (random, data) => ({
  data,
  partner: partner(random, data),
  weights: anyWeights(random, data.length),
});
