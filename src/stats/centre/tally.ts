// How often each value occurs, for any kind of data.
import { checkOptions } from "../../input/checks.ts";
import { identifier } from "../../input/identity.ts";
import { uncheckedNumbers } from "../../input/input.ts";
import { forEachItem } from "../../input/items.ts";
import { withoutNaN } from "../../input/kept.ts";
import { readValues } from "../../input/read-values.ts";
import { type Reading, readingOf } from "../../input/reading.ts";
import { BASIC_KEYS, type Sample } from "../../input/sample.ts";
import type { Numeric, RawOptions } from "../../input/types.ts";
import { countNumbers, type Tally } from "../../kernel/count-numbers.ts";
import { tieGroups } from "../order/rank.ts";

/** All the NaNs count as one value. */
export function tallySample(sample: Sample): Tally<Numeric> {
  const { column, items } = sample;
  const { doubles } = column;
  const direct = !items && !column.traits.exactAt && countNumbers(doubles);
  if (direct) return direct;
  // Values that differ may share a double, so each is counted by its run among the sorted values.
  const { groupOf, starts } = tieGroups(withoutNaN(sample).column);
  const places = new Int32Array(starts.length).fill(-1);
  const tally: Tally<Numeric> = { values: [], counts: [] };
  for (let i = 0, present = 0; i < doubles.length; i++) {
    const run = Number.isNaN(doubles[i]) ? starts.length - 1 : groupOf[present++];
    if (places[run] < 0) {
      places[run] = tally.values.push(items?.[i] ?? doubles[i]) - 1;
      tally.counts.push(0);
    }
    tally.counts[places[run]]++;
  }
  return tally;
}

/** A missing value that is counted is counted as NaN, since results are numbers. */
function tallyDecimals(reading: Reading, data: unknown): Tally {
  const values = readValues(reading.missing === "throw" ? reading : { ...reading, missing: "skip" }, data);
  return tallySample(reading.missing === "skip" ? withoutNaN(values) : values);
}

function tallyItems(reading: Reading, data: unknown): Tally {
  const tally: Tally = { values: [], counts: [] };
  const { counts } = tally;
  const idOf = identifier(reading.name, tally.values);
  forEachItem(reading, data, (value) => {
    const id = idOf(value);
    if (id < counts.length) counts[id]++;
    else counts.push(1);
  });
  return tally;
}

export function readTally(name: string, data: unknown, options: RawOptions | undefined): Tally {
  checkOptions(name, options, BASIC_KEYS);
  const reading = readingOf(name, options);
  if (reading.asDecimal) return tallyDecimals(reading, data);
  const numbers = reading.value === undefined && uncheckedNumbers(data);
  return (numbers && countNumbers(numbers)) || tallyItems(reading, data);
}

/** The first seen of the most frequent values, if there are any. */
export function firstMode<Value>({ values, counts }: Tally<Value>): Value {
  let best = 0;
  for (let i = 1; i < counts.length; i++) if (counts[i] > counts[best]) best = i;
  return values[best];
}
