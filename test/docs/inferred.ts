// What a user's compiler infers and refuses. types.test.mjs compiles this file; nothing runs it.
import type { Decimal } from "decimal.js";
import * as stats from "exactstats";
import type Fraction from "fraction.js";

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };

interface Order {
  id: string;
  price: number;
  tip?: number | null;
  units: bigint;
  cost: Decimal;
  share: Fraction;
}
declare const orders: readonly Order[];
declare const numbers: readonly number[];
declare const prices: Map<string, number>;
declare const anyNumbers: stats.Numeric[];

// Results follow the data.
typeOf(stats.mean(new Float64Array(1))).is<number>(true);
typeOf(stats.sum(new BigInt64Array(1))).is<bigint>(true);
typeOf(stats.mean(orders, { value: "units" })).is<number>(true);
typeOf(stats.mean(orders, { value: "tip", missing: "skip" })).is<number>(true);
typeOf(stats.variance(orders, { value: "share" })).is<Fraction>(true);
typeOf(stats.stdev(orders, { value: "share" })).is<number>(true);
typeOf(stats.stdev(orders, { value: "cost" })).is<Decimal>(true);
typeOf(stats.mean(anyNumbers)).is<number | stats.FractionLike | stats.DecimalLike>(true);
typeOf(stats.quantile(numbers, [0.5, 0.9])).is<[number, number]>(true);
typeOf(stats.quantile(numbers, numbers)).is<number[]>(true);

// A function for `value` needs no annotation.
typeOf(stats.mean(orders, { value: (order) => order.price })).is<number>(true);
typeOf(stats.sum(orders, { value: (order) => order.units, missing: "skip" })).is<bigint>(true);
typeOf(stats.min(orders, { value: (order) => order.cost })).is<Decimal>(true);
typeOf(stats.mean(numbers, { value: (x, index) => x * index })).is<number>(true);
typeOf(stats.mean(prices, { value: ([, price]) => price })).is<number>(true);
typeOf(stats.mode(orders, { value: (order) => order.id })).is<string>(true);
typeOf(stats.medianLow(orders, { value: (order) => order.units })).is<bigint>(true);
typeOf(stats.medianLow(orders, { value: (order) => order.id, compare: (a, b) => a.localeCompare(b) })).is<string>(true);
typeOf(stats.percentile(orders, 90, { value: (order) => order.share })).is<Fraction>(true);
typeOf(stats.describe(orders, { value: (order) => order.cost }).mean).is<Decimal>(true);
typeOf(stats.rolling(orders, 2, "sum", { value: (order) => order.units })).is<bigint[]>(true);
typeOf(stats.covariance(orders, orders, { value: [(x) => x.price, (y) => y.price ** 2] })).is<number>(true);
typeOf(stats.NormalDist.fromSamples(orders, { value: (order) => order.price })).is<stats.NormalDist>(true);
typeOf(new stats.Moments().addAll(orders, { value: (order) => order.price })).is<stats.Moments>(true);
typeOf(new stats.DescriptiveStats(orders, { value: (order) => order.id }).mean()).is<number>(true);

// Tuples, parsed JSON, and the statistics as values.
typeOf(stats.mean(prices, { value: 1 })).is<number>(true);
typeOf(stats.min(JSON.parse("[1]"))).is<number>(true);
typeOf(stats.max(JSON.parse("[]"), { value: "price" })).is<number>(true);
typeOf([stats.mean, stats.median].map((statistic) => statistic(numbers))).is<number[]>(true);
export const meanBy = <T>(records: T[], value: (record: T) => number): number => stats.mean(records, { value });

// @ts-expect-error records need `value`
stats.mean(orders);
// @ts-expect-error also beside other options
stats.mean(orders, { missing: "skip" });
// @ts-expect-error nothing is coerced
stats.mean(["1"]);
// @ts-expect-error the key is not numeric
stats.mean(orders, { value: "id" });
// @ts-expect-error nor is this one
stats.mean(prices, { value: 0 });
// @ts-expect-error nor is the function's result
stats.mean(orders, { value: (order) => order.id });
// @ts-expect-error an order has no such key
stats.mean(orders, { value: (order) => order.prize });
// @ts-expect-error there is no such option
stats.sum(numbers, { weights: numbers });
// @ts-expect-error there is no such method
stats.quantile(numbers, 0.5, { method: "nearest" });
