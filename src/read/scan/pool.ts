// Scanning threads. The main thread scans too, whenever they all have enough to do or none has started yet.
import type { Worker } from "node:worker_threads";
import { addressSpaceLeft } from "../memory.ts";
import type { Job, Scan } from "./block.ts";
import { scan } from "./scan.ts";

/** Enough that a thread does not run dry while the main one is busy. */
const JOBS_IN_HAND = 3;
/** WebAssembly reserves 10 GiB for a memory of any size. */
const ADDRESSES_A_THREAD = 11 * 2 ** 30;

export interface Outcome {
  scan: Scan;
  /** The job's bytes, which were the thread's for a while. */
  bytes: Uint8Array;
}

interface Thread {
  worker: Worker;
  isReady: boolean;
  waiting: { resolve(outcome: Outcome): void; reject(error: unknown): void }[];
}

export class Pool {
  readonly #threads: Thread[] = [];
  #unstarted: number;

  /** `threads` counts the main one. */
  constructor(threads: number) {
    // Under a cap on address space, a thread that finds none ends the whole process.
    // The main one needs two shares: for its scanner and for the statistics.
    this.#unstarted = Math.min(threads - 1, Math.floor(addressSpaceLeft() / ADDRESSES_A_THREAD) - 2);
  }

  /** How many jobs may be under way at once. */
  get depth(): number {
    return this.#threads.length && JOBS_IN_HAND * (this.#threads.length + 1);
  }

  /** Starts threads, up to `wanted` in all. One that cannot start is done without. */
  async start(wanted: number): Promise<void> {
    while (this.#unstarted > 0 && this.#threads.length < wanted) {
      this.#unstarted--;
      const { Worker } = await import("node:worker_threads");
      try {
        this.#watch(new Worker(new URL("./worker.cjs", import.meta.url), { execArgv: [] }));
      } catch {
        this.#unstarted = 0;
      }
    }
  }

  /** The job's bytes must have a buffer to themselves. */
  run(job: Job): Outcome | Promise<Outcome> {
    let idlest: Thread | undefined;
    for (const thread of this.#threads) {
      if (thread.isReady && thread.waiting.length < (idlest?.waiting.length ?? JOBS_IN_HAND)) idlest = thread;
    }
    if (!idlest) return { scan: scan(job), bytes: job.bytes };
    const { worker, waiting } = idlest;
    worker.postMessage(job, [job.bytes.buffer as ArrayBuffer]);
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  }

  stop(): void {
    this.#unstarted = 0;
    for (const { worker } of this.#threads.splice(0)) void worker.terminate();
  }

  #watch(worker: Worker): void {
    const thread: Thread = { worker, isReady: false, waiting: [] };
    this.#threads.push(thread);
    worker.on("message", (outcome: Outcome | undefined) => {
      if (outcome) thread.waiting.shift()?.resolve(outcome);
      else thread.isReady = true;
    });
    worker.on("error", (error) => {
      thread.isReady = false;
      for (const { reject } of thread.waiting.splice(0)) reject(error);
    });
  }
}
