// Correlations and a fitted line, over the rows where both cells are numbers.
import type { Rational } from "../exact/rational.ts";
import type { Column } from "../input/column.ts";
import { StatisticsError } from "../input/errors.ts";
import { ranksOf, tieGroups } from "../stats/order/rank.ts";
import { CORRELATION, type CorrelationOptions, correlation } from "../stats/relation/correlation.ts";
import { PROPORTIONAL_REGRESSION, REGRESSION } from "../stats/relation/line.ts";
import { fromPairSums, type PairStatistic } from "../stats/relation/pair-sums.ts";
import { ifDefined, toFigure } from "../summary/statistics.ts";
import type { Figure } from "../summary/table-summary.ts";
import { DataError, UsageError } from "../table/batch/errors.ts";
import { MAX_CORRELATED, spell } from "../table/batch/limits.ts";
import { judge } from "../table/columns/column-type.ts";
import { listed, type Reference } from "../table/columns/names.ts";
import { remarkOn, typeOption } from "../table/columns/remarks.ts";
import type { CorrelationReport, Input, ReadOptions, RegressionReport } from "../table/results/reports.ts";
import { openSources } from "./bytes/source.ts";
import { Store } from "./exact/store.ts";
import { columnOf, decimalProducts, decimalSums } from "./gather/decimals.ts";
import { type Numbers, numbersByRow, readingUnder } from "./gather/numbers.ts";
import { MemoryGuard } from "./memory.ts";
import { missingValues } from "./scan/missing.ts";
import { Session } from "./session.ts";
import { readTable } from "./table.ts";

export interface CorrelateOptions extends ReadOptions, Pick<CorrelationOptions, "method"> {}

export interface RegressOptions extends ReadOptions {
  x: Reference;
  y: Reference;
  proportional?: boolean;
}

const MOST_POINTS = 2000;

/** A column's numbers, NaN where a row has none, and what has been worked out from them. */
class Variable {
  readonly numbers: Numbers;
  readonly hasGaps: boolean;
  #sums: Rational[] | undefined;
  #ranks: number[] | undefined;

  constructor(numbers: Numbers) {
    this.numbers = numbers;
    this.hasGaps = numbers.values.some(Number.isNaN);
  }

  sums(): Rational[] {
    this.#sums ??= decimalSums(this.numbers, 2);
    return this.#sums;
  }

  ranks(): number[] {
    this.#ranks ??= ranksOf(tieGroups(this.column()), "average");
    return this.#ranks;
  }

  column(): Column {
    return columnOf(this.numbers);
  }

  /** In the rows where the other has a number too. */
  beside(other: Variable): Variable {
    if (!this.hasGaps && !other.hasGaps) return this;
    const [{ values, exponents, integers }, others] = [this.numbers, other.numbers.values];
    const kept = { values: new Float64Array(values.length), exponents: new Int16Array(values.length) };
    let count = 0;
    for (let row = 0; row < values.length; row++) {
      if (Number.isNaN(values[row]) || Number.isNaN(others[row])) continue;
      kept.values[count] = values[row];
      kept.exponents[count++] = exponents[row];
    }
    return new Variable({
      values: kept.values.subarray(0, count),
      exponents: kept.exponents.subarray(0, count),
      integers,
    });
  }
}

function areFinite(...variables: Variable[]): boolean {
  return variables.every((variable) => variable.sums()[2].isFinite());
}

function fromSums(statistic: PairStatistic, x: Variable, y: Variable): number[] {
  return fromPairSums(statistic, x.sums(), y.sums(), decimalProducts(x.numbers, y.numbers));
}

/** The columns asked for, which must be numbers; or else every number column. */
async function readVariables(
  inputs: readonly Input[],
  session: Session,
  wanted: readonly Reference[] | undefined,
  guard: MemoryGuard,
): Promise<[names: string[], variables: Variable[], file: string]> {
  const store = new Store(guard);
  const reading = readTable(openSources(inputs, false), session, {
    wanted,
    spelled: [],
    keys: [],
    take({ rows, cells, shareRead }): void {
      for (const column of cells) if (column) column.words = undefined;
      store.add(rows, cells, shareRead);
    },
  });
  const table = await session.unlessAborted(reading);
  const verdicts = judge(table, session.options);
  const filled = verdicts.filter(({ isVoid }) => !isVoid);
  const chosen =
    wanted?.map((reference) => verdicts[table.columns.indexOf(reference)]) ??
    filled.filter(({ type }) => type === "number");
  remarkOn(
    wanted ? [...new Set(chosen)] : filled.filter(({ type }) => type !== "date"),
    table.delimiter,
    session.notify,
  );
  const other = chosen.find(({ type }) => type !== "number");
  if (other)
    throw new DataError(
      `${table.name}: ${listed([other.name])} is a ${other.type} column, not numbers; ${typeOption(other, "number")} reads it as numbers`,
    );
  if (chosen.length > MAX_CORRELATED)
    throw new DataError(
      `${table.name} has more number columns than the limit of ${spell(MAX_CORRELATED)} for a matrix; choose some with --columns`,
    );
  const missing = missingValues(session.missing, session.options.decimal);
  const variables = new Map(
    [...new Set(chosen)].map(({ index, mark }) => [
      index,
      new Variable(numbersByRow(store.take(index), table.rows, readingUnder(mark, missing))),
    ]),
  );
  return [chosen.map(({ name }) => name), chosen.map(({ index }) => variables.get(index) as Variable), table.name];
}

function guardOf({ maxMemory }: ReadOptions): MemoryGuard {
  return new MemoryGuard("read fewer rows, or fewer --columns", maxMemory);
}

export async function correlateInputs(
  inputs: readonly Input[],
  options: CorrelateOptions = {},
): Promise<CorrelationReport> {
  const { method = "linear" } = options;
  if (!["linear", "ranked", "kendall"].includes(method))
    throw new UsageError(`method must be linear, ranked or kendall, got ${JSON.stringify(method)}`);
  const [session, guard] = [new Session(options), guardOf(options)];
  const between = (x: Variable, y: Variable): number => {
    if (x.numbers.values.length < 2 || !areFinite(x, y)) return NaN;
    if (method === "linear") return fromSums(CORRELATION, x, y)[0];
    return correlation(x.ranks(), y.ranks(), { method: method === "kendall" ? method : "linear" });
  };
  return guard.around(async () => {
    const [columns, variables, file] = await readVariables(
      inputs,
      session,
      options.columns && [...new Set(options.columns)],
      guard,
    );
    if (columns.length < 2)
      throw new DataError(`correlate needs at least 2 number columns, and ${file} gives ${columns.length}`);
    const matrix: Figure[][] = columns.map(() => []);
    for (const [i, x] of variables.entries()) {
      for (const [j, y] of variables.slice(0, i + 1).entries()) {
        matrix[i][j] = toFigure(ifDefined(() => between(x.beside(y), y.beside(x))));
        matrix[j][i] = matrix[i][j];
        await session.breathe();
      }
    }
    return { columns, matrix };
  });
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

export async function regressInputs(inputs: readonly Input[], options: RegressOptions): Promise<RegressionReport> {
  const [session, guard] = [new Session(options), guardOf(options)];
  return guard.around(async () => {
    const [names, [allX, allY], file] = await readVariables(inputs, session, [options.x, options.y], guard);
    const [x, y] = [allX.beside(allY), allY.beside(allX)];
    const count = x.numbers.values.length;
    if (count < 2)
      throw new DataError(
        `${file}: regress needs at least 2 rows with numbers in both ${listed(names).replace('", "', '" and "')}, got ${count}`,
      );
    let fit = [NaN, NaN, NaN];
    try {
      if (areFinite(x, y)) fit = fromSums(options.proportional ? PROPORTIONAL_REGRESSION : REGRESSION, x, y);
    } catch (cause) {
      if (!(cause instanceof StatisticsError)) throw cause;
      throw new DataError(`${file}: no line can be fitted, since ${listed([names[0]])} is constant`, { cause });
    }
    const [slope, intercept, rSquared] = fit.map(toFigure);
    return {
      fit: { count, slope, intercept, rSquared },
      x: names[0],
      y: names[1],
      points: pointsOf(x.column().doubles, y.column().doubles),
    };
  });
}
