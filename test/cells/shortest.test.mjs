import { expect, test, vi } from "vitest";
import { writeShortest } from "../../src/cells/shortest.ts";
import { Random, times } from "../support/random.mjs";

const [values, rests] = [new Float64Array(1), new Int32Array(1)];

function trimmed(digits, exponent) {
  const text = String(digits).replace(/(?<=\d)0+$/, "");
  return `${text}e${digits === 0n ? 0 : exponent + String(digits).length - text.length}`;
}

function found(x) {
  const exponent = writeShortest(x, values, rests, 0);
  const digits = BigInt(values[0]) + BigInt(rests[0]);
  return Number(digits) === values[0] ? trimmed(digits, exponent) : "the value is not the nearest to the digits";
}

/** The language's own shortest spelling. */
function spelled(x) {
  const [, whole, fraction = "", power = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(x));
  return trimmed(BigInt(whole + fraction), Number(power) - fraction.length);
}

const wrongOf = (doubles) => doubles.filter((x) => found(x) !== spelled(x));
const fromBits = (bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0];
const withNeighbours = (x) =>
  [-1n, 0n, 1n].map((step) => fromBits(new BigUint64Array(Float64Array.of(x).buffer)[0] + step));

function stringsMadeFor(doubles) {
  const spy = vi.spyOn(Number.prototype, "toExponential");
  for (const x of doubles) writeShortest(x, values, rests, 0);
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

test("doubles of every size count as their shortest spelling", () => {
  const random = new Random(1);
  expect(wrongOf(times(20_000, () => fromBits(random.bigint(64))).filter(Number.isFinite))).toEqual([]);
});

test("everyday doubles of 1 to 17 digits need no string", () => {
  const random = new Random(2);
  const doubles = times(20_000, () =>
    Number((random.bell() * 10 ** random.integer(-30, 9)).toPrecision(random.integer(1, 17))),
  );
  expect(wrongOf(doubles)).toEqual([]);
  expect(stringsMadeFor(doubles)).toBe(0);
});

test("powers of two and of ten, and their neighbours", () => {
  const powers = [...times(2098, (i) => 2 ** (i - 1074)), ...times(631, (i) => Number(`1e${i - 322}`))];
  expect(wrongOf(powers.flatMap(withNeighbours))).toEqual([]);
});

test("a decimal on the edge of the interval, or two that are as near, fall back to the string", () => {
  const ties = [1e23, 2 ** 54 + 4, 2 ** 54 + 8, 2 ** 50 + 0.25, 2 ** 50 + 0.75];
  expect(stringsMadeFor(ties)).toBe(ties.length);
  const random = new Random(3);
  const coarse = times(10_000, () => (1 + random.uniform()) * 2 ** random.integer(44, 64));
  expect(wrongOf([...ties, ...coarse])).toEqual([]);
});

test("zero has no sign, and an infinity no exponent", () => {
  expect([writeShortest(-0, values, rests, 0), values[0]]).toEqual([0, 0]);
  expect([writeShortest(-Infinity, values, rests, 0), values[0]]).toEqual([0, -Infinity]);
});
