// How often each library gives the double nearest to the exact value, by the tests' independent BigInt reference.
import { attempt, OF_PAIRS } from "../test/support/calls.mjs";
import { exactResult } from "../test/support/judge.mjs";
import { isNearest } from "../test/support/rounding.mjs";
import { LIBRARIES, SHARES } from "./libraries.mjs";
import { makeShape } from "./shapes.mjs";

const ORDINARY = ["bell", "integers", "money", "ratings", "longTail", "offset", "timestamps", "centred"];
const EXTREME = ["wide", "huge", "tiny"];
/** Lengths, and how many samples of each shape have that length. */
const SIZES = [
  [10, 40],
  [100, 40],
  [5000, 20],
];

/** For each piece of work, the call whose exact value it should give. */
const WORKS = {
  sum: (x) => ["sum", x],
  mean: (x) => ["mean", x],
  variance: (x) => ["variance", x],
  stdev: (x) => ["stdev", x],
  median: (x) => ["median", x],
  quantiles: (x) => ["quantile", x, SHARES],
  medianAbsoluteDeviation: (x) => ["medianAbsoluteDeviation", x],
  skewness: (x) => ["skewness", x],
  geometricMean: (x) => ["geometricMean", x.map(Math.abs)],
  harmonicMean: (x) => ["harmonicMean", x.map(Math.abs)],
  covariance: (x, y) => ["covariance", x, y],
  correlation: (x, y) => ["correlation", x, y],
};

function* samplesOf(shapes) {
  let seed = 0;
  for (const shape of shapes) {
    for (const [size, count] of SIZES)
      for (let i = 0; i < count; i++) yield [makeShape(shape, size, ++seed), makeShape(shape, size, ++seed)];
  }
}

/** How many of a library's results are right. Either zero will do, and a refusal where there is a value is wrong. */
function countRight(work, variables, exact) {
  const results = [attempt(() => work(...variables.map((values) => [...values])))].flat();
  const isRight = (x, value) => isNearest(x, value) || (x === 0 && isNearest(-x, value));
  return exact.filter((value, i) => isRight(results[i], value)).length;
}

/** Rounded down, so that 100% means every one. */
const percent = (right, all) => `${(Math.floor((1000 * right) / all) / 10).toFixed(1)}%`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function table(heading, shapes, libraries) {
  const tallies = Object.entries(WORKS).map(([name, callOf]) => ({
    name,
    callOf,
    all: 0,
    right: libraries.map(() => 0),
  }));
  for (const sample of samplesOf(shapes)) {
    for (const tally of tallies) {
      const call = tally.callOf(...sample);
      const exact = [exactResult(call) ?? []].flat();
      const variables = call.slice(1, OF_PAIRS.includes(call[0]) ? 3 : 2);
      tally.all += exact.length;
      for (const [i, { [tally.name]: work }] of libraries.entries())
        if (work) tally.right[i] += countRight(work, variables, exact);
    }
  }
  console.log(`\n### ${heading}: ${shapes.join(", ")}\n`);
  row("Statistic", "Results", ...Object.keys(LIBRARIES));
  row(...new Array(libraries.length + 2).fill("---"));
  for (const { name, all, right } of tallies)
    row(name, all, ...libraries.map((library, i) => (library[name] ? percent(right[i], all) : "")));
}

export async function run() {
  const libraries = await Promise.all(Object.values(LIBRARIES).map((load) => load("Array")));
  table("Correctly rounded, on ordinary data", ORDINARY, libraries);
  table("Correctly rounded, on extreme data", EXTREME, libraries);
  const lengths = SIZES.map(([size]) => size.toLocaleString("en")).join(", ");
  console.log(`\nSynthetic Arrays of ${lengths} values. An empty cell is a statistic that was not compared.`);
}
