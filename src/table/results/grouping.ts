// The groups by value: `1` and `1.0` are one, and in a number column so are `NA` and an empty cell.
import { parseDate } from "../../cells/date.ts";
import { DateRange } from "../../cells/date-range.ts";
import { isMarker } from "../../cells/marker.ts";
import { readNumber, shiftUnder } from "../../cells/number.ts";
import { exactDecimal } from "../../cells/split-decimal.ts";
import { isWhole, parseDecimal, type Rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import { spelledValue } from "../../input/decimals.ts";
import { writeFraction } from "../../stream/state.ts";
import type { GroupSummary } from "../../summary/table-summary.ts";
import { countOf, datesOf } from "../batch/evidence.ts";
import type { MissingValues } from "../batch/missing.ts";
import type { Verdict } from "../columns/column-type.ts";
import { distinctNames } from "../columns/names.ts";
import { notatedNumber } from "../columns/numbers.ts";
import type { Groups } from "../rows/groups.ts";
import type { KeyKind } from "../rows/key.ts";

export type KeyValue = string | number | null;

export interface JudgedKey {
  name: string;
  kind: KeyKind;
  /** Of its column, if it is a plain one. */
  verdict?: Verdict | undefined;
}

export interface Grouping {
  keys: readonly JudgedKey[];
  /** Each group's value of each key, and its count of rows. */
  values: KeyValue[][];
  sizes: number[];
  /** For each group by spelling, its group by value. */
  merged: number[];
}

/** A decimal that shares its double with a shorter one is shown as that double, and is still a key of its own. */
type ReadKey = KeyValue | { value: number | string; exact: [string] };

/** An integer beyond the safe ones is given in its digits, if it was typed so or its double would show another. */
function exactKey(exact: Rational, text: string, isTypedWhole: boolean): ReadKey {
  if (!exact.isFinite()) return text;
  const value = toDouble(exact);
  const isFaithful = spelledValue(value).compare(exact) === 0;
  const shown = Number.isFinite(value) ? value : text;
  if (!isWhole(exact)) return isFaithful ? value : { value: shown, exact: [writeFraction(exact)] };
  if (Number.isSafeInteger(value)) return value;
  const digits = String(exact.floor());
  return { value: isTypedWhole || (!isFaithful && shown === value) ? digits : shown, exact: [digits] };
}

function numberKey(text: string, verdict: Verdict, missing: MissingValues): ReadKey {
  const numeral = readNumber(text);
  // A spelling of a kind that no cell has comes from a number that was stored as one.
  const shift = numeral ? shiftUnder(numeral.kind, countOf(verdict.evidence, numeral.kind) ? verdict.mark : ".") : 0;
  const number = numeral ?? (verdict.notation && notatedNumber(verdict.notation, text));
  if (!number || Number.isNaN(shift)) return text;
  const exact = exactDecimal(number, shift);
  return missing.has(exact) ? null : exactKey(exact, text, !/[e.,]/i.test(text));
}

/** Gives a spelling as its column's type has it. A stray cell stays as it was typed. */
function valueReader({ kind, verdict }: JudgedKey, missing: MissingValues): ((text: string) => ReadKey) | undefined {
  if (kind === "band") return (text) => exactKey(parseDecimal(text), text, false);
  if (!verdict || verdict.type === "text" || (verdict.isDeclaredText && !verdict.isForced)) return undefined;
  // As a key, 12:30:45 says more than its 45045 seconds.
  if (verdict.notation?.clock) return (text) => (isMarker(text) ? null : text);
  if (verdict.type === "number") return (text) => (isMarker(text) ? null : numberKey(text, verdict, missing));
  const column = datesOf(verdict.evidence);
  return (text) => {
    const date = parseDate(text);
    return isMarker(text) ? null : ((date && new DateRange().add(date).bounds(verdict.dateOrder, column)?.min) ?? text);
  };
}

export function groupByValue(
  { spellings, sizes }: Groups,
  keys: readonly JudgedKey[],
  missing: MissingValues,
): Grouping {
  const readers = keys.map((key) => valueReader(key, missing));
  if (!readers.some(Boolean)) return { keys, values: spellings, sizes, merged: sizes.map((_, group) => group) };
  const grouping: Grouping = { keys, values: [], sizes: [], merged: [] };
  const numbers = new Map<string, number>();
  spellings.forEach((spelling, i) => {
    const read = spelling.map((text, k) => (text !== null && readers[k] ? readers[k](text) : text));
    const id = JSON.stringify(read.map((key) => (typeof key === "object" && key ? key.exact : key)));
    if (!numbers.has(id)) {
      numbers.set(id, grouping.sizes.push(0) - 1);
      grouping.values.push(read.map((key) => (typeof key === "object" && key ? key.value : key)));
    }
    grouping.merged.push(numbers.get(id) as number);
    grouping.sizes[grouping.merged[i]] += sizes[i];
  });
  return grouping;
}

export function keyNames({ keys }: Grouping): string[] {
  const names = keys.map(({ name }) => name);
  return new Set(names).size < names.length ? distinctNames(names) : names;
}

/** Gives a group's key as results show it. */
export function keyWriter(grouping: Grouping): (group: number) => GroupSummary["key"] {
  const names = keyNames(grouping);
  // A copy has each name as its own, `__proto__` too, and is made far faster than `fromEntries` makes one.
  const blank = Object.fromEntries(names.map((name) => [name, null]));
  return (group) => {
    const key: GroupSummary["key"] = { ...blank };
    for (let k = 0; k < names.length; k++) key[names[k]] = grouping.values[group][k];
    return key;
  };
}
