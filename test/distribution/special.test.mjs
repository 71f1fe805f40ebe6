import { describe, expect, test } from "vitest";
import { atanOver, log, sinOver } from "../../src/distribution/special/elementary.ts";
import { Estimate } from "../../src/distribution/special/estimate.ts";
import * as precise from "../../src/distribution/special/precise.ts";
import { cdfIndex, cdfTable, quantileIndex, quantileTable } from "../../src/distribution/special/quick.ts";
import * as standard from "../../src/distribution/special/standard.ts";
import { dyadic, Rational, rational } from "../../src/exact/rational.ts";
import { toDouble } from "../../src/exact/round.ts";
import { draws, someOf } from "../support/effort.mjs";
import * as reference from "./reference.mjs";

const { Decimal, exact, short, step } = reference;
const BITS = 128n;
const random = reference.uniforms(1);
const asDecimal = ({ num, den }) => new Decimal(String(num)).div(String(den));
const relativeError = (got, want) => got.div(want).minus(1).abs().toNumber();

describe("the precise functions", () => {
  test("the tail keeps its bound, by the series and by the continued fraction", () => {
    for (const bits of [64n, 96n]) {
      for (let z = 0; z < 45; z += (random() * (z < 8 ? 1 : 10)) / draws(10)) {
        const got = asDecimal(precise.preciseTail(rational(z), bits));
        expect(relativeError(got, reference.upperTail(short(exact(z))))).toBeLessThan(2 ** (8 - Number(bits)));
      }
    }
  });

  test("Mills' ratio at any precision is within 2 in the last place of that at a far higher one", () => {
    for (const bits of [96n, 192n, 384n]) {
      for (let x = 0; x < 60; x += (5 * random()) / draws(5)) {
        const z = precise.toFixedPoint(x, bits);
        const difference = precise.millsRatio(z, bits) - (precise.millsRatio(z << bits, 2n * bits) >> bits);
        expect(Math.abs(Number(difference))).toBeLessThan(2);
      }
    }
  });

  test("the quantile keeps its bound, also from a poor guess", () => {
    for (const p of [0.4999999, 0.3, 0.01, 1e-9, 1e-100, 5e-324]) {
      const guess = standard.guessQuantile(p);
      const got = asDecimal(dyadic(precise.preciseQuantile(p, guess + 0.001, 96n), -96));
      expect(got.plus(reference.quantile(p, guess)).abs().toNumber()).toBeLessThan(2 ** -88);
    }
  });

  test("the precision rises until a value beside a tie is decided", () => {
    const beside = (side) => (bits) => [
      dyadic((1n << 53n) + 1n, -53).plus(dyadic(bits > 300n ? side : -side, -300)),
      rational(1),
    ];
    expect([precise.roundPrecisely(beside(1n)), precise.roundPrecisely(beside(-1n))]).toEqual([1 + 2 ** -52, 1]);
  });
});

describe("an estimate holds the true value within its error", () => {
  /** The greatest share of its bound that an error takes. */
  function worstShare(inputs, apply, truth) {
    let worst = 0;
    for (const [high, low] of someOf(inputs)) {
      const x = new Estimate();
      x.set(high, low);
      apply(x);
      const want = truth(rational(high).plus(low), high).over(dyadic(1n, x.exponent));
      const error = Math.abs(toDouble(want.minus(x.high).minus(x.low)));
      if (error !== 0) worst = Math.max(worst, error / x.error);
    }
    return worst;
  }

  /** Both ends of every cell, where the error peaks, and a point inside; each with a low part. */
  function cells(from, to, width) {
    const points = [];
    for (let node = from; node <= to; node += width) {
      for (const z of [node - width / 2, step(node + width / 2, -1), node + (random() - 0.5) * width]) {
        if (z >= from && z < to) points.push([z, z * 2 ** -53 * (2 * random() - 1)]);
      }
    }
    return points;
  }

  test("in every cell of the tail's table", () => {
    const inputs = cells(0, standard.TAIL_END, 1 / 32);
    expect(worstShare(inputs, standard.tail, (z) => precise.preciseTail(z, BITS))).toBeLessThan(1);
  });

  test("in every cell of the table of Φ, with a large low part", () => {
    const inputs = cells(-9, 9, 1 / 128).map(([z]) => [z, 2 ** -23 * (random() - 0.5)]);
    const apply = (z) => cdfTable.evaluate(z, cdfIndex(z.high));
    expect(worstShare(inputs, apply, (z) => precise.preciseTail(z.negated(), BITS))).toBeLessThan(1);
  });

  test("for the density", () => {
    const truth = (z) => new Rational(1n << BITS, precise.reciprocalDensity(precise.toFixedPoint(z, BITS), BITS));
    for (const sigma of [1, 0.3, 1e-310, 1.7e308]) {
      const apply = (z) => standard.density(z, sigma);
      const inputs = cells(0, standard.DENSITY_END, 1 / 8);
      expect(worstShare(inputs, apply, (z) => truth(z).over(sigma))).toBeLessThan(1);
    }
  });

  const trueQuantile = (_, p) => dyadic(precise.preciseQuantile(p, standard.guessQuantile(p), BITS), -Number(BITS));

  test("in every cell of the quantile's table", () => {
    const inputs = [[step(0.5, -1), 0]];
    for (let p = 2 ** -64; p < 0.5; p *= 2) inputs.push(...cells(p, 2 * p, p / 64).map(([area]) => [area, 0]));
    const apply = (p) => quantileTable.evaluate(p, quantileIndex(p.high));
    expect(worstShare(inputs, apply, trueQuantile)).toBeLessThan(1);
  });

  test("for the quantile by Newton's step, in every binade", () => {
    const inputs = Array.from({ length: 500 }, () => [random() / 2, 0]);
    for (let p = 5e-324; p < 0.5; p *= 2) inputs.push([p * (1 + random()), 0], [Math.min(0.5 - p, step(0.5, -1)), 0]);
    expect(worstShare(inputs, standard.inverseTail, trueQuantile)).toBeLessThan(1);
  });
});

test("an estimate is rounded once, also to a subnormal, and not at all across a tie", () => {
  const round = (high, low, error, exponent) => Object.assign(new Estimate(), { high, low, error, exponent }).round();
  expect(round(1, 2 ** -53 + 2 ** -70, 2 ** -72, 0)).toBe(1 + 2 ** -52);
  expect(round(1, 2 ** -53 + 2 ** -70, 2 ** -69, 0)).toBeNaN();
  expect(round(2.5, 2 ** -40, 0, -1074)).toBe(3 * 5e-324);
  expect(round(-2.5, 2 ** -40, 0, -1074)).toBe(-2 * 5e-324);
  expect(round(2 ** 40 + 0.5, 2 ** -20, 0, -1074)).toBe((2 ** 40 + 1) * 5e-324);
  expect(round(2.5, 2 ** -40, 2 ** -39, -1074)).toBeNaN();
  expect([round(1, 0, 0, -3000), round(0.5, 0, 0, 1024), round(1, 0, 0, 1024)]).toEqual([0, 2 ** 1023, Infinity]);
});

test("log, sin and atan are right to a few ulp", () => {
  for (let i = 0; i < 100; i++) {
    const u = random();
    for (const x of [2 * u, 1 + u * 1e-9, 2 ** (2097 * u - 1074)]) {
      expect(reference.ulpError(log(x), short(exact(x)).ln())).toBeLessThan(4);
    }
    expect(Math.abs((sinOver(1.5708 * u) * 1.5708 * u) / Math.sin(1.5708 * u) - 1)).toBeLessThan(1e-15);
    expect(Math.abs((atanOver(u) * u) / Math.atan(u) - 1)).toBeLessThan(1e-15);
  }
});
