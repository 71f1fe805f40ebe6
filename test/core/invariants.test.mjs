// What must hold between two calls, whatever the right value is.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import {
  COUNTING,
  drawCall,
  FUNCTIONS,
  OF_PAIRS,
  outcome,
  run,
  WEIGHTED,
  withArrays,
  withOptions,
} from "../support/calls.mjs";
import { doubles } from "../support/data.mjs";
import { forSeeds, setOf } from "../support/properties.mjs";
import { times } from "../support/random.mjs";
import { METHODS } from "../support/reference.mjs";
import { shuffledCall } from "../support/ties.mjs";

const { max, min, percentile, quantile, quantiles, quartiles } = library;

const anyLength = fc.oneof(
  { weight: 12, arbitrary: fc.integer({ min: 1, max: 20 }) },
  fc.constantFrom(257, 1025, 2049),
);

function forCalls(runs, name, property) {
  forSeeds(runs, (random, n) => property(drawCall(random, name, setOf(random, doubles(random, n))), random), anyLength);
}

/** An error counts by its code, since its message may name an index. */
function resultOf(call) {
  const result = outcome(library, call);
  return result instanceof library.StatisticsError
    ? result.code
    : result instanceof Error
      ? run(library, call)
      : result;
}

const ForeignFloat64Array = runInNewContext("Float64Array");

const CONTAINERS = {
  "a frozen array": (values) => Object.freeze([...values]),
  "a Float64Array": (values) => Float64Array.from(values),
  "a view into a larger buffer": (values) => Float64Array.from([NaN, ...values, NaN]).subarray(1, -1),
  "a view of shared memory"(values) {
    const shared = new Float64Array(new SharedArrayBuffer(8 * values.length + 8), 8);
    shared.set(values);
    return shared;
  },
  "a Float64Array of another realm": (values) => ForeignFloat64Array.from(values),
  "a generator": function* (values) {
    yield* values;
  },
  "an iterable with a length and no indices": (values) => ({
    length: values.length,
    [Symbol.iterator]: () => values.values(),
  }),
  "a proxy of an array": (values) => new Proxy(values, {}),
};

const NARROW = [
  Float32Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
];
const BY_POSITION = [...COUNTING, "outliers", "boxPlot", "minIndex", "maxIndex", "rank", "zscores"];

describe.each(FUNCTIONS)("%s", (name) => {
  test("does not depend on the container", () => {
    forCalls(15, name, (call, random) => {
      const expected = resultOf(call);
      for (const [kind, wrap] of Object.entries(CONTAINERS))
        expect(resultOf(withArrays(call, wrap)), kind).toEqual(expected);
      const Narrow = random.pick(NARROW);
      const narrowed = withArrays(call, (values) => Narrow.from(values));
      expect(resultOf(narrowed), Narrow.name).toEqual(resultOf(withArrays(narrowed, (values) => [...values])));
    });
  });

  test("takes records by a key or a function", () => {
    forCalls(10, name, (call) => {
      const wrap = (arg, i) => (i === 1 || (i === 2 && OF_PAIRS.includes(name)) ? arg.map((size) => ({ size })) : arg);
      for (const value of ["size", (record) => record.size]) {
        expect(resultOf(withOptions(call.map(wrap), { value }))).toEqual(resultOf(call));
      }
    });
  });

  test("leaves its input untouched", () => {
    forCalls(10, name, (call) => {
      for (const given of [call, withArrays(call, (values) => Float64Array.from(values))]) {
        const before = structuredClone(given);
        resultOf(given);
        expect(given).toEqual(before);
      }
    });
  });

  if (BY_POSITION.includes(name)) return;
  test("does not depend on the order", () => {
    forCalls(25, name, (call, random) => expect(resultOf(shuffledCall(random, call))).toEqual(resultOf(call)));
  });
});

test.each(["rank", "zscores"])("%s moves with its value when the order changes", (name) => {
  forCalls(50, name, (call, random) => {
    const order = random.permutation(call[1].length);
    const permuted = (values) => (Array.isArray(values) ? order.map((i) => values[i]) : values);
    expect(resultOf(withArrays(call, permuted))).toEqual(permuted(resultOf(call)));
  });
});

describe("whole weights give the result of repeating each value", () => {
  test.each(WEIGHTED)("%s", (name) => {
    forCalls(80, name, (call, random) => {
      const weights = call[1].map((_, i) => random.integer(i === 0 ? 1 : 0, 3));
      const repeated = call[1].flatMap((x, i) => times(weights[i], () => x));
      const plain = withOptions(call.with(1, repeated), { weights: undefined });
      expect(resultOf(withOptions(call, { weights }))).toEqual(resultOf(plain));
    });
  });
});

describe("quantiles never fall as p rises, and stay within the data", () => {
  function expectAscending(values) {
    expect(values.filter((x, i) => i > 0 && !(values[i - 1] <= x))).toEqual([]);
  }

  test.each(METHODS)("by %s", (method) => {
    const property = (random, n) => {
      const data = doubles(random, n);
      const close = random.uniform() * 0.99;
      const shares = [0, 1, ...times(8, () => random.uniform()), ...times(8, (i) => close + i * 2 ** -53)];
      const points = quantile(
        data,
        shares.sort((a, b) => a - b),
        { method },
      );
      expectAscending([min(data), ...points, max(data)]);
      expect(shares.map((p) => quantile(data, p, { method }))).toEqual(points);
      expect(percentile(data, [75, 25, 50], { method })).toEqual([2, 0, 1].map((i) => quartiles(data, { method })[i]));
    };
    forSeeds(30, property, anyLength);
  });

  test("as cut points, where only the exclusive method may pass the ends", () => {
    const property = (random, length) => {
      const [data, n] = [doubles(random, length), random.integer(1, 40)];
      expectAscending([min(data), ...quantiles(data, { n, method: "inclusive" }), max(data)]);
      expectAscending(quantiles(data, { n }));
    };
    forSeeds(60, property, anyLength);
  });
});
