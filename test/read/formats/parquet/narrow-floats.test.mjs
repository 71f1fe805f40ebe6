import { expect, test } from "vitest";
import { FLOAT, FLOAT16, halfFromBits, widened } from "../../../../src/read/formats/parquet/narrow-floats.ts";
import { Random, times } from "../../../support/random.mjs";

const floatFromBits = (bits) => new Float32Array(Uint32Array.of(bits).buffer)[0];
/** In units of 2^-150 × 10^-60, every float, every midpoint and every candidate is whole. */
const whole = (x) => BigInt(x * 2 ** 150) * 10n ** 60n;

/** From the definition: the roundest decimal that lies nearer to this float than to its neighbours, and the nearest of those. */
function shortest(bits, fromBits) {
  const x = whole(fromBits(bits));
  const low = (x + whole(fromBits(bits - 1))) / 2n;
  const high = Number.isFinite(fromBits(bits + 1)) ? (x + whole(fromBits(bits + 1))) / 2n : 2n * x - low;
  for (let power = Math.ceil(Math.log10(fromBits(bits))); ; power--) {
    const step = (10n ** BigInt(60 + power)) << 150n;
    const distance = (digits) => (digits * step > x ? digits * step - x : x - digits * step);
    const fits = (at) => (bits % 2 ? at > low && at < high : at >= low && at <= high);
    const [best] = [x / step, x / step + 1n]
      .filter((digits) => fits(digits * step))
      .sort((a, b) => Number(distance(a) - distance(b) || (a % 2n) - (b % 2n)));
    if (best) return Number(`${best}e${power}`);
  }
}

const wrongOf = (all, fromBits, format) =>
  all.filter((bits) => widened(fromBits(bits), format) !== shortest(bits, fromBits));

test("every FLOAT16 has its shortest spelling", () => {
  expect(
    wrongOf(
      times(0x7bff, (i) => i + 1),
      halfFromBits,
      FLOAT16,
    ),
  ).toEqual([]);
});

test("so have FLOATs of every size, the powers of two, and the coarse ones whose candidates tie", () => {
  const random = new Random(1);
  const any = times(5000, () => random.integer(1, 0x7f7fffff));
  const powers = times(254, (i) => [-1, 0, 1].map((step) => (i + 1) * 2 ** 23 + step)).flat();
  const coarse = times(5000, () => random.integer(144 * 2 ** 23, 158 * 2 ** 23));
  expect(wrongOf([1, 0x7f7fffff, 0x15ae43fd, ...any, ...powers, ...coarse], floatFromBits, FLOAT)).toEqual([]);
});
