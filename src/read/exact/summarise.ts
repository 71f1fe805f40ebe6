// Exact summaries, from the cells that were kept.
import { Column } from "../../input/column.ts";
import { columnFigures } from "../../summary/statistics.ts";
import type { Figure } from "../../summary/table-summary.ts";
import { isStray, type Verdict } from "../../table/columns/column-type.ts";
import { PLOTTED, type Plotted } from "../../table/results/plot.ts";
import { columnOf } from "../gather/decimals.ts";
import { gatherNumbers, Room, readingUnder } from "../gather/numbers.ts";
import { countKinds, type Slice } from "../gather/slices.ts";
import { countWords, gatherDates } from "../gather/words.ts";
import { dateSummary, numberCounts, type Summarised, type Summariser, TOP_VALUES, type Wants } from "../summaries.ts";
import { dictionaryOf } from "./dictionary.ts";
import type { Store } from "./store.ts";

function pick(figures: Record<string, Figure>, names: readonly string[]): Record<string, Figure> {
  return Object.fromEntries(names.map((name) => [name, figures[name]]));
}

function plottedOf({ doubles }: Column, figures: Record<string, Figure>): Plotted {
  if (typeof figures.min === "number" && typeof figures.max === "number") return { values: doubles, figures };
  const values = doubles.filter(Number.isFinite);
  return { values, figures: columnFigures(new Column(values), PLOTTED) };
}

function textIn(name: string, slices: readonly Slice[], sizes: readonly number[]): (group: number) => Summarised {
  const { size, renumbered, textOf } = dictionaryOf(slices.map(({ cells }) => cells?.words));
  const wordsIn = countWords(slices, sizes, size, renumbered);
  return (group) => {
    const { ids, counts } = wordsIn(group);
    const leaders: number[] = [];
    let count = 0;
    for (let i = 0; i < counts.length; i++) {
      count += counts[i];
      if (leaders.length === TOP_VALUES && counts[i] <= counts[leaders[TOP_VALUES - 1]]) continue;
      leaders.splice(leaders.findLastIndex((leader) => counts[leader] >= counts[i]) + 1, 0, i);
      leaders.length = Math.min(leaders.length, TOP_VALUES);
    }
    const top = leaders.map((i) => ({ value: textOf(ids[i]), count: counts[i] }));
    return { summary: { name, type: "text", count, missing: sizes[group] - count, distinct: ids.length, top } };
  };
}

export function exactSummariser(
  store: Store,
  sizes: readonly number[],
  wants: Wants,
  missing: readonly number[],
): Summariser {
  const names = wants.plots ? [...new Set([...wants.stats, ...PLOTTED, "min", "max"])] : wants.stats;
  const room = new Room();
  return (verdict: Verdict) => {
    const { name, type, mark } = verdict;
    const slices = store.take(verdict.index);
    if (type === "text") return textIn(name, slices, sizes);
    const strays = countKinds(slices, sizes.length, (kind) => isStray(kind, type, mark));
    if (type === "date") {
      const ranges = gatherDates(slices, sizes.length);
      return (group) => ({ summary: dateSummary(verdict, sizes[group], ranges[group], strays[group]) });
    }
    const numbersIn = gatherNumbers(slices, sizes, readingUnder(mark, missing), room);
    return (group) => {
      const column = columnOf(numbersIn(group), wants.order);
      const figures = columnFigures(column, names, wants.method);
      const summary = {
        ...numberCounts(name, sizes[group], column.doubles.length, strays[group]),
        ...pick(figures, wants.stats),
      };
      return { summary, plotted: wants.plots ? plottedOf(column, figures) : undefined };
    };
  };
}
