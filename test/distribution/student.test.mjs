// Student's t against decimal.js, by methods that the library does not use: Hill's finite sums in the angle
// atan(t / √ν), and for many degrees of freedom Fisher's expansion about the normal quantile.
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { criticalValue } from "../../src/distribution/student.ts";
import { Rational } from "../../src/exact/rational.ts";
import { confidenceInterval, mean, NormalDist } from "../../src/index.ts";
import { doubles } from "../support/data.mjs";
import { expectError } from "../support/errors.mjs";
import { exact } from "../support/exact.mjs";
import { forSeeds } from "../support/properties.mjs";
import * as reference from "../support/reference.mjs";
import { isFaithful } from "../support/rounding.mjs";
import { Decimal, PI, quantile } from "./reference.mjs";

const LEVELS = [1n, 10n ** 10n, 5n * 10n ** 15n, 95n * 10n ** 14n, 999n * 10n ** 13n, 10n ** 16n - 1n];
const WHOLE = 10n ** 16n;

const decimalOf = ({ num, den }) => new Decimal(String(num)).div(String(den));

/** P(|T| <= t) */
function area(t, degrees) {
  const cosSquared = new Decimal(degrees).div(t.pow(2).plus(degrees));
  const sin = t.div(t.pow(2).plus(degrees).sqrt());
  const odd = degrees % 2;
  let sum = new Decimal(0);
  for (let k = 1 + odd, term = new Decimal(1); k < degrees; k += 2) {
    sum = sum.plus(term);
    term = term
      .times(cosSquared)
      .times(k)
      .div(k + 1);
  }
  if (!odd) return sin.times(sum);
  const tangent = t.div(Decimal.sqrt(degrees));
  // The series of atan is slow near 1, so the angle is halved twice.
  const halved = (x) => x.div(x.pow(2).plus(1).sqrt().plus(1));
  return halved(halved(tangent)).atan().times(4).plus(sin.times(cosSquared.sqrt()).times(sum)).times(2).div(PI);
}

test.each([1, 2, 3, 4, 7, 30, 69, 127, 128, 1001])("t has 22 digits with %i degrees of freedom", (degrees) => {
  for (const parts of LEVELS) {
    const level = new Rational(parts, WHOLE);
    const t = decimalOf(criticalValue(BigInt(degrees), level));
    const sides = [-1e-22, 1e-22].map((share) => area(t.plus(t.times(share)), degrees).cmp(decimalOf(level)));
    expect(sides, `level ${parts}e-16`).toEqual([-1, 1]);
  }
});

test.each([1e9, 2 ** 32 - 2, 2 ** 53])("t has 22 digits with %i degrees of freedom", (degrees) => {
  for (const parts of LEVELS) {
    const tail = decimalOf(new Rational(WHOLE - parts, 2n * WHOLE));
    const z = quantile(tail, new NormalDist().invCdf(tail.toNumber())).neg();
    const first = z.pow(3).plus(z).div(4);
    const second = Decimal.sum(z.pow(5).times(5), z.pow(3).times(16), z.times(3)).div(96);
    const want = second.div(degrees).plus(first).div(degrees).plus(z);
    const t = decimalOf(criticalValue(BigInt(degrees), new Rational(parts, WHOLE)));
    expect(t.div(want).minus(1).abs().toNumber()).toBeLessThan(1e-22);
  }
});

test("two values of any size have the interval of half the area between them", () => {
  forSeeds(200, (random) => {
    const data = doubles(random, 2);
    const [least, greatest] = [reference.min(data), reference.max(data)];
    const interval = confidenceInterval(data, { level: 0.5 });
    const slack = greatest.minus(least).over(2n ** 63n);
    const isNear = (end, want) =>
      isFaithful(end, want) ||
      (want.minus(slack).compare(exact(end)) <= 0 && want.plus(slack).compare(exact(end)) >= 0);
    expect([interval.mean, isNear(interval.lower, least), isNear(interval.upper, greatest)]).toEqual([
      mean(data),
      true,
      true,
    ]);
  });
  expect(confidenceInterval([0, 2], { level: 0.5 })).toEqual({ mean: 1, lower: 0, upper: 2 });
});

test("the level is the fraction that it spells, and may be tiny", () => {
  expect(confidenceInterval([-1, 1], { level: 0.99 }).upper).toBe(Decimal.tan(PI.times(0.495)).toNumber());
  expect(confidenceInterval([-1, 1], { level: 2 ** -1000 }).upper / 2 ** -1000).toBeCloseTo(Math.PI / 2, 14);
  expect(confidenceInterval([-1, 1], { level: 5e-324 }).upper).toBeLessThan(2e-323);
});

test("it follows the calling convention and the number types", () => {
  const rows = [{ v: "0.1" }, { v: " " }, { v: "0.3" }];
  const options = { value: "v", missing: "skip", asDecimal: true, level: 0.5 };
  expect(confidenceInterval(rows, options)).toEqual({ mean: 0.2, lower: 0.1, upper: 0.3 });
  const thirds = confidenceInterval([new Fraction(1, 3), 1], { level: 0.5 });
  expect(thirds).toEqual({ mean: new Fraction(2, 3), lower: 1 / 3, upper: 1 });
  expect(confidenceInterval([new Decimal(1), 3], { level: 0.5 }).upper).toEqual(new Decimal(3));
  expect(confidenceInterval([7, 7])).toEqual({ mean: 7, lower: 7, upper: 7 });
  expect(confidenceInterval([1, NaN])).toEqual({ mean: NaN, lower: NaN, upper: NaN });
  expect(confidenceInterval([1, Infinity])).toEqual({ mean: Infinity, lower: NaN, upper: NaN });
  expectError(() => confidenceInterval([1]), "TOO_FEW_VALUES", /confidenceInterval needs at least 2/);
  for (const level of [0, 1, 95, NaN])
    expectError(() => confidenceInterval([1, 2], { level }), "OUT_OF_DOMAIN", /level/);
});
