// One input, opened: its format is found, and it becomes a source of batches.

import { DataError, UsageError } from "../table/batch/errors.ts";
import type { Source } from "../table/batch/source.ts";
import { type Chunks, join, peek, whole } from "./bytes/chunks.ts";
import { toUtf8 } from "./bytes/encoding.ts";
import { gunzip, isGzip } from "./bytes/gzip.ts";
import type { ByteSource } from "./bytes/source.ts";
import { openDelimited } from "./delimited.ts";
import type { FormatContext } from "./formats/context.ts";
import { detectFormat } from "./formats/detect.ts";
import type { PartOptions } from "./piece.ts";
import type { RowSource } from "./rows.ts";
import { scannedSource } from "./scan/in-order.ts";

async function readParquet(source: ByteSource | undefined, chunks: Chunks, context: FormatContext): Promise<RowSource> {
  const format = await import("./formats/parquet.ts");
  let { size: byteLength = 0, slice } = source ?? {};
  if (!slice) {
    const bytes = await whole(chunks);
    [byteLength, slice] = [bytes.length, async (start, end) => join([bytes.subarray(start, end)])];
  }
  const part = slice;
  return format.readParquet(
    { byteLength, slice: async (start, end) => (await part(start, end)).buffer as ArrayBuffer },
    context,
  );
}

/** `raw` is the source's bytes. The caller closes it. */
export async function openInput(
  source: ByteSource,
  raw: Chunks,
  options: PartOptions,
  context: FormatContext,
): Promise<Source> {
  const { name } = context;
  let [head, chunks] = await peek(raw);
  const isPacked = head !== undefined && isGzip(head);
  if (isPacked) [head, chunks] = await peek(gunzip(chunks, context));
  if (!head) throw new DataError(`${name} has no data: it is empty`);
  const stored = async (rows: RowSource): Promise<Source> =>
    (await import("./stored.ts")).openStored(rows, options, context);

  const format = detectFormat(head, name);
  if (format === "xlsx") {
    const { readXlsx } = await import("./formats/xlsx.ts");
    return stored(await readXlsx(await whole(chunks), { ...context, sheet: options.sheet }));
  }
  if (options.sheet !== undefined) throw new UsageError(`--sheet is for workbooks, and ${name} is not one`);
  if (format === "parquet") return stored(await readParquet(isPacked ? undefined : source, chunks, context));
  const [start, text] = await toUtf8(head, chunks, options.encoding, context);
  if (options.delimiter !== undefined || detectFormat(start, name) !== "json")
    return scannedSource(await openDelimited(text, options, context), options.strict === true, context);
  return stored(await (await import("./formats/json.ts")).readJson(text, context));
}
