// How strongly the figures show that a row sums up others. Evidence is in bits: n bits is one chance in 2^n.
import type { Grid } from "./grid.ts";
import { type Hint, isWorded, priorOf } from "./label.ts";
import type { Measure } from "./measure.ts";

/** With this much a row is a total; with `CERTAIN`, even where its label is a common value. */
export const ENOUGH = 8;
export const CERTAIN = 20;

/** A labelled total may hold a little that its rows do not show. */
const LABELLED_TOLERANCE = 0.01;
/** Each column that is neither a sum nor an average counts against a row. */
export const MISS = 3;

export interface Weight {
  bits: number;
  isMean: boolean;
  /** How many columns are sums, and whether all are. */
  sums: number;
  isClean: boolean;
}

/**
 * How far `value` may lie from the sum of `count` rounded parts. Their errors have a standard deviation of
 * `step * sqrt(count / 12)`; this allows 3.5 of those, and the value's own rounding.
 */
export function tolerance(value: number, count: number, { step }: Measure, isLabelled: boolean): number {
  const size = Math.abs(value);
  const rounding = Math.min(step * (0.5 + Math.sqrt(count)), size / (isLabelled ? 15 : 100));
  return Math.max(rounding, 1e-6 * step, size * (isLabelled ? LABELLED_TOLERANCE : 1e-9));
}

export interface Spread {
  count: number;
  nonZero: number;
  sum: number;
  /** The sum of the sizes. */
  size: number;
  min: number;
  max: number;
}

export function spreadOf({ values }: Measure, rows: readonly number[]): Spread {
  const spread = { count: 0, nonZero: 0, sum: 0, size: 0, min: Infinity, max: -Infinity };
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    if (Number.isNaN(value)) continue;
    spread.count++;
    if (value) spread.nonZero++;
    spread.sum += value;
    spread.size += Math.abs(value);
    spread.min = Math.min(spread.min, value);
    spread.max = Math.max(spread.max, value);
  }
  return spread;
}

/** The chance that an ordinary value comes this near is about the gap over its size. */
export function surprise(size: number, gap: number, { step }: Measure): number {
  return Math.max(0, Math.log2(size / (2 * gap + step + 1e-9 * size)));
}

/**
 * Clean tables hold such sums too: a value that comes again and again, one that is no larger than a single part, a share of one
 * half, and values that double from row to row.
 */
function isEveryday(value: number, { nonZero, min, max }: Spread, { step, values }: Measure): boolean {
  if (nonZero < 2 || value === 50 || value === 0.5) return true;
  if (Math.abs(value) < (1 + 1e-6) * Math.max(max, -min)) return true;
  if (nonZero > 4 && Math.abs(value - 2 * max) <= 2 * step) return true;
  const sample = values.subarray(0, 200);
  return sample.filter((other) => other === value).length > 2 + sample.length / 50;
}

/** The evidence that `rows`, together, are the sum or the mean of `parts`. It holds what their label adds. */
export function weigh({ measures }: Grid, rows: readonly number[], parts: readonly number[], hint: Hint): Weight {
  return weighSpreads(
    measures.map((measure) => [measure, spreadOf(measure, rows), spreadOf(measure, parts)]),
    hint,
  );
}

export function weighSpreads(columns: readonly [Measure, own: Spread, theirs: Spread][], hint: Hint): Weight {
  const [rows, parts] = ([1, 2] as const).map((side) => Math.max(...columns.map((column) => column[side].count)));
  const isLabelled = isWorded(hint);
  let [sums, means, others, misses, sumBits, nearBits, meanBits, height] = [0, 0, 0, 0, 0, 0, 0, 1];
  const seen = new Set<string>();
  for (const [measure, own, theirs] of columns) {
    if (!own.count || !theirs.count || (!own.nonZero && !theirs.nonZero)) continue;
    const [value, level] = [own.sum, own.sum / own.count];
    // A copy of a column is no further evidence.
    if (seen.size === seen.add(`${Math.abs(value)} ${theirs.size}`).size) continue;
    const gap = Math.abs(value - theirs.sum);
    if ((value || isLabelled) && gap <= tolerance(value, theirs.count, measure, isLabelled)) {
      if (hint.kind === "name" && isEveryday(value, theirs, measure)) continue;
      sums++;
      // With no label, only what the lesser parts add tells a total from a copy of its greatest part.
      const lesser = isLabelled ? Infinity : 2 * (theirs.size - Math.max(theirs.max, -theirs.min));
      const bits = surprise(
        Math.min(Math.abs(value) || theirs.size / theirs.count, lesser),
        gap + 1e-9 * Math.abs(value),
        measure,
      );
      // Columns are often in proportion, so being merely near in many says little more than in one.
      if (gap > tolerance(value, theirs.count, measure, false)) nearBits = Math.max(bits, nearBits + 0.5);
      else sumBits += bits;
      height = Math.max(height, (Math.abs(level) * theirs.nonZero) / theirs.size);
    } else if (level >= theirs.min && level <= theirs.max) {
      // A rate or an average, beside the sums.
      others++;
      const offset = Math.abs(level - theirs.sum / theirs.count);
      if (theirs.min === theirs.max || offset > tolerance(level, 0, measure, true)) continue;
      means++;
      meanBits = Math.max(surprise(theirs.max - theirs.min, offset, measure), meanBits + 1);
    } else misses++;
  }
  if (isLabelled && (hint.kind === "mean" || sums === 0)) {
    const isMean = rows === 1 && parts > 1 && means > 0 && 2 * means >= others + misses + sums;
    const prior = hint.kind === "mean" ? priorOf(hint) + 2 : 0;
    return { bits: isMean ? prior + meanBits - MISS * misses : 0, isMean, sums, isClean: false };
  }
  let bits = priorOf(hint) + sumBits + nearBits + Math.log2(height) - MISS * misses;
  if (hint.kind === "name") bits += parts < 3 ? -ENOUGH / 2 : 2 * (sums - 1);
  // An ordinary row that is a sum by chance in one column is ordinary in the rest.
  if (!isLabelled) bits -= Math.min(2 * Math.max(0, others - sums + 1), sums > 1 ? 6 : Infinity);
  return { bits: sums > (isLabelled ? 0 : misses) ? bits : 0, isMean: false, sums, isClean: others + misses === 0 };
}
