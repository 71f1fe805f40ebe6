// A Parquet file as a source of batches. Only the columns that are needed are read, a row group at a time.
import type { Batch } from "../../../table/batch/batch.ts";
import { DataError } from "../../../table/batch/errors.ts";
import { type Field, type FieldsOf, FOOT_ROWS, HEAD_ROWS, type Source } from "../../../table/batch/source.ts";
import { parquetSchema, type RowGroup } from "../../libraries/parquet.ts";
import type { FormatContext } from "../../opening/context.ts";
import { inOrder } from "../../platform/workers.ts";
import { damaged } from "../damaged.ts";
import { type ParquetFile, readChunk, readFooter } from "./footer.ts";
import type { Slice } from "./pages.ts";
import { type Column, columnsOf, isString } from "./schema.ts";
import { type Job, parquetTask } from "./task.ts";

/** A large row group is shared among threads by its columns, about this many values at a time. */
const VALUES_A_JOB = 250_000;
/** A value takes about as long to decode as this many bytes of text take to scan. */
const BYTES_A_VALUE = 6;

/** The rows of one batch. `first` is the first of them in the whole file. */
interface Stretch extends Slice {
  group: RowGroup;
  first: number;
}

/** The rows from `from` to `to` of the file, by row group. */
function* stretchesOf(groups: RowGroup[], from: number, to: number): Generator<Stretch> {
  let top = 0;
  for (const group of groups) {
    const rows = Number(group.num_rows);
    const [start, end] = [Math.max(0, from - top), Math.min(rows, to - top)];
    if (start < end) yield { group, first: top + start, start, end, rows };
    top += rows;
  }
}

class ParquetSource implements Source {
  readonly names: string[];
  readonly mayGrow = false;
  readonly hidden: Set<number>;
  readonly declaredText: Set<number>;
  readonly #file: ParquetFile;
  readonly #groups: RowGroup[];
  readonly #columns: Column[];
  readonly #rows: number;
  readonly #context: FormatContext;

  constructor(file: ParquetFile, groups: RowGroup[], columns: Column[], context: FormatContext) {
    const where = (test: (column: Column) => boolean): Set<number> =>
      new Set(columns.flatMap((column, position) => (test(column) ? position : [])));
    this.names = columns.map(({ name }) => name);
    this.hidden = where(({ isStruct }) => isStruct);
    this.declaredText = where(isString);
    this.#file = file;
    this.#groups = groups;
    this.#columns = columns;
    this.#rows = groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    this.#context = context;
  }

  /** The top and the foot are batches of their own, since every column is read in them. */
  async *batches(fieldsOf: FieldsOf): AsyncGenerator<Batch> {
    const rows = this.#rows;
    // One row more shows that the table goes on.
    const head = Math.min(rows, HEAD_ROWS + 1);
    try {
      yield* this.#read(0, head, () => fieldsOf(true));
      const wanted = fieldsOf(false).filter(Boolean).length;
      this.#context.workers.expect(BYTES_A_VALUE * wanted * rows);
      const foot = wanted < fieldsOf(true).filter(Boolean).length ? Math.max(head, rows - FOOT_ROWS) : rows;
      yield* this.#read(head, foot, () => fieldsOf(foot === rows));
      yield* this.#read(foot, rows, () => fieldsOf(true));
    } catch (cause) {
      throw damaged(this.#file.name, "Parquet file", cause);
    }
  }

  async *#read(from: number, to: number, plan: () => (Field | null)[]): AsyncGenerator<Batch> {
    let columns: Batch["columns"] = [];
    for await (const done of inOrder(this.#context.workers, parquetTask, this.#jobs(from, to, plan))) {
      for (const [position, cells] of done.columns) columns[position] = cells;
      if (!done.ends) continue;
      yield { ...done.ends, columns: Array.from(this.#columns, (_, position) => columns[position]) };
      columns = [];
    }
  }

  async *#jobs(from: number, to: number, plan: () => (Field | null)[]): AsyncGenerator<Job> {
    const file = this.#file;
    for (const { group, first, ...slice } of stretchesOf(this.#groups, from, to)) {
      const rows = slice.end - slice.start;
      let job: Job = { name: file.name, slice, columns: [] };
      for (const [position, field] of plan().entries()) {
        if (!field) continue;
        if (job.columns.length * rows >= VALUES_A_JOB) {
          yield job;
          job = { ...job, columns: [] };
        }
        const column = this.#columns[position];
        const chunks = await Promise.all(column.chunks.map((chunk) => readChunk(file, group, chunk)));
        job.columns.push({ position, column, field, chunks });
      }
      yield { ...job, ends: { rows, firstLine: first + 1 } };
    }
  }
}

export async function openParquet(file: ParquetFile, context: FormatContext): Promise<Source> {
  try {
    const metadata = await readFooter(file);
    const columns = columnsOf(parquetSchema(metadata));
    if (columns.length === 0) throw new DataError(`${file.name} has no data: it has no columns`);
    return new ParquetSource(file, metadata.row_groups, columns, context);
  } catch (cause) {
    throw damaged(file.name, "Parquet file", cause);
  }
}
