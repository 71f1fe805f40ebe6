// Saved states, joined into the summary that one pass over all their inputs would give.
import { difference, isMisread } from "../approximate/fit.ts";
import { type ColumnState, type State, savedState } from "../approximate/state.ts";
import { checkTallied, tallySummariser } from "../approximate/summarise.ts";
import { type Tallies, Tally, tallyAt } from "../approximate/tally.ts";
import { DataError, UsageError } from "../batch/errors.ts";
import { addEvidence } from "../batch/evidence.ts";
import { MAX_GROUPS } from "../batch/limits.ts";
import { MissingValues } from "../batch/missing.ts";
import type { Notice } from "../batch/notice.ts";
import { judgeAll, type Verdict } from "../columns/column-type.ts";
import { doubter } from "../columns/doubts.ts";
import { Columns, listed, type Reference } from "../columns/names.ts";
import { remarkOn } from "../columns/remarks.ts";
import { checkOrder } from "../results/group-order.ts";
import { groupByValue } from "../results/grouping.ts";
import type { SummaryOptions } from "../results/options.ts";
import { addPlots } from "../results/plotter.ts";
import type { DescribeReport } from "../results/reports.ts";
import { reportOf } from "../results/summaries.ts";
import { forFractionalWeights, wantsOf } from "../results/wants.ts";
import { Assumptions } from "../rows/assumptions.ts";
import { Groups } from "../rows/groups.ts";
import type { Steps } from "../rows/read-rows.ts";

export class Merger {
  #first!: { state: State; file: string };
  readonly #columns = new Columns();
  readonly #groups = new Groups(MAX_GROUPS);
  readonly #groupNumbers = new Map<string, number>();
  readonly #tallies: Tallies = [];
  readonly #saved: { column: ColumnState; index: number; file: string }[] = [];
  #areWeightsWhole = true;

  /** @throws {DataError} if the state does not fit the first. */
  add(state: State, file: string): void {
    this.#first ??= { state: { ...state, groups: [] }, file };
    const why = difference(this.#first.state, state);
    if (why) throw new DataError(`the states ${this.#first.file} and ${file} do not fit together: ${why}`);
    const indices = state.columns.flatMap((column) => {
      const index = this.#columns.add(column.name, column.isNamed, file);
      const own = Object.assign(this.#columns.list[index], { type: column.type });
      own.isDeclaredText ||= column.isDeclaredText;
      addEvidence(own.evidence, column.evidence);
      this.#saved.push({ column, index, file });
      return column.isTallied ? [index] : [];
    });
    this.#areWeightsWhole &&= state.weights?.areWhole ?? true;
    for (const { key, rows, tallies } of state.groups) {
      const id = JSON.stringify(key);
      const group = this.#groupNumbers.get(id) ?? this.#groups.add(key, indices.length);
      this.#groupNumbers.set(id, group);
      this.#groups.sizes[group] += rows;
      for (const [i, index] of indices.entries())
        tallyAt(this.#tallies, index, group).merge(Tally.fromJSON(tallies[i]));
    }
  }

  /** Once a state has been added. */
  *report(
    options: SummaryOptions & { columns?: readonly Reference[] },
    notify: (notice: Notice) => void,
  ): Steps<{ report: DescribeReport; state: State | undefined }> {
    const { settings, delimiter, groupBy, weights } = this.#first.state;
    const [columns, groups, tallies, areWhole] = [this.#columns, this.#groups, this.#tallies, this.#areWeightsWhole];
    checkOrder(options, groupBy.length > 0);
    const given = wantsOf(options, weights !== undefined);
    checkTallied(given, options);
    const verdicts = judgeAll({ columns, delimiter }, settings);
    const keys = groupBy.map((key) => ({
      ...key,
      verdict: key.kind === "column" ? verdicts[columns.indexOf(key.name)] : undefined,
    }));
    const chosen = this.#choose(verdicts, options.columns);
    const steering = this.#checkSteering(verdicts);
    remarkOn(chosen, delimiter, notify);
    const head = { settings, delimiter, groupBy, weights: weights && { ...weights, areWhole } };
    const tallied = {
      head,
      columns: columns.list,
      chosen,
      keys: keys.flatMap(({ verdict }) => verdict ?? []),
      steering,
      groups,
      tallies,
    };
    const state = options.saveState ? savedState(tallied) : undefined;
    const grouping = groupByValue(groups, keys, new MissingValues(settings.missing, settings.decimal));
    const wants = areWhole ? given : forFractionalWeights(given, notify);
    const summarise = tallySummariser(tallies, grouping, notify);
    return {
      report: yield* reportOf({ chosen, grouping, summarise, wants, options, plot: addPlots, doubt: doubter(notify) }),
      state,
    };
  }

  /** Gives the columns that steered the rows of some state, if each state read them as all together do. */
  #checkSteering(verdicts: readonly Verdict[]): Verdict[] {
    return this.#saved.flatMap(({ column: { name, evidence, notation, steeredAs }, index, file }) => {
      if (!steeredAs) return [];
      const assumptions = new Assumptions();
      assumptions.add({ ...verdicts[index], ...steeredAs, notation }, evidence);
      if (!assumptions.broken(verdicts)) return verdicts[index];
      throw new DataError(
        `the states do not fit together: ${file} grouped, filtered or weighted its rows by column ${listed([name])}, and read it otherwise than the rest; save them with --date-order, --decimal or --type`,
      );
    });
  }

  #choose(verdicts: readonly Verdict[], wanted: readonly Reference[] | undefined): Verdict[] {
    const tallied = new Set(this.#saved.flatMap(({ column, index }) => (column.isTallied ? verdicts[index] : [])));
    const chosen = wanted
      ? new Set(wanted.map((reference) => verdicts[this.#columns.indexOf(reference)]))
      : new Set(verdicts.filter((verdict) => tallied.has(verdict)));
    const absent = [...chosen].find((verdict) => !tallied.has(verdict));
    if (absent)
      throw new UsageError(
        `the states are grouped, filtered or weighted by ${listed([absent.name])}, and hold no summary of it`,
      );
    const misread = this.#saved.find(
      ({ column, index }) => chosen.has(verdicts[index]) && isMisread(column, verdicts[index]),
    );
    if (misread)
      throw new DataError(
        `the states do not fit together: ${misread.file} read the units in column ${listed([misread.column.name])} otherwise than the rest; leave it out with --columns, or save them with --type`,
      );
    return [...chosen];
  }
}
