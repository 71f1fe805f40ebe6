// The one place where a column's type and its decimal mark are decided, from all of its cells.
import type { DateOrder } from "../../cells/date-range.ts";
import {
  CODE,
  COMMA,
  COMMA_OR_THOUSANDS,
  DATE,
  MARKER,
  OVERSIZE,
  PLAIN,
  POINT,
  POINT_OR_THOUSANDS,
  TEXT,
} from "../../cells/kinds.ts";
import { chooseNotation, type Notation } from "../../cells/notation.ts";
import { cellsIn } from "../../cells/notation-tally.ts";
import { type DecimalMark, shiftUnder } from "../../cells/number.ts";
import { countOf, datesOf, type Evidence } from "../batch/evidence.ts";
import type { ColumnType, GivenType } from "../batch/source.ts";
import type { Columns } from "./names.ts";

export interface Verdict {
  index: number;
  name: string;
  evidence: Evidence;
  type: ColumnType;
  /** How its `TEXT` cells are numbers, if they are. */
  notation: Notation | undefined;
  mark: DecimalMark;
  /** What decided the mark. */
  markFrom: "caller" | "column" | "other columns" | "custom";
  dateOrder: DateOrder;
  isOrderGiven: boolean;
  /** The caller has set the type. */
  isForced: boolean;
  isDeclaredText: boolean;
  /** It is shown only if it is asked for: it is hidden, or has no name and no filled cell. */
  isUnlisted: boolean;
}

export interface Judged {
  columns: Columns;
  /** The first input's, which hints at its decimal mark; empty for other formats. */
  delimiter: string;
}

/** What the caller has said of all the columns. */
export interface Conventions {
  decimal?: DecimalMark | undefined;
  dateOrder?: DateOrder | undefined;
}

interface Customs {
  mark: DecimalMark | undefined;
  /** Some column suggests that points stand before thousands. */
  hasThousands: boolean;
  dateOrder: DateOrder;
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

/** `1.234` stands beside whole numbers such as `870`. */
function suggestsThousands(evidence: Evidence): boolean {
  const wholes = evidence.sightings.find(({ kind }) => kind === PLAIN);
  const mean = wholes ? Math.abs(wholes.sum) / wholes.count : 0;
  return countOf(evidence, POINT_OR_THOUSANDS) > 0 && mean >= 50 && mean < 1000;
}

/** The order of day and month that the column's own dates show. */
function ownOrder(evidence: Evidence): DateOrder | undefined {
  if (!evidence.dates) return undefined;
  const range = datesOf(evidence);
  const [one, other] = [range.orderUnder("day-first"), range.orderUnder("month-first")];
  return one === other ? one : undefined;
}

/** Whether some date is spelled like `01/02/2024`. */
export function readsBothWays({ dates }: Evidence): boolean {
  return dates?.twoWay === true;
}

/** What all the columns together say, for a column whose own cells do not tell. */
function customsOf({ columns, delimiter }: Judged, { decimal, dateOrder }: Conventions): Customs {
  const marks = columns.list.map(({ evidence }) => {
    const mark = ownMark(evidence);
    return mark && isMostly(evidence, "number", mark) ? mark : undefined;
  });
  const mark = markOf(marks.filter((each) => each === ".").length, marks.filter((each) => each === ",").length);
  // Semicolons part the cells where commas are taken by the numbers.
  const isContinental = (decimal ?? mark ?? (delimiter === ";" ? "," : ".")) === ",";
  const order = dateOrder ?? columns.list.map(({ evidence }) => ownOrder(evidence)).find(Boolean);
  const hasThousands = columns.list.some(({ evidence }) => suggestsThousands(evidence));
  return { mark, hasThousands, dateOrder: order ?? (isContinental ? "day-first" : "month-first") };
}

/** `1,3,4` among `1,2` shows lists of choices, and `1.2.3` among `1.2` versions, unless it is as rare as a slip. */
export function areLists(evidence: Evidence): boolean {
  return (evidence.notations?.forms ?? []).some(({ shape, suffix, count }) => {
    const [pairs, others] = (suffix === "," ? [COMMA, POINT] : [POINT, COMMA]).map((kind) => countOf(evidence, kind));
    return shape === "list" && others === 0 && 20 * count >= pairs && count + pairs > 1;
  });
}

/** Every date is spelled like a code, as `2-3-11` is, and neither the name nor many days of a month show otherwise. */
export function mayBeCodes(evidence: Evidence, name: string): boolean {
  const { dates } = evidence;
  if (!dates || dates.codes !== dates.count || /dat[eau]|day|month|period|fecha|monat|mois/i.test(name)) return false;
  return !(dates.count >= 30 && ownOrder(evidence) && countOf(evidence, TEXT) === 0);
}

function typeOf(evidence: Evidence, name: string, mark: DecimalMark, given: GivenType | undefined): ColumnType {
  if (given) return given === "text" || given === "date" ? given : "number";
  if (isMostly(evidence, "number", mark) && !hasCodes(evidence) && !areLists(evidence)) return "number";
  return isMostly(evidence, "date", mark) && !mayBeCodes(evidence, name) ? "date" : "text";
}

/** Gives the verdict on a column, from what has been seen so far. */
export function judge(table: Judged, conventions: Conventions): (index: number) => Verdict {
  const { decimal } = conventions;
  const customs = customsOf(table, conventions);
  return (index) => {
    const { name, isNamed, evidence, type: given, isHidden, isDeclaredText = false } = table.columns.list[index];
    const own = ownMark(evidence);
    const custom =
      table.delimiter === ";" && (customs.hasThousands || countOf(evidence, COMMA_OR_THOUSANDS) > 0) ? "," : ".";
    const mark = decimal ?? own ?? customs.mark ?? custom;
    const [numbers, present] = shareOf(evidence, "number", mark);
    const context = { name, numbers, present, type: given, mark, isMarkSettled: Boolean(decimal ?? own) };
    const notation = evidence.notations && chooseNotation(evidence.notations, context);
    const type = notation ? "number" : typeOf(evidence, name, mark, given);
    return {
      index,
      name,
      evidence,
      type,
      notation,
      mark: notation?.mark ?? mark,
      markFrom: decimal ? "caller" : own ? "column" : customs.mark ? "other columns" : "custom",
      dateOrder: ownOrder(evidence) ?? customs.dateOrder,
      isOrderGiven: conventions.dateOrder !== undefined,
      isForced: given !== undefined,
      isDeclaredText,
      isUnlisted: Boolean(isHidden) || (!isNamed && evidence.sightings.length === 0),
    };
  };
}

export function judgeAll(table: Judged, conventions: Conventions): Verdict[] {
  const verdictOn = judge(table, conventions);
  return table.columns.list.map((_, index) => verdictOn(index));
}

/** Whether the other columns have a say in what this one's cells mean. */
export function dependsOnOthers({ evidence, markFrom, isOrderGiven }: Verdict): boolean {
  const isMarkOpen = markFrom === "custom" || markFrom === "other columns";
  const hasDoubtfulMarks =
    countOf(evidence, POINT_OR_THOUSANDS, COMMA_OR_THOUSANDS) > 0 ||
    (evidence.notations?.forms.some((form) => form.fractions > 0 && form.points + form.commas === 0) ?? false);
  return (isMarkOpen && hasDoubtfulMarks) || (!isOrderGiven && readsBothWays(evidence) && !ownOrder(evidence));
}

/** Whether the words that were taken for text unseen could give the column another type. */
export function isUnproven({ evidence, mark, isForced, type }: Verdict): boolean {
  const { unread = 0, notations } = evidence;
  if (unread === 0 || (isForced && type === "text")) return false;
  const [numbers, present] = shareOf(evidence, "number", mark);
  const most = Math.max(numbers + cellsIn(notations?.forms ?? []), countOf(evidence, DATE)) + unread;
  return type !== "text" || 10 * most >= 9 * present;
}

/** The flag that gives the column a type, as a shell takes it. */
export function typeOption({ name }: Verdict, type: string): string {
  const value = `${name}=${type}`;
  return `--type ${/^[\w.-]+$/.test(name) ? value : /^[^']*[$`!][^']*$/.test(name) ? `'${value}'` : JSON.stringify(value)}`;
}

/** The end of a message that names the flag for a type, unless the column would then have no value. */
export function typeHint(verdict: Verdict, type: "number" | "date"): string {
  const { name, evidence, mark } = verdict;
  const [fitting, present] = shareOf(evidence, type, mark);
  const context = { name, numbers: fitting, present, type, mark, isMarkSettled: false };
  const areCompactDates = type === "date" && evidence.sightings.some(({ text }) => /^[12]\d{7}$/.test(text));
  const helps = fitting > 0 || areCompactDates || (evidence.notations && chooseNotation(evidence.notations, context));
  return helps ? `; ${typeOption(verdict, type)} reads it as ${type}s` : "";
}
