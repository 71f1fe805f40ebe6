// What a report asks of a million records: sums of money, and a summary of each group.
import Big from "big.js";
import * as d3 from "d3-array";
import Decimal from "decimal.js";
import { describe, mean, median, stdev, sum } from "../dist/index.js";
import { atLeast, atMost, printTable, times } from "./print.mjs";
import { makeShape } from "./shapes.mjs";
import { bestTimes } from "./timing.mjs";

const SIZE = 1e6;
const AS_DECIMAL = { asDecimal: true };

function checkAgree(what, ours, theirs) {
  if (!(Math.abs(ours - theirs) <= 1e-9 * Math.abs(ours)))
    throw new Error(`${what}: we give ${ours}, the peer ${theirs}`);
}

function decimalNumbers(prices) {
  const rows = Object.entries({ sum, mean, stdev, median }).map(([name, statistic]) => {
    const [plain, spelled] = bestTimes([() => statistic(prices), () => statistic(prices, AS_DECIMAL)], 30);
    return [name, plain, spelled, times(spelled / plain), atMost(spelled / plain, 3)];
  });
  return [["Statistic", "Plain, ms", "`asDecimal`, ms", "Times as long", "Target"], rows];
}

function decimalStrings(prices) {
  const texts = prices.map((price) => price.toFixed(2));
  const rows = Object.entries({ "big.js": Big, "decimal.js": Decimal }).map(([name, Class]) => {
    const jobs = [
      () => sum(texts, AS_DECIMAL),
      () => texts.reduce((total, text) => total.plus(text), new Class(0)).toNumber(),
    ];
    checkAgree("sum", ...jobs.map((job) => job()));
    const [ours, theirs] = bestTimes(jobs, 3);
    return [name, ours, theirs, times(theirs / ours), atLeast(theirs / ours, 5)];
  });
  return [["Peer", "Ours, ms", "Its ms", "Ratio", "Target"], rows];
}

function groupRow(prices, groups, target) {
  const names = Array.from({ length: groups }, (_, i) => `shop ${i}`);
  const draws = makeShape("uniform", SIZE, 2);
  const orders = prices.map((price, i) => ({ shop: names[Math.floor(draws[i] * groups)], price }));
  const price = (order) => order.price;
  const figures = (rows) => ({
    mean: d3.mean(rows, price),
    stdev: d3.deviation(rows, price),
    p95: d3.quantile(rows, 0.95, price),
  });
  const jobs = [
    () => describe(orders, { value: "price", groupBy: "shop", stats: ["mean", "stdev", "p95"] }),
    () => d3.rollup(orders, figures, (order) => order.shop),
  ];
  const [[first], byShop] = jobs.map((job) => job());
  for (const [name, figure] of Object.entries(byShop.get(first.key))) checkAgree(name, first[name], figure);
  const [ours, theirs] = bestTimes(jobs, 4);
  return [groups.toLocaleString("en"), ours, theirs, times(theirs / ours), atLeast(theirs / ours, target)];
}

function groups(prices) {
  return [
    ["Groups", "Ours, ms", "Its ms", "Ratio", "Target"],
    [groupRow(prices, 10, 1), groupRow(prices, 100_000, 0.5)],
  ];
}

const TABLES = {
  "`asDecimal` on a million prices held as numbers": decimalNumbers,
  "The sum of a million prices held as strings": decimalStrings,
  "`describe` of a million records in groups, beside d3-array's `rollup`": groups,
};

export async function run(filter = /./) {
  const prices = makeShape("money", SIZE, 1);
  for (const [title, make] of Object.entries(TABLES)) if (filter.test(title)) printTable(title, ...make(prices));
}
