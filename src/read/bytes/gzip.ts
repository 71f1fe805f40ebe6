// Gzip: any number of members, with or without zeros between them.
import { DataError } from "../../table/batch/errors.ts";
import type { FormatContext } from "../opening/context.ts";
import { type GzipFault, platform } from "../platform/platform.ts";
import { type Chunks, windows } from "./chunks.ts";
import { lend } from "./spare.ts";

const MAGIC = [0x1f, 0x8b];

export function isGzip(head: Uint8Array): boolean {
  return head[0] === MAGIC[0] && head[1] === MAGIC[1];
}

/** The bytes from the next that is not zero, if there is one. Tapes and some loggers pad a member with zeros. */
async function afterPadding(
  unread: Uint8Array,
  later: AsyncIterator<Uint8Array>,
): Promise<{ bytes?: Uint8Array; isPadded: boolean }> {
  let isPadded = false;
  for (let bytes: Uint8Array | undefined = unread; bytes; bytes = (await later.next()).value) {
    const start = bytes.findIndex((byte) => byte !== 0);
    isPadded ||= bytes[0] === 0;
    if (start >= 0) return { bytes: bytes.subarray(start), isPadded };
  }
  return { isPadded };
}

async function* members(chunks: Chunks, { name, notify }: Pick<FormatContext, "name" | "notify">): Chunks {
  const later = chunks[Symbol.asyncIterator]();
  try {
    for (let unread: Uint8Array = new Uint8Array(0); ; ) {
      const { bytes, isPadded } = await afterPadding(unread, later);
      if (!bytes) return;
      if (isPadded && !bytes.subarray(0, 2).every((byte, at) => byte === MAGIC[at])) {
        const message = `${name}: the gzip data is followed by zeros and then by other bytes, which are left out`;
        return notify({ level: "warning", message });
      }
      unread = yield* platform.gunzip(bytes, later);
    }
  } finally {
    // Not awaited: a stream that is waiting for bytes would hold an error back.
    later.return?.().catch(() => {});
  }
}

export async function* gunzip(chunks: Chunks, context: Pick<FormatContext, "name" | "notify">): Chunks {
  try {
    for await (const window of windows(members(chunks, context))) yield lend(window);
  } catch (cause) {
    const { code, message } = (cause ?? {}) as GzipFault;
    if (typeof code !== "string" || !code.startsWith("Z_")) throw cause;
    const fault = code === "Z_BUF_ERROR" ? "is cut off" : `is damaged (${message})`;
    throw new DataError(`${context.name}: the gzip file ${fault}; copy or download it again`, { cause });
  }
}
