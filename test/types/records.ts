// As usage.ts, for reports: groups, decimals, weights, pairs of keys and charts.
import type { Decimal } from "decimal.js";
import {
  type BoxPlot,
  boxPlot,
  CoMoments,
  type ConfidenceInterval,
  confidenceInterval,
  correlation,
  correlationMatrix,
  covariance,
  type Description,
  describe,
  describeTable,
  type GroupedTableSummary,
  geometricMean,
  harmonicMean,
  histogram,
  iqr,
  kde,
  linearRegression,
  Moments,
  max,
  maxIndex,
  mean,
  median,
  medianAbsoluteDeviation,
  medianLow,
  min,
  minIndex,
  NormalDist,
  outliers,
  QuantileSketch,
  quantile,
  type Regression,
  range,
  rank,
  rolling,
  type StatisticName,
  skewness,
  stdev,
  sum,
  type TableSummary,
  trimmedMean,
  variance,
  zscores,
} from "exactstats";
import type { Fraction } from "fraction.js";
import { type Order, typeOf } from "./support.js";

declare const orders: Order[];
declare const numbers: number[];
declare const bigints: bigint[];
declare const decimals: Decimal[];
declare const fractions: Fraction[];
declare const texts: (string | null)[];
declare const dates: Date[];
declare const flag: boolean;

// `describe` has exactly the fields that are asked for, and `key` has its field's type.
typeOf(describe(orders, { value: "price", stats: ["mean", "p95"], groupBy: "city" })).is<
  { key: string; count: number; missing: number; mean: number; p95: number }[]
>();
typeOf(describe(orders, { value: "units", stats: ["sum", "max", "p99.9"] })).is<{
  count: number;
  missing: number;
  sum: bigint;
  max: bigint;
  "p99.9": number;
}>();
typeOf(describe(orders, { value: "share", stats: ["mean", "stdev"], groupBy: "day", weights: "units" })).is<
  { key: Date; count: number; missing: number; weight: number; mean: Fraction; stdev: number }[]
>();
typeOf(describe(orders, { value: (order) => order.total, groupBy: (order) => order.price > 5 })[0].key).is<boolean>();
typeOf(describe(orders, { value: (order) => order.total, groupBy: (order) => order.price > 5 })[0].q1).is<Decimal>();
typeOf(describe(orders, { value: "price", weights: (order) => order.units }).weight).is<number>();
typeOf(describe(orders, { value: "price", groupBy: "amount" })[0].key).is<string | null>();
typeOf(describe(numbers, { stats: [] as StatisticName[] }).mean).is<number | undefined>();
// @ts-expect-error A statistic that was not asked for.
describe(numbers, { stats: ["mean"] }).stdev;
// @ts-expect-error There is no weight without weights.
describe(numbers).weight;
// @ts-expect-error A statistic that does not exist.
describe(numbers, { stats: ["average"] });
// @ts-expect-error A group's key that the records lack.
describe(orders, { value: "price", groupBy: "town" });

// A cursor gives a promise.
declare const cursor: AsyncIterable<Order>;
typeOf(describeTable(cursor)).is<Promise<TableSummary>>();
typeOf(describeTable(cursor, { groupBy: "city", weights: "units", asDecimal: true })).is<
  Promise<GroupedTableSummary>
>();

// `asDecimal` admits strings, and gives numbers.
const exact = { asDecimal: true } as const;
typeOf(sum(texts, { asDecimal: true, missing: "skip" })).is<number>();
typeOf(sum(bigints, { asDecimal: true })).is<number>();
typeOf(sum(bigints, { asDecimal: false })).is<bigint>();
typeOf(sum(bigints, { asDecimal: flag })).is<number | bigint>();
typeOf(mean(orders, { value: "amount", weights: "amount", asDecimal: true })).is<number>();
typeOf(median(orders, { value: (order) => order.amount, asDecimal: true })).is<number>();
typeOf(stdev([] as { toString(): string }[], { asDecimal: true })).is<number>();
typeOf([
  min(texts, exact),
  range(texts, exact),
  medianLow(texts, exact),
  iqr(texts, exact),
  variance(decimals, exact),
]).is<number[]>();
typeOf([
  geometricMean(texts, exact),
  harmonicMean(texts, exact),
  trimmedMean(texts, 0.1, exact),
  skewness(texts, exact),
]).is<number[]>();
typeOf([
  medianAbsoluteDeviation(texts, exact),
  ...zscores(texts, exact),
  ...rank(texts, exact),
  ...outliers(texts, exact).values,
]).is<number[]>();
typeOf(quantile(texts, [0.5, 0.9], exact)).is<[number, number]>();
typeOf(histogram(texts, exact).edges).is<number[]>();
typeOf(covariance(texts, decimals, exact)).is<number>();
typeOf(describe(orders, { value: "amount", asDecimal: true })).is<Description>();
typeOf(rolling(texts, 2, "max", exact)).is<number[]>();
typeOf([kde(texts, 1, exact)(0), NormalDist.fromSamples(texts, exact).mu]).is<number[]>();
typeOf([new Moments().addAll(texts, exact).mean(), new QuantileSketch().addAll(texts, exact).quantile(0.5)]).is<
  number[]
>();
typeOf(new CoMoments().addAll(texts, texts, exact).covariance()).is<number>();
// @ts-expect-error Strings need it,
sum(texts, { missing: "skip" });
// @ts-expect-error also behind a key,
mean(orders, { value: "amount" });
// @ts-expect-error and for certain.
sum(texts, { asDecimal: flag });
// @ts-expect-error Booleans are never decimals.
sum([true], exact);

// Weights by key or function leave the result's type to the data.
typeOf(mean(orders, { value: "total", weights: "units" })).is<Decimal>();
typeOf(quantile(orders, 0.5, { value: (order) => order.price, weights: (order) => order.share })).is<number>();
// @ts-expect-error Weights that are not numeric.
mean(orders, { value: "price", weights: "city" });

// Two variables of one list of records.
typeOf(covariance(orders, { x: "price", y: "units", weights: "units" })).is<number>();
typeOf(covariance(orders, { x: (order) => order.units, y: "total" })).is<Decimal>();
typeOf(correlation(orders, { x: "amount", y: (order) => order.price, asDecimal: true, method: "ranked" })).is<number>();
typeOf(linearRegression(orders, { x: "price", y: "discount", missing: "skip" })).is<Regression>();
typeOf(linearRegression(fractions, fractions, { errors: true }).slope).is<Fraction>();
typeOf(linearRegression(fractions, fractions, { errors: true }).slopeError).is<number>();
typeOf(linearRegression(orders, { x: "units", y: "total", errors: true }).residualStdev).is<Decimal>();
typeOf(correlationMatrix(orders, { columns: ["price", "units"], weights: "share" }).columns).is<
  ("price" | "units")[]
>();
typeOf(correlationMatrix(orders, { columns: ["amount"], asDecimal: true }).matrix).is<number[][]>();
typeOf(correlationMatrix(orders, { method: "kendall" }).columns).is<string[]>();
// @ts-expect-error The errors must be asked for.
linearRegression(numbers, numbers).slopeError;
// @ts-expect-error One variable is not enough.
covariance(orders, { x: "price" });
// @ts-expect-error A variable that is not numeric.
correlation(orders, { x: "price", y: "city" });
// @ts-expect-error A column that is not numeric.
correlationMatrix(orders, { columns: ["city"] });

// Dates come back where a value is picked.
typeOf([min(dates), max(orders, { value: "day" }), medianLow(orders, { value: (order) => order.day })]).is<Date[]>();
typeOf([minIndex(orders, { value: "total" }), maxIndex(bigints)]).is<number[]>();
// @ts-expect-error Dates have no mean.
mean(dates);

// Charts.
typeOf(boxPlot(numbers, { method: "midpoint" })).is<BoxPlot>();
typeOf(boxPlot(bigints).outliers).is<bigint[]>();
typeOf(histogram(orders, { value: "price", width: 5, weights: "units" }).counts).is<number[]>();
typeOf(confidenceInterval(orders, { value: "price", level: 0.9 })).is<ConfidenceInterval>();
typeOf(confidenceInterval(fractions)).is<ConfidenceInterval<Fraction, number>>();
typeOf(rolling(decimals, 7, "p95")).is<Decimal[]>();
typeOf(rolling(orders, 7, "mean", { value: (order) => order.price, at: (order) => order.day })).is<number[]>();
typeOf(rolling(numbers, 7, "median", { at: dates, minCount: 3 })).is<number[]>();
// A window with too few values is NaN, whatever the type of the others.
typeOf(rolling(bigints, 7, "sum", { minCount: 2 })).is<(number | bigint)[]>();
typeOf(rolling(orders, 7, "max", { value: "total", at: "day" })).is<(number | Decimal)[]>();
typeOf(rolling(orders, 7, "max", { value: "day" })).is<Date[]>();
typeOf(rolling(orders, 7, "min", { value: (order) => order.day, minCount: 1 })).is<(number | Date)[]>();
typeOf(rolling([new Date()], 1, "min")).is<Date[]>();
// @ts-expect-error Dates have no median,
rolling([new Date()], 1, "median");
// @ts-expect-error also behind a key.
rolling(orders, 7, "median", { value: "day" });
// @ts-expect-error Times that are neither numbers nor Dates.
rolling(orders, 7, "sum", { value: "price", at: "city" });

// The sum of no values is the number 0, unless a zero or the container gives it a type.
typeOf(sum([])).is<number>();
typeOf(sum(orders, { value: (order) => order.units, zero: 0n })).is<bigint>();
typeOf(sum(decimals, { zero: decimals[0] })).is<Decimal>();
typeOf(sum(new BigInt64Array(0))).is<bigint>();
typeOf(sum(decimals, { zero: 0n })).is<Decimal | bigint>();
