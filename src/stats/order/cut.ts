// A quantile is a cut: a share of the way from one order statistic to the next.
import { Rational } from "../../exact/rational.ts";
import type { Real } from "../../exact/real.ts";
import { checkOptions } from "../../input/checks.ts";
import type { Point } from "../../input/column.ts";
import { DOUBLE, type NumberType } from "../../input/number-type.ts";
import { directNumbers, readEnough, type Sample } from "../../input/sample.ts";
import type { Numeric, RawOptions } from "../../input/types.ts";
import { selectRanks } from "../../kernel/select.ts";
import { type Arithmetic, compute } from "../compute.ts";
import { pointsAt } from "./points.ts";

export interface Cut {
  readonly low: Point;
  readonly high: Point;
  /** The cut lies `steps / of` of the way from `low` to `high`. */
  readonly steps: Point;
  readonly of: Point;
}

/** Where a cut lies, before its two values are known. Ranks count from 0. */
export interface Place extends Pick<Cut, "steps" | "of"> {
  readonly rank: bigint;
}

/** Gives the positions that are wanted among `n` values. */
export type Locator = (n: bigint) => Rational[];

export const UNKNOWN_CUT: Cut = { low: NaN, high: NaN, steps: 0, of: 1 };

function smallPoint(integer: bigint): Point {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : new Rational(integer);
}

/** A position beyond an end is moved to it, or with `extrapolates` is reached from the nearest two values. */
export function placeOf({ num, den }: Rational, n: bigint, extrapolates: boolean = false): Place {
  const whole = num / den;
  const isOutside = whole < 1n || whole >= n;
  if (isOutside && (!extrapolates || n === 1n)) return { rank: whole < 1n ? 0n : n - 1n, steps: 0, of: 1 };
  const from = whole < 1n ? 1n : whole >= n ? n - 1n : whole;
  const steps = num - from * den;
  if (steps === den) return { rank: from, steps: 0, of: 1 };
  return { rank: from - 1n, steps: smallPoint(steps), of: smallPoint(den) };
}

/** `select` gives the values of ascending ranks, or undefined if it cannot. */
function cutsAt<Found extends readonly Point[] | undefined>(
  count: number,
  locate: Locator,
  extrapolates: boolean,
  select: (ranks: number[]) => Found,
): Cut[] | Extract<Found, undefined> {
  const n = BigInt(count);
  const places = locate(n).map((position) => placeOf(position, n, extrapolates));
  const wanted: number[] = [];
  for (const { rank, steps } of places) wanted.push(Number(rank), Number(rank) + (steps ? 1 : 0));
  const ranks = wanted.every((rank, i) => i === 0 || wanted[i - 1] <= rank)
    ? wanted
    : [...wanted].sort((a, b) => a - b);
  const found = select(ranks.length ? ranks : [0]);
  if (!found) return undefined as Extract<Found, undefined>;
  const byRank = ranks === wanted ? undefined : new Map(ranks.map((rank, i) => [rank, found[i]]));
  const pointOf = (i: number): Point => byRank?.get(wanted[i]) ?? found[i];
  return places.map(({ steps, of }, i) => ({ low: pointOf(2 * i), high: pointOf(2 * i + 1), steps, of }));
}

/** The cuts of a sample that has values and no weights. */
export function sampleCuts({ column, hasNaN }: Sample, locate: Locator, extrapolates: boolean = false): Cut[] {
  if (hasNaN) return locate(1n).map(() => UNKNOWN_CUT);
  return cutsAt(column.doubles.length, locate, extrapolates, (ranks) => pointsAt(column, ranks));
}

export interface Cuts {
  readonly type: NumberType;
  readonly cuts: Cut[];
}

/** The cuts of the caller's data, which have no weights. */
export function readCuts(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  locate: Locator,
  extrapolates: boolean = false,
): Cuts {
  checkOptions(name, options, keys);
  const values = directNumbers(name, data, options);
  const cuts = values?.length && cutsAt(values.length, locate, extrapolates, (ranks) => selectRanks(values, ranks));
  if (cuts) return { type: DOUBLE, cuts };
  const sample = readEnough(name, data, options, keys);
  return { type: sample.type, cuts: sampleCuts(sample, locate, extrapolates) };
}

/** A weighted mean of the two ends, so that an infinite end gives that infinity. */
export function interpolate<R extends Real<R>>({ of }: Arithmetic<R>, cut: Cut): R {
  const [low, high] = [of(cut.low), of(cut.high)];
  if (!cut.steps || cut.low === cut.high) return low;
  if (!low.isFinite() && !high.isFinite()) return low.plus(high);
  const [steps, whole] = [of(cut.steps), of(cut.of)];
  return low.times(whole.minus(steps)).plus(high.times(steps)).over(whole);
}

export function cutResult(type: NumberType, cut: Cut): Numeric {
  return compute(type, (arithmetic) => interpolate(arithmetic, cut));
}
