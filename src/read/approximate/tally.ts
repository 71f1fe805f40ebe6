// What is kept of one column in one group when its cells are not. Its type is not known until the input ends, or until
// states are merged, so it is tallied in every way at once: as text, as dates, and as numbers under either decimal mark.
import { DateRange, type DateRangeState } from "../../cells/date-range.ts";
import { CODE, POINT, TEXT } from "../../cells/kinds.ts";
import { countOf } from "../../table/batch/evidence.ts";
import type { BlockGroups } from "../gather/groups.ts";
import { gatherNumbers, type Reading, Room, readingUnder } from "../gather/numbers.ts";
import { countKinds } from "../gather/slices.ts";
import { addDates, countWords } from "../gather/words.ts";
import { type Cells, wordCount } from "../scan/block.ts";
import { KIND_COUNT } from "../scan/engine.ts";
import { NumberTally, type NumberTallyState } from "./number-tally.ts";
import { CAPACITY, TextSketch, type TextSketchState } from "./text-sketch.ts";

/** Numbers with no mark, and those with one as each decimal mark reads them. */
const SORTS = ["plain", "point", "comma"] as const;
type Sort = (typeof SORTS)[number];

/** Beyond this many tallies, numbers are followed as words less closely: that seldom serves, and takes the most memory. */
const MANY_TALLIES = 100;
const CAPACITY_FOR_NUMBERS = 25;

export interface TallyState extends Partial<Record<Sort, NumberTallyState>> {
  /** The count of cells of each kind. */
  kinds: number[];
  text: TextSketchState;
  dates?: DateRangeState;
}

export class Tally {
  kinds: number[] = new Array(KIND_COUNT).fill(0);
  numbers: Partial<Record<Sort, NumberTally>> = {};
  text: TextSketch = new TextSketch();
  dates: DateRange | undefined;

  /** Takes the other's contents, which must not be used afterwards. */
  merge(other: Tally): this {
    this.kinds = this.kinds.map((count, kind) => count + other.kinds[kind]);
    for (const sort of SORTS) {
      const theirs = other.numbers[sort];
      if (theirs) this.numbers[sort] = this.numbers[sort]?.merge(theirs) ?? theirs;
    }
    this.text.merge(other.text);
    if (other.dates) this.dates = this.dates?.merge(other.dates) ?? other.dates;
    return this;
  }

  toJSON(): TallyState {
    const [plain, point, comma] = SORTS.map((sort) => this.numbers[sort]?.toJSON());
    return { kinds: this.kinds, plain, point, comma, text: this.text.toJSON(), dates: this.dates?.toJSON() };
  }

  static fromJSON(state: TallyState): Tally {
    const tally = new Tally();
    tally.kinds = tally.kinds.map((_, kind) => state.kinds[kind]);
    for (const sort of SORTS) tally.numbers[sort] = state[sort] && NumberTally.fromJSON(state[sort]);
    tally.text = TextSketch.fromJSON(state.text);
    tally.dates = state.dates && DateRange.fromJSON(state.dates);
    return tally;
  }
}

/** A tally for each column in each group. */
export class Tallies {
  /** By group, then by the column's index. */
  readonly groups: (Tally | undefined)[][] = [];
  readonly #room = new Room();
  readonly #highestPower: number;
  readonly #readings: Record<Sort, Reading>;
  #count = 0;

  constructor(highestPower: number, missing: readonly number[]) {
    this.#highestPower = highestPower;
    this.#readings = {
      plain: readingUnder(".", missing, (kind) => kind < POINT),
      point: readingUnder(".", missing, (kind) => kind >= POINT),
      comma: readingUnder(",", missing, (kind) => kind >= POINT),
    };
  }

  at(group: number, index: number): Tally {
    this.groups[group] ??= [];
    if (!this.groups[group][index]) this.#count++;
    this.groups[group][index] ??= new Tally();
    return this.groups[group][index];
  }

  /** The cells must have their words. */
  add(index: number, cells: Cells, { ofRows, sizes, numbers }: BlockGroups): void {
    const slice = { rows: cells.tags.length, cells, groups: ofRows };
    const tallies = numbers.map((group) => this.at(group, index));
    const kinds = cells.evidence.sightings.map(({ kind }) => kind);
    for (const kind of kinds) {
      const counts = countKinds([slice], sizes.length, (other) => other === kind);
      for (let group = 0; group < counts.length; group++) tallies[group].kinds[kind] += counts[group];
    }
    for (const sort of SORTS) {
      const reading = this.#readings[sort];
      if (kinds.every((kind) => reading.shifts[kind] < 0)) continue;
      const numbersIn = gatherNumbers([slice], sizes, reading, this.#room);
      tallies.forEach((tally, group) => {
        tally.numbers[sort] ??= new NumberTally(this.#highestPower);
        tally.numbers[sort].add(numbersIn(group));
      });
    }
    addDates(slice, (group) => {
      tallies[group].dates ??= new DateRange();
      return tallies[group].dates;
    });
    const { words } = cells;
    if (!words) return;
    const wordsIn = countWords([slice], sizes, wordCount(words));
    const isNumbers = 10 * countOf(cells.evidence, TEXT, CODE) < countOf(cells.evidence, ...kinds);
    const capacity = isNumbers && this.#count > MANY_TALLIES ? CAPACITY_FOR_NUMBERS : CAPACITY;
    for (let group = 0; group < tallies.length; group++) tallies[group].text.add(wordsIn(group), words, capacity);
  }
}
