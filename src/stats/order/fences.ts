import type { Rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import type { Column, Point } from "../../input/column.ts";
import { indicesWhere } from "../../input/kept.ts";
import { BASIC_KEYS, readEnough, type Sample } from "../../input/sample.ts";
import { EXACT } from "../compute.ts";
import { type Cut, interpolate } from "./cut.ts";
import type { CutPlan } from "./cut-plan.ts";
import { sampleCuts } from "./find-cuts.ts";
import { comparePoints, comparisonWith, spelled } from "./points.ts";
import { planQuartiles } from "./quartiles.ts";

/** How many interquartile ranges Tukey's fences stand beyond the quartiles. */
export const USUAL_REACH = 1.5;

export interface Fences {
  readonly quartiles: readonly Cut[];
  readonly lower: Rational;
  readonly upper: Rational;
  readonly isOutlier: (index: number) => boolean;
}

/** For a sample that has values and no NaN. The plan is that of the three quartiles. */
export function findFences(sample: Sample, plan: CutPlan, k: Point): Fences {
  const quartiles = sampleCuts("outliers", sample, plan);
  const [q1, q3] = [interpolate(EXACT, quartiles[0]), interpolate(EXACT, quartiles[2])];
  // Not multiplied out, since 0 times an infinite range is NaN.
  const reach = comparePoints(k, 0) && q3.minus(q1).times(k);
  const [lower, upper] = [q1.minus(reach), q3.plus(reach)];
  const [toLower, toUpper] = [comparisonWith(sample.column, lower), comparisonWith(sample.column, upper)];
  return { quartiles, lower, upper, isOutlier: (index) => toLower(index) < 0 || toUpper(index) > 0 };
}

/** The fences of a table's column, and the ascending indices of the values beyond them. `k` counts as it is spelled. */
export function tukeyFences(
  column: Column,
  k: number = USUAL_REACH,
  method?: unknown,
): { lower: number; upper: number; indices: Uint32Array } {
  const sample = readEnough("outliers", column, undefined, BASIC_KEYS);
  const { lower, upper, isOutlier } = findFences(sample, planQuartiles("outliers", method), spelled(k));
  return { lower: toDouble(lower), upper: toDouble(upper), indices: indicesWhere(column.doubles.length, isOutlier) };
}
