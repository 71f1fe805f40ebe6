// One input, opened: its format is found, and it becomes a source of batches.

import { DataError, UsageError } from "../table/batch/errors.ts";
import type { Source } from "../table/batch/source.ts";
import { type Chunks, join, peek, whole } from "./bytes/chunks.ts";
import { toUtf8 } from "./bytes/encoding.ts";
import { gunzip, isGzip } from "./bytes/gzip.ts";
import type { ByteSource } from "./bytes/source.ts";
import { openDelimited } from "./formats/delimited.ts";
import { detectFormat } from "./formats/detect.ts";
import type { ParquetFile } from "./formats/parquet/footer.ts";
import type { FormatContext } from "./opening/context.ts";
import type { PartOptions } from "./opening/options.ts";
import { scannedSource } from "./scan/source.ts";

/** Parquet is read from its end, so a stream is first taken whole. */
async function seekable(source: ByteSource | undefined, chunks: Chunks, name: string): Promise<ParquetFile> {
  if (source?.slice) return { name, size: source.size ?? 0, slice: source.slice };
  const bytes = await whole(chunks);
  return { name, size: bytes.length, slice: async (start, end) => join([bytes.subarray(start, end)]) };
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

  const format = detectFormat(head, name);
  if (format === "xlsx") {
    const { openWorkbook } = await import("./formats/workbook/source.ts");
    return openWorkbook(await whole(chunks), options, context);
  }
  if (options.sheet !== undefined) throw new UsageError(`--sheet is for workbooks, and ${name} is not one`);
  if (format === "parquet") {
    const { openParquet } = await import("./formats/parquet/source.ts");
    return openParquet(await seekable(isPacked ? undefined : source, chunks, name), context);
  }
  const [start, text] = await toUtf8(head, chunks, options.encoding, context);
  if (options.delimiter !== undefined || detectFormat(start, name) !== "json")
    return scannedSource(await openDelimited(text, options, context), options.strict === true, context);
  return (await import("./formats/json/source.ts")).openJson(text, options, context);
}
