// One cell of a batch: as an exact number, as its nearest double, as a date, or as text.
import { DAY_SECONDS, isoDay, isoMoment } from "../../cells/calendar.ts";
import type { DateReading } from "../../cells/date.ts";
import { DATE, EMPTY, KIND_BITS, KIND_MASK, LONG } from "../../cells/kinds.ts";
import { exactDecimal, nearest } from "../../cells/split-decimal.ts";
import { Rational } from "../../exact/rational.ts";
import type { Cells, Values } from "./batch.ts";
import { wordAt } from "./dictionary.ts";

/** `shift` moves the decimal mark to the right. */
export function exactAt({ tags, values, rests, longs }: Values, row: number, shift: number = 0): Rational {
  const [value, exponent] = [values[row], tags[row] >> KIND_BITS];
  if (exponent === LONG) return new Rational(longs[value].num, longs[value].den);
  return exactDecimal({ value, rest: rests ? rests[row] : 0, exponent }, shift);
}

export function nearestAt(cells: Values, row: number, shift: number = 0): number {
  const exponent = cells.tags[row] >> KIND_BITS;
  if (exponent === LONG) return cells.longs[cells.values[row]].nearest;
  return nearest(cells.values[row], exponent + shift, cells.rests ? cells.rests[row] : 0);
}

export function isZeroAt({ tags, values, longs }: Values, row: number): boolean {
  return tags[row] >> KIND_BITS === LONG ? longs[values[row]].num === 0n : values[row] === 0;
}

/** The sign of one number less another. */
export function compareAt(cells: Values, one: number, other: number): number {
  const { tags, values, rests } = cells;
  const [mine, theirs] = [tags[one] >> KIND_BITS, tags[other] >> KIND_BITS];
  if (mine !== LONG && theirs !== LONG && Number.isFinite(values[one] + values[other])) {
    // Rounding keeps order, and the other's value is the double nearest to its digits.
    const rest = rests ? rests[one] : 0;
    const lead = nearest(values[one], mine - theirs, rest) - values[other];
    if (lead !== 0 || mine === theirs) return Math.sign(lead || rest - (rests ? rests[other] : 0));
  }
  const [a, b] = [exactAt(cells, one), exactAt(cells, other)];
  return a.isFinite() || b.isFinite() ? a.compare(b) : Math.sign(a.overflow() - b.overflow()) || 0;
}

const MOST_REMEMBERED = 4096;

/** A function of each row's exact number. A number that is repeated, as those that tie are, is worked out once. */
export function remembering<Result>(cells: Values, resultOf: (exact: Rational) => Result): (row: number) => Result {
  const known = new Map<number, { tag: number; rest: number; result: Result }>();
  return (row) => {
    const [value, tag, rest] = [cells.values[row], cells.tags[row], cells.rests ? cells.rests[row] : 0];
    const earlier = known.get(value);
    if (earlier && earlier.tag === tag && earlier.rest === rest) return earlier.result;
    const result = resultOf(exactAt(cells, row));
    if (known.size < MOST_REMEMBERED) known.set(value, { tag, rest, result });
    return result;
  };
}

/** A date's seconds. */
export function secondsAt({ tags, values }: Values, row: number, isMonthFirst: boolean): number {
  return isMonthFirst ? values[row] + (tags[row] >> KIND_BITS) * DAY_SECONDS : values[row];
}

export function dateAt(cells: Values, row: number, zoned: boolean = false): DateReading {
  const [dayFirst, monthFirst] = [secondsAt(cells, row, false), secondsAt(cells, row, true)];
  return { dayFirst, monthFirst, nanos: cells.rests ? cells.rests[row] : 0, zoned, dotted: false };
}

/** As JavaScript spells a number, but with every digit. */
function spellNumber(cells: Values, row: number): string {
  const [value, power] = [cells.values[row], cells.tags[row] >> KIND_BITS];
  if (power === 0 && !cells.rests?.[row] && Math.abs(value) < 2 ** 53) return String(value);
  const { num, den } = exactAt(cells, row);
  if (den === 0n || num === 0n) return String(nearestAt(cells, row));
  const [sign, all] = num < 0n ? ["-", String(-num)] : ["", String(num)];
  const digits = all.replace(/0+$/, "");
  const point = all.length - String(den).length + 1;
  if (point < -5 || point > Math.max(21, den === 1n && power === LONG ? point : 0))
    return `${sign}${digits.replace(/^.(?=.)/, "$&.")}e${point > 0 ? "+" : ""}${point - 1}`;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  return (
    sign + (point >= digits.length ? digits.padEnd(point, "0") : `${digits.slice(0, point)}.${digits.slice(point)}`)
  );
}

/** A number or a date that came with no spelling. */
export function spellValue(cells: Values, row: number, zoned: boolean): string {
  if ((cells.tags[row] & KIND_MASK) !== DATE) return spellNumber(cells, row);
  const [seconds, nanos] = [cells.values[row], cells.rests?.[row] ?? 0];
  if (zoned) return `${isoMoment(seconds, nanos)}Z`;
  return nanos || seconds % DAY_SECONDS ? isoMoment(seconds, nanos) : isoDay(seconds / DAY_SECONDS);
}

/** The cell as it was typed where that was kept, or else as its value is spelled. */
export function textAt(cells: Cells | undefined, row: number): string {
  if (!cells || cells.tags[row] === EMPTY) return "";
  const { words, values, evidence } = cells;
  if (words && words.ids[row] >= 0) return wordAt(words.dictionary, words.ids[row]);
  return values.length > 0 ? spellValue(cells, row, evidence.dates?.zoned === true) : "";
}
