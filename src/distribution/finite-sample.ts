import { checkCount } from "../input/checks.ts";
import type { Column } from "../input/column.ts";
import { StatisticsError } from "../input/errors.ts";
import { readSample, refuseNaN } from "../input/sample.ts";
import type { RawOptions } from "../input/types.ts";

/** Data that a distribution can be made from. The statistics of a column are doubles, whatever type it was read from. */
export function readFinite(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  atLeast: number,
): Column {
  const sample = readSample(name, data, options, keys, true);
  const { doubles } = sample.column;
  refuseNaN(name, sample);
  checkCount(name, doubles.length, atLeast);
  for (let i = 0; i < doubles.length; i++) {
    if (Number.isFinite(doubles[i])) continue;
    throw new StatisticsError("OUT_OF_DOMAIN", `${name} needs finite values, got ${doubles[i]}`);
  }
  return sample.column;
}
