// Records in a program as a source of batches. Their cells are copied as they come, so no record is kept.
import { EMPTY, TEXT } from "../../cells/kinds.ts";
import type { Batch } from "../batch/batch.ts";
import { CellsBuilder } from "../batch/builder.ts";
import { finishCells } from "../batch/finish.ts";
import type { Interpreter } from "../batch/read-words.ts";
import { BATCH_ROWS, type Header } from "../batch/source.ts";
import type { Steps } from "../rows/read-rows.ts";

export type Row = Readonly<Record<string, unknown>>;

/** How the values of records become cells. */
export interface Conversion<Cell> {
  /** Calls `put` for each column of the record, with undefined for a cell that is missing. */
  read(record: Row, put: (name: string, cell: Cell | undefined, isHidden?: boolean) => void): void;
  write(builder: CellsBuilder, row: number, cell: Cell): void;
  interpret?: Interpreter;
  /** The names stand as they are, with their spaces. */
  verbatim?: boolean;
}

export class Records<Cell> {
  count = 0;
  /** By name, in the order first seen. */
  readonly columns: Map<string, { cells: (Cell | undefined)[]; isHidden: boolean }> = new Map();
  readonly #conversion: Conversion<Cell>;

  constructor(conversion: Conversion<Cell>) {
    this.#conversion = conversion;
  }

  add(record: Row): void {
    this.#conversion.read(record, this.put);
    this.count++;
  }

  /** Sets a cell of the record that is being added. A column is hidden if all of its filled cells are. */
  readonly put = (name: string, cell: Cell | undefined, isHidden: boolean = false): void => {
    const column = this.columns.get(name) ?? { cells: [], isHidden };
    this.columns.set(name, column);
    if (cell === undefined) return;
    column.isHidden = isHidden && (column.isHidden || column.cells.length === 0);
    while (column.cells.length < this.count) column.cells.push(undefined);
    column.cells[this.count] = cell;
  };

  /** Takes a question through its steps. */
  answer<Answer>(steps: Steps<Answer>): Answer {
    const columns = [...this.columns.values()];
    const hidden = new Set(columns.flatMap(({ isHidden }, i) => (isHidden ? i : [])));
    const { write, interpret, verbatim } = this.#conversion;
    const header: Header = { names: [...this.columns.keys()], mayGrow: false, hidden, verbatim: verbatim === true };
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      const input = step.value?.open(header, "the records");
      for (let start = 0; input && start < this.count; start += BATCH_ROWS) {
        const rows = Math.min(BATCH_ROWS, this.count - start);
        const batch: Batch = { rows, firstLine: start, columns: [] };
        batch.columns = input.fieldsOf(true).map((field, i) => {
          if (!field) return undefined;
          const builder = new CellsBuilder(rows);
          for (let row = 0; row < rows; row++) {
            const cell = columns[i].cells[start + row];
            if (cell !== undefined) write(builder, row, cell);
          }
          const raw = builder.toRaw(rows);
          // Its words are at hand, and a date may be shown as it was typed.
          return finishCells(
            raw,
            { ...field, spelled: field.spelled || 2 * raw.counts[TEXT] > rows - raw.counts[EMPTY] },
            interpret,
          );
        });
        input.add(batch);
      }
      input?.finish();
    }
  }
}
