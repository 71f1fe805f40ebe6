// Keeps every cell, for the statistics that need them all.

import type { Verdict } from "../../table/columns/column-type.ts";
import type { BlockGroups } from "../gather/groups.ts";
import type { Slice } from "../gather/slices.ts";
import type { MemoryGuard } from "../memory.ts";
import { type Cells, wordCount } from "../scan/block.ts";

/** Memory is checked each time this much more is kept. */
const CHECK_EVERY = 8 * 2 ** 20;
/** What summarising one column takes on top: copies of its numbers, or a table of its words. */
const BYTES_A_ROW = 24;
const BYTES_A_WORD = 48;
/** Of the objects around a block's column. */
const BYTES_A_SLICE = 1000;

interface Kept {
  rows: number;
  cells: (Cells | undefined)[];
  groups: BlockGroups | undefined;
}

export class Store {
  readonly #blocks: Kept[] = [];
  readonly #guard: MemoryGuard;
  /** For each column, its words summed over the blocks. */
  readonly #words: number[] = [];
  #rows = 0;
  #bytes = 0;
  #checkedAt = 0;

  constructor(guard: MemoryGuard) {
    this.#guard = guard;
  }

  /** `shareRead` is how much of the input has been read, or 1 where that is not known. */
  add(rows: number, cells: (Cells | undefined)[], shareRead: number, groups?: BlockGroups): void {
    this.#blocks.push({ rows, cells, groups });
    this.#rows += rows;
    this.#bytes += groups?.ofRows?.byteLength ?? 0;
    cells.forEach((column, index) => {
      if (!column) return;
      const { tags, values, integers, words } = column;
      for (const array of [tags, values, ...Object.values(words ?? {})]) this.#bytes += array.byteLength;
      this.#bytes += BYTES_A_SLICE + 40 * integers.length;
      if (words) this.#words[index] = (this.#words[index] ?? 0) + wordCount(words);
    });
    if (this.#bytes < this.#checkedAt + CHECK_EVERY) return;
    this.#checkedAt = this.#bytes;
    const working =
      BYTES_A_ROW * this.#rows + BYTES_A_WORD * this.#words.reduce((most, count) => Math.max(most, count), 0);
    // The rest of a file is likely to be like its start, so one that is far too large is refused at once.
    const growth = Math.max(1, 0.7 / shareRead);
    this.#guard.check(growth * (this.#bytes + working) - this.#bytes, this.#rows);
  }

  /** The columns that are not numbers, and yet have blocks in which only numbers were kept. */
  unspelled(verdicts: readonly Verdict[]): Verdict[] {
    const lacksWords = (index: number): boolean =>
      this.#blocks.some(({ cells }) => cells[index] && !cells[index].words);
    return verdicts.filter(({ type, index }) => type !== "number" && lacksWords(index));
  }

  /** Renumbers each row's group: `merged` gives the final group of each group in the table. */
  regroup(merged: readonly number[]): void {
    for (const { groups } of this.#blocks) {
      if (!groups?.ofRows) continue;
      const { ofRows, numbers } = groups;
      const final = Int32Array.from(numbers, (number) => merged[number]);
      for (let row = 0; row < ofRows.length; row++) ofRows[row] = final[ofRows[row]];
    }
  }

  /** Hands a column over, and keeps it no longer. */
  take(index: number): Slice[] {
    return this.#blocks.map(({ rows, cells, groups }) => {
      const slice = { rows, cells: cells[index], groups: groups?.ofRows };
      cells[index] = undefined;
      return slice;
    });
  }
}
