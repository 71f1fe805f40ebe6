// Exact summaries, from the cells that were kept.
import { Column } from "../../input/column.ts";
import { planFigures } from "../../summary/plan-statistics.ts";
import type { Figure } from "../../summary/table-summary.ts";
import { wordAt } from "../batch/dictionary.ts";
import type { MissingValues } from "../batch/missing.ts";
import { textAt } from "../batch/values.ts";
import { isStray, type Verdict } from "../columns/column-type.ts";
import { wordsIn } from "../columns/contents.ts";
import { type Numbers, numbersByRow, readingUnder, Scratch, withNotation } from "../columns/numbers.ts";
import type { Grouping } from "../results/grouping.ts";
import { PLOTTED, type Plotted } from "../results/plot.ts";
import { dateSummaries, numberSummary, type Summarised, type Summariser, TOP_VALUES } from "../results/summaries.ts";
import type { Wants } from "../results/wants.ts";
import { type Arrangement, arrange, countKinds, sliceOf, weighedByGroup, zerosIn } from "./arrangement.ts";
import { columnsOf } from "./column.ts";
import { datesByRow, endsOf, rangeOf, secondsOf } from "./dates.ts";
import type { Store } from "./store.ts";
import { countWords, leadersOf } from "./words.ts";

interface Kept {
  store: Store;
  rows: Arrangement;
  sizes: readonly number[];
  missing: MissingValues;
  weights: Numbers | undefined;
  /** For a column by row, by group, and as doubles. */
  scratches: Scratch[];
}

type InGroup = (group: number) => Summarised;

function textIn({ store, rows, sizes }: Kept, { name, index }: Verdict): InGroup {
  const dictionary = store.dictionary(index);
  const [countsIn, contents] = [countWords(store.slices(index), dictionary.size, rows), wordsIn(dictionary)];
  return (group) => {
    const { ids, counts } = countsIn(group);
    let count = 0;
    for (let i = 0; i < counts.length; i++) count += counts[i];
    const top = leadersOf(counts, TOP_VALUES).map((i) => ({ value: wordAt(dictionary, ids[i]), count: counts[i] }));
    return {
      summary: { name, type: "text", count, missing: sizes[group] - count, distinct: ids.length, top },
      contents,
    };
  };
}

function datesIn({ store, rows, sizes, scratches }: Kept, verdict: Verdict, wants: Wants): InGroup {
  const slices = store.slices(verdict.index);
  const strays = countKinds(slices, rows, (kind) => isStray(kind, "date", verdict.mark));
  const [dates, summaryOf] = [datesByRow(slices, scratches[0]), dateSummaries(verdict)];
  const isMonthFirst = verdict.dateOrder === "month-first";
  const typedAt = (row: number): string => {
    const [{ columns }, place] = store.find(row);
    return textAt(columns[verdict.index], place);
  };
  return (group) => {
    const summary = summaryOf(sizes[group], rangeOf(dates, rows, group, [isMonthFirst]), strays[group]);
    if (wants.datesAsTyped && summary.count > 0) {
      const { first, last } = endsOf(dates, rows, group, isMonthFirst);
      [summary.min, summary.max] = [typedAt(first), typedAt(last)];
    }
    return { summary, seconds: wants.plots ? secondsOf(dates, rows, group, isMonthFirst) : undefined };
  };
}

/** Infinities cannot be drawn, nor can values with no weight. */
function plottedOf(column: Column, weighing: Column | undefined, figures: Record<string, Figure>): Plotted {
  const [{ doubles }, all] = [column, weighing?.doubles];
  const areFinite = typeof figures.min === "number" && typeof figures.max === "number";
  if (areFinite && !all?.includes(0)) return { values: doubles, weights: all, figures };
  const isDrawn = (_: number, i: number): boolean => Number.isFinite(doubles[i]) && all?.[i] !== 0;
  const [values, weights] = [doubles.filter(isDrawn), all?.filter(isDrawn)];
  if (areFinite) return { values, weights, figures };
  const figuresOf = planFigures(PLOTTED, weights && 2, weights !== undefined);
  return { values, weights, figures: figuresOf(new Column(values), weights && new Column(weights)) };
}

function numbersIn(kept: Kept, verdict: Verdict, wants: Wants): InGroup {
  const { store, rows, sizes, missing, scratches } = kept;
  const { index, mark } = verdict;
  const slices = store.slices(index).map((slice) => ({ ...slice, cells: withNotation(slice.cells, verdict, missing) }));
  const strays = countKinds(slices, rows, (kind) => isStray(kind, "number", mark));
  const byRow = numbersByRow(slices, readingUnder(mark, missing), scratches[0]);
  // With one group, the gaps are closed in place.
  const { numbers, starts, weights } = weighedByGroup(byRow, kept.weights, rows, scratches[rows.order ? 1 : 0]);
  const [columnIn, weightsIn] = [columnsOf(numbers, wants.order, scratches[2]), weights && columnsOf(weights)];
  // All groups share it, which spares an object for each.
  const whole = rows.order && { values: columnIn(0, numbers.tags.length).doubles };
  const names = wants.plots ? [...new Set([...wants.stats, ...PLOTTED, "min", "max"])] : wants.stats;
  const [figuresOf, totalOf] = [planFigures(names, wants.method, wants.isWeighted), planFigures(["sum"])];
  return (group) => {
    const [start, end] = [starts[group], starts[group + 1]];
    const column = columnIn(start, end);
    const weighing = weightsIn ? weightsIn(start, end) : wants.isWeighted ? column : undefined;
    const figures = figuresOf(column, weighing);
    const counts = {
      rows: sizes[group],
      count: end - start,
      weightless: weights ? zerosIn(sliceOf(weights, start, end)) : 0,
      invalid: strays[group],
      weight: weighing && totalOf(weighing).sum,
    };
    const summary = numberSummary(verdict, counts, wants.stats, figures);
    return {
      summary,
      contents: whole ?? { values: column.doubles },
      plotted: wants.plots ? plottedOf(column, weighing, figures) : undefined,
    };
  };
}

export function exactSummariser(store: Store, { sizes, merged }: Grouping, missing: MissingValues): Summariser {
  const rows = arrange(store, sizes.length, merged);
  const scratches = [new Scratch(), new Scratch(), new Scratch()];
  const kept: Kept = { store, rows, sizes, missing, weights: store.weights(), scratches };
  return (verdict, wants) => ({ text: textIn, date: datesIn, number: numbersIn })[verdict.type](kept, verdict, wants);
}
