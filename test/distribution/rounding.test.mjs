import { describe, expect, test } from "vitest";
import { preciseCdf, preciseInvCdf, precisePdf } from "../../src/distribution/normal.ts";
import { quickCdf, quickInvCdf } from "../../src/distribution/special/quick.ts";
import { NormalDist } from "../../src/index.ts";
import { draws } from "../support/effort.mjs";
import * as reference from "./reference.mjs";

const { Decimal, exact, nearest, short, step } = reference;
const MAX = Number.MAX_VALUE;
const random = reference.uniforms(2);
const between = (low, high) => low + (high - low) * random();
const standard = new NormalDist();

const PARAMETERS = [
  [0, 1],
  [100, 15],
  [0.1, 0.003],
  [-1e9, 0.7],
  [0, 1e-170],
  [-3e169, 1e170],
  [1e-300, 3e-301],
  [2e-320, 1.5e-322],
  [0, 5e-324],
  [1.5e308, 8e306],
  [-MAX, MAX],
];

/** The double nearest to mu + sigma * z, kept finite. */
const pointAt = (z, mu, sigma) => Math.max(-MAX, Math.min(MAX, nearest(exact(sigma).times(z).plus(exact(mu)))));
const trueInvCdf = (p, mu, sigma) =>
  exact(sigma)
    .times(reference.quantile(p, standard.invCdf(p)))
    .plus(exact(mu));

const trueCut = (i, n, mu, sigma) =>
  exact(sigma)
    .times(reference.quantile(new Decimal(i).div(n), standard.invCdf(i / n)))
    .plus(exact(mu));

describe.each(PARAMETERS)("N(%s, %s)", (mu, sigma) => {
  const dist = new NormalDist(mu, sigma);

  test("pdf, cdf, sf and zscore are correctly rounded, from the centre to underflow", () => {
    const ranges = [
      [-1e-9, 1e-9],
      [-2, 2],
      [-2, 2],
      [-9, 9],
      [-39, 39],
      [-38.6, -37.4],
      [37.4, 38.6],
      [39, 56],
    ];
    for (const [low, high] of Array(draws(3)).fill(ranges).flat()) {
      const x = pointAt(between(low, high), mu, sigma) + 0;
      for (const truth of [reference.pdf, reference.cdf, reference.sf]) {
        const { name } = truth;
        expect(dist[name](x), `${name}(${x})`).toBe(nearest(truth(x, mu, sigma)));
      }
      expect(dist.zscore(x)).toBe(nearest(reference.score(x, mu, sigma)));
    }
  });

  test("invCdf is correctly rounded, and overflows only where the true value does", () => {
    const areas = [5e-324, 2 ** -53, step(0.5, -1), step(0.5, 1), step(1, -1), 0.9, 0.97];
    for (let i = 0; i < draws(5); i++) areas.push(random(), random(), 2 ** between(-70, -1), 2 ** between(-1074, -70));
    for (const p of areas) expect(dist.invCdf(p), `p = ${p}`).toBe(nearest(trueInvCdf(p, mu, sigma)));
    expect(dist.invCdf(0.5)).toBe(mu);
  });

  test("quantiles cut at the exact i / n, and are correctly rounded", () => {
    for (const n of [3, 7, 1000]) {
      const cuts = dist.quantiles(n);
      for (const i of [1, (n - 1) >> 1, n - 1])
        expect(cuts[i - 1], `${i}/${n}`).toBe(nearest(trueCut(i, n, mu, sigma)));
    }
  });
});

describe("beside a rounding tie", () => {
  /** A point 2^-closeness of itself to one side of the tie above a value. */
  function besideTie(value, closeness) {
    const tie = short(exact(nearest(value)).plus(exact(step(nearest(value), 1)))).div(2);
    return tie.times(new Decimal(random() < 0.5 ? 1 : -1).div(2 ** closeness).plus(1));
  }

  // With mu = -z, a tiny x moves the z-score by far less than its last bit, and can steer the result anywhere.
  test.each([
    [-3, 3],
    [-9, 8],
    [-37, -9],
  ])("cdf and pdf round the right way for z from %s to %s", (low, high) => {
    for (let closeness = 56; closeness < 96; closeness++) {
      const sigma = between(0.5, 2);
      const mu = -between(low, high) * sigma;
      const dist = new NormalDist(mu, sigma);
      const [area, height] = [reference.cdf(0, mu, sigma), reference.pdf(0, mu, sigma)];
      const x = nearest(besideTie(area, closeness).minus(area).div(height));
      expect(dist.cdf(x)).toBe(nearest(reference.cdf(x, mu, sigma)));
      const y = nearest(
        besideTie(height, closeness)
          .div(height)
          .minus(1)
          .times((sigma * sigma) / mu),
      );
      expect(dist.pdf(y)).toBe(nearest(reference.pdf(y, mu, sigma)));
      if (closeness > 72 && -mu / sigma < 3) expect(quickCdf(x, mu, sigma)).toBeNaN();
    }
  });

  test("invCdf rounds the right way", () => {
    for (let closeness = 56; closeness < 100; closeness++) {
      for (const p of [random(), 2 ** between(-64, -2), 2 ** between(-1000, -64)]) {
        const sigma = between(0.5, 2);
        const centred = short(trueInvCdf(p, 0, sigma));
        const mu = nearest(besideTie(centred, closeness).minus(centred));
        expect(new NormalDist(mu, sigma).invCdf(p)).toBe(nearest(centred.plus(exact(mu))));
        if (closeness > 72) expect(quickInvCdf(p, mu, sigma)).toBeNaN();
      }
    }
  });

  test("quantiles round the right way", () => {
    for (let closeness = 56; closeness < 100; closeness++) {
      const [n, sigma] = [2 * closeness + 1, between(0.5, 2)];
      const i = Math.floor(between(1, n));
      const centred = short(trueCut(i, n, 0, sigma));
      const mu = nearest(besideTie(centred, closeness).minus(centred));
      expect(new NormalDist(mu, sigma).quantiles(n)[i - 1]).toBe(nearest(centred.plus(exact(mu))));
    }
  });

  test("zscore rounds an exact tie to even, and a near one away from it", () => {
    expect([1, 3, 1 + 2 ** -52].map((mu) => new NormalDist(-mu, 1).zscore(2 ** 53) - 2 ** 53)).toEqual([0, 4, 2]);
  });
});

test("invCdf keeps every digit where mu cancels sigma * z", () => {
  for (let i = 0; i < 60; i++) {
    const [p, sigma] = [random(), between(1, 100)];
    const mu = -standard.invCdf(p) * sigma * (1 + 2 ** -i);
    expect(new NormalDist(mu, sigma).invCdf(p)).toBe(nearest(trueInvCdf(p, mu, sigma)));
  }
});

test("the quick passes agree with the precise functions on thousands of random inputs", () => {
  const wrong = [];
  for (let i = 0; i < draws(4000); i++) {
    const sigma = 2 ** (i % 4 ? between(-10, 10) : between(-1070, 1010));
    const mu = sigma * between(-4, 4);
    const dist = new NormalDist(mu, sigma);
    const x = mu + sigma * (i % 3 ? between(-9, 9) : between(-39, -9));
    const p = i % 3 ? random() : 2 ** between(-100, -1);
    if (dist.cdf(x) !== preciseCdf(x, mu, sigma)) wrong.push(["cdf", x, mu, sigma]);
    if (dist.pdf(x) !== precisePdf(x, mu, sigma)) wrong.push(["pdf", x, mu, sigma]);
    if (dist.invCdf(p) !== preciseInvCdf(p, mu, sigma)) wrong.push(["invCdf", p, mu, sigma]);
  }
  expect(wrong).toEqual([]);
});

describe("over adjacent doubles", () => {
  /** The points near `centres` after which the function falls. */
  function falls(apply, centres, reach) {
    return centres.flatMap((centre) => {
      const points = Array.from({ length: 2 * reach + 1 }, (_, i) => step(centre, i - reach));
      const values = points.map(apply);
      return points.filter((_, i) => i > 0 && !(values[i] >= values[i - 1]));
    });
  }

  test.each([
    [0, 1],
    [0.1, 0.7],
    [-3e250, 1e250],
  ])("cdf of N(%s, %s) never falls, across every seam", (mu, sigma) => {
    const seams = [-39, -38.4854, -37.5194, 0];
    for (let z = -9; z <= 9; z += 1 / 256) seams.push(z);
    for (let z = -39; z < -9; z += 1 / 64) seams.push(z);
    const dist = new NormalDist(mu, sigma);
    expect(
      falls(
        (x) => dist.cdf(x),
        seams.map((z) => mu + sigma * z),
        4,
      ),
    ).toEqual([]);
  });

  test("cdf never falls where a step of x is far below the last bit of the z-score", () => {
    const dist = new NormalDist(1, 1);
    const values = Array.from({ length: 100_000 }, (_, i) => dist.cdf((i - 50_000) * 2 ** -66));
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(new Set(values).size).toBeGreaterThan(10);
  });

  test("invCdf never falls, across every seam", () => {
    const seams = [1e-322, 2 ** -1022, 6e-20, 0.5];
    for (let p = 2 ** -66; p < 0.5; p *= 2) for (let k = 128; k < 256; k++) seams.push((p * k) / 128);
    const mirrored = seams.filter((p) => p > 1e-15).map((p) => 1 - p);
    expect(falls((p) => standard.invCdf(p), [...seams, ...mirrored], 3)).toEqual([]);
  });
});

describe("overlap", () => {
  /** From the textbook's quadratic, with digits to spare for what cancels in it. */
  function trueOverlap(first, second) {
    const [narrow, wide] = [first, second].toSorted((a, b) => a[1] - b[1]);
    const shift = reference.score(wide[0], ...narrow).abs();
    const ratio = reference.score(wide[1], 0, narrow[1]);
    if (ratio.eq(1)) return reference.upperTail(shift.div(2)).times(2);
    const leading = ratio.pow(2).minus(1);
    const root = shift.pow(2).plus(leading.times(ratio.ln()).times(2)).sqrt().times(ratio);
    const [left, right] = [root.neg(), root].map((r) => r.minus(shift).div(leading));
    const wideBelow = (x) => reference.upperTail(shift.minus(x).div(ratio));
    return reference
      .upperTail(left.neg())
      .plus(reference.upperTail(right))
      .plus(wideBelow(right))
      .minus(wideBelow(left));
  }

  test("is symmetric and within 1 ulp, for equal, nearly equal and far apart sigmas and for tiny areas", () => {
    for (const ratio of [1, 1 + 2 ** -52, 1 + 1e-9, 1.001, 1.7, 40, 1e8, 1e20]) {
      for (const distance of [0, 1e-12, 0.3, 3, 18, 37]) {
        const scale = [1, 1e-170, 1e170][Math.floor(3 * random())] * between(1, 2);
        const first = [scale, scale];
        const second = [scale + distance * scale * (1 + ratio), scale * ratio];
        const [a, b] = [first, second].map((parameters) => new NormalDist(...parameters));
        expect(reference.ulpError(a.overlap(b), trueOverlap(first, second)), `${a} ${b}`).toBeLessThan(1);
        expect(b.overlap(a)).toBe(a.overlap(b));
      }
    }
  });

  test("holds at the ends of the doubles", () => {
    const overlap = (...parameters) => new NormalDist(...parameters).overlap(new NormalDist(...parameters.slice(2)));
    expect(overlap(-MAX, MAX, MAX, MAX)).toBe(2 * standard.cdf(-1));
    expect(overlap(0, 5e-324, 0, 1e-323)).toBe(overlap(0, 1, 0, 2));
    expect([overlap(0, 5e-324, 0, MAX), overlap(-MAX, 1, MAX, 2), overlap(0, 1, 0, 1)]).toEqual([0, 0, 1]);
    // The narrow one is a spike, 2x wide, on the flat top of the other, and has the tails 2 Q(x) beyond.
    const x = Math.sqrt(2 * Math.log(1e200));
    expect(overlap(0, 1e-200, 0, 1) / (2 * x * 1e-200 * standard.pdf(0) + 2 * standard.sf(x))).toBeCloseTo(1, 13);
  });
});
