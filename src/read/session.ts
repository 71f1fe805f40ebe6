// What lasts for one call: its checked options, its inputs, and the ways back to the caller.
import { DataError } from "../table/batch/errors.ts";
import type { Notice } from "../table/batch/notice.ts";
import type { Pass } from "../table/rows/pass.ts";
import type { Steps } from "../table/rows/read-rows.ts";
import { checkOptions } from "./check-options.ts";
import { MemoryGuard } from "./memory.ts";
import type { ReadOptions } from "./opening/options.ts";
import { platform } from "./platform/platform.ts";

/** Milliseconds of work between two turns of the event loop, in which a signal or an abort can be heard. */
const BREATH = 20;

export class Session {
  readonly options: ReadOptions;
  /** The caller's missing markers. */
  readonly missing: string[];
  readonly guard: MemoryGuard;
  readonly #said = new Set<string>();
  #breathedAt = performance.now();

  /** `wayOut` is what to do if the run does not fit in memory. */
  constructor(options: ReadOptions, wayOut: string) {
    checkOptions(options);
    options.signal?.throwIfAborted();
    this.options = options;
    this.guard = new MemoryGuard(wayOut, options.maxMemory);
    this.missing = (options.missing ?? []).map((token) => String(token).normalize().trim());
  }

  /** Each message is given once, though an input may be read twice. */
  readonly notify = (notice: Notice): void => {
    if (this.options.strict && notice.level === "warning")
      throw new DataError(`${notice.message} (an error under --strict)`);
    if (this.#said.has(notice.message)) return;
    this.#said.add(notice.message);
    this.options.onNotice?.(notice);
  };

  /** Lets the event loop turn, if `now` or if it has not for a while. Throws once the caller has aborted. */
  async breathe(now: boolean = false): Promise<void> {
    if (now || performance.now() - this.#breathedAt > BREATH) {
      await platform.pause();
      this.#breathedAt = performance.now();
    }
    this.options.signal?.throwIfAborted();
  }

  /** Takes a question through its steps. `fill` reads the inputs, each time that it asks for them. */
  run<Answer>(steps: Steps<Answer>, fill?: (pass: Pass) => Promise<void>): Promise<Answer> {
    return this.guard.around(async () => {
      for (let step = steps.next(); ; step = steps.next()) {
        if (step.done) return step.value;
        await (step.value && fill ? this.#unlessAborted(fill(step.value)) : this.breathe());
      }
    });
  }

  /** The work's result, or the abort's reason as soon as there is one: an input may be waiting for bytes. */
  #unlessAborted<T>(work: Promise<T>): Promise<T> {
    const { signal } = this.options;
    if (!signal) return work;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      signal.addEventListener("abort", abort, { once: true });
      work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    });
  }
}
