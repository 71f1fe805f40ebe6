// Delimited text as a source of batches: its pieces are scanned on any number of threads, and given in order.
import { OPEN_QUOTE, STRAY_QUOTE } from "../../cells/kinds.ts";
import type { Batch } from "../../table/batch/batch.ts";
import { DataError } from "../../table/batch/errors.ts";
import { MAX_ROW_BYTES, spell } from "../../table/batch/limits.ts";
import type { FieldsOf, Source } from "../../table/batch/source.ts";
import { join } from "../bytes/chunks.ts";
import { footStart } from "../bytes/lines.ts";
import { recycle } from "../bytes/spare.ts";
import type { FormatContext } from "../opening/context.ts";
import { inOrder } from "../platform/workers.ts";
import type { Block, Job } from "./job.ts";
import type { Part, Piece } from "./piece.ts";
import { scan, scanTask } from "./scan.ts";

const ROW_LIMIT = `the limit of ${MAX_ROW_BYTES / 2 ** 20} MiB for a cell or a row`;

export function rowTooLong(file: string, line: number): DataError {
  return new DataError(`${file}, line ${line}: this row is longer than ${ROW_LIMIT}`);
}

function quoteError(file: string, line: number, fault: string): DataError {
  return new DataError(
    `${file}, line ${line}: a quote opens here and ${fault}; close it, or write a quote inside a cell as ""`,
  );
}

type Ragged = Pick<Block, "short" | "long">;

function addRagged(all: Ragged, block: Block, line: number): void {
  for (const side of ["short", "long"] as const) {
    const [earlier, later] = [all[side], block[side]];
    if (earlier && later) earlier.count += later.count;
    else if (later) all[side] = { ...later, line: line + later.line };
  }
}

function warnOfRagged({ short, long }: Ragged, required: number, width: number, { name, notify }: FormatContext): void {
  for (const [ragged, which, expected, effect] of [
    [short, "few", required, "those that it lacks count as missing"],
    [long, "many", width, "the extra ones are left out; check its quotes, or --delimiter"],
  ] as const) {
    if (!ragged) continue;
    const others = ragged.count > 1 ? ` (${spell(ragged.count)} rows are like this)` : "";
    const message = `${name}, line ${ragged.line}: this row has too ${which} cells, ${ragged.cells} for ${expected} columns${others}; ${effect}`;
    notify({ level: "warning", message });
  }
}

/** Every column of the last piece is read, so in a long text that piece is cut short. */
async function* withFootApart(pieces: AsyncIterable<Piece>): AsyncGenerator<Piece> {
  let isFirst = true;
  for await (const piece of pieces) {
    const { bytes, isLast } = piece;
    const foot = isLast && !isFirst ? footStart(bytes) : 0;
    isFirst = false;
    const last = foot ? { bytes: new Uint8Array(bytes.subarray(foot)), isLast } : piece;
    if (foot) yield { bytes: bytes.subarray(0, foot) };
    yield last;
  }
}

/**
 * Each piece is scanned on the guess that it starts outside quotes. Where the piece before it ends inside them, that
 * result is dropped, and the piece is scanned again behind the unfinished row. So the batches never depend on the threads.
 */
async function* scanInOrder(
  part: Part,
  fieldsOf: FieldsOf,
  isStrict: boolean,
  context: FormatContext,
): AsyncGenerator<Batch> {
  const { names, dialect } = part;
  const { name: file, workers } = context;
  // Unnamed columns at the end are only the trace of a last delimiter.
  const required = names.findLastIndex(Boolean) + 1 || names.length;
  const started: Job[] = [];
  let bytesScanned = 0;
  async function* jobs(): AsyncGenerator<Job> {
    for await (const { bytes, isLast } of withFootApart(part.pieces)) {
      if (bytes.length === 0) continue;
      const isEdge = bytesScanned === 0 || isLast === true;
      const job = { bytes, dialect, fields: fieldsOf(isEdge, started.length > 0), required };
      bytesScanned += bytes.length;
      workers.expect(bytesScanned);
      started.push(job);
      yield job;
    }
  }

  const ragged: Ragged = {};
  let line = part.firstLine;
  let unfinished: { bytes: Uint8Array; quoteLine: number } | undefined;
  for await (const outcome of inOrder(workers, scanTask, jobs())) {
    const job = started.shift() as Job;
    const bytes: Uint8Array = unfinished ? join([unfinished.bytes, outcome.bytes]) : outcome.bytes;
    const needed = fieldsOf(false);
    const fields = needed.some((field, i) => field && !job.fields[i]) ? needed : job.fields;
    const { blocks, fault, bytesRead, linesRead, longLine } =
      unfinished || fields !== job.fields ? scan({ ...job, bytes, fields }) : outcome.scan;
    if (longLine !== undefined) throw rowTooLong(file, line + longLine);
    if (fault?.kind === STRAY_QUOTE)
      throw quoteError(file, line + fault.line, "is not closed before another one opens");
    unfinished =
      fault?.kind === OPEN_QUOTE ? { bytes: bytes.subarray(bytesRead), quoteLine: line + fault.line } : undefined;
    if (unfinished && unfinished.bytes.length > MAX_ROW_BYTES)
      throw quoteError(file, unfinished.quoteLine, `is not closed within ${ROW_LIMIT}`);
    if (!unfinished) recycle(bytes);
    for (const block of blocks) {
      addRagged(ragged, block, line);
      if (isStrict) warnOfRagged(ragged, required, names.length, context);
      yield { rows: block.rows, columns: block.columns, firstLine: line + block.firstLine, lines: block.lines };
    }
    line += linesRead;
  }
  if (unfinished) throw quoteError(file, unfinished.quoteLine, "is never closed");
  warnOfRagged(ragged, required, names.length, context);
}

/** Where `isStrict`, a row with too few or too many cells is reported at once. */
export function scannedSource(part: Part, isStrict: boolean, context: FormatContext): Source {
  return {
    names: part.names,
    mayGrow: false,
    delimiter: part.dialect.delimiter,
    batches: (fieldsOf) => scanInOrder(part, fieldsOf, isStrict, context),
  };
}
