// What `rolling` can take of each window, and the windows that a NaN, an infinity or a number type decides.
import { rational } from "../../exact/rational.ts";
import { percentOf, readProportion } from "../../input/arguments.ts";
import { show } from "../../input/checks.ts";
import type { Values } from "../../input/collector.ts";
import { Column } from "../../input/column.ts";
import { BIGINT, DATE, DOUBLE, type NumberType, toResult, typeOf } from "../../input/number-type.ts";
import type { Numeric } from "../../input/types.ts";
import { MEAN } from "../../stats/centre/mean.ts";
import { SUM } from "../../stats/centre/sum.ts";
import type { MomentStatistic } from "../../stats/moments.ts";
import { PSTDEV, PVARIANCE, STDEV, VARIANCE } from "../../stats/spread/variance.ts";
import { isFiniteAt } from "../values.ts";
import { rollingMoments } from "./moments.ts";
import { rollingExtremes, rollingQuantiles } from "./order.ts";
import { holding, type Windows } from "./windows.ts";

export interface WindowStatistic {
  readonly atLeast: number;
  readonly takesDates?: boolean;
  /** What it gives for a window of fewer values means nothing. */
  readonly over: (values: Values, windows: Windows) => Numeric[];
}

type TypeAt = (window: number) => NumberType;

/** Integers take the type of the other values in their own window, as they do in the functions. */
function typesOf({ column, items, type }: Values, windows: Windows, ofResult?: MomentStatistic["resultType"]): TypeAt {
  const types = [DOUBLE, BIGINT, type].map((each) => ofResult?.(each) ?? each);
  if (!items || type === DATE) return () => types[2];
  const isInteger = (item: Numeric): boolean => typeof item !== "object" && !!typeOf(item).integerRank;
  const others = holding(windows, (i) => !isInteger(items[i] ?? column.doubles[i]));
  const bigints = holding(windows, (i) => typeof items[i] === "bigint");
  return (window) => types[others[window] ? 2 : bigints[window]];
}

/** A copy with 0 in place of each odd value. */
function withoutOdd({ doubles, traits: { exactAt, exactOf } }: Column, isOdd: (index: number) => boolean): Column {
  const zeroed = doubles.map((x, i) => (isOdd(i) ? 0 : x));
  return new Column(zeroed, { exactOf, exactAt: exactAt && ((i) => (isOdd(i) ? rational(0) : exactAt(i))) });
}

function ofMoments(statistic: MomentStatistic): WindowStatistic {
  const over = (values: Values, windows: Windows): Numeric[] => {
    const { column } = values;
    const typeAt = typesOf(values, windows, statistic.resultType);
    if (!values.hasNaN && !values.hasInfinity) return rollingMoments(column, windows, statistic, typeAt);
    const isOdd = (i: number): boolean => !isFiniteAt(column, i);
    // A NaN counts as both infinities, since that is their sum.
    const [positive, negative] = [1, -1].map((side) =>
      holding(windows, (i) => isOdd(i) && !(side * column.doubles[i] < 0)),
    );
    return rollingMoments(withoutOdd(column, isOdd), windows, statistic, typeAt).map((result, i) => {
      const odd = (positive[i] && Infinity) + (negative[i] && -Infinity);
      return odd === 0 ? result : toResult(typeAt(i), rational(statistic.order === 1 ? odd : NaN));
    });
  };
  return { atLeast: statistic.atLeast, over };
}

function ofOrder(
  pick: (column: Column, windows: Windows, typeAt: TypeAt, values: Values) => Numeric[],
): WindowStatistic {
  const over = (values: Values, windows: Windows): Numeric[] => {
    const typeAt = typesOf(values, windows);
    if (!values.hasNaN) return pick(values.column, windows, typeAt, values);
    const isOdd = (i: number): boolean => Number.isNaN(values.column.doubles[i]);
    const odd = holding(windows, isOdd);
    const results = pick(withoutOdd(values.column, isOdd), windows, typeAt, values);
    return results.map((result, i) => (odd[i] ? toResult(typeAt(i), rational(NaN)) : result));
  };
  return { atLeast: 1, over };
}

export function readStatistic(name: unknown): WindowStatistic {
  const moments = [SUM, MEAN, VARIANCE, PVARIANCE, STDEV, PSTDEV];
  const moment = moments.find((each) => each.name === name);
  if (moment) return ofMoments(moment);
  if (name === "min" || name === "max") {
    const side = name === "min" ? -1 : 1;
    const picked = ofOrder((column, windows, _, { items }) => rollingExtremes(column, windows, side, items));
    return { ...picked, takesDates: true };
  }
  const percent = name === "median" ? 50 : typeof name === "string" ? percentOf(name) : undefined;
  if (percent !== undefined) {
    const p = readProportion("rolling", percent, 100);
    return ofOrder((column, windows, typeAt) => rollingQuantiles(column, windows, p, typeAt));
  }
  const valid = [...moments.map((each) => each.name), "min", "max", "median"].map(show).join(", ");
  throw new TypeError(`rolling: statistic must be one of ${valid}, or "p0" to "p100", got ${show(name)}`);
}
