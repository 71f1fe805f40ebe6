// Fills one pass over a table from its inputs.
import { DataError } from "../table/batch/errors.ts";
import type { Pass } from "../table/rows/pass.ts";
import type { Chunks } from "./bytes/chunks.ts";
import type { ByteSource } from "./bytes/source.ts";
import { dropSpares } from "./bytes/spare.ts";
import { isParquet } from "./formats/detect.ts";
import { openInput } from "./open.ts";
import { platform } from "./platform/platform.ts";
import type { Workers } from "./platform/workers.ts";
import type { Session } from "./session.ts";

/** With more than this, the thread that gathers the results is the one that all wait for. */
const USEFUL_THREADS = 8;
const USEFUL_THREADS_IF_SPELLED = 3;
const FEW_GROUPS = 500;

/** Such tallies take far longer than the scan, and leave much garbage. */
function talliesManyGroups({ request, groups }: Pass): boolean {
  return request.thorough === true && groups.sizes.length > FEW_GROUPS;
}

function workersFor(pass: Pass, threads: number | undefined): Workers {
  const { spelled, thorough, keys = [] } = pass.request;
  const pool = platform.workers(threads, spelled ? USEFUL_THREADS_IF_SPELLED : USEFUL_THREADS);
  if (threads || !thorough || keys.length === 0) return pool;
  // With many groups, a thread would only add its memory.
  const wouldHelp = (): boolean => pass.rowsRead > 0 && !talliesManyGroups(pass);
  return {
    get depth(): number {
      return pool.depth;
    },
    expect: (bytes) => (wouldHelp() ? pool.expect(bytes) : undefined),
    run: (task, input) => pool.run(task, input),
    stop: () => pool.stop(),
  };
}

export async function fill(pass: Pass, inputs: readonly ByteSource[], session: Session): Promise<void> {
  const { options, notify, guard } = session;
  const isSized = inputs.every(({ size }) => size !== undefined);
  const total = isSized ? inputs.reduce((sum, { size = 0 }) => sum + size, 0) : undefined;
  const workers = workersFor(pass, options.threads);
  let bytesRead = 0;

  function advance(position: number): void {
    if (position <= bytesRead) return;
    bytesRead = position;
    options.onProgress?.(bytesRead, total);
  }

  async function* counted(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      advance(bytesRead + chunk.length);
      // Of a Parquet file only the chosen columns are read, so its size says little of the work.
      if (!(pass.request.wanted && isParquet(chunk))) workers.expect(total ?? bytesRead);
      await session.breathe(workers.depth > 0);
      yield chunk;
    }
  }

  /** An input that is read in slices has come as far as the furthest of them, but for those of its footer. */
  function followed(bytes: ByteSource): ByteSource {
    const [{ slice, size }, before] = [bytes, bytesRead];
    if (!slice) return bytes;
    return {
      ...bytes,
      slice(start, end) {
        if (end !== size) advance(before + end);
        return slice(start, end);
      },
    };
  }

  async function read(bytes: ByteSource, raw: Chunks): Promise<void> {
    const { name, size = 0 } = bytes;
    const end = bytesRead + size;
    const source = await openInput(
      followed(bytes),
      raw,
      { ...options, earlierNames: pass.header?.names },
      { name, notify, workers },
    );
    const input = pass.open(source, name);
    if (!source.mayGrow && inputs.length === 1) pass.checkNames();
    for await (const batch of source.batches(input.fieldsOf)) {
      // Only text is read from its start to its end, a batch at a time.
      guard.shareRead = total && source.delimiter ? bytesRead / total : 1;
      const wasMany = talliesManyGroups(pass);
      input.add(batch);
      if (!wasMany && talliesManyGroups(pass)) platform.spareMemory?.();
      await session.breathe();
    }
    input.finish();
    advance(end);
  }

  try {
    for (const bytes of inputs) {
      const raw = counted(bytes.chunks())[Symbol.asyncIterator]();
      try {
        await read(bytes, { [Symbol.asyncIterator]: () => raw });
      } finally {
        // Not awaited: a stream that is waiting for bytes would hold the error back.
        raw.return?.().catch(() => {});
      }
    }
  } finally {
    workers.stop();
    dropSpares();
  }
  if (pass.rowsRead > 0) return;
  // A format that declares its columns has no row of names.
  const isOnlyHeader =
    pass.header?.mayGrow === false && !pass.header.declaredText && pass.columns.list.some(({ isNamed }) => isNamed);
  const hint = isOnlyHeader ? ": there is only a header; --no-header reads it as a row" : "";
  throw new DataError(`${pass.context.name} has no data${hint}`);
}
