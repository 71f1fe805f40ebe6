// No pass of about 106 bits can tell which way these results round, so each forces the fallback behind it.
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { outcome } from "../support/calls.mjs";
import { ENGINES, expectRightEverywhere } from "../support/engines.mjs";
import { exactResult } from "../support/judge.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";
import { nearest, step } from "../support/rounding.mjs";
import {
  bitsFromTie,
  bySquares,
  interpolationTie,
  NEAR_TIES,
  shiftedCall,
  shuffledCall,
  TIES,
} from "../support/ties.mjs";

/** Lengths, and how many inputs of each. */
const LENGTHS = [
  [32, 8],
  [256, 1],
  [257, 1],
  [2049, 1],
];

const forLengths = (property) => {
  for (const [n, runs] of LENGTHS) forSeeds(runs, (random) => property(random, n));
};

/** How near to a tie a call's result lies, or the nearest of its results. */
function closeness(call) {
  const result = exactResult(call);
  return Math.max(...(result.compare ? [result] : Object.values(result)).filter(({ sign }) => sign).map(bitsFromTie));
}

describe("a result on a tie goes to the even double", () => {
  test.each(Object.entries(TIES))("%s", (_, make) => {
    forLengths((random, n) => {
      const call = shuffledCall(random, make(random, n));
      expect(closeness(call)).toBe(Infinity);
      expectRightEverywhere(call);
      if (n === 32) for (const shift of [-1040, -500, 440, 940]) expectRightEverywhere(shiftedCall(call, shift));
    });
  });
});

describe("a result 2^-150 from a tie goes to the nearer double", () => {
  test.each(Object.entries(NEAR_TIES))("%s", (_, make) => {
    forLengths((random, n) => {
      const call = shuffledCall(random, make(random, n === 32 ? random.integer(8, 20) : n, 150));
      expect(closeness(call)).toBeGreaterThan(140);
      expectRightEverywhere(call);
    });
  });
});

describe("a result is right at every distance from a tie, on both sides of the error bound", () => {
  test.each(Object.entries(NEAR_TIES))("%s", (_, make) => {
    forSeeds(25, (random) => {
      expectRightEverywhere(shuffledCall(random, make(random, random.pick([8, 12, 20, 260]), random.integer(56, 115))));
    });
  });
});

test.each(["sum", "mean"])("a short %s is right on both sides of its first try's bound", (name) => {
  forSeeds(200, (random) => {
    const call = NEAR_TIES[name](random, random.integer(8, 40), random.integer(68, 84));
    expectRightEverywhere(shuffledCall(random, call));
  });
});

describe("the least change beside a tie decides, with data far from 0", () => {
  test.each(["variance", "pvariance", "stdev", "pstdev", "standardError"])("%s", (name) => {
    forLengths((random, n) => {
      const call = bySquares(random, name, n, { size: 48, centre: 2 ** 52 + 1, nudge: BigInt(random.sign()) });
      expect(closeness(call)).toBeGreaterThan(90);
      expectRightEverywhere(shuffledCall(random, call));
    });
  });
});

test("a quantile between two values is right on a tie and beside one", () => {
  const property = (n) => (random) => {
    const call = shuffledCall(random, interpolationTie(random, n));
    expect(closeness(call)).toBeGreaterThan(52);
    expectRightEverywhere(call);
  };
  forSeeds(100, property(2));
  forSeeds(10, property(1500));
});

test("the midpoint of two neighbouring doubles is the even one", () => {
  for (const low of [1, step(1, 1), step(2, -1), 0, Number.MIN_VALUE, -Number.MIN_VALUE, step(Number.MAX_VALUE, -1)]) {
    for (const name of ["median", "mean", "quartiles"]) expectRightEverywhere([name, [low, step(low, 1)]]);
  }
});

test("a sum overflows only from the tie above the greatest double", () => {
  for (const zeros of [0, 300]) {
    const sum = (...values) => library.sum([...values, ...times(zeros, () => 0)]);
    expect(sum(Number.MAX_VALUE, 2 ** 970)).toBe(Infinity);
    expect(sum(Number.MAX_VALUE, 2 ** 970, -Number.MIN_VALUE)).toBe(Number.MAX_VALUE);
    expect(sum(Number.MAX_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE)).toBe(Number.MAX_VALUE);
  }
});

test("the geometric mean of two neighbouring doubles, 2^-107 below a tie, is the lower one", () => {
  forLengths((random, n) => {
    const low = (1 + random.uniform()) * 2 ** random.integer(-1020, 1020);
    const data = random.shuffled(times(n + (n % 2), (i) => step(low, i % 2)));
    for (const engine of Object.values(ENGINES)) {
      for (const weights of [undefined, data.map(() => 0.1)])
        expect(engine(({ geometricMean }) => geometricMean(data, { weights }))).toBe(low);
    }
  });
});

test("the geometric mean is exact where the true value is a double", () => {
  forLengths((random, n) => {
    const [a, b] = times(2, () => random.integer(1, 2 ** 26));
    const scale = 2 ** random.integer(-1074, 900);
    const data = random.shuffled(times(n, (i) => scale * (i === n - 1 && n % 2 ? a * b : i % 2 ? a * a : b * b)));
    for (const engine of Object.values(ENGINES))
      expect(engine(({ geometricMean }) => geometricMean(data))).toBe(scale * a * b);
  });
});

test("the z-score of a value at the mean is 0, and of one a hair from it is still within 1 ulp", () => {
  forLengths((random, n) => {
    const half = times(n >> 1, () => random.bell());
    const balanced = [...half, ...half.map((x) => -x)];
    expect(library.zscores([0, ...balanced])[0]).toBe(0);
    expectRightEverywhere(["zscores", [2 ** -random.integer(60, 1074), 0, ...balanced]]);
    const data = half.map((x) => 1e9 + x);
    expectRightEverywhere(["zscores", [nearest(exactResult(["mean", data])), ...data]]);
  });
});

test("exact zeros and ones are found, where an error bound can never certify them", () => {
  forLengths((random, n) => {
    const half = times(n >> 1, () => random.bell() * 2 ** random.integer(-60, 60));
    const x = [...half, ...half.map((value) => -value)];
    const even = x.map(Math.abs);
    const calls = [
      ["sum", x],
      ["skewness", x],
      ["covariance", x, even],
      ["correlation", x, even],
    ];
    expect(calls.map((call) => outcome(library, shuffledCall(random, call)))).toEqual([0, 0, 0, 0]);
    expect(
      library.linearRegression(
        x,
        x.map((value) => -4 * value),
      ),
    ).toEqual({ slope: -4, intercept: 0, rSquared: 1 });
    const peaked = half.flatMap(() => [-half[0], 0, 0, 0, 0, half[0]]);
    expect(library.kurtosis(peaked, { population: true })).toBe(0);
  });
});
