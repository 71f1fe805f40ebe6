// How many bins each rule of thumb asks for. Roots are compared as powers, so that every engine agrees.
import { bitLength } from "../../exact/integer.ts";
import { squaredDeviations } from "../../exact/power-sums.ts";
import { productSum } from "../../exact/product-sum.ts";
import type { Rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import type { Sample } from "../../input/sample.ts";
import { EXACT } from "../compute.ts";
import { exactPowerSums } from "../moments.ts";
import { distance } from "./cut.ts";
import { sampleCuts } from "./find-cuts.ts";
import { planOuterQuartiles } from "./quartiles.ts";
import { allWhole } from "./weighted.ts";

export const BIN_RULES = ["auto", "sturges", "scott", "fd"] as const;
export type BinRule = (typeof BIN_RULES)[number];

/** A few values with huge weights would otherwise get millions of empty bins. */
const MOST_FOR_REPEATS = 10_000;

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

export interface BinCount {
  readonly wanted: number;
  readonly most: number;
}

/** For finite values whose `range` is above 0. Whole weights repeat their values; others tell no count, so they play no part. */
export function binCount(rule: BinRule, sample: Sample, range: Rational): BinCount {
  const weights = sample.weights && allWhole(sample.weights) ? sample.weights : undefined;
  const [n] = exactPowerSums(sample.column, 0, weights);
  const most = Math.min(toDouble(n), Math.max(sample.column.doubles.length, MOST_FOR_REPEATS));
  const sturges = bitLength(n.floor() - 1n) + 1;
  if (rule === "sturges") return { wanted: Math.min(sturges, most), most };
  if (rule === "scott") {
    // Bins of width σ (24 √π / n)^(1/3).
    const variance = squaredDeviations({ origin: 0, sums: exactPowerSums(sample.column, 2, weights, productSum) }).over(
      n,
    );
    const sixthPower = cube(range.times(range).over(variance)).times(n).times(n).over(576).over(Math.PI);
    return { wanted: rootAbove(sixthPower, 6n, most), most };
  }
  // Freedman and Diaconis: bins of width 2 iqr / n^(1/3).
  const cuts = sampleCuts("histogram", { ...sample, weights }, planOuterQuartiles("histogram", undefined));
  const iqr = distance(EXACT, cuts);
  const byIqr = iqr.sign() ? rootAbove(cube(range.over(iqr).over(2)).times(n), 3n, most) : 1;
  return { wanted: rule === "fd" ? byIqr : Math.max(byIqr, sturges), most };
}
