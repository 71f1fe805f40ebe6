// The streams against the independent reference, with WebAssembly, without it and with it forbidden.
import { describe, expect, test } from "vitest";
import { Moments } from "../../src/index.ts";
import { attempt } from "../support/calls.mjs";
import { doubles, partner } from "../support/data.mjs";
import { ENGINES } from "../support/engines.mjs";
import { exact, Ratio } from "../support/exact.mjs";
import { judge } from "../support/judge.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";
import { STREAMED_WAYS } from "../support/streamed.mjs";
import { NEAR_TIES, shuffledCall, TIES } from "../support/ties.mjs";

function expectRightStreamed(random, call) {
  const faultIn = judge(call);
  const ways = Object.entries(STREAMED_WAYS)
    .map(([label, way]) => [label, way(random, call)])
    .filter(([, compute]) => compute);
  expect(ways).not.toEqual([]);
  for (const [way, compute] of ways) {
    for (const [label, engine] of Object.entries(ENGINES))
      expect(faultIn(attempt(() => engine(compute))), `${way}, ${label}`).toBeUndefined();
  }
}

test.each([5, 300, 4500])("%i values of every shape give the exact results", (n) => {
  forSeeds(n > 300 ? 6 : 30, (random) => {
    const data = doubles(random, n);
    for (const name of ["sum", "stdev", "kurtosis", "median", "min"]) expectRightStreamed(random, [name, data]);
    expectRightStreamed(random, ["linearRegression", data, partner(random, data)]);
  });
});

describe.each("sum mean variance pvariance stdev pstdev standardError covariance correlation".split(" "))(
  "%s",
  (name) => {
    test("is right on a tie, and at every distance from one", () => {
      forSeeds(15, (random) => {
        expectRightStreamed(random, shuffledCall(random, TIES[name](random, 32)));
        expectRightStreamed(random, shuffledCall(random, NEAR_TIES[name](random, 12, random.integer(56, 150))));
      });
    });
  },
);

test("every engine saves the same states", () => {
  forSeeds(8, (random) => {
    const x = Float64Array.from(doubles(random, 4500));
    const y = partner(random, [...x]);
    const save = ({ Moments, CoMoments, QuantileSketch }) =>
      JSON.stringify([
        new Moments({ shape: true }).addAll(x),
        new CoMoments().addAll(x, y),
        new QuantileSketch().addAll(x),
      ]);
    expect(new Set(Object.values(ENGINES).map((engine) => engine(save))).size).toBe(1);
  });
});

test("a state keeps every bit of many full mantissas, at the ends of the exponents' range too", () => {
  const full = 2 - Number.EPSILON;
  const values = [Number.MAX_VALUE, -full, full * 2 ** -1022, -(2 ** -1022 - 5e-324), 5e-324, full * 2 ** 15];
  const copies = 70_000;
  // The least value stands in every piece, so that none has values of like size.
  const data = Float64Array.from(values.flatMap((x) => times(copies, (i) => (i % 1000 ? x : 5e-324))));
  const { sums } = new Moments().addAll(data).toJSON();
  for (const [i, term] of [exact, (x) => exact(x).times(x)].entries()) {
    const total = values.reduce((sum, x) => sum.plus(term(x).times(999).plus(term(5e-324))), exact(0));
    expect(new Ratio(...sums[i].split("/").map(BigInt)).compare(total.times(copies / 1000))).toBe(0);
  }
});
