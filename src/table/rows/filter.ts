// Which rows meet a condition. The value's form decides the comparison: exact decimals, ISO dates or text.
import { DAY_SECONDS } from "../../cells/calendar.ts";
import { parseDate } from "../../cells/date.ts";
import { CODE, COMMA, DATE, EMPTY, KIND_MASK, MARKER, PLAIN, POINT_OR_THOUSANDS } from "../../cells/kinds.ts";
import { readNumber, shiftUnder } from "../../cells/number.ts";
import { exactDecimal } from "../../cells/split-decimal.ts";
import { Rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import type { Cells } from "../batch/batch.ts";
import { DictionaryBuilder, wordAt } from "../batch/dictionary.ts";
import type { MissingValues } from "../batch/missing.ts";
import type { Notice } from "../batch/notice.ts";
import { nearestAt, remembering, secondsAt } from "../batch/values.ts";
import type { Verdict } from "../columns/column-type.ts";
import { listed } from "../columns/names.ts";
import { notatedNumber, numbersByRow, readingUnder, withNotation } from "../columns/numbers.ts";
import { type Condition, type Operand, type Operator, wrongCondition } from "./condition.ts";
import { boundsOf } from "./period.ts";

/** How a cell stands to a value. One that cannot be compared with it has none of these bits. */
const BELOW = 1;
const EQUAL = 2;
const ABOVE = 4;
const ACCEPTED: Record<Operator, number> = {
  "=": EQUAL,
  "!=": EQUAL,
  "~": EQUAL,
  "<": BELOW,
  "<=": BELOW | EQUAL,
  ">": ABOVE,
  ">=": ABOVE | EQUAL,
};

/** A moment, or with `end` the whole time up to that second. */
interface Span {
  start: number;
  nanos: number;
  end?: number;
}

function standing(sign: number): number {
  return sign < 0 ? BELOW : sign > 0 ? ABOVE : EQUAL;
}

function spanOf({ text, isQuoted }: Operand, mayBeYear: boolean): Span | undefined {
  if (isQuoted || !(mayBeYear ? /^\d{4}(?:-|$)/ : /^\d{4}-/).test(text)) return undefined;
  const bounds = boundsOf(text);
  if (bounds) return { start: bounds[0], nanos: 0, end: bounds[1] };
  const date = parseDate(text);
  if (!date) return undefined;
  return { start: date.dayFirst, nanos: date.nanos, end: text.length <= 10 ? date.dayFirst + DAY_SECONDS : undefined };
}

/** A condition is typed with a decimal point in any file. A code such as `007` is text. */
function numberOf({ text, isQuoted }: Operand, verdict?: Verdict): Rational | undefined {
  if (isQuoted) return undefined;
  const numeral = readNumber(text);
  if (!numeral) {
    const notated = verdict?.notation && notatedNumber({ ...verdict.notation, mark: "." }, text);
    return notated && exactDecimal(notated);
  }
  if (numeral.kind < PLAIN || (numeral.kind === CODE && verdict?.type !== "number")) return undefined;
  return exactDecimal(numeral, numeral.kind === COMMA ? 0 : shiftUnder(numeral.kind, "."));
}

function soughtBy(operator: Operator, item: Operand, verdict: Verdict): Span | Rational | string {
  return operator === "~" ? item.text : (spanOf(item, verdict.type === "date") ?? numberOf(item, verdict) ?? item.text);
}

/** What a verdict makes of a condition's values: `2024` may be a year, `007` a code, and `1K` a number. */
export function meaningOfValues({ operator, items }: Condition, verdict: Verdict): string {
  const sought = items.map((item) => soughtBy(operator, item, verdict));
  return JSON.stringify(sought.map((value) => (value instanceof Rational ? toDouble(value) : value)));
}

/** What a condition needs of its column: the spellings of its cells, their values, or both. */
export function needsOf({ operator, items }: Condition): { spellings: boolean; values: boolean } {
  const hasValue = (item: Operand): boolean => operator !== "~" && Boolean(spanOf(item, false) ?? numberOf(item));
  return { spellings: items.some((item) => item.text !== "" && !hasValue(item)), values: items.some(hasValue) };
}

/** @throws {UsageError} if the condition orders a number or a date column by something else. */
export function checkComparison(
  { typed, operator, items }: Condition,
  verdict: Verdict,
  notify: (notice: Notice) => void,
): void {
  const { type, name, evidence } = verdict;
  const fits = (item: Operand): unknown => (type === "date" ? spanOf(item, true) : numberOf(item, verdict));
  if (operator === "~" || type === "text" || evidence.sightings.length === 0) return;
  if (items.every((item) => item.text === "" || fits(item))) return;
  const why = `compares the ${type} column ${listed([name])} with a value that is not ${type === "date" ? "an ISO date" : "a number"}`;
  if (/[<>]/.test(operator)) throw wrongCondition(typed, why);
  const missing = `${JSON.stringify(name + operator)} asks about the missing cells`;
  notify({ level: "note", message: `the condition ${JSON.stringify(typed)} ${why}; ${missing}` });
}

/** Each of these sets `found` for the rows that stand to the value in an accepted way. */
interface Search {
  cells: Cells;
  verdict: Verdict;
  missing: MissingValues;
  accepted: number;
  found: Uint8Array;
}

function findDates({ cells, verdict, accepted, found }: Search, { start, nanos, end }: Span): void {
  const { tags, rests } = cells;
  const isMonthFirst = verdict.dateOrder === "month-first";
  for (let row = 0; row < tags.length; row++) {
    if ((tags[row] & KIND_MASK) !== DATE) continue;
    const seconds = secondsAt(cells, row, isMonthFirst);
    let sign = seconds - start;
    if (end !== undefined) sign = sign < 0 ? -1 : seconds < end ? 0 : 1;
    else if (sign === 0) sign = (rests ? rests[row] : 0) - nanos;
    found[row] |= standing(sign) & accepted;
  }
}

/** Rounding keeps order, so only a cell that shares the value's double is compared exactly. */
function findNumbers({ cells, verdict, missing, accepted, found }: Search, value: Rational): void {
  const reading = readingUnder(verdict.mark, missing, (kind) => kind !== CODE || verdict.type !== "text");
  const numbers = numbersByRow([{ rows: found.length, cells }], reading);
  const double = toDouble(value);
  const signOfTie = remembering(numbers, (cell) =>
    cell.isFinite() && value.isFinite() ? cell.compare(value) : cell.overflow() - value.overflow() || 0,
  );
  for (let row = 0; row < found.length; row++) {
    if (numbers.tags[row] === EMPTY) continue;
    const x = nearestAt(numbers, row);
    found[row] |= (x < double ? BELOW : x > double ? ABOVE : standing(signOfTie(row))) & accepted;
  }
}

function findWords({ cells: { words }, accepted, found }: Search, operator: Operator, texts: string[]): void {
  if (!words) return;
  const { ids, dictionary } = words;
  const sought = new DictionaryBuilder();
  for (const text of texts) sought.addText(text);
  const [[first], part] = [texts, texts[0].toLowerCase()];
  const standingOf = (id: number): number => {
    if (operator === "=" || operator === "!=") return sought.has(dictionary, id) ? EQUAL : 0;
    const word = wordAt(dictionary, id);
    if (operator === "~") return word.toLowerCase().includes(part) ? EQUAL : 0;
    return word < first ? BELOW : word > first ? ABOVE : EQUAL;
  };
  const standings = new Uint8Array(dictionary.size);
  for (let id = 0; id < standings.length; id++) standings[id] = standingOf(id) & accepted;
  for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) found[row] |= standings[ids[row]];
}

/** The tags, but `EMPTY` for a cell like `-999.000` whose value is missing under this decimal mark. */
function tagsUnder(cells: Cells, { type, mark }: Verdict, missing: MissingValues): Int16Array {
  if (type !== "number" || missing.isEmpty) return cells.tags;
  const { tags } = numbersByRow([{ rows: cells.tags.length, cells }], readingUnder(mark, missing));
  return cells.tags.map((tag, row) => ((tag & KIND_MASK) >= POINT_OR_THOUSANDS ? tags[row] : tag));
}

/** Clears `kept` for each row that does not meet the condition. */
export function applyCondition(
  { operator, value, items }: Condition,
  column: { cells: Cells | undefined; verdict: Verdict | undefined; missing: MissingValues },
  kept: Uint8Array,
): void {
  const { verdict, missing } = column;
  const keepsMissing = operator === "=" && items.some(({ text }) => text === "");
  const cells = verdict && withNotation(column.cells, verdict, missing);
  if (!cells || !verdict) {
    if (!keepsMissing) kept.fill(0);
    return;
  }
  const search: Search = { cells, verdict, missing, accepted: ACCEPTED[operator], found: new Uint8Array(kept.length) };
  const texts: string[] = [];
  for (const item of items.filter(({ text }) => text !== "")) {
    const sought = soughtBy(operator, item, verdict);
    if (typeof sought === "string") texts.push(sought);
    else if (sought instanceof Rational) findNumbers(search, sought);
    else findDates(search, sought);
  }
  // A value with a comma in it need not be put in quotes.
  if (texts.length > 0) findWords(search, operator, items.length > 1 ? [...texts, value.text] : texts);
  const [tags, { found }] = [tagsUnder(cells, verdict, missing), search];
  const [marker, isNegated] = [verdict.type === "text" ? EMPTY : MARKER, operator === "!="];
  for (let row = 0; row < kept.length; row++) {
    const isMissing = tags[row] === EMPTY || tags[row] === marker;
    if (isMissing ? !keepsMissing : (found[row] !== 0) === isNegated) kept[row] = 0;
  }
}
