// What is kept of one column in one group when its cells are not. Its type is not known until the input ends, or until
// states are merged, so it is tallied in every way at once: as text, as dates, and as numbers under either decimal mark.
import { DateRange, type DateRangeState } from "../../cells/date-range.ts";
import { KIND_COUNT } from "../../cells/kinds.ts";
import { NumberTally, type NumberTallyState } from "./number-tally.ts";
import { TextSketch, type TextSketchState } from "./text-sketch.ts";

/** Numbers with no mark, and those with one as each decimal mark reads them. */
export const SORTS = ["plain", "point", "comma"] as const;
export type Sort = (typeof SORTS)[number];

export interface TallyState extends Partial<Record<Sort, NumberTallyState>> {
  /** The count of cells of each kind. */
  kinds: number[];
  text?: TextSketchState;
  dates?: DateRangeState;
  isUnspelled?: boolean;
}

/** By the column's index, then by group. */
export type Tallies = (Tally | undefined)[][];

export class Tally {
  kinds: number[] = new Array(KIND_COUNT).fill(0);
  numbers: Partial<Record<Sort, NumberTally>> = {};
  text: TextSketch | undefined;
  dates: DateRange | undefined;
  /** Some cells that looked like numbers or dates were not counted as text. */
  isUnspelled = false;

  /** Takes the other's contents, which must not be used afterwards. */
  merge(other: Tally): this {
    this.kinds = this.kinds.map((count, kind) => count + other.kinds[kind]);
    for (const sort of SORTS) {
      const theirs = other.numbers[sort];
      if (theirs) this.numbers[sort] = this.numbers[sort]?.merge(theirs) ?? theirs;
    }
    if (other.text) this.text = this.text?.merge(other.text) ?? other.text;
    if (other.dates) this.dates = this.dates?.merge(other.dates) ?? other.dates;
    this.isUnspelled ||= other.isUnspelled;
    return this;
  }

  toJSON(): TallyState {
    const [plain, point, comma] = SORTS.map((sort) => this.numbers[sort]?.toJSON());
    const [text, dates] = [this.text?.toJSON(), this.dates?.toJSON()];
    return { kinds: this.kinds, plain, point, comma, text, dates, isUnspelled: this.isUnspelled || undefined };
  }

  static fromJSON(state: TallyState): Tally {
    const tally = new Tally();
    tally.kinds = tally.kinds.map((_, kind) => state.kinds[kind]);
    for (const sort of SORTS) tally.numbers[sort] = state[sort] && NumberTally.fromJSON(state[sort]);
    tally.text = state.text && TextSketch.fromJSON(state.text);
    tally.dates = state.dates && DateRange.fromJSON(state.dates);
    tally.isUnspelled = state.isUnspelled === true;
    return tally;
  }
}

export function tallyAt(tallies: Tallies, index: number, group: number): Tally {
  tallies[index] ??= [];
  tallies[index][group] ??= new Tally();
  return tallies[index][group];
}
