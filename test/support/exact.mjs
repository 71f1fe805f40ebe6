// Exact values for the reference. Nothing here comes from src/: a shared mistake would pass every test.

export const signOf = (n) => (n > 0n ? 1 : n < 0n ? -1 : 0);
export const absolute = (n) => (n < 0n ? -n : n);
export const bitLength = (n) => {
  const hex = absolute(n).toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
};

/** A fraction that is never reduced. Every exact value has `sign` and `compare(ratio)`. */
export class Ratio {
  constructor(top, bottom = 1n) {
    if (bottom === 0n) throw new Error("the reference divided by zero");
    this.top = bottom < 0n ? -top : top;
    this.bottom = absolute(bottom);
  }
  get sign() {
    return signOf(this.top);
  }
  plus(value) {
    const { top, bottom } = exact(value);
    if (bottom === this.bottom) return new Ratio(this.top + top, bottom);
    return new Ratio(this.top * bottom + top * this.bottom, this.bottom * bottom);
  }
  minus(value) {
    const { top, bottom } = exact(value);
    return this.plus(new Ratio(-top, bottom));
  }
  times(value) {
    const { top, bottom } = exact(value);
    return new Ratio(this.top * top, this.bottom * bottom);
  }
  over(value) {
    const { top, bottom } = exact(value);
    return new Ratio(this.top * bottom, this.bottom * top);
  }
  compare(value) {
    const { top, bottom } = exact(value);
    return signOf(this.top * bottom - top * this.bottom);
  }
  floor() {
    const quotient = this.top / this.bottom;
    return quotient * this.bottom > this.top ? quotient - 1n : quotient;
  }
}

/** The square root of a ratio, with a sign. */
export class Root {
  constructor(square, sign = 1) {
    this.square = square;
    this.sign = square.sign === 0 ? 0 : sign;
  }
  compare(ratio) {
    if (this.sign !== ratio.sign) return Math.sign(this.sign - ratio.sign);
    return this.sign * this.square.compare(ratio.times(ratio)) || 0;
  }
}

const view = new DataView(new ArrayBuffer(8));

/** A finite double as an integer and the power of two that it is multiplied by. */
function split(x) {
  if (Number.isInteger(x)) return [BigInt(x), 0];
  if (!Number.isFinite(x)) throw new Error(`the reference takes finite values, got ${x}`);
  view.setFloat64(0, x);
  const high = view.getUint32(0);
  const field = (high >>> 20) & 0x7ff;
  const digits = ((high & 0xfffff) + (field > 0 ? 0x100000 : 0)) * 2 ** 32 + view.getUint32(4);
  return [BigInt(x < 0 ? -digits : digits), Math.max(field, 1) - 1075];
}

export const isFraction = (value) => typeof value?.toFraction === "function" && typeof value.n === "bigint";
export const isDecimal = (value) => typeof value?.toSignificantDigits === "function";

/** The value of a number, a bigint, a Fraction or a Decimal. */
export function exact(value) {
  if (value instanceof Ratio) return value;
  if (typeof value === "bigint") return new Ratio(value);
  if (typeof value === "number") {
    const [digits, power] = split(value);
    return new Ratio(digits, 1n << BigInt(-power));
  }
  if (isFraction(value)) return new Ratio(value.s * value.n, value.d);
  const [whole, fraction = ""] = value.toFixed().split(".");
  return new Ratio(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

/** A number, or a text, as the decimal that it spells. */
export function spelledOut(x) {
  if (typeof x !== "number" && typeof x !== "string") return exact(x);
  const [mantissa, exponent = 0] = String(x).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const power = Number(exponent) - fraction.length;
  return new Ratio(BigInt(whole + fraction) * 10n ** BigInt(Math.max(power, 0)), 10n ** BigInt(Math.max(-power, 0)));
}

export const powerOfTwo = (k) => (k < 0 ? new Ratio(1n, 1n << BigInt(-k)) : new Ratio(1n << BigInt(k)));

function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Values as `integers` over one common denominator, `scale`. */
export function overCommonScale(values) {
  if (values.every((value) => typeof value === "number")) {
    const parts = values.map(split);
    const least = parts.reduce((power, part) => Math.min(power, part[1]), 0);
    return { integers: parts.map(([digits, power]) => digits << BigInt(power - least)), scale: 1n << BigInt(-least) };
  }
  const ratios = values.map(exact);
  const scale = ratios.reduce(
    (common, { bottom }) => (common % bottom ? (common / gcd(common, bottom)) * bottom : common),
    1n,
  );
  return { integers: ratios.map(({ top, bottom }) => top * (scale / bottom)), scale };
}

/** The greatest integer whose square is at most n. */
export function floorRoot(n) {
  if (n < 2n) return n;
  let root = 1n << BigInt(Math.ceil(bitLength(n) / 2));
  while (root * root > n) root = (root + n / root) >> 1n;
  return root;
}

const LOG_BITS = 256n;

/** ln((b + a) / (b - a)) in fixed point, by the series of 2 artanh(a / b). */
function logSeries(a, b) {
  const z = (a << LOG_BITS) / b;
  const square = (z * z) >> LOG_BITS;
  let total = 0n;
  for (let power = z, k = 1n; power > 0n; power = (power * square) >> LOG_BITS, k += 2n) total += power / k;
  return 2n * total;
}

const LOG_TWO = logSeries(1n, 3n);

function logOfInteger(n, twos = 0) {
  const top = bitLength(n) - 1;
  const base = 1n << BigInt(top);
  return logSeries(n - base, n + base) + BigInt(top + twos) * LOG_TWO;
}

/** The logarithm of a product of positive integers, in units of 2^-256. */
export function logOfProduct(integers) {
  const limit = 1n << 1024n;
  let product = 1n;
  let twos = 0;
  for (const n of integers) {
    product *= n;
    if (product < limit) continue;
    const dropped = product.toString(16).length * 4 - 320;
    product >>= BigInt(dropped);
    twos += dropped;
  }
  return logOfInteger(product, twos);
}

/** A positive value known by its logarithm. Values that agree to 200 bits count as equal. */
export class Exponential {
  sign = 1;
  constructor(log) {
    this.log = log;
  }
  compare(ratio) {
    if (ratio.sign <= 0) return 1;
    return signOf((this.log - logOfInteger(ratio.top) + logOfInteger(ratio.bottom)) / (1n << 56n));
  }
}
