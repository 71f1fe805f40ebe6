// Streams of bytes: looking ahead, and regular sizes.
import { platform } from "../platform/platform.ts";
import { newBytes } from "./spare.ts";

export type Chunks = AsyncIterable<Uint8Array>;

/** Every later step sees chunks of this size, so nothing depends on how the bytes happened to arrive. */
export const WINDOW: number = 2 ** 20;

/** The parts in a buffer of their own, which can be handed to a thread. */
export function join(
  parts: readonly Uint8Array[],
  allocate: (length: number) => Uint8Array = platform.allocate,
): Uint8Array {
  const whole = allocate(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export async function whole(chunks: Chunks): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return join(parts);
}

/** The first item, and all of the items. */
export async function peek<T>(items: AsyncIterable<T>): Promise<[first: T | undefined, all: AsyncIterable<T>]> {
  const iterator = items[Symbol.asyncIterator]();
  const first = await iterator.next();
  async function* all(): AsyncGenerator<T> {
    try {
      for (let step = first; !step.done; step = await iterator.next()) yield step.value;
    } finally {
      await iterator.return?.();
    }
  }
  return [first.value, all()];
}

/** The same bytes in chunks of `WINDOW`, but for the last. */
export async function* windows(chunks: Chunks): Chunks {
  let window: Uint8Array | undefined;
  let filled = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + WINDOW - filled);
      at += part.length;
      // Copied, since the maker of a stream may use its buffer again.
      window ??= newBytes(WINDOW);
      window.set(part, filled);
      filled += part.length;
      if (filled < WINDOW) continue;
      yield window;
      [window, filled] = [undefined, 0];
    }
  }
  if (window) yield window.subarray(0, filled);
}
