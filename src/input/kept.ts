import type { Values } from "./collector.ts";
import { type Column, exactValueAt, subset } from "./column.ts";
import { StatisticsError } from "./errors.ts";

export function indicesWhere(count: number, keeps: (index: number) => boolean): Uint32Array {
  const indices = new Uint32Array(count);
  let kept = 0;
  for (let i = 0; i < count; i++) if (keeps(i)) indices[kept++] = i;
  return indices.subarray(0, kept);
}

export function keepOnly(values: Values, indices: Uint32Array | undefined): Values {
  if (!indices) return values;
  const { type, items } = values;
  const skipped = values.column.doubles.length - indices.length;
  if (skipped === 0) return values;
  const column = subset(values.column, indices);
  const isInfinite = (x: number, i: number): boolean => Math.abs(x) === Infinity && !exactValueAt(column, i).den;
  return {
    column,
    type,
    items: items && Array.from(indices, (index) => items[index]),
    hasNaN: values.hasNaN && column.doubles.includes(NaN),
    hasInfinity: values.hasInfinity && column.doubles.some(isInfinite),
    skipped,
  };
}

export function withoutNaN(values: Values): Values {
  if (!values.hasNaN) return values;
  const { doubles } = values.column;
  return keepOnly(
    values,
    indicesWhere(doubles.length, (i) => !Number.isNaN(doubles[i])),
  );
}

export function checkSameLength(name: string, what: string, first: Column, second: Column): void {
  const lengths = [first.doubles.length, second.doubles.length];
  if (lengths[0] === lengths[1]) return;
  throw new StatisticsError(
    "LENGTH_MISMATCH",
    `${name} needs ${what} of the same length, got ${lengths.join(" and ")}`,
  );
}
