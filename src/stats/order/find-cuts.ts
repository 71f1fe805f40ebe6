import { spelledValue } from "../../input/decimals.ts";
import { decimalsOf, numbersOf, readInput, sampleOf } from "../../input/input.ts";
import { DOUBLE, type NumberType } from "../../input/number-type.ts";
import type { Sample } from "../../input/sample.ts";
import type { RawOptions } from "../../input/types.ts";
import { selectRanks } from "../../kernel/select.ts";
import type { Cut } from "./cut.ts";
import { type CutPlan, cutsThrough } from "./cut-plan.ts";
import { pointsAt } from "./points.ts";
import { checkWeightsFit, weightedCuts } from "./weighted.ts";

const UNKNOWN_CUT: Cut = { low: NaN, high: NaN, steps: 0, of: 1 };

/** The planned cuts of a sample that has values. */
export function sampleCuts(name: string, { column, weights, hasNaN }: Sample, plan: CutPlan): Cut[] {
  if (weights) checkWeightsFit(name, weights, plan);
  if (hasNaN) return plan.quantiles.map(() => UNKNOWN_CUT);
  if (weights) return weightedCuts(column, weights, plan);
  const layout = plan.layoutFor(column.doubles.length);
  return cutsThrough(layout, pointsAt(column, layout.ranks));
}

export interface Cuts {
  readonly type: NumberType;
  readonly cuts: Cut[];
}

/** The planned cuts of the caller's data. */
export function readCuts(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  plan: CutPlan,
): Cuts {
  const input = readInput(name, data, options, keys);
  const decimals = decimalsOf(input);
  const values = decimals ?? numbersOf(input);
  if (values?.length) {
    const layout = plan.layoutFor(values.length);
    const found = selectRanks(values, layout.ranks);
    // Doubles are in the same order as the decimals that they spell.
    if (found) return { type: DOUBLE, cuts: cutsThrough(layout, decimals ? found.map(spelledValue) : found) };
  }
  const sample = sampleOf(name, input, options);
  return { type: sample.type, cuts: sampleCuts(name, sample, plan) };
}
