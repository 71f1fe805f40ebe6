import type { Batch, Cells } from "../batch/batch.ts";

/** A run of rows among batches. */
export class Rows {
  readonly count: number;
  readonly #batches: readonly Batch[];
  /** Where each batch starts, counted from the run's first row. */
  readonly #starts: number[] = [];

  constructor(batches: readonly Batch[], start: number, end: number) {
    let at = -start;
    for (const { rows } of batches) at = this.#starts[this.#starts.push(at) - 1] + rows;
    this.#batches = batches;
    this.count = end - start;
  }

  get width(): number {
    return this.#batches.reduce((most, { columns }) => Math.max(most, columns.length), 0);
  }

  locate(row: number): [batch: Batch, row: number] {
    const index = this.#starts.findLastIndex((start) => start <= row);
    return [this.#batches[index], row - this.#starts[index]];
  }

  /** Visits a column's rows from `from` to `to` in each batch. Its row `i` is the run's row `offset + i`. */
  visit(position: number, visitor: (cells: Cells, from: number, to: number, offset: number) => void): void {
    this.#batches.forEach(({ rows, columns }, i) => {
      const [cells, offset] = [columns[position], this.#starts[i]];
      if (cells) visitor(cells, Math.max(0, -offset), Math.min(rows, this.count - offset), offset);
    });
  }
}
