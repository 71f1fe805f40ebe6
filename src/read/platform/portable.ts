// The platform of a browser, and of any engine with the web's standard objects.
import type { Platform } from "./platform.ts";
import { inline } from "./workers.ts";

const OUTPUT_BYTES = 2 ** 18;
/** Few enough to be the arguments of one call. */
const CHARACTERS_A_CALL = 8192;

/** The web's `DecompressionStream` reads one member only, and cannot say where it ended. */
async function* gunzip(first: Uint8Array, later: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array, Uint8Array> {
  const zlib = await import("../libraries/gzip.ts");
  const stream = new zlib.ZStream();
  zlib.zlibInflateInit2(stream, zlib.GZIP_WINDOW_BITS);
  const output = new Uint8Array(OUTPUT_BYTES);
  for (let input: Uint8Array | undefined = first; input; input = (await later.next()).value) {
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    do {
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      const status = zlib.zlibInflate(stream, zlib.Z_NO_FLUSH);
      if (status < 0 && status !== zlib.Z_BUF_ERROR)
        throw Object.assign(new Error(stream.msg), { code: "Z_DATA_ERROR" });
      yield output.subarray(0, stream.next_out);
      if (status === zlib.Z_STREAM_END) return input.subarray(stream.next_in);
    } while (stream.avail_out === 0);
  }
  throw Object.assign(new Error("unexpected end of file"), { code: "Z_BUF_ERROR" });
}

/** A timer would do, but in a hidden tab it waits for a second. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let bits = 0;
  let at = 0;
  for (const end = bytes.length - 3; at < end; at += 4) bits |= view.getInt32(at, true);
  for (; at < bytes.length; at++) bits |= bytes[at];
  return (bits & 0x80808080) === 0;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    if (!isAscii(bytes)) new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** `TextDecoder` takes the name Latin-1 for windows-1252. */
function latin1(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += CHARACTERS_A_CALL)
    parts.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHARACTERS_A_CALL)));
  return parts.join("");
}

function indexOf(bytes: Uint8Array, sought: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(sought[0], from); at >= 0; at = bytes.indexOf(sought[0], at + 1)) {
    let same = 1;
    while (same < sought.length && bytes[at + same] === sought[same]) same++;
    if (same === sought.length) return at;
  }
  return -1;
}

export const portable: Platform = {
  gunzip,
  workers: () => inline,
  memoryLeft: () => Infinity,
  heapShare: () => 0,
  pause,
  allocate: (length) => new Uint8Array(length),
  isAscii,
  isUtf8,
  latin1,
  indexOf,
};
