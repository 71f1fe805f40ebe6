// Collects batches into tallies. Each addition to a tally has a fixed cost, so batches wait until the groups have some
// rows each, up to a fixed amount of memory.
import { CODE, DATE, POINT, TEXT } from "../../cells/kinds.ts";
import type { Cells } from "../batch/batch.ts";
import { countOf } from "../batch/evidence.ts";
import { readsBothWays, type Verdict } from "../columns/column-type.ts";
import { type Numbers, numbersByRow, type Reading, readingUnder, Scratch, withNotation } from "../columns/numbers.ts";
import { type Arrangement, arrange, countKinds, kindsIn, sliceOf, weighedByGroup } from "../exact/arrangement.ts";
import { columnsOf } from "../exact/column.ts";
import { datesByRow, rangeOf } from "../exact/dates.ts";
import { Store, type StoredSlice } from "../exact/store.ts";
import { powerSumsOf } from "../exact/sums.ts";
import { countWords } from "../exact/words.ts";
import type { Pass } from "../rows/pass.ts";
import type { Collector, Rows } from "../rows/request.ts";
import { NumberTally } from "./number-tally.ts";
import { SORTS, type Sort, type Tallies, type Tally, tallyAt } from "./tally.ts";
import { CAPACITY, TextSketch } from "./text-sketch.ts";

const ROWS_A_GROUP = 256;
const MOST_WAITING_CELLS = 750_000;
/** Beyond these counts of tallies, numbers are followed as words less closely, and then not at all: that seldom serves, and takes the most memory. */
const MANY_TALLIES = 100;
const VERY_MANY_TALLIES = 1000;
const CAPACITY_FOR_NUMBERS = 25;

function looksLikeText({ evidence }: Cells): boolean {
  return 10 * countOf(evidence, TEXT, CODE) >= countOf(evidence, ...evidence.sightings.map(({ kind }) => kind));
}

/** One column of the batches that have waited. */
interface Waiting {
  slices: StoredSlice[];
  rows: Arrangement;
  /** The groups that have rows among them. */
  groups: number[];
  tallyOf(group: number): Tally;
}

export class Tallier implements Collector {
  readonly #tallies: Tallies = [];
  readonly #pass: Pass;
  readonly #highestPower: number;
  readonly #readings: Record<Sort, Reading>;
  readonly #scratches = [new Scratch(), new Scratch(), new Scratch()];
  /** The columns in which some cells were not counted as text. */
  readonly #unspelled = new Set<number>();
  #store = new Store();

  constructor(pass: Pass, highestPower: number) {
    [this.#pass, this.#highestPower] = [pass, highestPower];
    this.#readings = {
      plain: readingUnder(".", pass.missing, (kind) => kind < POINT),
      point: readingUnder(".", pass.missing, (kind) => kind >= POINT),
      comma: readingUnder(",", pass.missing, (kind) => kind >= POINT),
    };
  }

  add(batch: Rows): void {
    const { groups, context, missing } = this.#pass;
    const width = batch.columns.filter(Boolean).length;
    const hasVeryMany = groups.sizes.length > 1 && groups.sizes.length * width > VERY_MANY_TALLIES;
    const columns = batch.columns.map((given, index) => {
      const cells = given?.evidence.notations
        ? withNotation(given, this.#pass.assume(index, given, TEXT), missing)
        : given;
      if (!cells?.words) return cells;
      // The batch may go to another collector too, and a store writes over its words.
      if (!hasVeryMany || looksLikeText(cells) || this.#pass.isSurelyText(index))
        return { ...cells, words: { ...cells.words, ids: cells.words.ids.slice() } };
      this.#unspelled.add(index);
      return { ...cells, words: undefined };
    });
    this.#store.add({ ...batch, columns });
    const { rows } = this.#store;
    if (rows >= ROWS_A_GROUP * groups.sizes.length || rows * width >= MOST_WAITING_CELLS) this.#flush();
    context.memory?.checkNowAndThen();
  }

  lacksSpellings({ type, index }: Verdict): boolean {
    return type === "text" && this.#unspelled.has(index);
  }

  finish(): Tallies {
    this.#flush();
    for (const index of this.#unspelled)
      for (const tally of this.#tallies[index] ?? []) if (tally) tally.isUnspelled = true;
    return this.#tallies;
  }

  #flush(): void {
    const store = this.#store;
    const { length: groupCount } = this.#pass.groups.sizes;
    const [rows, weights] = [arrange(store, groupCount), store.weights()];
    const groups = [...this.#pass.groups.sizes.keys()].filter((group) => rows.starts[group + 1] > rows.starts[group]);
    const indices = [...this.#pass.columns.list.keys()].filter((i) => store.batches.some(({ columns }) => columns[i]));
    for (const index of indices) {
      const tallyOf = (group: number): Tally => tallyAt(this.#tallies, index, group);
      const waiting: Waiting = { slices: store.slices(index), rows, groups, tallyOf };
      const kinds = this.#addKinds(waiting);
      for (const sort of SORTS) {
        if (kinds.some((kind) => this.#readings[sort].shifts[kind] >= 0)) this.#addNumbers(waiting, sort, weights);
      }
      if (kinds.includes(DATE)) this.#addDates(waiting);
      const isText = waiting.slices.some(({ cells }) => cells && looksLikeText(cells));
      const capacity = !isText && groupCount * indices.length > MANY_TALLIES ? CAPACITY_FOR_NUMBERS : CAPACITY;
      this.#addWords(waiting, index, capacity);
    }
    this.#store = new Store();
  }

  /** Gives the kinds that there are. */
  #addKinds({ slices, rows, groups, tallyOf }: Waiting): number[] {
    const kinds = [...new Set(slices.flatMap(({ cells }) => kindsIn(cells)))];
    for (const kind of kinds) {
      const counts = countKinds(slices, rows, (other) => other === kind);
      for (const group of groups) tallyOf(group).kinds[kind] += counts[group];
    }
    return kinds;
  }

  #addNumbers({ slices, rows, groups, tallyOf }: Waiting, sort: Sort, allWeights: Numbers | undefined): void {
    const byRow = numbersByRow(slices, this.#readings[sort], this.#scratches[0]);
    const { numbers, starts, weights } = weighedByGroup(byRow, allWeights, rows, this.#scratches[1]);
    const [columnIn, weightsIn] = [
      columnsOf(numbers, this.#highestPower, this.#scratches[2]),
      weights && columnsOf(weights),
    ];
    for (const group of groups) {
      const [start, end] = [starts[group], starts[group + 1]];
      if (start === end) continue;
      const sums = powerSumsOf(
        sliceOf(numbers, start, end),
        this.#highestPower,
        weights && sliceOf(weights, start, end),
      );
      const own = tallyOf(group).numbers;
      own[sort] ??= new NumberTally();
      own[sort].add(columnIn(start, end), sums, weightsIn?.(start, end));
    }
  }

  #addDates({ slices, rows, groups, tallyOf }: Waiting): void {
    const dates = datesByRow(slices, this.#scratches[0]);
    const orders = slices.some(({ cells }) => cells && readsBothWays(cells.evidence)) ? [false, true] : [false];
    for (const group of groups) {
      const [tally, range] = [tallyOf(group), rangeOf(dates, rows, group, orders)];
      tally.dates = tally.dates?.merge(range) ?? range;
    }
  }

  #addWords({ slices, rows, groups, tallyOf }: Waiting, index: number, capacity: number): void {
    const dictionary = this.#store.dictionary(index);
    if (dictionary.size === 0) return;
    const wordsIn = countWords(slices, dictionary.size, rows);
    for (const group of groups) {
      const tally = tallyOf(group);
      tally.text ??= new TextSketch();
      tally.text.add(wordsIn(group), dictionary, capacity);
    }
  }
}
