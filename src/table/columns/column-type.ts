// The one place where a column's type and its decimal mark are decided, from all of its cells.
import type { DateOrder } from "../../cells/date-range.ts";
import { CODE, COMMA, COMMA_OR_THOUSANDS, DATE, MARKER, OVERSIZE, POINT } from "../../cells/kinds.ts";
import { type DecimalMark, shiftUnder } from "../../cells/number.ts";
import { countOf, datesOf, type Evidence } from "../batch/evidence.ts";
import type { ColumnType, ReadOptions } from "../results/reports.ts";
import type { Columns } from "./names.ts";

export interface Verdict {
  index: number;
  name: string;
  evidence: Evidence;
  type: ColumnType;
  mark: DecimalMark;
  /** What decided the mark. */
  markFrom: "caller" | "column" | "other columns" | "custom";
  /** Taken where the column's own dates read both ways. */
  dateOrder: DateOrder;
  isOrderGiven: boolean;
  /** The caller has set the type. */
  isForced: boolean;
  /** It has no name and no filled cell. */
  isVoid: boolean;
}

/** Whether a cell of this kind is neither missing nor a value of the type. */
export function isStray(kind: number, type: ColumnType, mark: DecimalMark): boolean {
  if (type === "text" || kind === MARKER) return false;
  return type === "date" ? kind !== DATE : Number.isNaN(shiftUnder(kind, mark));
}

/** The share of the present cells that are values of the type; 1 if none is present. */
export function shareOf(
  { sightings }: Evidence,
  type: ColumnType,
  mark: DecimalMark,
): [fitting: number, present: number] {
  let [fitting, present] = [0, 0];
  for (const { kind, count } of sightings) {
    if (kind !== MARKER) present += count;
    if (kind !== MARKER && (!isStray(kind, type, mark) || (kind === OVERSIZE && type === "number"))) fitting += count;
  }
  return [fitting, present];
}

function isMostly(evidence: Evidence, type: ColumnType, mark: DecimalMark): boolean {
  const [fitting, present] = shareOf(evidence, type, mark);
  return 10 * fitting >= 9 * present;
}

/** Among fractions, a leading zero is only padding. */
export function hasCodes(evidence: Evidence): boolean {
  return countOf(evidence, CODE) > countOf(evidence, POINT, COMMA);
}

function markOf(points: number, commas: number): DecimalMark | undefined {
  return points + commas === 0 ? undefined : points >= commas ? "." : ",";
}

function ownMark(evidence: Evidence): DecimalMark | undefined {
  return markOf(countOf(evidence, POINT), countOf(evidence, COMMA));
}

export function judge(
  table: { columns: Columns; types: Map<number, ColumnType>; delimiter: string },
  { decimal, dateOrder: given }: Pick<ReadOptions, "decimal" | "dateOrder">,
): Verdict[] {
  const { list } = table.columns;
  const marks = list.map(({ evidence }) => {
    const mark = ownMark(evidence);
    return mark && isMostly(evidence, "number", mark) ? mark : undefined;
  });
  const fileMark = markOf(marks.filter((mark) => mark === ".").length, marks.filter((mark) => mark === ",").length);
  // Semicolons part the cells where commas are taken by the numbers.
  const isContinental = (decimal ?? fileMark ?? (table.delimiter === ";" ? "," : ".")) === ",";
  const orders = list.flatMap(({ evidence }) => {
    const [one, other] = (["day-first", "month-first"] as const).map(
      (order) => evidence.dates && datesOf(evidence).bounds(order)?.order,
    );
    return one && one === other ? [one] : [];
  });
  const dateOrder = given ?? orders[0] ?? (isContinental ? "day-first" : "month-first");

  return list.map(({ name, isNamed, evidence }, index) => {
    const own = ownMark(evidence);
    const custom = table.delimiter === ";" && countOf(evidence, COMMA_OR_THOUSANDS) > 0 ? "," : ".";
    const mark = decimal ?? own ?? fileMark ?? custom;
    const markFrom = decimal ? "caller" : own ? "column" : fileMark ? "other columns" : "custom";
    const isNumber = isMostly(evidence, "number", mark) && !hasCodes(evidence);
    const type = table.types.get(index) ?? (isNumber ? "number" : isMostly(evidence, "date", mark) ? "date" : "text");
    const isVoid = !isNamed && evidence.sightings.length === 0;
    return {
      index,
      name,
      evidence,
      type,
      mark,
      markFrom,
      dateOrder,
      isOrderGiven: given !== undefined,
      isForced: table.types.has(index),
      isVoid,
    };
  });
}
