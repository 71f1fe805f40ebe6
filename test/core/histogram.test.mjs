// Counts and given edges are held against the reference elsewhere; these are the ways to choose the edges.
import { expect, test } from "vitest";
import { histogram, iqr, pstdev, range, sum } from "../../src/index.ts";
import { doubles, SHAPES } from "../support/data.mjs";
import { judge } from "../support/judge.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";

const RULES = ["auto", "sturges", "scott", "fd"];

test("each rule asks for its textbook number of bins", () => {
  forSeeds(60, (random) => {
    const n = random.integer(20, 3000);
    const data = SHAPES[random.pick(["bell", "money", "timestamps"])](random, n);
    const sturges = Math.ceil(Math.log2(n)) + 1;
    const scott = Math.ceil(range(data) / (pstdev(data) * Math.cbrt((24 * Math.sqrt(Math.PI)) / n)));
    const fd = Math.ceil((range(data) * Math.cbrt(n)) / (2 * iqr(data)));
    const counts = RULES.map((bins) => histogram(data, { bins }).counts.length);
    expect(counts).toEqual([Math.max(sturges, fd), sturges, scott, fd]);
    expect(histogram(data)).toEqual(histogram(data, { bins: counts[0] }));
  });
});

test("a rule counts every value, and never makes more bins than values", () => {
  forSeeds(300, (random) => {
    const data = doubles(random, random.integer(1, 40));
    const { edges, counts } = histogram(data, { bins: random.pick(RULES) });
    expect(counts.length).toBeLessThanOrEqual(data.length);
    expect([edges.length, counts.reduce((a, b) => a + b)]).toEqual([counts.length + 1, data.length]);
  });
});

test("constant data get one bin around their value, and given edges need no data", () => {
  expect(histogram([5, 5])).toEqual({ edges: [4.5, 5.5], counts: [2] });
  expect(histogram([], { bins: new Set([0, 1]) })).toEqual({ edges: [0, 1], counts: [0] });
});

test("tenths fall one to a bin, as numbers and as decimals", () => {
  const tenths = times(9, (i) => i / 10);
  const expected = { edges: tenths, counts: [1, 1, 1, 1, 1, 1, 1, 2] };
  const long = [...tenths.slice(0, 8).map(String), "0.79999999999999999999999"];
  for (const options of [{ bins: 8 }, { width: 0.1 }, { bins: 8, nice: true }, { bins: tenths }]) {
    expect(histogram(tenths, options)).toEqual(expected);
    expect(histogram(tenths, { ...options, asDecimal: true })).toEqual(expected);
    expect(histogram(long, { ...options, asDecimal: true })).toEqual(expected);
  }
});

test("a long decimal just below an edge stays below it", () => {
  const data = ["0", "0.09999999999999999999999", "0.10000000000000000000001", "0.2"];
  expect(histogram(data, { bins: 2, asDecimal: true }).counts).toEqual([2, 2]);
});

test("edges rise and cover the data, however close or large the values are", () => {
  const { MAX_VALUE, MIN_VALUE } = Number;
  const hard = [[0.3, 0.1 + 0.2], [2 ** 53], [1e18, 1e18], [MAX_VALUE], [-MAX_VALUE, MAX_VALUE], [0, MIN_VALUE], [0]];
  for (const data of hard) {
    for (const options of [{}, { bins: 5 }, { nice: true }, { bins: 5, nice: true }]) {
      const { edges, counts } = histogram(data, options);
      expect(edges.every((edge, i) => Number.isFinite(edge) && (i === 0 || edge > edges[i - 1]))).toBe(true);
      expect([edges[0] <= data[0], edges.at(-1) >= data.at(-1), sum(counts)]).toEqual([true, true, data.length]);
    }
  }
});

test("a width gives the fewest of its multiples that cover the data", () => {
  forSeeds(150, (random) => {
    const data = SHAPES[random.pick(["bell", "money", "ratings"])](random, random.integer(1, 30));
    const signed = data.map((x) => (random.chance(0.2) ? -x : x));
    const call = ["histogram", signed, { width: random.pick([0.7, 1, 2.5, 10, 1000]), asDecimal: random.chance(0.5) }];
    expect(judge(call)(histogram(call[1], call[2]))).toBeUndefined();
  });
});

test("nice edges are those of a round width, near the number of bins asked for", () => {
  forSeeds(150, (random) => {
    const data = SHAPES[random.pick(["bell", "money", "timestamps"])](random, random.integer(5, 60));
    const bins = random.integer(4, 40);
    const nice = histogram(data, { bins, nice: true });
    const width = Number((nice.edges[1] - nice.edges[0]).toPrecision(3));
    expect(width.toExponential()).toMatch(/^[125]e/);
    expect(nice).toEqual(histogram(data, { width }));
    expect(Math.abs(Math.log2(nice.counts.length / bins))).toBeLessThanOrEqual(1);
    expect(histogram(data, { nice: true }).counts.length).toBeLessThanOrEqual(data.length);
  });
});

test("whole weights give the histogram of the repeated values, by every rule", () => {
  forSeeds(60, (random) => {
    const data = SHAPES.money(random, random.integer(1, 20));
    const weights = data.map((_, i) => random.integer(i ? 0 : 1, 9));
    const options = { bins: random.pick(RULES), nice: random.chance(0.5) };
    const repeated = data.flatMap((x, i) => times(weights[i], () => x));
    expect(histogram(data, { ...options, weights })).toEqual(histogram(repeated, options));
  });
});

test.each([
  [{ width: 0 }, /width must be above 0, got 0/],
  [{ width: "1" }, /width must be a finite number/],
  [{ width: 1e-9 }, /up to 10 million bins, but this width needs 1000000000/],
  [{ width: 1, bins: 3 }, /either width or bins/],
  [{ width: 1, nice: true }, /either width or nice/],
  [{ bins: [0, 1], nice: true }, /either nice or a list of edges/],
  [{ nice: 1 }, /nice must be true or false/],
])("%j is refused", (options, message) => {
  expect(() => histogram([1, 2], options)).toThrow(message);
});
