import { roundWithin, UNDERFLOW } from "../../exact/ball.ts";
import { meanOf, squaredDeviations } from "../../exact/power-sums.ts";
import { dyadic, type Rational, rational } from "../../exact/rational.ts";
import { sqrt } from "../../exact/root.ts";
import { roughLog2, scaledFloor, toDouble } from "../../exact/round.ts";
import { checkVaries } from "../../input/checks.ts";
import { exactValueAt, isPlain } from "../../input/column.ts";
import { toResult } from "../../input/number-type.ts";
import { BASIC_KEYS, readEnough } from "../../input/sample.ts";
import type { Data, Given, Numeric, Options, Readable, Rooted, Selector } from "../../input/types.ts";
import { twoTo } from "../../kernel/bits.ts";
import { productError, sumError } from "../../kernel/error-free.ts";
import { notANumber } from "../compute.ts";
import { exactPowerSums } from "../moments.ts";

function twoDoubles(x: Rational): [high: number, low: number] {
  const high = toDouble(x);
  return [high, toDouble(x.minus(high))];
}

/** Gives a double's z-score if it can be certified, and NaN if not (docs/bounds.md). */
function quickScorer(mean: Rational, variance: Rational): (x: number) => number {
  // Scaled so that the standard deviation is near 1, in two steps since the factor may be beyond a double.
  const shift = -roughLog2(sqrt(variance));
  const [firstScale, secondScale] = [twoTo(shift >> 1), twoTo(shift - (shift >> 1))];
  const [meanHigh, meanLow] = twoDoubles(mean.times(dyadic(1n, shift)));
  const [inverse] = scaledFloor(sqrt(rational(1).over(variance)), dyadic(1n, 120 - shift));
  const [factorHigh, factorLow] = twoDoubles(dyadic(inverse, -120));
  const meanError = 2 * Number.EPSILON * Math.abs(meanLow) * factorHigh + UNDERFLOW;
  return (x) => {
    const scaled = x * firstScale * secondScale;
    const rough = scaled - meanHigh;
    const rest = sumError(scaled, -meanHigh, rough) - meanLow;
    const high = rough + rest;
    const score = high * factorHigh;
    const low = productError(high, factorHigh, score) + (high * factorLow + sumError(rough, rest, high) * factorHigh);
    return roundWithin(score, low, meanError + 1e-30 * Math.abs(score));
  };
}

/**
 * Each value's distance from the mean, in sample standard deviations.
 *
 * @throws {StatisticsError} with fewer than two values, or constant ones.
 * @example
 * zscores([10, 20, 30]); // [-1, 0, 1]
 */
export function zscores<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: Options<Given<T, S>, D>,
): Rooted<T, S, D>[] {
  const { column, type, hasNaN, hasInfinity } = readEnough("zscores", data, options, BASIC_KEYS, 2);
  const { doubles } = column;
  if (hasNaN || hasInfinity) return new Array(doubles.length).fill(notANumber(type));
  const moments = { origin: 0, sums: exactPowerSums(column, 2) };
  const mean = meanOf(moments);
  const variance = squaredDeviations(moments).over(doubles.length - 1);
  checkVaries("zscores", "values", variance.sign());
  const exactScore = (index: number): Numeric => {
    const deviation = exactValueAt(column, index).minus(mean);
    return toResult(type, sqrt(deviation.times(deviation).over(variance), deviation.sign()));
  };
  if (type.build || !isPlain(column)) return Array.from(doubles, (_, i) => exactScore(i) as Rooted<T, S, D>);

  const quickScore = quickScorer(mean, variance);
  // The few values that need the exact formula, such as the mean itself, may be very frequent.
  const settled = new Map<number, number>();
  const scores = new Array<number>(doubles.length);
  for (let i = 0; i < doubles.length; i++) {
    const x = doubles[i];
    scores[i] = quickScore(x) || (settled.get(x) ?? (settled.set(x, exactScore(i) as number).get(x) as number));
  }
  return scores as Rooted<T, S, D>[];
}
