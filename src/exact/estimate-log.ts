// Logarithms with an error bound, for the weighted geometric mean. The bounds are derived in docs/bounds.md.
import { exponentOf, twoTo } from "../kernel/bits.ts";
import { productError, sumError } from "../kernel/error-free.ts";
import { type Ball, ball, certify } from "./ball.ts";
import { estimateLinear } from "./estimate-linear.ts";
import { FIXED_BITS, fixedLog } from "./fixed-log.ts";
import { meanOf, type PowerSums } from "./power-sums.ts";
import { dyadic, rational } from "./rational.ts";
import { toDouble } from "./round.ts";

const STEPS = 64;
/** Above 2^-73: the error of a mantissa's logarithm. */
const LOG_ERROR = 1.1e-22;

const logsOfSteps: Ball[] = [];

/** ln(1 + step / 64), worked out when first needed. */
function logOfStep(step: number): Ball {
  if (!logsOfSteps[step]) {
    const log = dyadic(fixedLog(rational(1 + step / STEPS)), -FIXED_BITS);
    logsOfSteps[step] = ball(toDouble(log), toDouble(log.minus(toDouble(log))), 1e-32);
  }
  return logsOfSteps[step];
}

/** ln(m), for m from 1 to 2: that of the nearest step c, plus 2 atanh((m - c) / (m + c)). */
function logOfMantissa(m: number): Ball {
  const step = Math.round((m - 1) * STEPS);
  const c = 1 + step / STEPS;
  const sum = m + c;
  const s = (m - c) / sum;
  const sLow = (m - c - s * sum - productError(s, sum, s * sum) - s * sumError(m, c, sum)) / sum;
  const square = s * s;
  const tail = s * square * (2 / 3 + square * (2 / 5 + square * (2 / 7 + square * (2 / 9))));
  return logOfStep(step).add(2 * s, 2 * sLow + tail, LOG_ERROR);
}

function logOfTwo(): Ball {
  return logOfStep(STEPS);
}

/** The weighted mean logarithm of positive finite doubles, subnormal ones too. */
export function estimateWeightedMeanLog(values: Float64Array, weights: Float64Array | undefined): Ball {
  const parts = [0, 1, 2].map(() => new Float64Array(values.length));
  const [exponents, highs, lows] = parts;
  for (let i = 0; i < values.length; i++) {
    const lift = exponentOf(values[i]) < -1022 ? 64 : 0;
    const lifted = values[i] * twoTo(lift);
    const { high, low } = logOfMantissa(lifted / twoTo(exponentOf(lifted)));
    exponents[i] = exponentOf(lifted) - lift;
    highs[i] = high;
    lows[i] = low;
  }
  const sums = parts.map((part) => estimateLinear(part, weights));
  if (sums.includes(undefined)) return ball(NaN);
  const [exponent, high, low] = (sums as PowerSums<Ball>[]).map(meanOf);
  return logOfTwo()
    .times(exponent)
    .plus(high)
    .plus(low)
    .add(0, 0, 2 * LOG_ERROR);
}

/** e^x correctly rounded, or NaN if that cannot be certified or is not a normal double. */
export function certifyExp(x: Ball): number {
  const exponent = Math.floor(x.high / Math.LN2);
  if (!(exponent > -1022 && exponent < 1024)) return NaN;
  const rest = x.minus(logOfTwo().times(exponent));
  // Any guess will do, so it does not matter that engines differ: what it misses is measured, and made up for.
  const guess = Math.min(2, Math.max(1, Math.exp(rest.high)));
  const missed = rest.minus(logOfMantissa(guess));
  if (!(missed.reach() < 1)) return NaN;
  return certify(missed.add(1, 0, missed.reach() * missed.reach()).times(guess)) * twoTo(exponent);
}
