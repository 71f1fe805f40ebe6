// Records to one sample for each group.
import type { Values } from "../input/collector.ts";
import { subset } from "../input/column.ts";
import { identifier } from "../input/identity.ts";
import { indicesWhere, keepOnly } from "../input/kept.ts";
import { accessor, nearestKeys, type Reading, type Select } from "../input/reading.ts";
import type { Sample } from "../input/sample.ts";
import { readWithWeights, weighedIndices } from "../input/weights.ts";
import { groupByKey } from "../kernel/sort.ts";
import { allWhole } from "../stats/order/weighted.ts";

export interface Groups {
  /** In the order first seen. Without `groupBy` there is one group, even of no records. */
  readonly keys: readonly unknown[];
  /** True also with no weights. */
  readonly hasWholeWeights: boolean;
  /** A group's values. Its `skipped` counts the missing ones, and not those of weight 0. */
  sampleOf(group: number): Sample;
}

/** Gives each record's group as a number, so that it can be read like one more variable. */
function groupNumbers({ name }: Reading, groupBy: unknown, keys: unknown[]): { select: Select; check(): void } {
  const keyOf = accessor(name, groupBy, "groupBy") as Select;
  const idOf = identifier(name, keys, true);
  let first: unknown;
  return {
    select(record, index) {
      first ??= record;
      return idOf(keyOf(record, index));
    },
    check() {
      const hint = keys.length === 1 && keys[0] === undefined && nearestKeys(groupBy, first);
      if (hint) throw new TypeError(`${name} found no value for groupBy "${groupBy}"${hint}`);
    },
  };
}

/** Reads the data once. `groupBy` and `weights` are the options as they were given. */
export function readGroups(reading: Reading, data: unknown, groupBy: unknown, weights: unknown): Groups {
  const keys: unknown[] = groupBy === undefined ? [undefined] : [];
  const numbering = groupBy === undefined ? undefined : groupNumbers(reading, groupBy, keys);
  const readings = numbering ? [reading, { ...reading, value: numbering.select, asDecimal: false }] : [reading];
  const read = readWithWeights(readings, data, weights);
  numbering?.check();
  const [values] = read;
  const { doubles } = values.column;
  const groupOf = numbering ? read[1].column.doubles : new Float64Array(doubles.length);
  const weighing: Values | undefined = read[readings.length];

  const skips = reading.missing === "skip" && (values.hasNaN || weighing?.hasNaN === true);
  const weighs = weighing?.column.doubles;
  const isSkipped = (i: number): boolean => skips && (Number.isNaN(doubles[i]) || Number.isNaN(weighs?.[i]));
  const kept =
    (weighing && weighedIndices(reading, [values], weighing)) ?? indicesWhere(doubles.length, (i) => !isSkipped(i));
  const skipped = new Uint32Array(keys.length);
  for (let i = 0; skips && i < doubles.length; i++) if (isSkipped(i)) skipped[groupOf[i]]++;
  const { order, starts } = groupByKey(kept, groupOf, keys.length);
  const present = skips ? { ...values, hasNaN: false } : values;

  const sampleOf = (group: number): Sample => {
    const indices = order.subarray(starts[group], starts[group + 1]);
    const { column, type, items, hasNaN, hasInfinity } = keepOnly(present, indices);
    const own = weighing && subset(weighing.column, indices);
    return { column, type, items, hasNaN, hasInfinity, skipped: skipped[group], weights: own };
  };
  return { keys, hasWholeWeights: !weighing || allWhole(subset(weighing.column, kept)), sampleOf };
}
