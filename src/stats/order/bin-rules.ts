// How many bins each rule of thumb asks for. Roots are compared as powers, so that every engine agrees.
import { squaredDeviations } from "../../exact/power-sums.ts";
import type { Rational } from "../../exact/rational.ts";
import type { Sample } from "../../input/sample.ts";
import { EXACT } from "../compute.ts";
import { exactPowerSums } from "../moments.ts";
import { sampleCuts } from "./cut.ts";
import { distanceBetween, locateQuartiles } from "./quartiles.ts";

export const BIN_RULES = ["auto", "sturges", "scott", "fd"] as const;
export type BinRule = (typeof BIN_RULES)[number];

function cube(x: Rational): Rational {
  return x.times(x).times(x);
}

/** The least whole k with k^power at or above `target`, from 1 to `most`. */
function rootAbove(target: Rational, power: bigint, most: number): number {
  let [low, high] = [1, most];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (BigInt(middle) ** power * target.den >= target.num) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** For finite values whose `range` is above 0. */
export function binCount(rule: BinRule, sample: Sample, range: Rational): number {
  const n = sample.column.doubles.length;
  const sturges = 33 - Math.clz32(n - 1);
  if (rule === "sturges") return sturges;
  if (rule === "scott") {
    // Bins of width σ (24 √π / n)^(1/3).
    const variance = squaredDeviations({ origin: 0, sums: exactPowerSums(sample.column, 2) }).over(n);
    return rootAbove(cube(range.times(range).over(variance)).times(n).times(n).over(576).over(Math.PI), 6n, n);
  }
  // Freedman and Diaconis: bins of width 2 iqr / n^(1/3).
  const iqr = distanceBetween(EXACT, sampleCuts(sample, locateQuartiles("histogram", "linear", [1n, 3n])));
  const byIqr = iqr.sign() ? rootAbove(cube(range.over(iqr).over(2)).times(n), 3n, n) : 1;
  return rule === "fd" ? byIqr : Math.max(byIqr, sturges);
}
