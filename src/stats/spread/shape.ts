import { Ball } from "../../exact/ball.ts";
import { estimateShape } from "../../exact/estimate-shape.ts";
import { centralSums, type PowerSums } from "../../exact/power-sums.ts";
import { productSum } from "../../exact/product-sum.ts";
import type { Outcome, Real } from "../../exact/real.ts";
import { refineShape } from "../../exact/refine-shape.ts";
import { sqrt } from "../../exact/root.ts";
import { readFlag } from "../../input/arguments.ts";
import { checkVaries } from "../../input/checks.ts";
import type { Data, Given, Options, Readable, Selector } from "../../input/types.ts";
import { type MomentStatistic, momentStatistic } from "../moments.ts";

/**
 * The options of `skewness` and `kurtosis`.
 *
 * @example
 * skewness([0, 0, 0, 0, 5], { population: true }); // 1.5
 */
export interface ShapeOptions<S = undefined, D extends boolean = false> extends Options<S, D> {
  /** Gives the plain moment ratio (g1 or g2), with no adjustment for the sample's size. */
  population?: boolean | undefined;
}

const KEYS: readonly string[] = ["value", "missing", "asDecimal", "population"];

/** Below this count, three factors near it multiply exactly in a double. */
const SMALL_COUNT = 131072;

/** k (n + a)(n + b)(n + c), or without the last factor, for small whole k, a, b and c. */
function factors<R extends Real<R>>(k: number, n: R, a: number, b: number, c?: number): R | number {
  if (n instanceof Ball && n.radius === 0 && n.low === 0 && Number.isInteger(n.high) && n.high < SMALL_COUNT) {
    return k * (n.high + a) * (n.high + b) * (c === undefined ? 1 : n.high + c);
  }
  const two = n.plus(a).times(n.plus(b)).times(k);
  return c === undefined ? two : two.times(n.plus(c));
}

/** `ratio` takes the count, and the central sums of the second order and of this one. */
function shape(
  name: string,
  order: number,
  population: boolean,
  ratio: <R extends Real<R>>(n: R, second: R, highest: R) => Outcome<R>,
): MomentStatistic {
  return {
    name,
    keys: KEYS,
    atLeast: population ? 2 : order,
    order,
    formula<R extends Real<R>>(moments: PowerSums<R>): Outcome<R> {
      const central = centralSums(moments, order);
      checkVaries(name, "values", central[0].sign());
      return ratio(moments.sums[0], central[0], central[1]);
    },
    estimate: (values) => estimateShape(values, order),
    refine: refineShape,
    summer: productSum,
    mixes: true,
  };
}

function skewnessOf(population: boolean): MomentStatistic {
  return shape("skewness", 3, population, (n, second, third) => {
    const scaled = third.over(second);
    const square = scaled.times(scaled).times(population ? n : factors(1, n, 0, 0, -1));
    return sqrt(square.over(population ? second : second.times(factors(1, n, -2, -2))), third.sign());
  });
}

function kurtosisOf(population: boolean): MomentStatistic {
  return shape("kurtosis", 4, population, (n, second, fourth) => {
    const square = second.times(second);
    if (population) return fourth.times(n).over(square).minus(3);
    const excess = fourth.times(factors(1, n, 1, 0, -1)).minus(square.times(factors(3, n, -1, -1)));
    return excess.over(square.times(factors(1, n, -2, -3)));
  });
}

const SKEWNESS: readonly MomentStatistic[] = [/* @__PURE__ */ skewnessOf(false), /* @__PURE__ */ skewnessOf(true)];
const KURTOSIS: readonly MomentStatistic[] = [/* @__PURE__ */ kurtosisOf(false), /* @__PURE__ */ kurtosisOf(true)];

export function skewnessStatistic(population: boolean): MomentStatistic {
  return SKEWNESS[+population];
}

export function kurtosisStatistic(population: boolean): MomentStatistic {
  return KURTOSIS[+population];
}

/**
 * How lopsided the data are: above 0 with a long tail to the right. The adjusted G1, as in Excel and pandas.
 *
 * @throws {StatisticsError} with fewer than three values (two with `population`), or constant ones.
 * @example
 * skewness([1, 1, 1, 9]); // 2
 */
export function skewness<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: ShapeOptions<Given<T, S>, D>,
): number {
  return momentStatistic(skewnessStatistic(readFlag("skewness", "population", options?.population)), data, options);
}

/**
 * How heavy the tails are: 0 for a normal distribution. The adjusted excess G2, as in Excel and pandas.
 *
 * @throws {StatisticsError} with fewer than four values (two with `population`), or constant ones.
 * @example
 * kurtosis([1, 2, 3, 4, 5]); // -1.2
 * kurtosis([1, 2, 3, 4, 5], { population: true }); // -1.3
 */
export function kurtosis<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: ShapeOptions<Given<T, S>, D>,
): number {
  return momentStatistic(kurtosisStatistic(readFlag("kurtosis", "population", options?.population)), data, options);
}
