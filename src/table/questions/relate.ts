// Correlations and a fitted line, over the rows where both cells are numbers.
import { EMPTY } from "../../cells/kinds.ts";
import type { Rational } from "../../exact/rational.ts";
import type { Column } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { ranksOf, tieGroups } from "../../stats/order/rank.ts";
import { CORRELATION, type CorrelationOptions, correlation } from "../../stats/relation/correlation.ts";
import { lineStatistic } from "../../stats/relation/line.ts";
import { fromPairSums, type PairStatistic } from "../../stats/relation/pair-sums.ts";
import { ifDefined, toFigure } from "../../summary/statistics.ts";
import type { Figure } from "../../summary/table-summary.ts";
import { DataError, UsageError } from "../batch/errors.ts";
import { MAX_CORRELATED, spell } from "../batch/limits.ts";
import { isZeroAt } from "../batch/values.ts";
import { listed, type Reference } from "../columns/names.ts";
import type { Numbers } from "../columns/numbers.ts";
import { byGroup, oneGroup } from "../exact/arrangement.ts";
import { columnOf } from "../exact/column.ts";
import { powerSumsOf, sumProducts, sumWeighted } from "../exact/sums.ts";
import { readVariables } from "../exact/variables.ts";
import type { CorrelationReport, RegressionReport } from "../results/reports.ts";
import type { Steps } from "../rows/read-rows.ts";
import type { Context } from "../rows/request.ts";

export type MatrixOptions = Pick<CorrelationOptions, "method">;

export interface LineOptions {
  x: Reference;
  y: Reference;
  proportional?: boolean;
}

const MOST_POINTS = 2000;
/** A tag and a value, and for some methods a rank. */
const BYTES_A_CELL = { linear: 10, ranked: 18, kendall: 18 };

/** A column's numbers and their weights, and what has been worked out from them. */
class Variable {
  readonly numbers: Numbers;
  readonly weights: Numbers | undefined;
  readonly hasGaps: boolean;
  #sums: Rational[] | undefined;
  #ranks: Float64Array | undefined;

  constructor(numbers: Numbers, weights: Numbers | undefined) {
    [this.numbers, this.weights] = [numbers, weights];
    this.hasGaps = numbers.tags.includes(EMPTY);
  }

  sums(): Rational[] {
    this.#sums ??= powerSumsOf(this.numbers, 2, this.weights);
    return this.#sums;
  }

  ranks(): Float64Array {
    this.#ranks ??= ranksOf(tieGroups(this.column()), "average");
    return this.#ranks;
  }

  column(): Column {
    return columnOf(this.numbers);
  }

  /** In the rows where the other has a number too. */
  beside(other: Variable): Variable {
    if (!this.hasGaps && !other.hasGaps) return this;
    const present = this.numbers.tags.map((tag, row) => (other.numbers.tags[row] === EMPTY ? EMPTY : tag));
    const kept = (numbers: Numbers): Numbers => byGroup(numbers, present, oneGroup(present.length)).numbers;
    return new Variable(kept(this.numbers), this.weights && kept(this.weights));
  }
}

function areFinite(...variables: Variable[]): boolean {
  return variables.every((variable) => variable.sums()[2].isFinite());
}

function fromSums(statistic: PairStatistic, x: Variable, y: Variable): number[] {
  const factors = [x.numbers, y.numbers];
  const products = x.weights ? sumWeighted(x.weights, factors) : sumProducts(factors);
  return fromPairSums(statistic, x.sums(), y.sums(), products);
}

export function* correlate(context: Context, { method = "linear" }: MatrixOptions): Steps<CorrelationReport> {
  const { options } = context;
  if (!["linear", "ranked", "kendall"].includes(method))
    throw new UsageError(`method must be linear, ranked or kendall, got ${JSON.stringify(method)}`);
  if (method !== "linear" && options.weights !== undefined)
    throw new UsageError(`--method ${method} takes no --weights`);
  const between = (x: Variable, y: Variable): number => {
    if (x.numbers.values.length < 2 || !areFinite(x, y)) return NaN;
    if (method === "linear") return fromSums(CORRELATION, x, y)[0];
    return correlation(x.ranks(), y.ranks(), { method: method === "kendall" ? method : "linear" });
  };
  const { verdicts, numbersOf, weights } = yield* readVariables(
    context,
    options.columns && [...new Set(options.columns)],
  );
  if (verdicts.length > MAX_CORRELATED)
    throw new DataError(
      `${context.name} has more number columns than the limit of ${spell(MAX_CORRELATED)} for a matrix; choose some with --columns`,
    );
  if (verdicts.length < 2)
    throw new DataError(`correlate needs at least 2 number columns, and ${context.name} gives ${verdicts.length}`);
  const variables = verdicts.map((verdict, i) => {
    const numbers = numbersOf(verdict);
    const rows = numbers.tags.length;
    // Unlike a summary, a matrix holds all of its columns at once.
    if (i === 0) context.memory?.check(0, verdicts.length * rows * BYTES_A_CELL[method], rows);
    return new Variable(numbers, weights);
  });
  const matrix: Figure[][] = verdicts.map(() => []);
  for (const [i, x] of variables.entries()) {
    for (const [j, y] of variables.slice(0, i + 1).entries()) {
      matrix[i][j] = toFigure(ifDefined(() => between(x.beside(y), y.beside(x))));
      matrix[j][i] = matrix[i][j];
      yield;
    }
  }
  return { columns: verdicts.map(({ name }) => name), matrix };
}

/** Evenly spaced pairs, and those with the extremes of each axis. */
function pointsOf(xs: Float64Array, ys: Float64Array): RegressionReport["points"] {
  const extremes = [-1, -1, -1, -1];
  const isDrawn = (row: number): boolean => Number.isFinite(xs[row]) && Number.isFinite(ys[row]);
  for (let row = 0; row < xs.length; row++) {
    if (!isDrawn(row)) continue;
    if (!(xs[row] >= xs[extremes[0]])) extremes[0] = row;
    if (!(xs[row] <= xs[extremes[1]])) extremes[1] = row;
    if (!(ys[row] >= ys[extremes[2]])) extremes[2] = row;
    if (!(ys[row] <= ys[extremes[3]])) extremes[3] = row;
  }
  const length = xs.length > MOST_POINTS ? MOST_POINTS - extremes.length : xs.length;
  const spaced = Array.from({ length }, (_, i) => Math.floor((i * xs.length) / length));
  const rows = [...new Set([...spaced, ...extremes])].filter(isDrawn).sort((a, b) => a - b);
  return rows.map((row) => [xs[row], ys[row]]);
}

export function* regress(context: Context, options: LineOptions): Steps<RegressionReport> {
  const { verdicts, numbersOf, weights } = yield* readVariables(context, [options.x, options.y]);
  // A weight of 0 removes its row, from the count and the plot too.
  if (weights)
    for (let row = 0; row < weights.tags.length; row++) if (isZeroAt(weights, row)) weights.tags[row] = EMPTY;
  const [allX, allY] = verdicts.map((verdict) => new Variable(numbersOf(verdict), weights));
  const [x, y] = [allX.beside(allY), allY.beside(allX)];
  const [names, count] = [verdicts.map(({ name }) => name), x.numbers.values.length];
  // Where conditions keep too few rows, that is the answer and no fault of the file.
  if (count < 2 && !context.options.where?.length)
    throw new DataError(
      `${context.name}: regress needs at least 2 rows with numbers in both ${listed(names).replace('", "', '" and "')}${weights ? " and a weight above 0" : ""}, got ${count}`,
    );
  const proportional = options.proportional === true;
  let fit: number[] = [];
  try {
    // The errors need more rows, or more weight, than the line has parameters.
    const hasErrors = x.sums()[0].compare(proportional ? 1 : 2) > 0;
    if (count >= 2 && areFinite(x, y)) fit = fromSums(lineStatistic(proportional, hasErrors), x, y);
  } catch (cause) {
    if (!(cause instanceof StatisticsError)) throw cause;
    throw new DataError(`${context.name}: no line can be fitted, since ${listed([names[0]])} is constant`, { cause });
  }
  const [slope, intercept, rSquared, slopeError, interceptError, residualStdev] = Array.from({ length: 6 }, (_, i) =>
    toFigure(fit[i] ?? NaN),
  );
  return {
    fit: { count, slope, intercept, rSquared, slopeError, interceptError, residualStdev },
    x: names[0],
    y: names[1],
    points: pointsOf(x.column().doubles, y.column().doubles),
  };
}
