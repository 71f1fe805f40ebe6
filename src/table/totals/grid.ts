// Some rows of a table as the search for totals sees them: columns of rough numbers, and columns of labels.
import { COMMA, DATE, MARKER, PLAIN, POINT, TEXT } from "../../cells/kinds.ts";
import { chooseNotation } from "../../cells/notation.ts";
import type { DecimalMark } from "../../cells/number.ts";
import { addEvidence, countOf, type Evidence, noEvidence } from "../batch/evidence.ts";
import { type Hint, isWorded, priorOf } from "./label.ts";
import { LabelColumn } from "./label-column.ts";
import { isSerial, type Measure, measureOf } from "./measure.ts";
import type { Rows } from "./rows.ts";

export interface Grid {
  measures: Measure[];
  labels: LabelColumn[];
  /** The rows that have a number. */
  filledRows: number[];
  /** Some label suggests a total or a statistic. */
  hasWordedRows: boolean;
  /** What the most telling of a row's labels suggests. */
  hintAt(row: number): Hint | undefined;
}

/** These bound the search's time: the columns that are looked at, and those of each kind that are used. */
const MOST_COLUMNS = 500;
const MOST_MEASURES = 16;
const MOST_LABELS = 6;
/** Labels are read in this many rows at each end, and in the others only if those or the figures suggest a total. */
const EDGE_ROWS = 150;

function markOf(evidences: readonly Evidence[]): DecimalMark | undefined {
  const lead = evidences.reduce(
    (sum, evidence) => sum + Math.sign(countOf(evidence, POINT) - countOf(evidence, COMMA)),
    0,
  );
  return lead ? (lead > 0 ? "." : ",") : undefined;
}

function columnsOf(
  rows: Rows,
  decimal: DecimalMark | undefined,
  custom: DecimalMark,
): Pick<Grid, "measures" | "labels"> {
  const evidences = Array.from({ length: Math.min(rows.width, MOST_COLUMNS) }, (_, position) => {
    const evidence = noEvidence();
    rows.visit(position, (cells) => addEvidence(evidence, cells.evidence));
    return evidence;
  });
  const tableMark = markOf(evidences) ?? custom;
  const columns = evidences.map((evidence, position) => {
    const present = evidence.sightings.reduce((sum, { kind, count }) => (kind === MARKER ? sum : sum + count), 0);
    const numbers = evidence.sightings.reduce((sum, { kind, count }) => (kind >= PLAIN ? sum + count : sum), 0);
    const own = decimal ?? markOf([evidence]);
    // Cells like 4:31 add up alike whichever way they are read, so any name that makes them durations will do.
    const context = { name: "duration", numbers, present, mark: own ?? tableMark, isMarkSettled: own !== undefined };
    const notation = evidence.notations && chooseNotation(evidence.notations, context);
    const isMeasure = notation !== undefined || (numbers > 1 && 2 * numbers >= present);
    return { position, evidence, present, notation, isMeasure, mark: notation?.mark ?? context.mark };
  });
  const numeric = columns.filter(({ isMeasure }) => isMeasure);
  // Amounts are as often the last columns as the first.
  numeric.splice(MOST_MEASURES / 2, numeric.length - MOST_MEASURES);
  const read = numeric.map(({ position, mark, notation }) => measureOf(rows, position, mark, notation));
  const measures = read.length > 1 && read[0].position === 0 && isSerial(read[0]) ? read.slice(1) : read;
  const labels = columns
    .filter(({ position, evidence }) => position === 0 || countOf(evidence, TEXT, DATE) > 0)
    .slice(0, MOST_LABELS)
    .map(({ position, present, evidence }, i) => {
      const measure = read.find((other) => other.position === position);
      const isStub = i === 0 || position < measures[0]?.position;
      const [isFilled, isTyped] = [
        isStub && 2 * present >= rows.count,
        isStub && 3 * countOf(evidence, TEXT) < present,
      ];
      return new LabelColumn(rows, position, { isFilled, isTyped, measure });
    });
  return { measures, labels };
}

function rankOf(hint: Hint | undefined): number {
  return hint ? priorOf(hint) + (isWorded(hint) ? (hint.kind === "statistic" ? 1 : 100) : 0) : -1;
}

/** `decimal` is the caller's mark, and `custom` the one to take where no cell shows it. */
export function gridOf(rows: Rows, decimal: DecimalMark | undefined, custom: DecimalMark): Grid {
  const { measures, labels } = columnsOf(rows, decimal, custom);
  const filledRows: number[] = [];
  for (let row = 0; row < rows.count; row++) {
    let column = 0;
    while (column < measures.length && Number.isNaN(measures[column].values[row])) column++;
    if (column < measures.length) filledRows.push(row);
  }
  const hints = new Array<Hint | null | undefined>(rows.count);
  const hintAt = (row: number): Hint | undefined => {
    if (hints[row] === undefined)
      hints[row] = labels.map((column) => column.hintAt(row)).sort((a, b) => rankOf(b) - rankOf(a))[0] ?? null;
    return hints[row] ?? undefined;
  };
  const probed = [
    ...filledRows.slice(0, EDGE_ROWS),
    ...filledRows.slice(-EDGE_ROWS),
    ...measures.map(({ tallest }) => tallest),
  ];
  return { measures, labels, filledRows, hintAt, hasWordedRows: probed.some((row) => isWorded(hintAt(row))) };
}
