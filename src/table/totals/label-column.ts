// A column that may label the rows.
import { EMPTY, TEXT } from "../../cells/kinds.ts";
import { textAt } from "../batch/values.ts";
import { type Hint, hintOf } from "./label.ts";
import type { Measure } from "./measure.ts";
import type { Rows } from "./rows.ts";

const SAMPLE_ROWS = 61;

export interface LabelTraits {
  /** Most rows have a label here, so a row with none stands out. */
  isFilled: boolean;
  /** It holds mostly numbers or dates, so any word stands out. */
  isTyped: boolean;
  /** Its numbers. A word that is one of them is no label. */
  measure: Measure | undefined;
}

export class LabelColumn {
  readonly #rows: Rows;
  readonly #position: number;
  readonly #traits: LabelTraits;
  readonly #hints = new Map<string, Hint | undefined>();

  constructor(rows: Rows, position: number, traits: LabelTraits) {
    [this.#rows, this.#position, this.#traits] = [rows, position, traits];
    // A label that most rows have, as the indicator "Population, total" may be, suggests nothing.
    const length = Math.min(rows.count, SAMPLE_ROWS);
    const sample = Array.from({ length }, (_, i) => this.textAt(Math.floor((i * rows.count) / length))).sort();
    const middle = sample[length >> 1];
    if (middle && sample.filter((text) => text === middle).length > Math.max(2, 0.6 * length))
      this.#hints.set(middle, undefined);
  }

  get isFilled(): boolean {
    return this.#traits.isFilled;
  }

  /** Empty if the row lacks a label that most rows have; undefined for a number or a date. */
  textAt(at: number): string | undefined {
    const [batch, row] = this.#rows.locate(at);
    const cells = batch.columns[this.#position];
    if (!cells || cells.tags[row] === EMPTY) return this.#traits.isFilled ? "" : undefined;
    return cells.tags[row] === TEXT && Number.isNaN(this.#traits.measure?.values[at] ?? NaN)
      ? textAt(cells, row)
      : undefined;
  }

  hintAt(row: number): Hint | undefined {
    const text = this.textAt(row);
    if (text !== undefined && !this.#hints.has(text)) {
      const hint = hintOf(text);
      this.#hints.set(text, this.#traits.isTyped && hint.kind === "name" ? { ...hint, kind: "blank" } : hint);
    }
    return text === undefined ? undefined : this.#hints.get(text);
  }

  /** The rows that have the same word as this one, which has a word. Words are compared by their hashes. */
  rowsLike(at: number): number[] {
    const [batch, row] = this.#rows.locate(at);
    const own = batch.columns[this.#position]?.words;
    const [lower, upper] = own?.dictionary.hashes.subarray(2 * own.ids[row]) ?? [];
    const found: number[] = [];
    this.#rows.visit(this.#position, ({ words }, from, to, offset) => {
      if (!words) return;
      const { ids, dictionary } = words;
      for (let i = from; i < to; i++) {
        if (ids[i] >= 0 && dictionary.hashes[2 * ids[i]] === lower && dictionary.hashes[2 * ids[i] + 1] === upper)
          found.push(offset + i);
      }
    });
    return found;
  }
}
