// A stored double counts as its shortest spelling. This finds that decimal with no string; docs/bounds.md derives it.
import { exponentOf, twoTo } from "../kernel/bits.ts";
import { productError } from "../kernel/error-free.ts";

/** Between 2^-REACH and 2^REACH, nothing below overflows or underflows. */
const REACH = 800;
/** The scaled double is off by less than 2^-44, and half its gap by less than 2^-49. */
const MARGIN = 2 ** -40;

/** For each binary exponent `b`: 2^b, the `k` that puts 2^b * 10^k in [10^16, 10^17), and 10^k as two doubles. */
let scales: Float64Array | undefined;

function fillScale(table: Float64Array, at: number, binary: number): void {
  const power = 16 - Math.floor(binary * Math.log10(2));
  const high = Number(`1e${power}`);
  // 10^k - high, from whole numbers that are 2^shift times as large.
  const shift = 160 - exponentOf(high);
  const ten = 10n ** BigInt(Math.abs(power));
  const scaled = power < 0 ? (1n << BigInt(shift)) / ten : ten << BigInt(shift);
  const low = Number(scaled - BigInt(high * twoTo(shift))) * twoTo(-shift);
  table.set([twoTo(binary), power, high, low], at);
}

/**
 * The roundest whole number within `reach` of `x`, and the nearest of those as round. The reach is from 1 to 12, and with
 * `isPowerOfTwo` only half of it counts below `x`. NaN if that, or an error of `margin`, could change the answer.
 */
export function roundestNear(x: number, reach: number, isPowerOfTwo: boolean, margin: number): number {
  let step = 100;
  let candidate = Math.floor(x * 0.01 + 0.5) * 100;
  if (Math.abs(x - candidate) > reach + margin) {
    step = 10;
    candidate = Math.floor(x * 0.1 + 0.5) * 10;
    if (Math.abs(x - candidate) > reach + margin) {
      step = 1;
      candidate = Math.floor(x + 0.5);
    }
  }
  const distance = Math.abs(x - candidate) + margin;
  return distance < (isPowerOfTwo ? reach / 2 : reach) && distance < step / 2 ? candidate : NaN;
}

function writeSpelled(x: number, values: Float64Array, rests: Int32Array, row: number): number {
  const [mantissa, power] = x.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole + fraction);
  values[row] = Number(digits);
  rests[row] = Number(digits - BigInt(values[row]));
  return Number(power) - fraction.length;
}

/**
 * Writes the digits of `x`'s shortest spelling as the whole number `values[row] + rests[row]`, and gives its exponent of
 * ten. The rest is 0 unless the digits reach 2^53. An infinity, and a safe integer, has the exponent 0. `x` is not NaN.
 */
export function writeShortest(x: number, values: Float64Array, rests: Int32Array, row: number): number {
  const size = Math.abs(x);
  rests[row] = 0;
  if (Number.isSafeInteger(x) || size === Infinity) {
    values[row] = x + 0;
    return 0;
  }
  const binary = exponentOf(size);
  if (Math.abs(binary) >= REACH) return writeSpelled(x, values, rests, row);
  scales ??= new Float64Array(8 * REACH);
  const at = 4 * (binary + REACH);
  if (scales[at] === 0) fillScale(scales, at, binary);
  const high = scales[at + 2];
  const product = size * high;
  const hundreds = Math.floor(product * 0.01);
  // In three steps, since 100 * hundreds may not be a double.
  const units = product - 64 * hundreds - 32 * hundreds - 4 * hundreds;
  const tail = productError(size, high, product) + size * scales[at + 3];
  const last = roundestNear(units + tail, scales[at] * high * 2 ** -53, size === scales[at], MARGIN);
  if (Number.isNaN(last)) return writeSpelled(x, values, rests, row);

  // A branch on the sign would often be guessed wrongly.
  const sign = x / size;
  let exponent = -scales[at + 1];
  const ending = last | 0;
  if (ending % 100 === 0) {
    let digits = hundreds + ending / 100;
    exponent += 2;
    for (let zeros = 8, ten = 1e8; zeros > 0; zeros >>= 1, ten = Math.sqrt(ten)) {
      const fewer = Math.floor(digits / ten);
      if (fewer * ten !== digits) continue;
      digits = fewer;
      exponent += zeros;
    }
    values[row] = sign * digits;
    return exponent;
  }
  const isShorter = ending % 10 === 0;
  // The digits are `head + more`. Both are exact, and so is the error of their sum (Dekker).
  const head = isShorter ? 8 * hundreds : product;
  const more = isShorter ? 2 * hundreds + ending / 10 : ending - units;
  const digits = head + more;
  values[row] = sign * digits;
  rests[row] = sign * (more - (digits - head));
  return isShorter ? exponent + 1 : exponent;
}
