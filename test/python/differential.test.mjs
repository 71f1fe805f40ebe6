// CPython is no reference: where it rounds more than once it is only required to be close.
import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { OF_PAIRS, outcome, run } from "../support/calls.mjs";
import { doubles, SHAPES } from "../support/data.mjs";
import { forSeeds } from "../support/properties.mjs";
import { python } from "../support/python.mjs";
import { times } from "../support/random.mjs";

function literal(value) {
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (value instanceof Fraction) return `Fraction("${value.toFraction()}")`;
  if (value instanceof Decimal) return `Decimal("${value}")`;
  if (typeof value === "number") return `float("${Object.is(value, -0) ? "-0" : value}")`;
  return typeof value === "boolean" ? String(+value) : JSON.stringify(value);
}

/** A call as Python spells it. The option `mean` is its second argument, and `n` an integer. */
function inPython([name, ...args]) {
  const variables = OF_PAIRS.includes(name) ? 2 : 1;
  const options = Object.entries(args[variables] ?? {}).map(([key, value]) =>
    key === "mean" ? literal(value) : `${key}=${key === "n" ? value : literal(value)}`,
  );
  const snake = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return `${snake}(${[...args.slice(0, variables).map(literal), ...options]})`;
}

const SPREADS = ["variance", "pvariance", "stdev", "pstdev"];

describe("the same bits where CPython is exact", () => {
  test.each(["mean", ...SPREADS, "medianLow", "medianHigh", "mode", "multimode"])("%s", (name) => {
    forSeeds(200, (random) => {
      const call = [name, doubles(random, random.integer(2, random.chance(0.03) ? 2200 : 30))];
      const theirs = python(inPython(call));
      // Which of two equal zeros is in the middle depends on their order in Python.
      const unsigned = (x) => (name.startsWith("median") ? x + 0 : x);
      expect(unsigned(run(library, call))).toEqual(theirs.raises === "OverflowError" ? Infinity : unsigned(theirs));
    });
  });

  test("the modes of text", () => {
    forSeeds(50, (random) => {
      const text = times(random.integer(1, 12), () => random.pick([..."abc🎲é"])).join("");
      for (const name of ["mode", "multimode"])
        expect(run(library, [name, text])).toEqual(python(inPython([name, text])));
    });
  });

  test.each(["mean", "median", "harmonicMean", "variance", "pvariance", "quantiles"])("%s of Fractions", (name) => {
    forSeeds(40, (random) => {
      const data = times(random.integer(2, 12), () => new Fraction(1n + random.bigint(70), 1n + random.bigint(5)));
      const theirs = inPython([name, data]);
      const ours = [run(library, [name, data])].flat().map((x) => x.toFraction());
      expect(ours).toEqual(python(`list(map(str, ${name === "quantiles" ? theirs : `[${theirs}]`}))`));
    });
  });

  test.each(["mean", ...SPREADS])("%s of Decimals, in Python's default context", (name) => {
    const Class = Decimal.clone({ precision: 28, rounding: Decimal.ROUND_HALF_EVEN });
    forSeeds(40, (random) => {
      const data = times(random.integer(2, 12), () => new Class(`${random.bigint(100)}e-${random.integer(0, 9)}`));
      expect(String(run(library, [name, data]))).toBe(String(new Class(python(`str(${inPython([name, data])})`))));
    });
  });
});

describe("11 digits on ordinary data, where CPython rounds along the way", () => {
  const weights = (random, data) => ({ weights: data.map(() => random.integer(1, 40) / 4) });
  const about = (_, data) => ({ mean: data[0] });
  const cuts = (method) => (random) => ({ n: random.integer(1, 20), method });

  test.each([
    ...["fmean", "geometricMean", "harmonicMean", "median", "medianGrouped", ...OF_PAIRS].map((name) => [
      name,
      "plain",
    ]),
    ...["fmean", "harmonicMean"].map((name) => [name, "weighted", weights]),
    ...SPREADS.map((name) => [name, "about a point", about]),
    ["medianGrouped", "with an interval", () => ({ interval: 0.25 })],
    ["quantiles", "exclusive", cuts("exclusive")],
    ["quantiles", "inclusive", cuts("inclusive")],
    ["correlation", "ranked", () => ({ method: "ranked" })],
    ["linearRegression", "proportional", () => ({ proportional: true })],
  ])("%s, %s", (name, _, optionsOf = () => ({})) => {
    forSeeds(60, (random) => {
      const data = [1, 2, ...SHAPES[random.pick(["bell", "money", "ratings"])](random, random.integer(8, 60))];
      const variables = OF_PAIRS.includes(name) ? [data, data.map((x) => 500 + x * (2 + random.uniform()))] : [data];
      const call = [name, ...variables, optionsOf(random, data)];
      const [result, theirs] = [run(library, call), [python(inPython(call))].flat()];
      const ours = name === "linearRegression" ? [result.slope, result.intercept] : [result].flat();
      expect(ours).toHaveLength(theirs.length);
      for (const [i, x] of ours.entries()) expect(Math.abs(x - theirs[i])).toBeLessThanOrEqual(1e-11 * Math.abs(x));
    });
  });

  test("NormalDist", () => {
    forSeeds(60, (random) => {
      const [sample, x, p] = [SHAPES.bell(random, 20), 100 + 40 * random.bell(), random.uniform()];
      const [a, b] = [library.NormalDist.fromSamples(sample), new library.NormalDist(110, 30)];
      const mixed = a.mul(-3).sub(b).div(7).add(1);
      const ours = [
        a.pdf(x),
        a.cdf(x),
        a.zscore(x),
        a.invCdf(p),
        a.overlap(b),
        mixed.mean,
        mixed.variance,
        ...a.quantiles(5),
      ];
      const theirs = python(
        `(lambda a, b, x: (lambda mixed: [a.pdf(x), a.cdf(x), a.zscore(x), a.inv_cdf(${p}), a.overlap(b), mixed.mean,
          mixed.variance, *a.quantiles(5)])((a * -3 - b) / 7 + 1))(NormalDist.from_samples(${literal(sample)}), NormalDist(110, 30), ${x})`,
      );
      for (const [i, value] of ours.entries()) expect(Math.abs(value / theirs[i] - 1)).toBeLessThan(1e-11);
    });
  });
});

describe("errors in the same cases", () => {
  const SAMPLES = [[], [4], [4, 4], [4, 4, 4], [1, 4], [0, 4], [0, 0], [-1, 4], [1, 4, 16], [1, "4"], [1, null]];
  const ofOne = (name, options) => SAMPLES.map((data) => [name, data, options]);
  const numeric = SAMPLES.slice(0, -2);
  const ofTwo = (name, options) => numeric.flatMap((x) => numeric.map((y) => [name, x, y, options]));
  const weighted = (name) => [[], [1], [0, 0], [0, 1], [1, 1, 1]].map((weights) => [name, [1, 4], { weights }]);

  test.each([
    ..."mean fmean geometricMean harmonicMean median medianLow medianHigh medianGrouped mode multimode quantiles"
      .split(" ")
      .concat(SPREADS)
      .map((name) => [name, ofOne(name)]),
    ...OF_PAIRS.map((name) => [name, ofTwo(name)]),
    ["ranked correlation", ofTwo("correlation", { method: "ranked" })],
    ["proportional regression", ofTwo("linearRegression", { proportional: true })],
    ["quantiles by n", [-1, 0, 1, 2].map((n) => ["quantiles", [1, 4], { n }])],
    ["weights", [...weighted("fmean"), ...weighted("harmonicMean")]],
  ])("%s", (_, calls) => {
    for (const call of calls) {
      const ours = outcome(library, call);
      const spelled = inPython(call).replace("null", "None");
      expect(ours instanceof Error ? ours.name : undefined, spelled).toBe(python(spelled).raises);
    }
  });
});
