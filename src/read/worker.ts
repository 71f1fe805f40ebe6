// A scanning thread. It says when it is ready, and answers each job with its scan and the job's own bytes.
import { parentPort } from "node:worker_threads";
import type { Job, Scan } from "./scan/block.ts";
import { engine, scan } from "./scan/scan.ts";

function buffersOf({ blocks }: Scan): ArrayBuffer[] {
  const arrays = blocks.flatMap(({ columns }) =>
    columns.flatMap((cells) => (cells ? [cells.tags, cells.values, ...Object.values(cells.words ?? {})] : [])),
  );
  // Handing a buffer over has a cost of its own, so small ones are copied.
  return arrays.filter(({ byteLength }) => byteLength > 4096).map(({ buffer }) => buffer);
}

parentPort?.on("message", (job: Job) => {
  const result = scan(job);
  parentPort?.postMessage({ scan: result, bytes: job.bytes }, [job.bytes.buffer as ArrayBuffer, ...buffersOf(result)]);
});
engine();
parentPort?.postMessage(undefined);
