// Node's own zlib, which unpacks on another thread while this one scans.
import { setImmediate } from "node:timers/promises";
import { WINDOW } from "../read/bytes/chunks.ts";

/** zlib needs a turn of the event loop between two outputs, so they are large, and the turns are many. */
const OUTPUT_BYTES = 4 * WINDOW;

export async function* gunzip(
  first: Uint8Array,
  later: AsyncIterator<Uint8Array>,
): AsyncGenerator<Uint8Array, Uint8Array> {
  const { createGunzip } = await import("node:zlib");
  const options = { chunkSize: OUTPUT_BYTES, readableHighWaterMark: OUTPUT_BYTES };
  const stream = createGunzip(options);
  let unread: Uint8Array = new Uint8Array(0);

  /** One chunk at a time, since zlib stops without a word at a zero after a member. */
  async function feed(): Promise<void> {
    let fed = 0;
    for (let chunk: Uint8Array | undefined = first; chunk; chunk = (await later.next()).value) {
      await new Promise((written) => stream.write(chunk, written));
      fed += chunk.length;
      unread = chunk.subarray(chunk.length - (fed - stream.bytesWritten));
      if (unread.length > 0 || stream.destroyed) return;
    }
    stream.end();
  }

  const feeding = feed().catch((reason) => void stream.destroy(reason));
  for await (const output of stream as AsyncIterable<Uint8Array>) {
    for (let at = 0; at < output.length; at += WINDOW) {
      yield output.subarray(at, at + WINDOW);
      await setImmediate();
    }
  }
  await feeding;
  return unread;
}
