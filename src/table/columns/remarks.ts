// What a reader of the results should be told about how the columns were judged.

import {
  CODE,
  COMMA,
  COMMA_OR_THOUSANDS,
  DATE,
  MARKER,
  OVERSIZE,
  POINT,
  POINT_OR_THOUSANDS,
  TEXT,
} from "../../cells/kinds.ts";
import { readNotation } from "../../cells/notation.ts";
import { unitsOn } from "../../cells/notation-tally.ts";
import { MAX_DIGITS, MAX_EXPONENT } from "../../cells/number.ts";
import { DataError } from "../batch/errors.ts";
import { countOf, datesOf, type Sighting } from "../batch/evidence.ts";
import { spell } from "../batch/limits.ts";
import type { Notice } from "../batch/notice.ts";
import { areLists, hasCodes, isStray, mayBeCodes, shareOf, typeOption, type Verdict } from "./column-type.ts";
import { columnsNamed, listed } from "./names.ts";
import { noteNotations, ofUnreadNotation } from "./notation-notes.ts";

/** Columns that get a message of one kind before the rest are only listed. */
const MOST_ALIKE = 10;

function where({ file, line }: Sighting): string {
  return `${file}, line ${line}`;
}

function first({ evidence }: Verdict, passes: (kind: number) => boolean): Sighting | undefined {
  return evidence.sightings.find(({ kind }) => passes(kind));
}

/** Among the words of a notation, the first that it cannot read. */
function firstStray(verdict: Verdict): Sighting | undefined {
  const { type, mark, notation, evidence } = verdict;
  const other = first(verdict, (kind) => isStray(kind, type, mark) && !(notation && kind === TEXT));
  const word = notation && evidence.firstWords?.find(({ text }) => !readNotation(notation, text));
  return other && word && other.file === word.file && other.line < word.line ? other : (word ?? other);
}

function ofStrays(verdict: Verdict): string | undefined {
  const { name, type, mark, evidence } = verdict;
  const [plain, present] = shareOf(evidence, type, mark);
  const fitting = plain + (verdict.notation?.count ?? 0);
  if (type === "text" || fitting >= present) return undefined;
  const stray = firstStray(verdict);
  if (!stray)
    return `column ${listed([name])} has cells with the other decimal mark, which count as invalid; --decimal changes this`;
  const count = present - fitting === 1 ? "it counts" : `${spell(present - fitting)} such cells count`;
  const isOtherMark = type === "number" && (stray.kind === POINT || stray.kind === COMMA);
  const wayOut = isOtherMark
    ? `the decimal mark is "${mark}", which --decimal changes`
    : `see --missing, or ${typeOption(verdict, "text")}`;
  return `${where(stray)}: ${JSON.stringify(stray.text)} in column ${listed([name])} is not a ${type}, and ${count} as invalid; ${wayOut}`;
}

function ofUnits({ name, type, evidence, notation }: Verdict): string | undefined {
  const units = [...new Set([...evidence.units, ...unitsOn((notation && evidence.notations?.forms) ?? [])])];
  if (type !== "number" || units.length < 2) return undefined;
  return `column ${listed([name])} mixes the units ${listed(units)}, and its numbers are taken as they stand`;
}

/** Text that is nearly numbers or dates. */
function ofText(verdict: Verdict): string | undefined {
  const { name, type, mark, evidence, isForced } = verdict;
  if (type !== "text" || isForced || areLists(evidence)) return undefined;
  if (mayBeCodes(evidence, name)) {
    const [dates, present] = shareOf(evidence, "date", mark);
    const cell = dates === present && first(verdict, (kind) => kind === DATE);
    if (cell)
      return `column ${listed([name])} is read as text, since cells such as ${JSON.stringify(cell.text)} may be codes; ${typeOption(verdict, "date")} reads them as dates`;
    if (2 * dates >= present) return undefined;
  }
  for (const other of ["number", "date"] as const) {
    const [fitting, present] = shareOf(evidence, other, mark);
    const isCode = other === "number" && hasCodes(evidence) && 10 * fitting >= 9 * present;
    const cell = first(verdict, (kind) => (isCode ? kind === CODE : isStray(kind, other, mark)));
    if (!cell || 2 * fitting < present || (isCode && 2 * cell.count >= present)) continue;
    const why = isCode
      ? "has a leading zero, as codes do"
      : `is not a ${other}, nor are more than one in ten of its cells`;
    return `${where(cell)}: column ${listed([name])} is read as text, since ${JSON.stringify(cell.text)} ${why}; ${typeOption(verdict, other)} changes this`;
  }
  return undefined;
}

function ofDeclaredText(verdict: Verdict): string | undefined {
  const { name, type, isDeclaredText, isForced, evidence } = verdict;
  if (!isDeclaredText || isForced || type !== "number" || evidence.sightings.every(({ kind }) => kind === MARKER))
    return undefined;
  return `column ${listed([name])} is stored as text, and is read as numbers; ${typeOption(verdict, "text")} changes this`;
}

function ofDates(verdict: Verdict): Notice | undefined {
  const bounds = verdict.type === "date" ? datesOf(verdict.evidence).bounds(verdict.dateOrder) : undefined;
  const [column, order] = [`column ${listed([verdict.name])}`, bounds?.order.replace("-", " ")];
  if (bounds?.mixed)
    return {
      level: "warning",
      message: `${column} has dates with the day first and with the month first; those that read both ways are read ${order}`,
    };
  if (!bounds?.ambiguous || verdict.isOrderGiven) return undefined;
  return {
    level: "note",
    message: `the dates in ${column} read both ways, and are read ${order}; --date-order ${bounds.order === "day-first" ? "month-first" : "day-first"} changes this`,
  };
}

/** Statistics offices put a series by quarter and the same by month in one column. */
function ofPeriods({ name, type, evidence: { dates } }: Verdict): string | undefined {
  if (type !== "date" || !dates?.month || !dates.quarter) return undefined;
  return `column ${listed([name])} has both months and quarters, so the figures may count the same time twice`;
}

/** The first cell like `1,234`, if nothing much says which way to read it. */
function doubtful(verdict: Verdict, delimiter: string): Sighting | undefined {
  const { type, mark, markFrom, evidence } = verdict;
  if (type !== "number" || markFrom === "caller") return undefined;
  const [fraction, thousands] =
    mark === "." ? [POINT_OR_THOUSANDS, COMMA_OR_THOUSANDS] : [COMMA_OR_THOUSANDS, POINT_OR_THOUSANDS];
  if (
    countOf(evidence, thousands) > countOf(evidence, mark === "." ? POINT : COMMA) &&
    (markFrom !== "column" || mark === ",")
  ) {
    return first(verdict, (kind) => kind === thousands);
  }
  // Where commas part the cells, a point is the decimal mark.
  return markFrom === "custom" && delimiter !== "," ? first(verdict, (kind) => kind === fraction) : undefined;
}

function ofMarks(verdicts: readonly Verdict[], delimiter: string, notify: (notice: Notice) => void): void {
  for (const [mark, other] of [".,", ",."]) {
    const doubted = verdicts.filter((verdict) => verdict.mark === mark && doubtful(verdict, delimiter));
    const cell = doubted.length > 0 && doubtful(doubted[0], delimiter);
    if (!cell) continue;
    const role = cell.text.includes(mark) ? "the decimal mark" : "a thousands mark";
    const names = columnsNamed(doubted.map(({ name }) => name));
    const sign = cell.kind === POINT_OR_THOUSANDS ? "point" : "comma";
    notify({
      level: "note",
      message: `${where(cell)}: the ${sign} in ${JSON.stringify(cell.text)} is read as ${role} in ${names}; --decimal "${other}" changes this`,
    });
  }
}

/** @throws {DataError} if a number column has a number beyond the limits. */
export function remarkOn(verdicts: readonly Verdict[], delimiter: string, notify: (notice: Notice) => void): void {
  for (const verdict of verdicts) {
    const cell = verdict.type === "number" && first(verdict, (kind) => kind === OVERSIZE);
    if (!cell) continue;
    const limits = `the limits of ${spell(MAX_DIGITS)} digits and an exponent of ${spell(MAX_EXPONENT)}`;
    throw new DataError(
      `${where(cell)}: the number ${cell.text} is beyond ${limits}; ${typeOption(verdict, "text")} reads the column as text`,
    );
  }
  ofMarks(verdicts, delimiter, notify);
  noteNotations(verdicts, notify);
  const as =
    (level: Notice["level"], remark: (verdict: Verdict) => string | undefined) =>
    (verdict: Verdict): Notice | undefined => {
      const message = remark(verdict);
      return message ? { level, message } : undefined;
    };
  for (const remark of [
    as("warning", ofStrays),
    as("warning", ofUnits),
    as("warning", ofPeriods),
    as("note", (verdict) => ofUnreadNotation(verdict) ?? ofText(verdict)),
    as("note", ofDeclaredText),
    as("note", ofMarkers),
    ofDates,
  ]) {
    const found = verdicts
      .map((verdict) => ({ name: verdict.name, notice: remark(verdict) }))
      .filter(({ notice }) => notice);
    for (const { notice } of found.slice(0, MOST_ALIKE)) notify(notice as Notice);
    const rest = found.slice(MOST_ALIKE);
    if (rest[0]?.notice)
      notify({
        level: rest[0].notice.level,
        message: `the like holds for the columns ${listed(rest.map(({ name }) => name))}`,
      });
  }
}

/** `NA` alone may be a region. */
function ofMarkers(verdict: Verdict): string | undefined {
  const [only, ...others] = verdict.evidence.sightings;
  if (verdict.isForced || only?.kind !== MARKER || others.length > 0 || !/^(?:NA|None)$/.test(only.text))
    return undefined;
  return `column ${listed([verdict.name])} has only markers such as ${only.text}, which count as missing; ${typeOption(verdict, "text")} changes this`;
}
