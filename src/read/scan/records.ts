// JSON records to batches, as far as their keys are known and nothing in them is unusual.
import type { Batch, Cells } from "../../table/batch/batch.ts";
import { finishCells } from "../../table/batch/finish.ts";
import { isAscii, utf8 } from "../bytes/text.ts";
import type { Task } from "../platform/workers.ts";
import type { RecordsJob } from "./job.ts";
import { capacityFor, engine } from "./scan.ts";

export interface ScannedRecords {
  /** Their lines count from 0 at the start of the job. */
  batches: Batch[];
  /** The job's bytes, and the bytes and the lines up to the end of the last record that was read. */
  bytes: Uint8Array;
  bytesRead: number;
  linesRead: number;
}

/** The scanner does not join accents that were stored apart. Every part of a text that needs no joining needs none. */
function isComposed(cells: Cells | undefined): boolean {
  const bytes = cells?.words?.dictionary.bytes;
  if (!bytes || isAscii(bytes)) return true;
  const text = utf8(bytes);
  return text === text.normalize();
}

function scanRecords(job: RecordsJob): ScannedRecords {
  const result: ScannedRecords = { batches: [], bytes: job.bytes, bytesRead: 0, linesRead: 0 };
  for (const { rows, lines, column, bytesRead, linesRead } of engine().records?.(job, capacityFor(job)) ?? []) {
    const columns = job.fields.map((field, i) => (field ? finishCells(column(i), field) : undefined));
    if (!columns.every(isComposed)) break;
    result.batches.push({ rows, columns, firstLine: 0, lines: lines.slice() });
    Object.assign(result, { bytesRead, linesRead });
  }
  return result;
}

export const recordsTask: Task<RecordsJob, ScannedRecords> = { name: "records", run: scanRecords };
