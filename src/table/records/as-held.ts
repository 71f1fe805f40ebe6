// Records as the program holds them: a number counts as its binary value, and a string is never a number.
import { DAY_SECONDS } from "../../cells/calendar.ts";
import { type DateReading, parseDate } from "../../cells/date.ts";
import { LONG, MARKER, TEXT } from "../../cells/kinds.ts";
import { isMarker } from "../../cells/marker.ts";
import type { Long } from "../../cells/split-decimal.ts";
import { toDouble } from "../../exact/round.ts";
import { isMissing } from "../../input/items.ts";
import { exactValue } from "../../input/number-type.ts";
import type { GroupSummary } from "../../summary/table-summary.ts";
import { jsonOf } from "./as-json.ts";
import type { Conversion, Row } from "./source.ts";

export type HeldCell = string | number | { long: Long; text: string };

const ISO_DATE = /^(\d{4}|[+-]\d{6})(-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?)$/;
/** The calendar repeats after 400 years. */
const CYCLE_SECONDS = 146097 * DAY_SECONDS;

/** A `Date` may lie outside the years 1 to 9999, and so is read some whole cycles nearer. */
function isoDate(text: string): DateReading | undefined {
  const parts = ISO_DATE.exec(text);
  if (!parts) return undefined;
  const cycles = Math.floor((Number(parts[1]) - 2000) / 400);
  const date = parseDate(Number(parts[1]) - 400 * cycles + parts[2]);
  if (!date) return undefined;
  const seconds = date.dayFirst + cycles * CYCLE_SECONDS;
  return { ...date, dayFirst: seconds, monthFirst: seconds };
}

/** A record that lacks a key such as "constructor" must not inherit one. */
export function valueIn(record: Row, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(record, name) ? undefined : record[name];
}

export function heldCell(value: unknown): HeldCell | undefined {
  if (typeof value === "string") return value.trim() ? value : undefined;
  if (isMissing("describeTable", value) || (value instanceof Date && Number.isNaN(value.getTime()))) return undefined;
  if (typeof value === "number") return value;
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "").replace(".000Z", "Z");
  const exact = exactValue("describeTable", value);
  if (exact) return { long: { num: exact.num, den: exact.den, nearest: toDouble(exact) }, text: String(value) };
  return typeof value === "object" ? jsonOf(value) : String(value);
}

/** A key keeps its own type, so it is grouped by its JSON. */
export function keyCell(value: unknown): string | undefined {
  const cell = heldCell(value);
  if (cell === undefined) return undefined;
  const isKept = Number.isFinite(value) || typeof value === "boolean";
  return JSON.stringify(isKept ? value : typeof cell === "object" ? cell.text : String(cell));
}

export function keyValue(cell: unknown): GroupSummary["key"][string] {
  return JSON.parse(String(cell));
}

export function isMarkerCell(cell: HeldCell | undefined): boolean {
  return typeof cell === "string" && isMarker(cell.trim());
}

export const AS_HELD: Omit<Conversion<HeldCell>, "read"> = {
  write(builder, row, cell): void {
    if (typeof cell === "string") builder.setWord(row, cell);
    else if (typeof cell === "object")
      builder.setDecimal(row, { value: 0, rest: 0, exponent: LONG, long: cell.long }, cell.text);
    else
      builder.setDecimal(
        row,
        { value: cell + 0, rest: 0, exponent: 0 },
        Math.abs(cell) < 2 ** 53 ? undefined : String(cell),
      );
  },
  interpret: (text) => (isMarkerCell(text) ? MARKER : (isoDate(text) ?? TEXT)),
  verbatim: true,
};
