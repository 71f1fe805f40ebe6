// Two variables: from two lists, or from one list of records with the options `x` and `y`.
import { checkCount, checkOptions, show } from "./checks.ts";
import type { Values } from "./collector.ts";
import type { Column } from "./column.ts";
import { checkSameLength, indicesWhere, keepOnly } from "./kept.ts";
import { joinTypes, type NumberType } from "./number-type.ts";
import { readValues } from "./read-values.ts";
import { checkSelector, type Reading, readingOf } from "./reading.ts";
import type { RawOptions } from "./types.ts";
import { readWithWeights, weighedIndices } from "./weights.ts";

export interface Pairs {
  readonly x: Column;
  readonly y: Column;
  /** Finite and above 0. */
  readonly weights?: Column;
  readonly type: NumberType;
  /** No value is NaN or infinite. */
  readonly allFinite: boolean;
}

/** The arguments of a call, whose options have been checked. With records there is no `yData`. */
export interface PairCall {
  readonly isRecords: boolean;
  readonly xData: unknown;
  readonly yData: unknown;
  readonly options: (RawOptions & Readonly<Record<string, unknown>>) | undefined;
}

/** Tells the two ways of calling apart. `ownKeys` are the options beside those that all such functions take. */
export function pairCall(
  name: string,
  first: unknown,
  second: unknown,
  third: unknown,
  ownKeys: readonly string[],
): PairCall {
  const mayBeOptions = third === undefined && !Array.isArray(second) && typeof second === "object" && second !== null;
  const isRecords = mayBeOptions && !(Symbol.iterator in second) && ("x" in second || "y" in second);
  const options = (isRecords ? second : third) as PairCall["options"];
  if (options !== undefined) {
    checkOptions(name, options, [
      ...(isRecords ? ["x", "y"] : ["value"]),
      "missing",
      "asDecimal",
      "weights",
      ...ownKeys,
    ]);
  }
  return { isRecords, xData: first, yData: isRecords ? undefined : second, options };
}

function selectorOf(name: string, option: "x" | "y", { options }: PairCall): unknown {
  const selector = checkSelector(name, option, options?.[option]);
  if (selector !== undefined) return selector;
  throw new TypeError(`${name}: ${option} must be a key or a function, got ${show(selector)}`);
}

/** x, y and the weights if there are any, each with a value or a NaN for every index. */
function readVariables(reading: Reading, call: PairCall): Values[] {
  const { name, value, missing, asDecimal, mixes } = reading;
  const weights = call.options?.weights;
  const variable = (of: string, selector: unknown): Reading => ({
    name,
    of,
    value: selector,
    missing,
    asDecimal,
    mixes,
    takesDates: false,
  });
  if (call.isRecords) {
    const readings = [variable(" of x", selectorOf(name, "x", call)), variable(" of y", selectorOf(name, "y", call))];
    return readWithWeights(readings, call.xData, weights);
  }
  const [xValue, yValue] = Array.isArray(value) && value.length === 2 ? value : [value, value];
  const [x, weighing] = readWithWeights([variable(" of x", xValue)], call.xData, weights);
  return [x, readValues(variable(" of y", yValue), call.yData), weighing];
}

function completeIndices(x: Values, y: Values): Uint32Array | undefined {
  if (!x.hasNaN && !y.hasNaN) return undefined;
  const [xs, ys] = [x.column.doubles, y.column.doubles];
  return indicesWhere(xs.length, (i) => !Number.isNaN(xs[i]) && !Number.isNaN(ys[i]));
}

/** Reads two variables. Skipping a value skips its partner. Without weights there must be `atLeast` pairs. */
export function readPairs(name: string, call: PairCall, mixes: boolean = false, atLeast: number = 2): Pairs {
  const reading = readingOf(name, call.options, mixes);
  const [allX, allY, weighing] = readVariables(reading, call);
  checkSameLength(name, "x and y", allX.column, allY.column);
  const skips = reading.missing === "skip";
  const kept = weighing
    ? weighedIndices(reading, [allX, allY], weighing)
    : skips
      ? completeIndices(allX, allY)
      : undefined;
  const [x, y] = [keepOnly(allX, kept), keepOnly(allY, kept)];
  const weights = weighing && keepOnly(weighing, kept).column;
  // A weight of 2 or more makes two pairs of one.
  const count = x.column.doubles.length;
  if (!weights || count === 0 || (count === 1 && weights.doubles[0] < 2)) checkCount(name, count, atLeast);
  return {
    x: x.column,
    y: y.column,
    weights,
    type: joinTypes(name, x.type, y.type, "in y"),
    allFinite: !(x.hasNaN || y.hasNaN || x.hasInfinity || y.hasInfinity),
  };
}
