// The rows between a long table's head and foot are not searched, but they are watched for the first sign of a subtotal.
import { TEXT } from "../../cells/kinds.ts";
import type { Batch } from "../batch/batch.ts";
import { wordAt } from "../batch/dictionary.ts";
import { type Evidence, noEvidence } from "../batch/evidence.ts";
import type { Grid } from "./grid.ts";
import { hintOf, isPlainlyTotal } from "./label.ts";
import { type Measure, measureOf, sumIn } from "./measure.ts";
import { Rows } from "./rows.ts";
import { spreadOf, tolerance } from "./weigh.ts";

/** Labels are looked for only in a batch's columns that have at most this many words. */
const MOST_WORDS = 200;
/** A sum that is no larger than this many ordinary values may be met by chance. */
const LEAST_HEIGHT = 1000;
/** A column with fewer values in the head does not show what an ordinary value is. */
const LEAST_VALUES = 100;

export class Watch {
  readonly #columns: (Pick<Measure, "position" | "mark"> & { ordinary: number })[];
  readonly #seenWords = new Set<number>();

  constructor({ measures, filledRows }: Grid) {
    this.#columns = measures.flatMap((measure) => {
      const { sum, size, nonZero } = spreadOf(measure, filledRows);
      // Where the values cancel, every batch would have to be looked at.
      const isTelling = nonZero >= LEAST_VALUES && 10 * Math.abs(sum) > size;
      return isTelling ? { position: measure.position, mark: measure.mark, ordinary: size / nonZero } : [];
    });
  }

  /** A row that is the sum of all above it. Its batch's own sum gives it away, so other batches are not looked at. */
  findSum(batch: Batch, earlier: readonly Evidence[]): number | undefined {
    for (const { position, mark, ordinary } of this.#columns) {
      const cells = batch.columns[position];
      if (!cells) continue;
      const own = sumIn(cells.evidence, mark);
      let { count, sum } = sumIn(earlier[position] ?? noEvidence(), mark);
      if (2 * Math.abs(own.sum - (own.count * sum) / count) < Math.abs(sum)) continue;
      const measure = measureOf(new Rows([batch], 0, batch.rows), position, mark, undefined);
      for (let row = 0; row < batch.rows; row++, count++) {
        const value = measure.values[row] || 0;
        const isTall = Math.abs(value) > LEAST_HEIGHT * ordinary;
        if (isTall && Math.abs(value - sum) <= tolerance(value, count, measure, false)) return row;
        sum += value;
      }
    }
    return undefined;
  }

  /** A row with a label such as `Subtotal`, and that label. */
  findLabel({ columns }: Batch): [row: number, text: string] | undefined {
    for (const { words, tags } of columns.flatMap((cells) => cells ?? [])) {
      for (let id = 0; words && words.dictionary.size <= MOST_WORDS && id < words.dictionary.size; id++) {
        const hash = words.dictionary.hashes[2 * id];
        if (this.#seenWords.size > 50 * MOST_WORDS || this.#seenWords.has(hash)) continue;
        this.#seenWords.add(hash);
        const text = wordAt(words.dictionary, id);
        const row = isPlainlyTotal(hintOf(text)) ? words.ids.indexOf(id) : -1;
        if (tags[row] === TEXT) return [row, text];
      }
    }
    return undefined;
  }
}
