import { checkCount, checkNumber, checkVaries, choose } from "../input/checks.ts";
import type { Column } from "../input/column.ts";
import { iqr } from "../stats/order/quartiles.ts";
import { stdev } from "../stats/spread/variance.ts";
import type { Kernel } from "./kernels.ts";
import { exp, log } from "./special/elementary.ts";
import { Estimate } from "./special/estimate.ts";

/**
 * The scale of a kernel, or a rule that takes it from the data. With `A = min(stdev, iqr / 1.34)`, `"silverman"` gives
 * the kernel a standard deviation of `0.9 A n^(-1/5)` and `"scott"` one of `1.06 A n^(-1/5)`, as `bw.nrd0` and `bw.nrd`
 * do in R. Where the iqr is 0, `A` is the stdev.
 *
 * @example
 * kde([5, 5, 5], "scott"); // throws StatisticsError: kde needs values for the rule "scott" that are not constant
 */
export type Bandwidth = number | "silverman" | "scott";

function byRule(name: string, rule: string, column: Column, kernel: Kernel): number {
  const count = column.doubles.length;
  checkCount(`${name} with the rule "${rule}"`, count, 2);
  const deviation = stdev(column);
  checkVaries(name, `values for the rule "${rule}"`, deviation);
  const spread = Math.min(deviation, iqr(column) / 1.34) || deviation;
  const shrinkage = new Estimate();
  shrinkage.set(-log(count) / 5);
  exp(shrinkage);
  return spread * (((rule === "scott" ? 1.06 : 0.9) * shrinkage.inUnits(0)) / Math.sqrt(kernel.variance));
}

export function readBandwidth(name: string, h: unknown, column: Column, kernel: Kernel): number {
  const width =
    typeof h === "string" ? byRule(name, choose(name, "a rule for h", h, ["silverman", "scott"]), column, kernel) : h;
  return checkNumber(name, "h", width, 'a finite number above 0, "silverman" or "scott"', (x) => x > 0 && x < Infinity);
}
