// Compiled against the built declarations, and never run. Each `@ts-expect-error` fails if its line compiles.
import type { Decimal } from "decimal.js";
import {
  CoMoments,
  type Computed,
  correlation,
  covariance,
  type DecimalLike,
  type Description,
  DescriptiveStats,
  describe,
  describeTable,
  type FractionLike,
  fmean,
  frequencies,
  type GroupedTableSummary,
  geometricMean,
  harmonicMean,
  histogram,
  iqr,
  kde,
  kurtosis,
  linearRegression,
  Moments,
  max,
  mean,
  median,
  medianGrouped,
  medianLow,
  min,
  mode,
  multimode,
  NormalDist,
  type Numeric,
  type Options,
  outliers,
  percentile,
  QuantileSketch,
  quantile,
  quantiles,
  quartiles,
  range,
  rank,
  rolling,
  StatisticsError,
  type StatisticsErrorCode,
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

declare const numbers: readonly number[];
declare const gappy: (number | null | undefined)[];
declare const bigints: bigint[];
declare const fractions: Fraction[];
declare const decimals: Decimal[];
declare const orders: Order[];
declare const pairs: [string, number][];

// Any iterable of numbers gives a number.
typeOf(mean(numbers)).is<number>();
typeOf(mean([1, 2] as const)).is<number>();
typeOf(mean([])).is<number>();
typeOf(sum([])).is<number>();
typeOf(sum([1, 2])).is<number>();
typeOf(max([1, 2])).is<number>();
typeOf(mean(new Float32Array(2))).is<number>();
typeOf(median(new Set(numbers))).is<number>();
typeOf(min(numbers.values())).is<number>();
typeOf(min(gappy, { missing: "skip" })).is<number>();
typeOf(mean(JSON.parse("[1]"))).is<number>();
typeOf(sum(JSON.parse("[1]"))).is<number>();
typeOf(min(JSON.parse("[1]"))).is<number>();
typeOf(max(JSON.parse("[]"), { value: "price" })).is<number>();
typeOf([mean, median].map((statistic) => statistic(numbers))).is<number[]>();
typeOf([numbers, numbers].map((row) => stdev(row))).is<number[]>();
declare const either: number[] | Float64Array;
typeOf(variance(either, { weights: either })).is<number>();
declare const options: Options;
typeOf(mean(numbers, options)).is<number>();

// Return types follow the input.
typeOf(sum(bigints)).is<bigint>();
typeOf(range(new BigInt64Array(2))).is<bigint>();
typeOf(min(bigints)).is<bigint>();
typeOf(mean(bigints)).is<number>();
typeOf(sum([1n, 0.5])).is<number | bigint>();
typeOf(mean([] as Numeric[])).is<number | FractionLike | DecimalLike>();
typeOf(mean(fractions)).is<Fraction>();
typeOf(variance([...fractions, 1, 2n], { mean: fractions[0] })).is<Fraction>();
typeOf(stdev(fractions)).is<number>();
typeOf(zscores(fractions)).is<number[]>();
typeOf(harmonicMean(fractions)).is<Fraction>();
typeOf(sum(decimals)).is<Decimal>();
typeOf(stdev(decimals)).is<Decimal>();
typeOf(trimmedMean(decimals, 0.1)).is<Decimal>();
typeOf(iqr(decimals)).is<Decimal>();
typeOf(quantiles(decimals)).is<Decimal[]>();
typeOf(histogram(decimals).edges).is<Decimal[]>();
typeOf(covariance(bigints, decimals)).is<Decimal>();
typeOf(linearRegression(fractions, fractions).slope).is<Fraction>();
typeOf(outliers(bigints).values).is<bigint[]>();
typeOf(outliers(bigints).lower).is<number>();
typeOf(describe(bigints).sum).is<bigint>();
typeOf(describe(fractions).stdev).is<number>();
typeOf(rolling(bigints, 2, "sum")).is<bigint[]>();
typeOf(rolling(decimals, 2, "stdev")).is<Decimal[]>();

// Some always give a number.
typeOf([fmean(decimals), geometricMean(decimals), medianGrouped(decimals)]).is<number[]>();
typeOf([skewness(decimals), kurtosis(decimals), correlation(decimals, decimals)]).is<number[]>();
typeOf([kde(decimals, "scott")(1), NormalDist.fromSamples(decimals).mu, ...rank(decimals)]).is<number[]>();

// One share gives one result, and several give as many.
typeOf(quantile(numbers, 0.5)).is<number>();
typeOf(quantile(numbers, numbers)).is<number[]>();
typeOf(percentile(decimals, [50, 99])).is<[Decimal, Decimal]>();
typeOf(new QuantileSketch().quantile([0.5, 0.9])).is<[number, number]>();
typeOf(quartiles(numbers)).is<[number, number, number]>();

// Counting and ordinal medians take any values.
typeOf(mode("letters")).is<string>();
typeOf(mode(gappy)).is<number | null | undefined>();
typeOf(multimode(orders, { value: "city" })).is<string[]>();
typeOf(frequencies(orders, { value: (order) => order.price > 5 })).is<Map<boolean, number>>();
typeOf(medianLow(["a", "b"], { compare: (a, b) => a.localeCompare(b) })).is<string>();
typeOf(medianLow(orders, { value: "city", compare: (a, b) => a.localeCompare(b) })).is<string>();

// `value` is inferred.
typeOf(mean(orders, { value: "price" })).is<number>();
typeOf(min(orders, { value: "discount", missing: "skip" })).is<number>();
typeOf(sum(orders, { value: "units" })).is<bigint>();
typeOf(stdev(orders, { value: "total" })).is<Decimal>();
typeOf(median(orders, { value: (order) => order.share })).is<Fraction>();
typeOf(mean(orders, { value: (order, index) => order.price * index })).is<number>();
typeOf(sum(numbers, { value: BigInt })).is<bigint>();
typeOf(mean(["1"], { value: Number })).is<number>();
typeOf(mean(["a"], { value: "length" })).is<number>();
typeOf(mean([numbers], { value: 0 })).is<number>();
typeOf(mean(pairs, { value: 1 })).is<number>();
typeOf(mean(new Map(pairs), { value: ([, count]) => count })).is<number>();
typeOf(mean([orders[0], null], { value: "price", missing: "skip" })).is<number>();
typeOf(mean([] as Record<string, number>[], { value: "any key" })).is<number>();
typeOf(mean(orders, { value: "price", weights: orders.map((order) => order.units) })).is<number>();
typeOf(quantile(orders, [0.5], { value: "total", method: 2 })).is<[Decimal]>();
typeOf(correlation(orders, orders, { value: ["price", "units"] })).is<number>();
typeOf(covariance(orders, orders, { value: ["units", "total"] })).is<Decimal>();
typeOf(covariance(orders, orders, { value: [(order) => order.price, (order) => 2 * order.price] })).is<number>();
typeOf(new Moments().addAll(orders, { value: "price" }).add(1n).mean()).is<number>();
typeOf(new CoMoments().addAll(orders, orders, { value: ["price", "units"] }).covariance()).is<number>();
typeOf(new DescriptiveStats(orders, { value: "city" }).mode()).is<number[]>();
typeOf(new DescriptiveStats([1, "2", null]).mean()).is<number>();

// A function for `value` needs no annotation, whatever else the options hold.
typeOf(sum(orders, { value: (order) => order.units, missing: "skip" })).is<bigint>();
typeOf(min(orders, { value: (order) => order.total })).is<Decimal>();
typeOf(medianLow(orders, { value: (order) => order.units })).is<bigint>();
typeOf(medianLow(orders, { value: (order) => order.city, compare: (a, b) => a.localeCompare(b) })).is<string>();
typeOf(percentile(orders, 90, { value: (order) => order.share })).is<Fraction>();
typeOf(describe(orders, { value: (order) => order.total }).mean).is<Decimal>();
typeOf(rolling(orders, 2, "sum", { value: (order) => order.units })).is<bigint[]>();
typeOf(NormalDist.fromSamples(orders, { value: (order) => order.price })).is<NormalDist>();
typeOf(new Moments().addAll(orders, { value: (order) => order.price })).is<Moments>();
typeOf(new DescriptiveStats(orders, { value: (order) => order.city }).mean()).is<number>();
export const meanBy = <T>(records: T[], value: (record: T) => number): number => mean(records, { value });
export const medianBy = <T>(records: T[], value: (record: T) => number) => median(records, { value });
typeOf(medianBy(orders, (order) => order.price)).is<number>();
const centre = <T extends Numeric>(data: T[]): Computed<T> => mean(data);
typeOf(centre(decimals)).is<Decimal>();

// The two variables may be taken in different ways.
typeOf(correlation(orders, orders, { value: ["price", (order) => order.city.length] })).is<number>();
typeOf(linearRegression(orders, orders, { value: [(order) => order.units, "total"] }).slope).is<Decimal>();

// A description's type depends on the numbers alone, not on where they were found.
typeOf(describe(orders, { value: "price" })).is<Description>();
typeOf(describe(orders, { value: "total" })).is<Description<Decimal>>();

// What is skipped or refused is not counted.
typeOf(mode(gappy, { missing: "skip" })).is<number>();
typeOf(multimode(gappy, { missing: "throw" })).is<number[]>();
typeOf(frequencies(orders, { value: (order) => order.discount, missing: "skip" })).is<Map<number, number>>();
typeOf(mode(gappy, options)).is<number | null | undefined>();

// An option may be passed on as `undefined`, also under `exactOptionalPropertyTypes`.
declare function maybe<const Value>(value: Value): Value | undefined;
typeOf(quantile(numbers, 0.5, { method: maybe(1), weights: maybe(numbers), missing: maybe("skip") })).is<number>();
typeOf(variance(numbers, { mean: maybe(0) })).is<number>();
typeOf(histogram(numbers, { bins: maybe(3) }).edges).is<number[]>();
typeOf(new NormalDist().samples(1, { seed: maybe(1) })).is<number[]>();
typeOf(new Moments({ shape: maybe(true) }).skewness({ population: maybe(true) })).is<number>();
typeOf(describeTable(orders, { groupBy: maybe("city") })).is<TableSummary | GroupedTableSummary>();

typeOf(describeTable(orders, { columns: ["price"] })).is<TableSummary>();
typeOf(describeTable(orders, { groupBy: "city" })).is<GroupedTableSummary>();
typeOf(new StatisticsError("BAD_STATE", "").code).is<StatisticsErrorCode>();

// @ts-expect-error A key that is not numeric.
mean(orders, { value: "city" });
// @ts-expect-error A key that the records lack.
mean(orders, { value: "cost" });
// @ts-expect-error An index that is not numeric.
mean(pairs, { value: 0 });
// @ts-expect-error A function that gives no number.
mean(orders, { value: (order) => order.city });
// @ts-expect-error A function that reads a key that the records lack.
mean(orders, { value: (order) => order.cost });
// @ts-expect-error Records need a selector,
mean(orders);
// @ts-expect-error also beside other options.
mean(orders, { missing: "skip" });
// @ts-expect-error Strings are not coerced.
mean(["1", "2"]);
// @ts-expect-error Nor are some strings among numbers.
median([1, "2"]);
// @ts-expect-error Ordinal values need compare.
medianLow(["a", "b"]);
// @ts-expect-error Python's second argument is an option here.
variance(numbers, 5);
// @ts-expect-error An option that this function does not take.
sum(numbers, { weights: numbers });
// @ts-expect-error An unknown policy.
mean(numbers, { missing: "omit" });
// @ts-expect-error A method of quartiles only.
quantile(numbers, 0.5, { method: "tukey" });
// @ts-expect-error One of the two keys is not numeric.
correlation(orders, orders, { value: ["price", "city"] });
// @ts-expect-error A statistic that does not roll.
rolling(numbers, 2, "mode");
// @ts-expect-error A column that the records lack.
describeTable(orders, { groupBy: "town" });
// @ts-expect-error A NormalDist is immutable.
new NormalDist().mu = 1;
