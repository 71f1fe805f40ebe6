import { inspect } from "node:util";
import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { NormalDist, StatisticsError } from "../../src/index.ts";
import { exact, nearest, short, uniforms } from "./reference.mjs";

const dist = new NormalDist(37.5, 5.625);

class Labelled extends NormalDist {
  label = "height";
}

describe("a NormalDist", () => {
  test("is the standard one by default, and has Python's properties", () => {
    expect(new NormalDist().toJSON()).toEqual({ mu: 0, sigma: 1 });
    expect([dist.mean, dist.median, dist.mode, dist.stdev, dist.variance]).toEqual([
      37.5, 37.5, 37.5, 5.625, 31.640625,
    ]);
  });

  test("cannot be changed, also in a subclass with fields of its own", () => {
    for (const each of [dist, new Labelled(1, 2)]) {
      for (const key of ["mu", "sigma", "mean", "variance"]) {
        expect(() => Object.assign(each, { [key]: 9 })).toThrow(TypeError);
      }
    }
    expect({ ...new Labelled(1, 2) }).toEqual({ mu: 1, sigma: 2, label: "height" });
  });

  test("prints as in Python, in console.log too", () => {
    expect([String(dist), inspect(dist)]).toEqual(Array(2).fill("NormalDist(mu=37.5, sigma=5.625)"));
    expect(inspect([new Labelled(1, 2)])).toBe("[ Labelled(mu=1, sigma=2) ]");
  });

  test("equals a subclass with the same parameters, and no look-alike", () => {
    const others = [new Labelled(37.5, 5.625), new NormalDist(37.5, 5), new NormalDist(37, 5.625), dist.toJSON(), null];
    expect(others.map((other) => dist.equals(other))).toEqual([true, false, false, false, false]);
  });

  test("survives JSON, and refuses a damaged form", () => {
    expect(JSON.parse(JSON.stringify([dist])).map(NormalDist.fromJSON)).toStrictEqual([dist]);
    expect(Labelled.fromJSON(dist.toJSON())).toBeInstanceOf(Labelled);
    for (const json of [null, {}, { mu: 1 }, { mu: "1", sigma: 1 }, { mu: 1, sigma: -1 }, "text"]) {
      expect(() => NormalDist.fromJSON(json)).toThrow(expect.objectContaining({ code: "BAD_STATE" }));
    }
  });

  test("gives limits at the infinities and NaN for NaN", () => {
    for (const each of [dist, new NormalDist(0, 5e-324), new NormalDist(1e308, 1e308)]) {
      const at = (x) => [each.pdf(x), each.cdf(x), each.sf(x), each.zscore(x)];
      expect([at(-Infinity), at(Infinity), at(NaN)]).toEqual([
        [0, 0, 1, -Infinity],
        [0, 1, 0, Infinity],
        Array(4).fill(NaN),
      ]);
    }
    const spike = new NormalDist(1e308, 1e-300);
    expect([spike.cdf(-1e308), spike.cdf(1e308), spike.pdf(0), spike.zscore(0), spike.invCdf(0.1)]).toEqual([
      0,
      0.5,
      0,
      -Infinity,
      1e308,
    ]);
  });

  test("gives the limits where the z-score lies past the doubles", () => {
    const sizes = [1e-300, 3e100, 1e190, 1e220, 7e250, Number.MAX_VALUE];
    for (const sigma of [5e-324, 1e-250, 1e-230]) {
      for (const mu of [...sizes, ...sizes.map((size) => -size)]) {
        for (const x of sizes.slice(1).filter((size) => size !== mu)) {
          const far = new NormalDist(mu, sigma);
          expect([far.pdf(x), far.cdf(x), far.sf(x)]).toEqual([0, +(x > mu), +(x < mu)]);
          expect(far.zscore(x)).toBe((x - mu) * Infinity);
        }
      }
    }
  });

  test("with sigma 0 has quantiles and samples, and no density", () => {
    const point = new NormalDist(3, 0);
    expect([point.quantiles(), point.samples(2)]).toEqual([
      [3, 3, 3],
      [3, 3],
    ]);
    for (const name of ["pdf", "cdf", "sf", "zscore"])
      expect(() => point[name](3)).toThrow(`${name} is not defined when sigma is 0`);
    expect(() => point.overlap(dist)).toThrow(StatisticsError);
    expect(() => dist.overlap(point)).toThrow(StatisticsError);
  });

  test("is cut into equally likely parts", () => {
    expect([dist.quantiles(1), dist.quantiles(2)]).toEqual([[], [37.5]]);
    expect(dist.quantiles(8)).toEqual([1, 2, 3, 4, 5, 6, 7].map((i) => dist.invCdf(i / 8)));
    for (const n of [3, 7, 10, 1001]) {
      const cuts = new NormalDist(0, 3).quantiles(n);
      expect(cuts.map((cut) => 0 - cut).reverse()).toEqual(cuts);
    }
  });

  test("draws afresh without a seed, about its mean", () => {
    expect(dist.samples(3)).not.toEqual(dist.samples(3));
    expect(dist.samples(0)).toEqual([]);
    // 0.2 is eleven standard errors.
    expect(Math.abs(NormalDist.fromSamples(dist.samples(100_000)).mu - 37.5)).toBeLessThan(0.2);
  });
});

describe("arithmetic", () => {
  test("shifts and scales, and sigma stays positive", () => {
    const results = [dist.add(1), dist.sub(1), dist.mul(-2), dist.div(-2), dist.neg(), dist.mul(0)];
    expect(results.map(({ mu, sigma }) => [mu, sigma])).toEqual([
      [38.5, 5.625],
      [36.5, 5.625],
      [-75, 11.25],
      [-18.75, 2.8125],
      [-37.5, 5.625],
      [0, 0],
    ]);
    expect(new NormalDist().neg().mu).toBe(0);
  });

  test("adds independent variances, and rounds the root once at any scale", () => {
    const random = uniforms(3);
    for (const scale of [1, 1e-320, 1e-170, 1e170, 1e308]) {
      for (let i = 0; i < 30; i++) {
        const [a, b] = [random() * scale, random() * scale];
        const sigma = nearest(
          short(exact(a))
            .pow(2)
            .plus(short(exact(b)).pow(2))
            .sqrt(),
        );
        expect(new NormalDist(5, a).add(new NormalDist(2, b)).toJSON()).toEqual({ mu: 7, sigma });
        expect(new NormalDist(5, a).sub(new NormalDist(2, b)).toJSON()).toEqual({ mu: 3, sigma });
      }
    }
  });
});

describe("fromSamples", () => {
  test("takes any iterable, records and missing values, and makes a subclass's own instance", () => {
    const fit = new NormalDist(3, 2);
    expect(NormalDist.fromSamples([1, 3, 5].values())).toEqual(fit);
    expect(
      NormalDist.fromSamples([{ x: 1 }, { x: null }, { x: 3 }, { x: 5 }], { value: "x", missing: "skip" }),
    ).toEqual(fit);
    expect(Labelled.fromSamples([1, 3, 5]).label).toBe("height");
  });

  test("reads every number type exactly and gives numbers", () => {
    const Coarse = Decimal.clone({ precision: 2 });
    expect(NormalDist.fromSamples([1n, 3n, 5n].map((n) => n + 2n ** 80n))).toEqual(new NormalDist(2 ** 80, 2));
    expect(NormalDist.fromSamples([1, 2, 3].map((n) => new Fraction(n, 3)))).toEqual(new NormalDist(2 / 3, 1 / 3));
    expect(NormalDist.fromSamples([new Coarse(1), new Coarse(2)])).toEqual(new NormalDist(1.5, Math.SQRT1_2));
  });
});

test.each([
  [() => new NormalDist(0, -1), StatisticsError, "sigma must be finite and not negative, got -1"],
  [() => new NormalDist(0, Infinity), StatisticsError, "got Infinity"],
  [() => new NormalDist(NaN), StatisticsError, "mu must be a finite number, got NaN"],
  [() => new NormalDist("1"), TypeError, 'got "1"'],
  [() => dist.cdf("1"), TypeError, 'cdf: x must be a number, got "1"'],
  [() => dist.pdf(), TypeError, "got undefined"],
  [() => dist.invCdf(0), StatisticsError, "p must be a number above 0 and below 1, got 0"],
  [() => dist.invCdf(1), StatisticsError, "got 1"],
  [() => dist.invCdf(NaN), StatisticsError, "got NaN"],
  [() => dist.invCdf("0.5"), TypeError, 'got "0.5"'],
  [() => dist.quantiles(0), StatisticsError, "n must be a whole number"],
  [() => dist.samples(1.5), StatisticsError, "n must be a whole number"],
  [() => dist.samples(1, { seed: 1.5 }), TypeError, "seed must be an integer or a well-formed string, got 1.5"],
  [() => dist.samples(1, { seed: "\ud800" }), TypeError, "well-formed"],
  [() => dist.samples(1, { sed: 1 }), TypeError, "valid options: seed"],
  [() => dist.div(0), StatisticsError, "other than 0"],
  [() => dist.mul(dist), TypeError, "got an instance of NormalDist"],
  [() => dist.mul(1e308), StatisticsError, "got Infinity"],
  [() => dist.add({ mu: 0, sigma: 1 }), TypeError, "a finite number or a NormalDist"],
  [() => dist.overlap({ mu: 0, sigma: 1 }), TypeError, "needs a NormalDist"],
  [() => NormalDist.fromSamples([1]), StatisticsError, "fromSamples needs at least 2 values, got 1"],
  [() => NormalDist.fromSamples([1, NaN]), StatisticsError, "NaN at index 1"],
  [() => NormalDist.fromSamples([1, Infinity]), StatisticsError, "needs finite values"],
])("bad input is refused by name: %s", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test("the z-score of the mean is 0, never -0", () => {
  expect(new NormalDist().zscore(-0)).toBe(0);
});
