import { describe, expect, test } from "vitest";
import { KIND_BITS, KIND_MASK, LONG_INTEGER, PLAIN, TEXT } from "../../../src/cells/kinds.ts";
import { readNumber } from "../../../src/cells/number.ts";
import { engine, scan } from "../../../src/read/scan/scan.ts";
import { exact } from "../../support/exact.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { tieAbove } from "../../support/rounding.mjs";
import { anyNumeral, cellValue, digitsOf, storedValue } from "./support.mjs";

const jobOf = (cells) => ({
  bytes: Buffer.from(`${cells.join("\n")}\n`),
  dialect: { delimiter: ";" },
  fields: [{ spelled: false }],
  required: 1,
  missing: [],
});

/** What the WebAssembly alone makes of each cell. It leaves a `TEXT` to the slow reader. */
function fastPass(cells) {
  const [run] = engine().runs(jobOf(cells), cells.length);
  const { tags, values } = run.column(0);
  return cells.map((_, i) => ({ kind: tags[i] & KIND_MASK, exponent: tags[i] >> KIND_BITS, value: values[i] }));
}

const shareLeft = (cells) => fastPass(cells).filter(({ kind }) => kind === TEXT).length / cells.length;

function wronglyRead(cells) {
  const { tags, values, integers } = scan(jobOf(cells)).blocks[0].columns[0];
  return cells.filter((cell, i) => {
    if ((tags[i] & KIND_MASK) < PLAIN) return true;
    const exponent = tags[i] >> KIND_BITS;
    const value = exponent === LONG_INTEGER ? exact(integers[values[i]]) : storedValue(values[i], exponent);
    return value.compare(cellValue(cell)) !== 0;
  });
}

/** The tie above a double, cut to this many digits or not at all, and moved by `units` in its last place. */
function nearTie(double, length, units) {
  const { top, bottom } = tieAbove(double);
  const places = bottom.toString(2).length;
  const all = String((top * 10n ** BigInt(places)) / bottom);
  const digits = all.slice(0, length);
  return `${BigInt(digits) + BigInt(units)}e${all.length - digits.length - places}`;
}

describe("a cell has the value that was typed", () => {
  const random = new Random(SEED);
  const anyDouble = (range) => (1 + random.uniform()) * 2 ** random.integer(-range, range);

  test.each([".", ","])("in any plain spelling with the mark %s", (mark) => {
    const cells = times(15_000, () => anyNumeral(random, mark));
    expect(wronglyRead(cells)).toEqual([]);
    expect(shareLeft(cells)).toBeLessThan(0.2);
  });

  test("for doubles as programs print them, nearly all in the fast pass", () => {
    const printers = [String, (x) => x.toPrecision(17), (x) => x.toExponential(18), (x) => x.toExponential(24)];
    const cells = times(8000, () => random.pick(printers)(random.sign() * anyDouble(random.pick([10, 800]))));
    expect(wronglyRead(cells)).toEqual([]);
    expect(shareLeft(cells)).toBeLessThan(0.01);
  });

  test("for every exponent, beyond those of the fast pass too", () => {
    const cells = times(611, (i) => i - 323).flatMap((power) =>
      ["1", "9999999999999999999", "1000000000000000001", `7${digitsOf(random, 16)}`].map((x) => `${x}e${power}`),
    );
    expect(wronglyRead(cells)).toEqual([]);
  });

  test.each([17, 18, 19, 20, 21, 25, 60])("beside a tie, with %i digits", (length) => {
    const cells = times(1500, () => nearTie(anyDouble(random.pick([60, 700])), length, random.integer(-2, 2)));
    expect(wronglyRead(cells)).toEqual([]);
    if (length >= 19) expect(shareLeft(cells)).toBeGreaterThan(length > 20 ? 0.9 : 0.05);
  });

  test("on a tie, which the fast pass never settles", () => {
    const ties = times(1500, () => nearTie(anyDouble(12) * 2 ** 52, undefined, 0));
    const cells = ties.filter((cell) => !/^\d{15}0*e/.test(cell));
    expect(wronglyRead(cells)).toEqual([]);
    expect(shareLeft(cells)).toBe(1);
  });

  test("at the ends of integers, of doubles and of 64 bits", () => {
    const integers = [2n ** 53n, 2n ** 63n, 2n ** 64n, 10n ** 15n, 10n ** 19n, 10n ** 40n];
    const cells = integers
      .flatMap((n) => [n - 2n, n - 1n, n, n + 1n])
      .flatMap((n) => [`${n}`, `-${n}`, `${n}.`, `${n}.0`, `${n}e0`, `0.${n}`, `0.000${n}`]);
    const doubles = ["1.7976931348623157e308", "2.2250738585072011e-308", "4.9406564584124654e-324", "1e-400", "1e400"];
    expect(wronglyRead([...cells, ...doubles, "-0", "-0.0", "0e99", `0.${"0".repeat(120)}1`])).toEqual([]);
  });
});

test("the fast pass takes nothing that the slow reader would read otherwise", () => {
  const random = new Random(SEED, 1);
  const characters = [..."000112345678899..,,--+eE/ é:"];
  const cells = times(100_000, () => times(random.integer(1, 12), () => random.pick(characters)).join("")).filter(
    (cell) => cell.trim(),
  );
  const taken = fastPass(cells).flatMap((read, i) => (read.kind === TEXT ? [] : [{ ...read, cell: cells[i].trim() }]));
  const differing = taken.filter(({ cell, kind, value, exponent }) => {
    const slow = readNumber(cell);
    return slow?.kind !== kind || storedValue(value, exponent).compare(storedValue(slow.value, slow.exponent)) !== 0;
  });
  expect(differing).toEqual([]);
  expect(taken.length).toBeGreaterThan(10_000);
});
