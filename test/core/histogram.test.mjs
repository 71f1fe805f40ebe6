// Counts and given edges are held against the reference elsewhere; these are the rules of thumb.
import { expect, test } from "vitest";
import { histogram, iqr, pstdev, range } from "../../src/index.ts";
import { doubles, SHAPES } from "../support/data.mjs";
import { forSeeds } from "../support/properties.mjs";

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
