// Reads inputs as one table, and hands its blocks on in order.
import { DataError } from "../table/batch/errors.ts";
import { Columns } from "../table/columns/names.ts";
import type { ColumnType } from "../table/results/reports.ts";
import type { Chunks } from "./bytes/chunks.ts";
import type { ByteSource } from "./bytes/source.ts";
import { dropSpares } from "./bytes/spare.ts";
import { openPart } from "./part.ts";
import { PartReader, type Request } from "./part-reader.ts";
import { platform } from "./platform/platform.ts";
import type { Job } from "./scan/block.ts";
import { scanInOrder } from "./scan/in-order.ts";
import type { Session } from "./session.ts";

/** With more than this, the thread that gathers the results is the one that all wait for. */
const DEFAULT_THREADS = 8;
const DEFAULT_THREADS_IF_TALLIED = 3;

export interface Table {
  rows: number;
  columns: Columns;
  /** The types that the caller has set, by the columns' indices. */
  types: Map<number, ColumnType>;
  /** The first input's delimiter, which hints at its decimal mark; empty for other formats. */
  delimiter: string;
  /** The inputs, as messages name them. */
  name: string;
}

export async function readTable(sources: readonly ByteSource[], session: Session, request: Request): Promise<Table> {
  const { options, notify } = session;
  const columns = new Columns();
  const name = sources.length === 1 ? sources[0].name : `${sources[0].name} and ${sources.length - 1} more`;
  const table: Table = { rows: 0, columns, types: new Map(), delimiter: "", name };
  const total = sources.every(({ size }) => size !== undefined)
    ? sources.reduce((sum, { size = 0 }) => sum + size, 0)
    : undefined;
  const useful = request.spelled === "all" ? DEFAULT_THREADS_IF_TALLIED : DEFAULT_THREADS;
  const pool = platform.workers(options.threads, useful);
  const checkNames = (): void => {
    for (const reference of [...(request.wanted ?? []), ...request.keys]) columns.indexOf(reference);
    for (const [reference, type] of Object.entries(options.types ?? {}))
      table.types.set(columns.indexOf(reference), type);
  };
  let [bytesRead, bytesScanned] = [0, 0];
  let earlierNames: readonly string[] | undefined;

  async function* counted(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      bytesRead += chunk.length;
      options.onProgress?.(bytesRead, total);
      // Threads are started early for a large file, and as a stream turns out to be long.
      pool.expect(Math.max(total ?? 0, bytesScanned));
      await session.breathe(pool.depth > 0);
      yield chunk;
    }
  }

  async function read(source: ByteSource, raw: Chunks): Promise<void> {
    const part = await openPart(
      source,
      raw,
      { ...options, earlierNames },
      { name: source.name, notify, workers: pool },
    );
    // Making text of another format takes far longer than scanning it.
    if (part.dialect.stored && !options.threads) pool.stop();
    const reader = new PartReader(part, source.name, columns, session, request, earlierNames);
    if (!earlierNames) table.delimiter = part.dialect.stored ? "" : part.dialect.delimiter;
    earlierNames ??= part.names;
    if (!part.mayGrow && sources.length === 1) checkNames();
    const jobOf = (bytes: Uint8Array): Job => {
      bytesScanned += bytes.length;
      return reader.jobOf(bytes);
    };
    for await (const scanned of scanInOrder(part, source.name, pool, jobOf)) {
      reader.take(scanned, total && !part.dialect.stored ? bytesRead / total : 1);
      await session.breathe(part.dialect.stored && pool.depth > 0);
    }
    table.rows += reader.finish();
  }

  try {
    for (const source of sources) {
      const raw = counted(source.chunks())[Symbol.asyncIterator]();
      try {
        await read(source, { [Symbol.asyncIterator]: () => raw });
      } finally {
        // Not awaited: a stream that is waiting for bytes would hold the error back.
        raw.return?.().catch(() => {});
      }
    }
  } finally {
    pool.stop();
    dropSpares();
  }
  if (table.rows === 0) {
    const hint = columns.list.some(({ isNamed }) => isNamed)
      ? ": there is only a header; --no-header reads it as a row"
      : "";
    throw new DataError(`${name} has no data${hint}`);
  }
  checkNames();
  return table;
}
