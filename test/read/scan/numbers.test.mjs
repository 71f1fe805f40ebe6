import { describe, expect, test } from "vitest";
import { parseDate } from "../../../src/cells/date.ts";
import { KIND_BITS, KIND_MASK, PLAIN, TEXT } from "../../../src/cells/kinds.ts";
import { readNumber } from "../../../src/cells/number.ts";
import { engine, scan } from "../../../src/read/scan/scan.ts";
import { nearestAt } from "../../../src/table/batch/values.ts";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { isNearest, tieAbove } from "../../support/rounding.mjs";
import { anyNumeral, cellValue, digitsOf, fieldOf, storedValue } from "./support.mjs";

const jobOf = (cells) => ({
  bytes: Buffer.from(`${cells.join("\n")}\n`),
  dialect: { delimiter: ";" },
  fields: [fieldOf(false)],
  required: 1,
});

/** What the WebAssembly alone makes of each cell. It leaves a `TEXT` to the slow reader. */
function fastPass(cells) {
  const [run] = engine().runs(jobOf(cells), 8 * Math.ceil(cells.length / 8));
  return run.column(0);
}

const shareLeft = (cells) => fastPass(cells).tags.filter((tag) => tag === TEXT).length / cells.length;

/** The cells whose value is not the typed one, or whose double is not the nearest to it. */
function wronglyRead(cells) {
  const [read] = scan(jobOf(cells)).blocks[0].columns;
  return cells.filter((cell, row) => {
    if ((read.tags[row] & KIND_MASK) < PLAIN) return true;
    return storedValue(read, row).compare(cellValue(cell)) !== 0 || !isNearest(nearestAt(read, row), cellValue(cell));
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
    expect(shareLeft(cells)).toBeLessThan(0.3);
  });

  test("for doubles as programs print them, nearly all in the fast pass", () => {
    const printers = [String, (x) => x.toPrecision(17), (x) => x.toExponential(18)];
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
    if (length <= 19) expect(shareLeft(cells)).toBe(0);
  });

  test("on a tie, which only the exact digits settle", () => {
    const ties = times(1500, () => nearTie(anyDouble(12) * 2 ** 52, undefined, 0));
    const cells = ties.filter((cell) => !/^\d{15}0*e/.test(cell));
    expect(wronglyRead(cells)).toEqual([]);
    expect(cells.filter((cell) => /^\d{16,19}0*e/.test(cell)).length).toBeGreaterThan(100);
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
  const fast = fastPass(cells);
  const taken = cells.flatMap((cell, row) => (fast.tags[row] === TEXT ? [] : [{ row, cell: cell.trim() }]));
  const differing = taken.filter(({ cell, row }) => {
    const slow = readNumber(cell);
    if (slow?.kind !== (fast.tags[row] & KIND_MASK)) return true;
    const held = { tags: [slow.exponent << KIND_BITS], values: [slow.value], rests: [slow.rest] };
    return storedValue(fast, row).compare(storedValue(held, 0)) !== 0;
  });
  expect(differing).toEqual([]);
  expect(taken.length).toBeGreaterThan(10_000);
});

test("the fast pass takes no date that the slow reader would read otherwise", () => {
  const random = new Random(SEED, 2);
  const two = (most) => String(random.integer(0, most)).padStart(2, "0");
  const some = (...parts) => parts.slice(0, random.integer(0, parts.length)).join("");
  const zone = () => random.pick(["", "", "Z", `+${two(25)}:${two(61)}`, `-${two(13)}:00`, "+0100", "z", "."]);
  const cells = times(30_000, () => {
    const time = some(
      `${random.pick([..."TT _"])}${two(25)}:${two(61)}`,
      `:${two(61)}`,
      `.${digitsOf(random, random.integer(0, 11))}`,
    );
    return `${random.pick(["0000", "0001", "1900", "2000", "2024", digitsOf(random, 4)])}-${two(13)}-${two(32)}${time}${zone()}`;
  });
  const fast = fastPass(cells);
  const taken = cells.flatMap((cell, row) =>
    fast.tags[row] === TEXT ? [] : [[cell, fast.values[row], fast.rests[row]]],
  );
  expect(taken).toEqual(taken.map(([cell]) => [cell, parseDate(cell)?.dayFirst, parseDate(cell)?.nanos]));
  expect(taken.length).toBeGreaterThan(5000);
});
