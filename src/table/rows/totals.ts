// Whether a row at the foot of a table sums up those above it: its label suggests so, and its numbers decide.

import { PLAIN, TEXT } from "../../cells/kinds.ts";
import { type DecimalMark, shiftUnder } from "../../cells/number.ts";
import type { Evidence } from "../batch/evidence.ts";

const TOTAL =
  /^\W*(?:(?:grand |overall )?total(?:s|e|es|en|t)?|sum|summ[ae]|somme|suma|soma|totaal|gesamt(?:summe|ergebnis)?|insgesamt|razem|celkem|yhteensä|toplam|итого|всего|合计|合計|总计|總計|総計|합계)(?![\p{L}\d])/iu;
const MEAN = /^(?:mean|average|avg|mittelwert|durchschnitt|moyenne|m[eé]dia|promedio|среднее|平均|평균)[.:]*$/iu;
const OTHER_STATISTIC = /^(?:count|n|median|min(?:imum)?|max(?:imum)?|sd|std?\.? ?(?:dev)?|standard deviation)[.:]*$/i;

/** Totals are often added up before the rows are rounded. */
const TOLERANCE = 0.01;
/** With no label to go by, the sums must be right but for the rounding of doubles, over enough cells to be no chance. */
const UNLABELLED = { tolerance: 1e-9, cells: 3 };

export type Label = "total" | "mean" | "other statistic";

export function labelOf(cells: readonly string[]): Label | undefined {
  const has = (label: RegExp): boolean => cells.some((cell) => label.test(cell));
  return has(TOTAL) ? "total" : has(MEAN) ? "mean" : has(OTHER_STATISTIC) ? "other statistic" : undefined;
}

function sumUnder({ sightings }: Evidence, mark: DecimalMark): number {
  return sightings.reduce((total, { kind, sum }) => total + (sum * 10 ** shiftUnder(kind, mark) || 0), 0);
}

function numberCount({ sightings }: Evidence): number {
  return sightings.reduce((total, { kind, count }) => (kind >= PLAIN ? total + count : total), 0);
}

/** What one column has in the rows above, and in the row at the foot. */
type Pair = [above: Evidence, foot: Evidence];

function agrees([above, foot]: Pair, divisor: number, tolerance: number): boolean {
  return ([".", ","] as const).some((mark) => {
    const expected = sumUnder(above, mark) / divisor;
    const isRead = foot.sightings.every(({ kind }) => !Number.isNaN(shiftUnder(kind, mark)));
    return isRead && Math.abs(sumUnder(foot, mark) - expected) <= tolerance * Math.abs(expected) + 1e-9;
  });
}

/** What the row's numbers show it to be. A `false total` has the label of a total, and other numbers. */
export function summaryIn(columns: readonly Pair[]): "Total" | "Mean" | "false total" | undefined {
  const words = columns.flatMap(([, foot]) => foot.sightings.filter(({ kind }) => kind === TEXT));
  const label = labelOf(words.map(({ text }) => text));
  const numbers = columns.filter((pair) => pair.every(numberCount));
  if (label === "total") {
    const sums = numbers.filter((pair) => agrees(pair, 1, TOLERANCE)).length;
    // One sum may be chance, and a label that goes on, as `Total loss` does, may be a value.
    const isBare = words.some(({ text }) => TOTAL.test(text) && !/\p{L}/u.test(text.replace(TOTAL, "")));
    return numbers.length === 0 || sums > (isBare ? 0 : numbers.length / 2) ? "Total" : "false total";
  }
  if (numbers.length === 0) return undefined;
  if (label === "mean") {
    return numbers.every((pair) => agrees(pair, numberCount(pair[0]), TOLERANCE)) ? "Mean" : undefined;
  }
  const isSum = (pair: Pair): boolean =>
    numberCount(pair[0]) >= UNLABELLED.cells && agrees(pair, 1, UNLABELLED.tolerance);
  const isZero = numbers.every(([, foot]) => sumUnder(foot, ".") === 0);
  return words.length === 0 && !isZero && numbers.every(isSum) ? "Total" : undefined;
}
