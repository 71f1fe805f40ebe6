import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { FUNCTIONS, NUMERIC, run, simpleCall, withArrays, withGapAt, withOptions } from "../support/calls.mjs";
import { times } from "../support/random.mjs";

const DATA = [3, 1, 40, 15, 9, 26];

/** As Apache Arrow's: chunks of typed arrays, a length, no indices, and null where a cell is not valid. */
class Vector {
  constructor(chunks, invalid) {
    Object.assign(this, { chunks, invalid, length: chunks.reduce((n, chunk) => n + chunk.length, 0) });
  }
  *[Symbol.iterator]() {
    for (const chunk of this.chunks) for (const x of chunk) yield x === this.invalid ? null : x;
  }
}

describe.each(FUNCTIONS)("%s", (name) => {
  const call = simpleCall(name, DATA);
  const expected = run(library, call);

  test("takes a Set and a Map's values", () => {
    for (const wrap of [(values) => new Set(values), (values) => new Map(values.entries()).values()])
      expect(run(library, withArrays(call, wrap))).toEqual(expected);
  });

  test("takes a vector with nulls", () => {
    const wrap = (values) =>
      new Vector([Int32Array.from(values.slice(0, 2)), Int32Array.of(-1, ...values.slice(2))], -1);
    const result = run(library, withOptions(withArrays(call, wrap), { missing: "skip" }));
    expect(result).toEqual(withGapAt(2, name, expected));
  });

  test("starts an iterable once, and asks an accessor once for each record, with its index", () => {
    let starts = 0;
    const asked = [];
    const counted = (values) => ({
      [Symbol.iterator]() {
        starts++;
        return values.values();
      },
    });
    const value = (x, index) => asked.push(index) && x;
    expect(run(library, withOptions(withArrays(call, counted), { value }))).toEqual(expected);
    expect(asked).toEqual(call.filter(Array.isArray).flatMap((values) => [...values.keys()]));
    expect(starts * DATA.length).toBe(asked.length);
  });

  test("is not disturbed by an accessor or a generator that calls the library", () => {
    const long = simpleCall(
      name,
      times(2100, (i) => 0.1 + ((i * 7919) % 1009)),
    );
    const other = times(1100, (i) => 1e6 + i / 3);
    const meddle = (x, i) => {
      if (i % 700 === 699) for (const inner of [name, "variance", "median"]) run(library, simpleCall(inner, other));
      return x;
    };
    function* meddling(values) {
      for (const [i, x] of values.entries()) yield meddle(x, i);
    }
    const undisturbed = run(library, long);
    expect(run(library, withOptions(long, { value: meddle }))).toEqual(undisturbed);
    expect(run(library, withArrays(long, meddling))).toEqual(undisturbed);
  });
});

test.each(NUMERIC)("%s reads a 64-bit typed array as its bigints", (name) => {
  const call = withArrays(simpleCall(name, DATA), (values) => values.map((x) => 2n ** 62n + BigInt(x)));
  for (const Class of [BigInt64Array, BigUint64Array])
    expect(
      run(
        library,
        withArrays(call, (values) => Class.from(values)),
      ),
    ).toEqual(run(library, call));
});

test("a generator is closed when its data are refused", () => {
  let isClosed = false;
  function* values() {
    try {
      yield* [1, "2", 3];
    } finally {
      isClosed = true;
    }
  }
  expect(() => library.mean(values())).toThrow(TypeError);
  expect(isClosed).toBe(true);
});

test("value may be an index, a symbol or an inherited getter, and one for each variable", () => {
  const size = Symbol("size");
  class Square {
    constructor(side) {
      this[size] = side;
    }
    get area() {
      return this[size] ** 2;
    }
  }
  const squares = [1, 2, 6].map((side) => new Square(side));
  expect([library.sum(squares, { value: size }), library.sum(squares, { value: "area" })]).toEqual([9, 41]);
  expect(library.sum(new Map(Object.entries({ a: 2, b: 5 })), { value: 1 })).toBe(7);
  expect(library.covariance(squares, squares, { value: [size, (square) => 2 * square[size]] })).toBe(14);
});

test("counting takes any values, and a string's characters", () => {
  const { frequencies, mode, multimode } = library;
  const shared = {};
  expect(mode([{}, shared, {}, shared])).toBe(shared);
  expect(multimode("🎲a🎲ba")).toEqual(["🎲", "a"]);
  expect([...frequencies([1, "1", true, "__proto__", 1]).values()]).toEqual([2, 1, 1, 1]);
});

test("ordinal medians pick a member by compare, and leave the data's order alone", () => {
  const sizes = ["S", "M", "L", "XL"];
  const compare = (a, b) => sizes.indexOf(a) - sizes.indexOf(b);
  const data = Object.freeze(["XL", "S", "L", "M"]);
  expect([library.medianLow(data, { compare }), library.medianHigh(data, { compare })]).toEqual(["M", "L"]);
});
