// An independent reference in decimal.js. It shares no method with the library: Q comes from the alternating series
// of erf near the centre and from the asymptotic series further out.
import DecimalDefault from "decimal.js";

export const Decimal = DecimalDefault.clone({ precision: 50 });
/** Holds any sum of a few doubles exactly. */
export const Exact = DecimalDefault.clone({ precision: 1500 });
/** Room for the 63 digits that the series of erf loses at z = 12. */
const Wide = DecimalDefault.clone({ precision: 110 });

export const PI = Decimal.acos(-1);
const ROOT_TWO_PI = Wide.acos(-1).times(2).sqrt();

/** A double's exact value, where `new Decimal(x)` would take its shortest spelling. */
export function exact(x) {
  let [scaled, places] = [x, 0];
  for (; !Number.isInteger(scaled); places++) scaled *= 2;
  return new Exact(`${BigInt(scaled) * 5n ** BigInt(places)}e-${places}`);
}

export const nearest = (value) => Number(value.toExponential(45));
export const short = (value) => new Decimal(value).toSignificantDigits();
export const score = (x, mu, sigma) => short(exact(x).minus(exact(mu))).div(short(exact(sigma)));
export const density = (z) => z.pow(2).div(-2).exp().div(ROOT_TWO_PI);

export function upperTail(z) {
  if (z.lt(0)) return upperTail(z.neg()).neg().plus(1);
  if (z.gt(12)) {
    const square = z.pow(2);
    let sum = new Decimal(0);
    for (let k = 1, term = new Decimal(1); k < 144 && term.e > -45; term = term.times(-k).div(square), k += 2) {
      sum = sum.plus(term);
    }
    return density(z).times(sum).div(z);
  }
  const Type = z.gt(4) ? Wide : Decimal;
  const factor = new Type(z).pow(2).div(-2);
  let sum = new Type(0);
  for (let k = 0, term = new Type(z); !term.isZero() && term.e > -Type.precision + 5; k++) {
    sum = sum.plus(term.div(2 * k + 1));
    term = term.times(factor).div(k + 1);
  }
  return short(sum.div(ROOT_TWO_PI).neg().plus(0.5));
}

export const pdf = (x, mu, sigma) => density(score(x, mu, sigma)).div(short(exact(sigma)));
export const cdf = (x, mu, sigma) => upperTail(score(x, mu, sigma).neg());
export const sf = (x, mu, sigma) => upperTail(score(x, mu, sigma));

/** The standard quantile of a double or a Decimal, by Newton's method. The start sets only how many steps it takes. */
export function quantile(p, start) {
  const share = typeof p === "number" ? exact(p) : p;
  const [area, sign] = share.lt(0.5) ? [short(share), -1] : [short(share.neg().plus(1)), 1];
  for (let z = new Decimal(Math.abs(start)); ; ) {
    const step = upperTail(z).minus(area).div(density(z));
    z = z.plus(step).plus(z.times(step.pow(2)).div(2));
    if (step.abs().lt(1e-13)) return z.times(sign);
  }
}

/** How far a double lies from the true value, in units in the last place of that value. */
export function ulpError(got, want) {
  if (!Number.isFinite(got)) return Infinity;
  const size = Math.abs(nearest(want));
  return short(exact(got))
    .minus(want)
    .abs()
    .div(short(exact(step(size, 1) - size)))
    .toNumber();
}

/** The double `count` places above x. */
export function step(x, count) {
  const [bits] = new BigInt64Array(Float64Array.of(Math.abs(x)).buffer);
  const place = (x < 0 ? -bits : bits) + BigInt(count);
  const [size] = new Float64Array(BigInt64Array.of(place < 0n ? -place : place).buffer);
  return place < 0n ? -size : size;
}

/** Repeatable uniform numbers in (0, 1) with 53 bits, from a 64-bit linear congruential generator. */
export function uniforms(seed) {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n || 1n) / 2 ** 53;
  };
}
