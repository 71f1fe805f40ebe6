// Totals that stand right after the rows that they sum up. For those that stand before, pass the rows in reverse.
import type { Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { type Hint, isWorded, priorOf } from "./label.ts";
import { ENOUGH, tolerance, weigh } from "./weigh.ts";

/** Which rows are tried: the labelled ones, any, or also one that repeats the only row of its group. */
export type Reach = "labelled" | "any" | "copies";

/** How many earlier totals a nested one may reach back over. */
const MOST_STARTS = { labelled: 400, other: 60 };
/** The search ends after this many steps for each cell, so that it takes linear time on any table. */
const STEPS_A_CELL = 60;

/** Running sums over some of the rows, from which the sum of any run follows at once. */
class RunningSums {
  readonly rows: number[] = [];
  /** How many of `rows` stand before each place. */
  readonly #counts: number[] = [0];
  readonly #sums: Float64Array[];
  readonly #grid: Grid;

  constructor(grid: Grid, length: number) {
    this.#grid = grid;
    this.#sums = grid.measures.map(() => new Float64Array(length + 1));
  }

  /** Takes the row at the next place, or passes over that place. */
  push(row: number | undefined): void {
    if (row !== undefined) {
      const at = this.rows.push(row);
      const { measures } = this.#grid;
      for (let i = 0; i < measures.length; i++)
        this.#sums[i][at] = this.#sums[i][at - 1] + (measures[i].values[row] || 0);
    }
    this.#counts.push(this.rows.length);
  }

  /** Whether in some column `row` is near the sum of the rows from a place on; or near their mean, if it is labelled. */
  mayMatch(row: number, start: number, isLabelled: boolean): boolean {
    const from = this.#counts[start];
    const to = this.rows.length;
    const { measures } = this.#grid;
    for (let i = 0; to > from && i < measures.length; i++) {
      const value = measures[i].values[row];
      const sum = this.#sums[i][to] - this.#sums[i][from];
      const gap = Math.min(Math.abs(value - sum), isLabelled ? Math.abs(value - sum / (to - from)) : Infinity);
      if ((value || isLabelled) && gap <= tolerance(value, to - from, measures[i], isLabelled)) return true;
    }
    return false;
  }

  from(start: number): number[] {
    return this.rows.slice(this.#counts[start]);
  }
}

/** Whether some row is near the sum of all before it, as the first of a chain of unlabelled totals is. */
export function mayStartChain({ measures }: Grid, rows: readonly number[]): boolean {
  return measures.some((measure) => {
    let sum = 0;
    for (let place = 0; place < rows.length; place++) {
      const value = measure.values[rows[place]] || 0;
      const gap = Math.abs(value - sum);
      if (place > 0 && 15 * gap < Math.abs(value) && gap <= tolerance(value, place, measure, false)) return true;
      sum += value;
    }
    return false;
  });
}

/**
 * A run starts at the first row, or after an earlier total or a row labelled like one. Only for a labelled row may it
 * start anywhere. `hintAt` gives a row's hint.
 */
export function findRuns(
  grid: Grid,
  rows: readonly number[],
  hintAt: (row: number) => Hint | undefined,
  reach: Reach,
): Total[] {
  const totals: Total[] = [];
  // A labelled row that the figures do not confirm may be data, or a total that does not add up.
  const [plain, all] = [new RunningSums(grid, rows.length), new RunningSums(grid, rows.length)];
  const starts = [0];
  let [allBits, usualBits] = [0, 0];
  const width = grid.measures.length;
  let steps = STEPS_A_CELL * width * (rows.length + 1000);

  function tryRun(row: number, start: number, sums: RunningSums, isLabelled: boolean, cost: number): Total | undefined {
    steps -= width;
    if (!sums.mayMatch(row, start, isLabelled)) return undefined;
    const hint = isLabelled ? hintAt(row) : grid.hintAt(row);
    if (!hint || isWorded(hint) !== isLabelled) return undefined;
    const parts = sums.from(start);
    steps -= width * parts.length;
    if (reach === "copies" && !isLabelled && parts.length === 1) {
      const isCopy = grid.measures.every(({ values }) => Object.is(values[row], values[parts[0]]));
      return isCopy ? { row, hint, parts, bits: 1, isMean: false } : undefined;
    }
    const weight = weigh(grid, [row], parts, hint);
    weight.bits -= cost;
    const isValue = isLabelled && sums === all && parts.some((part) => hintAt(part)?.text === hint.text);
    let least = isValue ? priorOf(hint) + ENOUGH : ENOUGH;
    // Subtotals with no label are weighed together, so each needs less; but one far weaker than the others is chance.
    if (!isLabelled) least = Math.max(parts.length < 2 ? 2 * ENOUGH : ENOUGH / 2, usualBits / 2);
    return weight.bits >= least ? { ...weight, row, hint, parts } : undefined;
  }

  function totalAt(row: number, place: number, isLabelled: boolean): Total | undefined {
    let best: Total | undefined;
    const consider = (start: number, cost: number): void => {
      for (const sums of all.rows.length > plain.rows.length ? [plain, all] : [plain]) {
        const total = steps > 0 ? tryRun(row, start, sums, isLabelled, cost) : undefined;
        if (total && total.bits > (best?.bits ?? 0)) best = total;
      }
    };
    const last = starts.length - 1;
    consider(0, 0);
    // A total of totals follows the last of them.
    const most = isLabelled ? MOST_STARTS.labelled : starts[last] === place ? MOST_STARTS.other : 1;
    for (let i = last; i > 0 && i > last - most; i--) consider(starts[i], Math.log2(last - i + 1));
    for (let start = place - 2; isLabelled && !best && steps > 0 && start > starts[last]; start--) {
      consider(start, ENOUGH + 2 * Math.log2(place - start));
    }
    return best;
  }

  for (let place = 0; place < rows.length && steps > 0; place++) {
    const row = rows[place];
    const hint = hintAt(row);
    const isLabelled = isWorded(hint);
    const total = (isLabelled ? hint.kind !== "statistic" : reach !== "labelled")
      ? totalAt(row, place, isLabelled)
      : undefined;
    if (total) {
      allBits += total.bits;
      if (totals.push(total) >= 10) usualBits = allBits / totals.length;
    }
    plain.push(total || isLabelled ? undefined : row);
    all.push(total ? undefined : row);
    if (total || isLabelled) starts.push(place + 1);
  }
  return totals;
}
