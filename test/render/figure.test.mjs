import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCoefficient, formatFigure, formatShort, formatWhole } from "../../src/render/present/figure.ts";
import { sparkline, sparklineOf } from "../../src/render/present/sparkline.ts";

const SEEDED = { seed: 5, numRuns: 2000 };
const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.integer(), fc.integer({ min: -12, max: 8 })).map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
);
const plain = (text) => text.replaceAll(",", "");

test.each([
  [2008, "2008"],
  [1437000, "1,437,000"],
  [39.225, "39.225"],
  [43.9219298245614, "43.92"],
  [4201.754385964912, "4201.8"],
  [118241780.79230769, "118,241,781"],
  [-0.0018873339538425565, "-0.001887"],
  [9.9999999, "10.00"],
  [99999.9999, "100,000"],
  [1.23456789e-9, "1.235e-9"],
  [Number.MAX_VALUE, "1.798e308"],
  [5e-324, "5e-324"],
  [-0, "0"],
  [null, "–"],
  ["-Infinity", "-Infinity"],
])("%s reads as %s", (figure, text) => {
  expect(formatFigure(figure)).toBe(text);
});

test("a figure keeps the digits in which the data differ", () => {
  expect(formatFigure(2008.0290697674418, undefined, 0.82)).toBe("2008.03");
  expect(formatFigure(1000000000.2, undefined, 0.1)).toBe("1,000,000,000.2");
});

test("a number of digits rounds the decimal spelling, and spares the whole part", () => {
  expect(formatFigure(2.675, 3)).toBe("2.68");
  fc.assert(
    fc.property(finite, fc.integer({ min: 1, max: 17 }), (value, digits) => {
      const exact = new Decimal(value);
      const kept = exact.e < 15 ? Math.max(digits, exact.e + 1) : digits;
      return exact.toSignificantDigits(kept, Decimal.ROUND_HALF_UP).eq(plain(formatFigure(value, digits)));
    }),
    SEEDED,
  );
});

test("a figure with every digit reads back as itself", () => {
  fc.assert(
    fc.property(finite, (value) => Number(plain(formatWhole(value))) === value),
    SEEDED,
  );
});

test("a correlation has fixed decimals, and no negative zero", () => {
  expect([1, -0.995, -0.004, 0.005, 1e-300, null].map((value) => formatCoefficient(value))).toEqual([
    "1.00",
    "-1.00",
    "0.00",
    "0.01",
    "0.00",
    "–",
  ]);
  expect(formatCoefficient(-0.12345, 4)).toBe("-0.1235");
});

test("a sparkline shows a lone value, leaves gaps blank and makes no comb of even data", () => {
  expect(sparkline([1e6, 0, 0, 1], 8)).toBe("▇▇    ▁▁");
  expect(sparkline([1e6, ...Array(28).fill(0), 1], 10)).toBe("▇        ▁");
  for (let at = 0; at < 23; at++) expect(sparkline(Array(23).fill(0).with(at, 1), 10).trim()).toBe("▇");
  expect(sparkline(Array(23).fill(5), 10)).toBe("▇".repeat(10));
});

test.each([
  [[0, 1], "▇ ▇"],
  [[1, 2, 5], "▇ ▇     ▇"],
  [[0.5, 1, 100], "▇▇       ▇"],
  [[0, 99, 100], "▇       ▇▇"],
  [[-1.7e308, 5e-324, 1e-323, 1.7e308], "▇    ▇▇  ▇"],
  [[3], "▇"],
])("the values %j have a bar each", (values, line) => {
  expect(sparklineOf({ plot: { discrete: { values, counts: values.map(() => 1) } } }, 10)).toBe(line);
});

test("a shortened figure keeps the digits in which the data differ", () => {
  expect([118_241_780.8, -999_999_999, 2e12].map((value) => formatShort(value))).toEqual(["118.2M", "-1.000B", "2T"]);
  expect(formatShort(1_700_001_234_567, 1e6)).toBe("1.7000012T");
  expect(formatShort(1_700_001_234_567, 3)).toBe("1,700,001,234,567");
});
