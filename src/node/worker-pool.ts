// Threads for tasks. The main thread works too, whenever they all have enough to do or none has started yet.
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { WINDOW } from "../read/bytes/chunks.ts";
import { inline, type Task, type Workers } from "../read/platform/workers.ts";
import { DataError, UsageError } from "../table/batch/errors.ts";
import { MAX_THREADS } from "../table/batch/limits.ts";
import { addressSpaceLeft } from "./memory.ts";
import { buffersIn, type Reply, type Request } from "./messages.ts";

/** Enough that a thread does not run dry while the main one is busy. */
const TASKS_IN_HAND = 3;
/** A thread takes about as long to start as this many bytes take to scan. */
const BYTES_A_THREAD = 12 * WINDOW;
/** WebAssembly reserves 10 GiB for a memory of any size. */
const ADDRESSES_A_THREAD = 11 * 2 ** 30;

interface Thread {
  worker: Worker;
  isReady: boolean;
  /** By the id of the request. */
  waiting: Map<number, { resolve(output: unknown): void; reject(error: unknown): void }>;
}

function revived(error: unknown, name: string | undefined): unknown {
  const Class = name === "DataError" ? DataError : name === "UsageError" ? UsageError : undefined;
  return Class ? new Class((error as Error).message, { cause: (error as Error).cause }) : error;
}

export class WorkerPool implements Workers {
  readonly #threads: Thread[] = [];
  readonly #bytesAThread: number;
  #most: number;
  #started = 0;
  #requests = 0;

  constructor(threads: number | undefined, mostUseful: number) {
    this.#bytesAThread = threads ? WINDOW : BYTES_A_THREAD;
    // Under a cap on address space, a thread that finds none ends the whole process.
    // The main one needs two shares: for its scanner and for the statistics.
    const affordable = Math.floor(addressSpaceLeft() / ADDRESSES_A_THREAD) - 1;
    this.#most = Math.min(threads ?? Math.min(availableParallelism(), mostUseful), MAX_THREADS, affordable) - 1;
  }

  get depth(): number {
    const threads = Math.min(this.#started, this.#most);
    return threads > 0 ? TASKS_IN_HAND * (threads + 1) : 0;
  }

  expect(bytes: number): void {
    const wanted = Math.min(Math.floor(bytes / this.#bytesAThread), this.#most);
    for (; this.#started < wanted; this.#started++) this.#start().catch(() => {});
  }

  run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    let idlest: Thread | undefined;
    for (const thread of this.#threads) {
      if (thread.isReady && thread.waiting.size < (idlest?.waiting.size ?? TASKS_IN_HAND)) idlest = thread;
    }
    if (!idlest) return inline.run(task, input);
    const { worker, waiting } = idlest;
    const request: Request = { id: this.#requests++, task: task.name, input };
    return new Promise((resolve, reject) => {
      worker.postMessage(request, buffersIn(input));
      waiting.set(request.id, { resolve, reject });
    });
  }

  stop(): void {
    this.#most = 0;
    for (const { worker } of this.#threads.splice(0)) void worker.terminate();
  }

  /** A thread that cannot start is done without, as in a bundle that has left its script behind. */
  async #start(): Promise<void> {
    const { Worker } = await import("node:worker_threads");
    if (this.#most === 0) return;
    const worker = new Worker(new URL("./exactstats-worker.cjs", import.meta.url), { execArgv: [] });
    const thread: Thread = { worker, isReady: false, waiting: new Map() };
    this.#threads.push(thread);
    worker.on("message", (reply: Reply | "ready") => {
      thread.isReady = true;
      if (reply === "ready") return;
      const caller = thread.waiting.get(reply.id);
      thread.waiting.delete(reply.id);
      if ("output" in reply) caller?.resolve(reply.output);
      else caller?.reject(revived(reply.error, reply.errorName));
    });
    worker.on("error", (error) => {
      thread.isReady = false;
      for (const { reject } of thread.waiting.values()) reject(error);
    });
  }
}
