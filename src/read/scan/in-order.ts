// Scans an input's pieces, on any number of threads, and gives the results in order.

import { OPEN_QUOTE, STRAY_QUOTE } from "../../cells/kinds.ts";
import { DataError } from "../../table/batch/errors.ts";
import { MAX_ROW_BYTES } from "../../table/batch/limits.ts";
import { join } from "../bytes/chunks.ts";
import { recycle } from "../bytes/spare.ts";
import type { Part, Piece } from "../piece.ts";
import type { Workers } from "../platform/workers.ts";
import type { Block, Job } from "./block.ts";
import { type Outcome, scan, scanTask } from "./scan.ts";

export interface Scanned {
  /** With their lines counted from the top of the file. */
  blocks: Block[];
  isTotal: boolean;
}

interface Started {
  job: Job;
  piece: Piece;
  outcome: Outcome | Promise<Outcome>;
  isDone: boolean;
}

const ROW_LIMIT = `the limit of ${MAX_ROW_BYTES / 2 ** 20} MiB for a cell or a row`;

export function rowTooLong(file: string, line: number): DataError {
  return new DataError(`${file}, line ${line}: this row is longer than ${ROW_LIMIT}`);
}

function placeLines(blocks: readonly Block[], file: string, lineOf: (line: number) => number): void {
  for (const { columns, short, long } of blocks) {
    for (const ragged of [short, long]) if (ragged) ragged.line = lineOf(ragged.line);
    for (const cells of columns) {
      for (const sighting of cells?.evidence.sightings ?? [])
        Object.assign(sighting, { file, line: lineOf(sighting.line) });
    }
  }
}

/**
 * Each piece is scanned on the guess that it starts outside quotes. Where the piece before it ends inside them, that
 * result is dropped, and the piece is scanned again behind the unfinished row. So the blocks never depend on the threads.
 */
export async function* scanInOrder(
  part: Part,
  file: string,
  pool: Workers,
  jobOf: (bytes: Uint8Array) => Job,
): AsyncGenerator<Scanned> {
  let line = part.firstLine;
  let unfinished: { bytes: Uint8Array; quoteLine: number } | undefined;
  const quoteError = (quoteLine: number, fault: string): DataError =>
    new DataError(
      `${file}, line ${quoteLine}: a quote opens here and ${fault}; close it, or write a quote inside a cell as ""`,
    );

  async function finish({ job, piece, outcome }: Started): Promise<Scanned> {
    let { scan: result, bytes } = await outcome;
    if (unfinished) {
      bytes = join([unfinished.bytes, bytes]);
      result = scan({ ...job, bytes });
    }
    const { blocks, fault, bytesRead, linesRead, longLine } = result;
    const lineOf = (offset: number): number => piece.lines?.[offset] ?? line + offset;
    if (longLine !== undefined) throw rowTooLong(file, lineOf(longLine));
    if (fault?.kind === STRAY_QUOTE) throw quoteError(lineOf(fault.line), "is not closed before another one opens");
    unfinished =
      fault?.kind === OPEN_QUOTE ? { bytes: bytes.subarray(bytesRead), quoteLine: lineOf(fault.line) } : undefined;
    if (unfinished && unfinished.bytes.length > MAX_ROW_BYTES)
      throw quoteError(unfinished.quoteLine, `is not closed within ${ROW_LIMIT}`);
    if (!unfinished) recycle(bytes);
    placeLines(blocks, file, lineOf);
    line += linesRead;
    return { blocks, isTotal: piece.isTotal === true };
  }

  const queue: Started[] = [];
  for await (const piece of part.pieces) {
    if (piece.bytes.length === 0) continue;
    const job = jobOf(piece.bytes);
    const outcome = pool.run(scanTask, job);
    const started: Started = { job, piece, outcome, isDone: !(outcome instanceof Promise) };
    // A failure is thrown when its turn comes.
    if (outcome instanceof Promise)
      outcome.then(
        () => Object.assign(started, { isDone: true }),
        () => {},
      );
    queue.push(started);
    while (queue[0]?.isDone || queue.length > pool.depth) yield await finish(queue.shift() as Started);
  }
  for (const started of queue.splice(0)) yield await finish(started);
  if (unfinished) throw quoteError(unfinished.quoteLine, "is never closed");
}
