// The rows whose number lies beyond Tukey's fences. A first reading finds them, and a second one spells them.
import { EMPTY } from "../../cells/kinds.ts";
import { tukeyFences, USUAL_REACH } from "../../stats/order/fences.ts";
import { toFigure } from "../../summary/statistics.ts";
import { type Cells, lineOf } from "../batch/batch.ts";
import { wordAt } from "../batch/dictionary.ts";
import { DataError } from "../batch/errors.ts";
import { MAX_SUMMARIES, spell } from "../batch/limits.ts";
import { textAt } from "../batch/values.ts";
import { listed } from "../columns/names.ts";
import { byGroup, oneGroup } from "../exact/arrangement.ts";
import { columnOf } from "../exact/column.ts";
import { readVariable } from "../exact/variables.ts";
import type { SummaryOptions } from "../results/options.ts";
import type { OutliersReport } from "../results/reports.ts";
import { wantsOf } from "../results/wants.ts";
import { readRows, type Steps } from "../rows/read-rows.ts";
import type { Context, Rows } from "../rows/request.ts";

interface Found {
  file: string;
  line: number;
  /** By the columns' indices. */
  cells: string[];
}

function typedAt(cells: Cells | undefined, row: number): string {
  const typed = cells?.typed;
  return typed && typed.ids[row] >= 0 ? wordAt(typed.dictionary, typed.ids[row]) : textAt(cells, row);
}

/** Collects the rows at these places among those kept, which ascend. */
function rowPicker(places: readonly number[], { memory }: Context): { found: Found[]; add(rows: Rows): void } {
  const found: Found[] = [];
  let start = 0;
  const add = (batch: Rows): void => {
    while (places[found.length] < start + batch.rows) {
      const row = places[found.length] - start;
      found.push({
        file: batch.file,
        line: lineOf(batch, row),
        cells: batch.columns.map((cells) => typedAt(cells, row)),
      });
    }
    start += batch.rows;
    memory?.checkNowAndThen();
  };
  return { found, add };
}

export function* outliersOf(context: Context, { quantileMethod }: SummaryOptions): Steps<OutliersReport> {
  const { method } = wantsOf({ quantileMethod }, false);
  const { verdicts, numbersOf } = yield* readVariable(context, "outliers");
  const [{ name, notation }, all] = [verdicts[0], numbersOf(verdicts[0])];
  const column = columnOf(byGroup(all, all.tags, oneGroup(all.tags.length)).numbers);
  if (column.doubles.length === 0) return { names: [], result: { name, lower: null, upper: null, outliers: [] } };
  const { lower, upper, indices } = tukeyFences(column, USUAL_REACH, method);
  const result = { name, lower: toFigure(lower), upper: toFigure(upper) };
  if (indices.length > MAX_SUMMARIES)
    throw new DataError(
      `column ${listed([name])} has more outliers than the limit of ${spell(MAX_SUMMARIES)}; keep fewer rows with --where`,
    );
  if (indices.length === 0) return { names: [], clock: notation?.clock, result: { ...result, outliers: [] } };

  const places: number[] = [];
  for (let row = 0, index = 0; places.length < indices.length; row++)
    if (all.tags[row] !== EMPTY && index++ === indices[places.length]) places.push(row);
  const { pass, chosen } = yield* readRows(context, { wanted: undefined, spelled: true, asTyped: true }, () =>
    rowPicker(places, context),
  );
  const outliers = pass.collector.found.map(({ file, line, cells }, i) => ({
    ...(pass.inputs.length > 1 ? { file } : {}),
    line,
    value: toFigure(column.doubles[indices[i]]),
    row: Object.fromEntries(chosen.map((verdict) => [verdict.name, cells[verdict.index] ?? ""])),
  }));
  return { names: chosen.map((verdict) => verdict.name), clock: notation?.clock, result: { ...result, outliers } };
}
