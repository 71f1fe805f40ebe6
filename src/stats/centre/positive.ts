// What the geometric and the harmonic mean share: data that must not be negative.
import { checkOptions } from "../../input/checks.ts";
import { isPlain, signAt } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { directNumbers, readEnough, type Sample, WEIGHTED_KEYS } from "../../input/sample.ts";
import type { RawOptions } from "../../input/types.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import type { Numbers } from "../../kernel/heap.ts";

/** Whether the values are numbers from `least` to `greatest`. */
export function allWithin(values: Numbers, least: number, greatest: number): boolean {
  const extremes = findExtremes(values);
  return extremes !== undefined && extremes[0] >= least && extremes[1] <= greatest;
}

/** The fast pass's result on data that need no reading, or NaN. */
export function tryDirectly(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  quickly: (values: Numbers) => number,
): number {
  checkOptions(name, options, WEIGHTED_KEYS);
  const values = directNumbers(name, data, options);
  return values?.length ? quickly(values) : NaN;
}

export interface Nonnegative extends Sample {
  readonly hasZero: boolean;
  /** The values and the weights are just their doubles. */
  readonly allPlain: boolean;
}

export function readNonnegative(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  mixes?: boolean,
): Nonnegative {
  const sample = readEnough(name, data, options, WEIGHTED_KEYS, 1, mixes);
  const { column, weights } = sample;
  let hasZero = false;
  for (let i = 0; i < column.doubles.length; i++) {
    const sign = signAt(column, i);
    if (sign < 0) {
      const found = `got ${sample.items?.[i] ?? column.doubles[i]}${sample.skipped ? "" : ` at index ${i}`}`;
      throw new StatisticsError("OUT_OF_DOMAIN", `${name} needs values that are not negative, ${found}`);
    }
    hasZero ||= sign === 0;
  }
  return Object.assign(sample, { hasZero, allPlain: isPlain(column) && (!weights || isPlain(weights)) });
}
