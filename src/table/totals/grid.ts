// Some rows of a table as the search for totals sees them: columns of rough numbers, and columns of labels.
import { COMMA, DATE, EMPTY, KIND_BITS, KIND_MASK, LONG, MARKER, PLAIN, POINT, TEXT } from "../../cells/kinds.ts";
import { chooseNotation, type Notation, readNotation } from "../../cells/notation.ts";
import { type DecimalMark, shiftUnder } from "../../cells/number.ts";
import type { Batch } from "../batch/batch.ts";
import { addEvidence, countOf, type Evidence, noEvidence } from "../batch/evidence.ts";
import { nearestAt, textAt } from "../batch/values.ts";
import { type Hint, hintOf, isWorded, priorOf } from "./label.ts";
import type { Rows } from "./rows.ts";

export interface Measure {
  position: number;
  mark: DecimalMark;
  /** NaN where a row has no finite number. */
  values: Float64Array;
  /** Every value is a multiple of it, so this is how coarsely they may have been rounded. */
  step: number;
}

export interface Labels {
  /** Empty if the row lacks a label that most rows have; undefined for a number or a date. */
  labelAt(row: number): string | undefined;
  /** It holds mostly numbers or dates, so that any word in it stands out. */
  isTyped: boolean;
  /** The label of most of its rows, if there is one. */
  commonest: string | undefined;
}

export interface Grid {
  measures: Measure[];
  labels: Labels[];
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
const EDGE_ROWS = 300;
const SAMPLE_ROWS = 61;

const POWERS = /* @__PURE__ */ Float64Array.from({ length: 61 }, (_, i) => 10 ** (i - 30));

function commonStep(values: Float64Array, unit: number): number {
  let divisor = 0;
  for (let row = 0; row < values.length && divisor !== 1; row++) {
    let other = Math.round(Math.abs(values[row] || 0) / unit);
    if (!Number.isSafeInteger(other)) return unit;
    while (other) [divisor, other] = [other, divisor % other];
  }
  return (divisor || 1) * unit;
}

function measureOf(rows: Rows, position: number, mark: DecimalMark, notation: Notation | undefined): Measure {
  const values = new Float64Array(rows.count).fill(NaN);
  const shifts = Array.from({ length: KIND_MASK + 1 }, (_, kind) => shiftUnder(kind, mark));
  let finest = Infinity;
  rows.visit(position, (cells, from, to, offset) => {
    for (let row = from; row < to; row++) {
      const tag = cells.tags[row];
      const shift = shifts[tag & KIND_MASK];
      let [value, exponent] = [NaN, (tag >> KIND_BITS) + shift];
      if (shift >= 0)
        value = Math.abs(exponent) <= 30 ? cells.values[row] * POWERS[exponent + 30] : nearestAt(cells, row, shift);
      const read = notation && tag === TEXT && readNotation(notation, textAt(cells, row));
      if (read) [value, exponent] = [Number(`${read.digits}e${read.exponent}`), read.exponent];
      if (!Number.isFinite(value)) continue;
      values[offset + row] = value;
      if (exponent < finest) finest = exponent < LONG ? exponent : -30;
    }
  });
  return { position, mark, values, step: commonStep(values, 10 ** Math.max(finest, -300)) };
}

function labelReader(
  rows: Rows,
  position: number,
  blank: string | undefined,
  measure: Measure | undefined,
): Labels["labelAt"] {
  const known = new Map<Batch, string[]>();
  return (at) => {
    const [batch, row] = rows.locate(at);
    const cells = batch.columns[position];
    if (!cells || cells.tags[row] === EMPTY) return blank;
    if (cells.tags[row] !== TEXT || !cells.words || (measure && !Number.isNaN(measure.values[at]))) return undefined;
    const words = known.get(batch) ?? (known.set(batch, []).get(batch) as string[]);
    words[cells.words.ids[row]] ??= textAt(cells, row);
    return words[cells.words.ids[row]];
  };
}

function markOf(evidences: readonly Evidence[]): DecimalMark | undefined {
  const lead = evidences.reduce(
    (sum, evidence) => sum + Math.sign(countOf(evidence, POINT) - countOf(evidence, COMMA)),
    0,
  );
  return lead ? (lead > 0 ? "." : ",") : undefined;
}

/** Rows that are numbered in turn. */
function isSerial({ values }: Measure): boolean {
  const numbers = values.filter((value) => !Number.isNaN(value));
  return numbers.every((value, i) => value === numbers[0] + i);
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
    const context = { name: "", numbers, present, mark: own ?? tableMark, isMarkSettled: own !== undefined };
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
      const labelAt = labelReader(rows, position, isStub && 2 * present >= rows.count ? "" : undefined, measure);
      return {
        labelAt,
        commonest: commonestOf(labelAt, rows.count),
        isTyped: isStub && 3 * countOf(evidence, TEXT) < present,
      };
    });
  return { measures, labels };
}

/** The rows that have a number, and the row with each column's greatest. */
function survey(measures: readonly Measure[], count: number): { filledRows: number[]; tallest: number[] } {
  const isFilled = new Uint8Array(count);
  const tallest = measures.map(({ values }) => {
    let best = 0;
    for (let row = 0; row < count; row++) {
      if (!Number.isNaN(values[row])) isFilled[row] = 1;
      if (values[row] > (values[best] || 0)) best = row;
    }
    return best;
  });
  const filledRows: number[] = [];
  for (let row = 0; row < count; row++) if (isFilled[row]) filledRows.push(row);
  return { filledRows, tallest };
}

/** Where most rows have one label, as in a column that names the indicator "Population, total", it tells nothing. */
function commonestOf(labelAt: Labels["labelAt"], count: number): string | undefined {
  const sample = Array.from({ length: Math.min(count, SAMPLE_ROWS) }, (_, i) =>
    labelAt(Math.floor((i * count) / Math.min(count, SAMPLE_ROWS))),
  );
  const middle = sample.sort()[sample.length >> 1];
  return middle && sample.filter((text) => text === middle).length > Math.max(2, 0.6 * sample.length)
    ? middle
    : undefined;
}

/** `decimal` is the caller's mark, and `custom` the one to take where no cell shows it. */
export function gridOf(rows: Rows, decimal: DecimalMark | undefined, custom: DecimalMark): Grid {
  const { measures, labels } = columnsOf(rows, decimal, custom);
  const hints = new Map<string, Hint>();
  const { filledRows, tallest } = survey(measures, rows.count);
  const rank = (hint: Hint | undefined): number =>
    hint ? priorOf(hint) + (isWorded(hint) ? (hint.kind === "statistic" ? 1 : 100) : 0) : -1;
  const hintAt = (row: number): Hint | undefined => {
    let best: Hint | undefined;
    for (const { labelAt, isTyped, commonest } of labels) {
      const text = labelAt(row);
      if (text === undefined || text === commonest) continue;
      let hint = hints.get(text) ?? hintOf(text);
      hints.set(text, hint);
      if (isTyped && hint.kind === "name") hint = { ...hint, kind: "blank" };
      if (rank(hint) > rank(best)) best = hint;
    }
    return best;
  };
  const probed =
    filledRows.length > 0 ? [...filledRows.slice(0, EDGE_ROWS), ...filledRows.slice(-EDGE_ROWS), ...tallest] : [];
  return { measures, labels, filledRows, hintAt, hasWordedRows: probed.some((row) => isWorded(hintAt(row))) };
}
