// One job to its blocks. Any thread gives the same result, since it depends on nothing but the job.
import { finishCells } from "../../table/batch/finish.ts";
import { MAX_ROW_BYTES } from "../../table/batch/limits.ts";
import type { Task } from "../platform/workers.ts";
import type { Engine, RawRun } from "./engine.ts";
import type { Block, Job, Ragged, Scan } from "./job.ts";
import { Twin } from "./twin.ts";
import { WasmScanner } from "./wasm-scanner.ts";

/** The most cells in a block, which bounds the scanner's memory. */
const BLOCK_CELLS = 600_000;

let shared: Engine | undefined;

/** This thread's scanner. */
export function engine(): Engine {
  try {
    shared ??= new WasmScanner();
  } catch {
    shared = new Twin();
  }
  return shared;
}

/** Notes the rows that have too few cells, too many, or too many bytes. */
function noteShapes(shapes: Int32Array, job: Job, block: Block, result: Scan): void {
  for (let at = 0; at < shapes.length; at += 4) {
    if (shapes[at + 3] > MAX_ROW_BYTES) result.longLine ??= shapes[at];
    const cells = shapes[at + 1];
    if (cells >= job.required && !shapes[at + 2]) continue;
    const side = cells < job.required ? "short" : "long";
    const ragged: Ragged = block[side] ?? { count: 0, line: shapes[at], cells };
    ragged.count++;
    block[side] = ragged;
  }
}

/** Most rows follow each other line by line, and need no list of their lines. */
function linesOf({ rows, shapes }: RawRun): Pick<Block, "firstLine" | "lines"> {
  if (shapes[4 * (rows - 1)] - shapes[0] === rows - 1) return { firstLine: shapes[0] };
  const lines = new Int32Array(rows);
  for (let row = 0; row < rows; row++) lines[row] = shapes[4 * row];
  return { firstLine: 0, lines };
}

function blockOf(run: RawRun, job: Job, result: Scan): Block {
  const columns = job.fields.map((field, i) => (field ? finishCells(run.column(i), field) : undefined));
  const block: Block = { rows: run.rows, columns, ...linesOf(run) };
  if (!run.isEven || job.bytes.length > MAX_ROW_BYTES) noteShapes(run.shapes, job, block, result);
  return block;
}

/** The most rows in one of the job's blocks. */
export function capacityFor(job: Pick<Job, "bytes" | "fields">): number {
  const wanted = job.fields.reduce((count, field) => count + (field ? 1 : 0), 2);
  return 8 * Math.ceil(Math.min(Math.max(16, BLOCK_CELLS / wanted), job.bytes.length + 1) / 8);
}

export function scan(job: Job, using: Engine = engine()): Scan {
  const result: Scan = { blocks: [], bytesRead: 0, linesRead: 0 };
  for (const run of using.runs(job, capacityFor(job))) {
    if (run.rows > 0) result.blocks.push(blockOf(run, job, result));
    Object.assign(result, { bytesRead: run.bytesRead, linesRead: run.linesRead, fault: run.fault });
  }
  return result;
}

export interface Outcome {
  scan: Scan;
  /** The job's bytes, which were the thread's for a while. */
  bytes: Uint8Array;
}

export const scanTask: Task<Job, Outcome> = { name: "scan", run: (job) => ({ scan: scan(job), bytes: job.bytes }) };
