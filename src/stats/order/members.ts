// Values that are picked from the data, and come back as they were given. They may be Dates.
import { show } from "../../input/checks.ts";
import type { Values } from "../../input/collector.ts";
import { decimalsOf, type Input, numbersOf, readInput, sampleOf } from "../../input/input.ts";
import { DATE } from "../../input/number-type.ts";
import type { Sample } from "../../input/sample.ts";
import type { Numeric, RawOptions, Readable } from "../../input/types.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { indexOfRank } from "./points.ts";

/** What a value may be where one is picked. */
export type Ordered<D> = Readable<D> | Date;

/** The reader lets integers mix with any type, but beside a Date a number is a mistake. */
export function checkOnlyDates(name: string, { column: { doubles }, items, type, skipped }: Values): void {
  if (type !== DATE) return;
  const isDate = (i: number): boolean => items?.[i] instanceof Date;
  const number = doubles.findIndex((x, i) => !isDate(i) && !Number.isNaN(x));
  if (number < 0) return;
  const index = Math.max(
    number,
    doubles.findIndex((_, i) => isDate(i)),
  );
  const found = `got ${show(items?.[index] ?? doubles[index])}${skipped ? "" : ` at index ${index}`}`;
  throw new TypeError(`${name} cannot mix Date with a number, ${found}; convert them to one type`);
}

/** One of the caller's values. `quickly` picks it from doubles if it can; `carefully` from a sample that has values. */
export function pickMember<Result>(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  quickly: (values: Numbers) => number | undefined,
  carefully: (sample: Sample) => Numeric,
): Result {
  const input: Input = readInput(name, data, options, keys, false, true);
  const values = numbersOf(input) ?? decimalsOf(input);
  const picked = values?.length ? quickly(values) : undefined;
  if (picked !== undefined) return picked as Result;
  const sample = sampleOf(name, input, options, 1, false, true);
  checkOnlyDates(name, sample);
  return carefully(sample) as Result;
}

/** The value of a rank as it was given, from its double. */
export function memberAt({ column, items }: Sample, rank: number, double: number): Numeric {
  if (!items && double !== 0) return double;
  const index = indexOfRank(column, rank, double);
  return items?.[index] ?? column.doubles[index];
}
