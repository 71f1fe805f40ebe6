// The fast way through records whose keys are known: straight from bytes, on any number of threads.
import type { Batch } from "../../../table/batch/batch.ts";
import type { Field } from "../../../table/batch/source.ts";
import { WINDOW } from "../../bytes/chunks.ts";
import { recycle } from "../../bytes/spare.ts";
import { encodeUtf8 } from "../../bytes/text.ts";
import { inOrder, type Workers } from "../../platform/workers.ts";
import type { RecordsJob } from "../../scan/job.ts";
import type { RecordKey } from "../../scan/key-table.ts";
import { recordsTask } from "../../scan/records.ts";
import { engine } from "../../scan/scan.ts";
import type { Column, JsonColumns } from "./columns.ts";
import type { JsonStream } from "./stream.ts";

/** The scanner spends time on every cell, the empty ones too, and looks for an unexpected key among all the others. */
const MOST_COLUMNS = 4096;
const SPARSEST = 20;
/** Pieces and their length. The first go alone, so that little work is lost where the scanner soon stops. */
const STAGES = [
  [1, WINDOW / 8],
  [1, WINDOW],
  [Infinity, WINDOW],
];
/** What stands between two records, up to the second one's first key. */
const JOINT = /^[\s,]*\{\s*(?:"[^"]*")?/;
const LONGEST_JOINT = 200;

function keysOf({ children }: Column): RecordKey[] {
  return [...children].map(([name, column]) => {
    const { index, isMap = false, isHidden } = column;
    return { name, index, isMap, isHidden, children: keysOf(column) };
  });
}

/** Where a record seems to end for the last time: at a brace before the joint. */
function lastRecordEnd(bytes: Uint8Array, joint: Uint8Array): number {
  for (let end = bytes.length - joint.length; end > 0; end--) {
    if (bytes[end - 1] === 125 && joint.every((byte, i) => bytes[end + i] === byte)) return end;
  }
  return bytes.length;
}

/**
 * Reads on from the end of a record, and leaves the stream at the end of a later one. Each piece is scanned on the guess
 * that it starts between records, which holds if the piece before was read to its end. At the first that was not, the
 * rest goes back to the parser. So the batches never depend on the threads.
 */
export async function* scanOn(
  stream: JsonStream,
  within: "lines" | "array",
  columns: JsonColumns,
  plan: () => Promise<(Field | null)[]>,
  workers: Workers,
): AsyncGenerator<Batch> {
  const suits =
    columns.kind === "a record" && columns.list.length <= MOST_COLUMNS && columns.cells <= SPARSEST * columns.filled;
  if (!suits || !engine().records) return;
  const joint = encodeUtf8(JOINT.exec(stream.text.slice(stream.at, stream.at + LONGEST_JOINT))?.[0] ?? "\n{");
  const keys = keysOf(columns.top);
  const unread: Uint8Array[] = [];
  async function* jobs(most: number, length: number): AsyncGenerator<RecordsJob> {
    for (let count = 0; count < most && unread.length === 0 && (await stream.bytes.has(1)); count++) {
      const bytes = await stream.bytes.take(length, (piece) => lastRecordEnd(piece, joint));
      workers.expect(stream.bytes.received);
      yield { bytes, keys, needsCommas: within === "array", fields: await plan() };
    }
  }
  stream.unfetch();
  for (const [most, length] of STAGES) {
    for await (const { batches, bytes, bytesRead, linesRead } of inOrder(workers, recordsTask, jobs(most, length))) {
      if (unread.length > 0) {
        unread.push(bytes);
        continue;
      }
      if (bytesRead < bytes.length) unread.push(bytes.subarray(bytesRead));
      else recycle(bytes);
      for (const batch of batches) {
        columns.filled += batch.rows;
        yield { ...batch, firstLine: stream.line };
      }
      stream.line += linesRead;
    }
  }
  stream.bytes.giveBack(unread);
}
