// The work that any thread can do: the bytes of some columns in, and their cells out.
import type { Batch, Cells } from "../../../table/batch/batch.ts";
import { DataError } from "../../../table/batch/errors.ts";
import { finishCells } from "../../../table/batch/finish.ts";
import { rawCellsOf, type TypedCells } from "../../../table/batch/raw-cells.ts";
import type { Field } from "../../../table/batch/source.ts";
import type { Task } from "../../platform/workers.ts";
import { damaged } from "../damaged.ts";
import { unpackerOf } from "./codecs.ts";
import { readFlat } from "./flat.ts";
import type { PackedChunk } from "./footer.ts";
import { readNested } from "./nested.ts";
import type { Chunk, Slice } from "./pages.ts";
import type { Column } from "./schema.ts";

interface ColumnJob {
  position: number;
  column: Column;
  field: Field;
  chunks: PackedChunk[];
}

export interface Job {
  /** The input, as messages name it. */
  name: string;
  slice: Slice;
  columns: ColumnJob[];
  /** The batch of which these are the last columns. */
  ends?: Pick<Batch, "rows" | "firstLine"> | undefined;
}

interface Done extends Pick<Job, "ends"> {
  columns: [position: number, cells: Cells][];
}

function typedCells({ source }: Column, chunks: Chunk[], slice: Slice): TypedCells {
  if ("root" in source) return readNested(chunks, source.root, source.path, slice);
  return readFlat(chunks[0], source, slice);
}

async function readCells({ column, field, chunks }: ColumnJob, { name, slice }: Job): Promise<Cells> {
  const where = `${name}, column ${JSON.stringify(column.name)}`;
  const opened: Chunk[] = [];
  for (const { bytes, codec } of chunks) {
    const unpack = await unpackerOf(codec);
    if (!unpack)
      throw new DataError(
        `${where} is compressed with ${codec ?? "an unknown codec"}, which cannot be read; write it with Snappy or Zstandard`,
      );
    opened.push({ bytes, unpack });
  }
  let cells: TypedCells;
  try {
    cells = typedCells(column, opened, slice);
  } catch (cause) {
    throw cause instanceof DataError
      ? new DataError(`${where}: ${cause.message}`)
      : damaged(where, "Parquet file", cause);
  }
  return finishCells(rawCellsOf(cells), field);
}

export const parquetTask: Task<Job, Done> = {
  name: "parquet",
  async run(job: Job): Promise<Done> {
    const columns: Done["columns"] = [];
    for (const column of job.columns) columns.push([column.position, await readCells(column, job)]);
    return { columns, ends: job.ends };
  },
};
