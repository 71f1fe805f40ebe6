import { show } from "./checks.ts";
import type { Values } from "./collector.ts";
import { exactValueAt, signAt } from "./column.ts";
import { StatisticsError } from "./errors.ts";
import { checkSameLength, indicesWhere } from "./kept.ts";
import { joinTypes } from "./number-type.ts";
import { readTogether, readValues } from "./read-values.ts";
import { isSelector, type Reading } from "./reading.ts";

/** The variables that `readings` take from the data, and then the weights if there are any. */
export function readWithWeights(readings: readonly Reading[], data: unknown, weights: unknown): Values[] {
  if (weights === undefined) return readTogether(readings, data);
  // Only records have keys.
  const selects = typeof weights === "function" || (isSelector(weights) && readings[0].value !== undefined);
  const reading = { ...readings[0], of: " of weights", value: selects ? weights : undefined };
  if (!selects && typeof weights === "string") {
    throw new TypeError(`${reading.name}: weights can be a key only if value is given too, got ${show(weights)}`);
  }
  if (selects) return readTogether([...readings, reading], data);
  return [...readTogether(readings, data), readValues(reading, weights)];
}

function allPositive(doubles: Float64Array): boolean {
  for (let i = 0; i < doubles.length; i++) if (!(doubles[i] > 0 && doubles[i] < Infinity)) return false;
  return true;
}

/** The indices that count: those with a weight above 0, and under "skip" with no NaN in any variable. Undefined for all. */
export function weighedIndices(
  { name, missing }: Reading,
  variables: readonly Values[],
  weights: Values,
): Uint32Array | undefined {
  for (const { column, type } of variables) {
    checkSameLength(name, "data and weights", column, weights.column);
    joinTypes(name, type, weights.type, "in weights");
  }
  const gapped = [...variables, weights].filter(({ hasNaN }) => hasNaN && missing === "skip");
  const { doubles } = weights.column;
  if (gapped.length === 0 && allPositive(doubles)) return undefined;
  let present = 0;
  const counts = (i: number): boolean => {
    for (let k = 0; k < gapped.length; k++) if (Number.isNaN(gapped[k].column.doubles[i])) return false;
    present++;
    if (doubles[i] > 0 && doubles[i] < Infinity) return true;
    const sign = signAt(weights.column, i);
    if (sign >= 0 && exactValueAt(weights.column, i).isFinite()) return sign > 0;
    const found = `got ${doubles[i]} at index ${i}`;
    throw new StatisticsError("BAD_WEIGHTS", `${name} needs weights that are finite and not negative, ${found}`);
  };
  const kept = indicesWhere(doubles.length, counts);
  if (present && !kept.length)
    throw new StatisticsError("BAD_WEIGHTS", `${name} needs a weight above 0, got only zeros`);
  return kept;
}
