import { bitLength } from "../exact/integer.ts";
import { squaredDeviations } from "../exact/power-sums.ts";
import { dyadic, type Rational, rational } from "../exact/rational.ts";
import { roughLog2, toDouble } from "../exact/round.ts";
import { checkCount, checkNumber, checkVaries, choose } from "../input/checks.ts";
import type { Column, Point } from "../input/column.ts";
import { BASIC_KEYS } from "../input/sample.ts";
import { EXACT } from "../stats/compute.ts";
import { exactPowerSums } from "../stats/moments.ts";
import { distance } from "../stats/order/cut.ts";
import { readCuts } from "../stats/order/find-cuts.ts";
import { planOuterQuartiles } from "../stats/order/quartiles.ts";
import type { Kernel } from "./kernels.ts";
import { rootTwoPi } from "./special/precise.ts";

/**
 * The scale of a kernel, or a rule that takes it from the data. With `A = min(stdev, iqr / 1.34)`, `"silverman"` gives
 * the kernel a standard deviation of `0.9 A n^(-1/5)` and `"scott"` one of `1.06 A n^(-1/5)`, as `bw.nrd0` and `bw.nrd`
 * do in R. Where the iqr is 0, `A` is the stdev.
 *
 * @example
 * kde([5, 5, 5], "scott"); // throws StatisticsError: kde needs values for the rule "scott" that are not constant
 */
export type Bandwidth = number | "silverman" | "scott";

/** A rule's precision. The distance from a double to a value can come within some 2^-110 of the bandwidth. */
const BITS = 256;

/** Rounded down to `BITS` bits or so, by Newton's iteration from above. */
function tenthRoot(x: Rational): Rational {
  const shift = BITS - Math.floor(roughLog2(x) / 10);
  const scaled = x.times(dyadic(1n, 10 * shift)).floor();
  for (let root = 1n << BigInt(Math.ceil(bitLength(scaled) / 10)); ; ) {
    const next = (9n * root + scaled / root ** 9n) / 10n;
    if (next >= root) return dyadic(root, -shift);
    root = next;
  }
}

const square = (x: Rational): Rational => x.times(x);

function byRule(name: string, rule: string, column: Column, kernel: Kernel): Rational {
  const count = column.doubles.length;
  checkCount(`${name} with the rule "${rule}"`, count, 2);
  const variance = squaredDeviations({ origin: 0, sums: exactPowerSums(column, 2) }).over(count - 1);
  checkVaries(name, `values for the rule "${rule}"`, variance.sign());
  const { cuts } = readCuts(name, column, undefined, BASIC_KEYS, planOuterQuartiles(name, "linear"));
  const byQuartiles = square(distance(EXACT, cuts).times(100).over(134));
  const spreadSquared = byQuartiles.sign() && byQuartiles.compare(variance) < 0 ? byQuartiles : variance;
  const piSquared = square(square(dyadic(rootTwoPi(BigInt(BITS)), -BITS))).over(4);
  const factor = rational(rule === "scott" ? 106 : 90).over(100);
  // h = sqrt(base) n^(-1/5)
  const base = square(factor).times(spreadSquared).over(kernel.variance(piSquared));
  return tenthRoot(square(square(base)).times(base).over(count).over(count));
}

export function readBandwidth(name: string, h: unknown, column: Column, kernel: Kernel): Point {
  const exact =
    typeof h === "string"
      ? byRule(name, choose(name, "a rule for h", h, ["silverman", "scott"]), column, kernel)
      : undefined;
  const expected = 'a finite number above 0, "silverman" or "scott"';
  const width = checkNumber(name, "h", exact ? toDouble(exact) : h, expected, (x) => x > 0 && x < Infinity);
  return exact ?? width;
}
