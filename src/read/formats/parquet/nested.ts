// Lists, maps, whole structs and shapes, as JSON text. hyparquet puts them together.
import { DAY_SECONDS, isoDay, isoMoment } from "../../../cells/calendar.ts";
import {
  assembleNested,
  DEFAULT_PARSERS,
  getTreePath,
  type ParquetParsers,
  readColumn,
  type SchemaTree,
} from "../../libraries/parquet.ts";
import { MAX_ROW_GROUP_VALUES } from "../limits.ts";
import { outsideYears } from "../years.ts";
import { type Entries, newEntries, setWord } from "./entries.ts";
import { type Chunk, checkPage, pagesOf, type Slice } from "./pages.ts";
import { leavesOf } from "./schema.ts";
import { readerOf } from "./stored.ts";
import { PER_SECOND } from "./times.ts";
import { bytesAsText } from "./words.ts";

function timestampParser(perSecond: number): (ticks: bigint) => string {
  const rate = BigInt(perSecond);
  return (ticks) => {
    const rest = ((ticks % rate) + rate) % rate;
    const seconds = Number((ticks - rest) / rate);
    return outsideYears(Math.floor(seconds / DAY_SECONDS)) ?? isoMoment(seconds, Number(rest) * (1e9 / perSecond));
  };
}

/** JavaScript's dates would drop all below a millisecond. */
const PARSERS: ParquetParsers = {
  ...DEFAULT_PARSERS,
  timestampFromMilliseconds: timestampParser(PER_SECOND.MILLIS),
  timestampFromMicroseconds: timestampParser(PER_SECOND.MICROS),
  timestampFromNanoseconds: timestampParser(PER_SECOND.NANOS),
  dateFromDays: (days) => outsideYears(days) ?? isoDay(days),
  jsonFromBytes: (bytes) => bytes && bytesAsText(bytes),
};

function jsonPart(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Uint8Array) return bytesAsText(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

/** The pages at the start that hold more than this many values, or all of them. */
function firstPages(bytes: Uint8Array, values: number): Uint8Array {
  let count = 0;
  for (const page of pagesOf(bytes)) {
    checkPage(page);
    count += (page.header.data_page_header ?? page.header.data_page_header_v2)?.num_values ?? 0;
    if (count > MAX_ROW_GROUP_VALUES) throw new Error("a column is longer than its row group");
    if (count > values) return bytes.subarray(0, page.packed.byteOffset + page.packed.length - bytes.byteOffset);
  }
  return bytes;
}

function readAllRows({ bytes, unpack }: Chunk, root: SchemaTree, { element, path }: SchemaTree): unknown[] {
  const { data } = readColumn(
    readerOf(bytes),
    { groupStart: 0, selectStart: 0, selectEnd: Infinity, groupRows: Infinity },
    {
      pathInSchema: path,
      type: element.type ?? "BYTE_ARRAY",
      element,
      schemaPath: getTreePath(root, path),
      // The name only picks the function, which knows its own codec.
      codec: "GZIP",
      compressors: { GZIP: unpack },
      parsers: PARSERS,
      utf8: false,
    },
  );
  return data.flatMap((part) => Array.from(part as unknown[]));
}

/** A page does not say how many rows its lists are, so more are read until there are enough. */
function readLeaf(
  { bytes, unpack }: Chunk,
  root: SchemaTree,
  leaf: SchemaTree,
  { start, end, rows }: Slice,
): unknown[] {
  for (let values = end < rows / 8 ? end : Infinity; ; values *= 4) {
    const pages = firstPages(bytes, values);
    const read = readAllRows({ bytes: pages, unpack }, root, leaf);
    if (pages.length === bytes.length && read.length !== rows)
      throw new Error("a column is not as long as its row group");
    if (read.length > end || read.length === rows) return read.slice(start, end);
  }
}

/** `root` has one branch, which holds `path`. */
export function readNested(chunks: Chunk[], root: SchemaTree, path: string[], slice: Slice): Entries {
  const values = new Map(
    leavesOf(root).map((leaf, i) => [leaf.path.join("."), readLeaf(chunks[i], root, leaf, slice)]),
  );
  assembleNested(values, root.children[0], PARSERS);
  const column = values.get(path[0]) ?? [];
  const entries = newEntries(slice.end - slice.start);
  for (let row = 0; row < column.length; row++) {
    const value = path.slice(1).reduce((struct, key) => (struct as Record<string, unknown> | null)?.[key], column[row]);
    if (value === null || value === undefined) continue;
    setWord(entries, row, (typeof value === "string" ? value : JSON.stringify(value, jsonPart)).normalize().trim());
  }
  return entries;
}
