// What the geometric and the harmonic mean share: data that must not be negative.
import { signAt } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { directInput, directWeights, numbersOf } from "../../input/input.ts";
import { type Sample, WEIGHTED_KEYS } from "../../input/sample.ts";
import type { RawOptions } from "../../input/types.ts";
import type { Numbers } from "../../kernel/heap.ts";

/** The fast pass's result on data that need no reading, or NaN. */
export function tryDirectly(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  quickly: (values: Numbers, weights?: Numbers) => number,
): number {
  const input = directInput(name, data, options, WEIGHTED_KEYS);
  const values = input && numbersOf(input);
  if (!values?.length) return NaN;
  if (options?.weights === undefined) return quickly(values);
  const weights = directWeights(values, options);
  return weights ? quickly(values, weights) : NaN;
}

/** Refuses a negative value, and tells whether there is a zero. */
export function checkNonnegative(name: string, { column, items, skipped }: Sample): boolean {
  let hasZero = false;
  for (let i = 0; i < column.doubles.length; i++) {
    if (column.doubles[i] > 0) continue;
    const sign = signAt(column, i);
    if (sign < 0) {
      const found = `got ${items?.[i] ?? column.doubles[i]}${skipped ? "" : ` at index ${i}`}`;
      throw new StatisticsError("OUT_OF_DOMAIN", `${name} needs values that are not negative, ${found}`);
    }
    hasZero ||= sign === 0;
  }
  return hasZero;
}
