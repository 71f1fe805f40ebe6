// Says whether what the library gave for a call is the reference's exact value, in the right type and rounded once.
import { inspect } from "node:util";
import { OF_PAIRS, optionsOf, withArrays, withOptions } from "./calls.mjs";
import { isDecimal, isFraction, Root, spelledOut } from "./exact.mjs";
import * as reference from "./reference.mjs";
import { isFaithful, isNearest, isNearestToOneOf, nearest, nearestDecimal } from "./rounding.mjs";

const ALWAYS_NUMBER = new Set(["fmean", "geometricMean", "medianGrouped", "skewness", "kurtosis", "correlation"]);
const WITHIN_ONE_ULP = new Set(["geometricMean", "zscores"]);
const PICKED = new Set(["min", "max", "medianLow", "medianHigh", "mode", "multimode"]);
const TOTALS = new Set(["sum", "range"]);

const isExact = (value) => typeof value?.compare === "function";

/** A value of the type that some data have. Integers give way to any other type. */
const modelOf = reference.remembered(
  (data) =>
    data.find((x) => typeof x === "object") ??
    data.find((x) => typeof x === "number" && !Number.isInteger(x)) ??
    data.find((x) => typeof x === "bigint"),
);

/** The model of data that count as the decimals that they spell. */
const SPELLED = "spelled";

/** Whether one value is right, where `name` is the function, or the key in a summary. */
function isRight(name, got, want, data, model) {
  if (want instanceof reference.Near) return isNearestToOneOf(got, want);
  if (!isExact(want)) return Number.isNaN(want) ? String(got) === "NaN" : Object.is(got, want);
  // A zero that is picked from the data keeps its sign.
  if (model === SPELLED && want.sign === 0) return got === 0;
  if (PICKED.has(name) && model !== SPELLED) return data.includes(got) && want.compare(got) === 0;
  if (!ALWAYS_NUMBER.has(name)) {
    if (isDecimal(model))
      return got?.constructor === model.constructor && got.eq(nearestDecimal(want, got.constructor));
    if (isFraction(model) && !(want instanceof Root)) return isFraction(got) && want.compare(got) === 0;
    if (typeof model === "bigint" && TOTALS.has(name)) return typeof got === "bigint" && want.compare(got) === 0;
  }
  return WITHIN_ONE_ULP.has(name) ? isFaithful(got, want) : isNearest(got, want);
}

const isStructure = (want) => Array.isArray(want) || (want?.constructor === Object && !isFraction(want));

/** The function whose rules a field of a summary follows. */
function keyed(name, key, want, data) {
  // With no value inside the fences, the whiskers end at the quartiles.
  if (name === "boxPlot" && want.outliers?.length < data.length) return { low: "min", high: "max" }[key] ?? name;
  return name === "describe" ? key : name;
}

/** The first difference, in words, or undefined. */
function difference(name, got, want, data, model, path) {
  if (!isStructure(want)) {
    if (isRight(name, got, want, data, model)) return undefined;
    return `${path} is ${show(got)}, and should be ${show(isExact(want.least ?? want) ? nearest(want.least ?? want) : want)}`;
  }
  const isList = Array.isArray(want);
  const hasSameKeys = isList
    ? Array.isArray(got) && got.length === want.length
    : String(Object.keys(got ?? {})) === String(Object.keys(want));
  if (!hasSameKeys) return `${path} is ${show(got)}, and should have the keys ${show(Object.keys(want))}`;
  for (const key of isList ? want.keys() : Object.keys(want)) {
    const found = difference(keyed(name, key, want, data), got[key], want[key], data, model, `${path}[${key}]`);
    if (found) return found;
  }
}

function ifDefined(compute, otherwise) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof reference.Undefined) return otherwise;
    throw error;
  }
}

function describe(data) {
  const of = (name, ...args) => ifDefined(() => REFERENCE[name](data, ...args), NaN);
  const [sum, mean, stdev, min, median, max] = ["sum", "mean", "stdev", "min", "median", "max"].map((name) => of(name));
  const [q1, q3] = [of("quantile", 0.25), of("quantile", 0.75)];
  return { count: data.length, missing: 0, sum, mean, stdev, min, q1, median, q3, max };
}

const histogram = (data, options) => reference.histogram(data, options, options.asDecimal ? SPELLED : modelOf(data));

const REFERENCE = { ...reference, describe, histogram };

const allSpelledOut = reference.remembered((values) => values.map(spelledOut));

/** The same call on the decimals that its values spell, and on those of a point among them. */
function spelledCall(call) {
  const { mean, interval, bins } = optionsOf(call);
  const points = {
    mean: mean && spelledOut(mean),
    interval: interval && spelledOut(interval),
    bins: bins?.map?.(spelledOut) ?? bins,
  };
  const spelled = withOptions(withArrays(call, allSpelledOut), points);
  return call[0] === "quantileRank" ? spelled.with(2, spelledOut(call[2])) : spelled;
}

/** The exact result of a call, or undefined where it must throw a StatisticsError. */
export function exactResult(call) {
  const [name, ...args] = optionsOf(call).asDecimal ? spelledCall(call) : call;
  return ifDefined(() => REFERENCE[name](...args));
}

export function show(value) {
  if (isFraction(value)) return value.toFraction();
  if (isDecimal(value)) return String(value);
  return inspect(value, { depth: 4, breakLength: Infinity, compact: true, maxArrayLength: 40 });
}

/** For a call, a function that takes what the library returned or threw, and gives the fault in words, if any. */
export function judge(call, want = exactResult(call)) {
  const [name, data, second] = call;
  const model = optionsOf(call).asDecimal
    ? SPELLED
    : modelOf(OF_PAIRS.includes(name) && typeof modelOf(second) === "object" ? second : data);
  const fault = (got) => {
    if (want === undefined)
      return got?.name === "StatisticsError" ? undefined : `it gave ${show(got)}, and should throw`;
    if (got instanceof Error) return `it threw ${got.stack}`;
    return difference(name, got instanceof Map ? [...got] : got, want, data, model, "the result");
  };
  let accepted = NaN;
  return (got) => {
    // Most calls are made in many ways, and comparing bits is far quicker than proving them.
    if (got === accepted && got !== 0) return undefined;
    const found = fault(got);
    if (!found && typeof got === "number") accepted = got;
    return found && `${name}(${call.slice(1).map(show).join(", ")}): ${found}`;
  };
}
