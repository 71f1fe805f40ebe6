// The quick paths of the order statistics, on the inputs that are hardest for each.
import { expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { selectRanks } from "../../src/kernel/select.ts";
import { ascendingOrder } from "../../src/kernel/sort.ts";
import { quickCut } from "../../src/stats/order/quick-cut.ts";
import { outcome } from "../support/calls.mjs";
import { doubles } from "../support/data.mjs";
import { exact } from "../support/exact.mjs";
import { judge } from "../support/judge.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";
import { nearest, step } from "../support/rounding.mjs";

const expectExact = (call) => expect(judge(call)(outcome(library, call))).toBeUndefined();

test("the sort is stable on every shape and size", () => {
  forSeeds(80, (random) => {
    const values = doubles(random, random.pick([0, 1, 24, 25, 300, 4096, 4097, 9000]));
    const expected = [...values.keys()].sort((a, b) => +(values[a] > values[b]) - +(values[a] < values[b]));
    expect(ascendingOrder(Float64Array.from(values)).join()).toBe(expected.join());
  });
});

test("the sort orders infinities, zeros and neighbouring doubles", () => {
  const ascending = [-Infinity, ...[-1, 0, 1].flatMap((x) => times(41, (i) => step(x, i - 20))), Infinity];
  const order = ascendingOrder(Float64Array.from(ascending).reverse());
  expect([...order]).toEqual([...ascending.keys()].reverse());
});

test("selection finds a few ranks or many, in a copy, by sampling and by sorting", () => {
  forSeeds(80, (random) => {
    const values = doubles(random, random.pick([1, 12, 13, 99, 100, 2048, 2049, 8192, 8193]));
    const ranks = times(random.pick([1, 2, 40]), () => random.integer(0, values.length - 1)).sort((a, b) => a - b);
    const sorted = Float64Array.from(values).sort();
    expect(selectRanks(values, ranks).map((x) => x + 0)).toEqual(ranks.map((rank) => sorted[rank] + 0));
  });
});

test("selection recovers from a sample that misleads it", () => {
  const values = times(20_000, (i) => i);
  const sampled = [];
  const get = (target, key) => {
    if (key !== "length") sampled.push(Number(key));
    return target[key];
  };
  selectRanks(new Proxy(values, { get }), [10_000]);
  // The sample is read first, and the pass over all the values starts where the indices fall.
  for (const index of sampled.slice(
    0,
    sampled.findIndex((at, i) => at < sampled[i - 1]),
  ))
    values[index] = -1 - index;
  expect(selectRanks(values, [10_000])).toEqual([values.toSorted((a, b) => a - b)[10_000]]);
});

test("a cut between doubles is exact or gives up, on ties and beside them", () => {
  let [certified, refused] = [0, 0];
  forSeeds(4000, (random) => {
    const of = random.pick([4, 6, 20, 100, 2 ** 25, 2 ** 26 - 2, 2 ** 26 + 2]);
    const steps = random.pick([1, of / 2 + 1, of - 1, random.integer(1, of - 1)]);
    const scale = 2 ** random.pick([0, 0, 0, -1074, -830, 990, 1022]);
    const high = (1 + random.uniform()) * scale;
    // A gap of half the steps puts each odd step on a tie; a tiny low end moves a short product just off one.
    const low = random.pick([
      step(high, -of / 2),
      step(high, -of / 2 - 1),
      -high,
      high * 2 ** -120,
      -high * 2 ** -60,
      0,
    ]);
    const quick = quickCut(low, high, steps, of);
    if (Number.isNaN(quick)) return refused++;
    certified++;
    expect(quick + 0).toBe(nearest(exact(high).minus(low).times(steps).over(of).plus(low)) + 0);
  });
  expect(Math.min(certified, refused) / (certified + refused)).toBeGreaterThan(0.2);
});

test("a quantile that lies a hair off a tie is rounded to its side", () => {
  const high = 1 + 2 ** -52;
  for (const low of [2 ** -200, 0, -(2 ** -200)]) expectExact(["quantile", [low, high], 0.75]);
  expect(quickCut(2 ** -200, high, 3, 4)).toBeNaN();
});

test("quantiles of decimals are exact on both sides of the largest safe product", () => {
  forSeeds(400, (random) => {
    const decimal = () =>
      Number(`${random.integer(-1e6, 1e6)}${"123456789".slice(random.integer(0, 9))}e-${random.integer(0, 9)}`);
    expectExact(["quantile", times(3, decimal), random.pick([0.1, 0.25, 0.999]), { asDecimal: true }]);
    expectExact(["quantiles", times(2, decimal), { n: 7, asDecimal: true }]);
  });
});

test("the median deviation of decimals is exact where doubles put the deviations in another order", () => {
  forSeeds(300, (random) => {
    const centre = random.pick([1, 1e9, 1e-320, 8e307]) * (1 + random.uniform());
    const reach = centre * random.pick([0, 1e-9, 0.3, 1]);
    const data = times(random.integer(1, 30), () =>
      step(centre + reach * random.integer(-1, 1), random.integer(-3, 3)),
    );
    if (data.every(Number.isFinite)) expectExact(["medianAbsoluteDeviation", data, { asDecimal: true }]);
  });
});
