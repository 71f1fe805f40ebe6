// JSON and JSON Lines as a source of batches.
import type { Batch } from "../../../table/batch/batch.ts";
import { UsageError } from "../../../table/batch/errors.ts";
import { BATCH_ROWS, type FieldsOf, HEAD_ROWS, type Source } from "../../../table/batch/source.ts";
import type { Chunks } from "../../bytes/chunks.ts";
import { findTable } from "../../layout/grid/find-table.ts";
import type { FormatContext } from "../../opening/context.ts";
import type { PartOptions } from "../../opening/options.ts";
import { JsonColumns } from "./columns.ts";
import { type Items, JsonDocument } from "./document.ts";
import { scanOn } from "./scan-on.ts";
import { JsonStream } from "./stream.ts";
import { cellText, JsonArray, JsonNumber, type JsonValue } from "./values.ts";

/** Of a long list of arrays, this many at each end show its layout. */
const LAYOUT_ROWS = 2000;

const cellsOf = (item: JsonValue): JsonValue[] => (item instanceof JsonArray ? item.values : [item]);
const isFilled = (cell: JsonValue): boolean => (typeof cell === "string" ? cell.trim() !== "" : cell !== null);

/** Arrays that have no names beside them are like a sheet's rows, with the titles and the header among them. */
function* belowHeader({ values, lines }: JsonArray, options: PartOptions, context: FormatContext): Generator<Items> {
  const reaches = values.map((item, i) =>
    lines[i] > (options.skip ?? 0) ? cellsOf(item).findLastIndex(isFilled) + 1 : 0,
  );
  const width = reaches.reduce((most, reach) => Math.max(most, reach), 0);
  if (width === 0) return;
  const filled = [...values.keys()].filter((i) => reaches[i] > 0);
  const sample = filled.filter((_, i) => i < LAYOUT_ROWS || i >= filled.length - LAYOUT_ROWS);
  const grid = sample.map((i) => {
    const cells = Array.from({ length: width }, (_, column) => cellsOf(values[i])[column] ?? null);
    const quoted = cells.map((cell) => cell !== null && !(cell instanceof JsonNumber));
    return {
      cells: cells.map((cell) => cellText(cell).normalize().trim()),
      quoted,
      line: lines[i],
      isApart: reaches[i - 1] === 0,
    };
  });
  const { names, spans } = findTable(grid, options, context);
  const body = filled.filter((i) => spans.some(([start, end]) => i >= sample[start] && i <= sample[end - 1]));
  for (let start = 0; start < body.length; start += BATCH_ROWS) {
    const array = new JsonArray();
    for (const i of body.slice(start, start + BATCH_ROWS)) array.add(lines[i], values[i]);
    yield { array, names };
  }
}

async function* namedItems(stream: JsonStream, options: PartOptions, context: FormatContext): AsyncGenerator<Items> {
  const unnamed = new JsonArray();
  let { table } = options;
  let isUnnamed: boolean | undefined;
  for await (const items of new JsonDocument(stream, table, context).items()) {
    const { values, lines } = items.array;
    const first = values.find((item) => item !== null);
    if (first) isUnnamed ??= first instanceof JsonArray && !items.names;
    if (items.path) table = undefined;
    if (isUnnamed) for (const [i, item] of values.entries()) unnamed.add(lines[i], item);
    else if (table === undefined || String(table) === "1") yield items;
    else
      throw new UsageError(
        `${context.name} has no table ${JSON.stringify(table)}: it holds only one, so leave out --table`,
      );
  }
  yield* belowHeader(unnamed, { ...options, table }, context);
}

export function openJson(text: Chunks, options: PartOptions, context: FormatContext): Source {
  const columns = new JsonColumns(context);
  const stream = new JsonStream(text, context.name);
  let rows = 0;
  async function* batches(fieldsOf: FieldsOf): AsyncGenerator<Batch> {
    try {
      for await (const { array, path, names = [], goesOn } of namedItems(stream, options, context)) {
        // The end of an array inside an object cannot be seen coming.
        const isEdge = async (): Promise<boolean> => rows < HEAD_ROWS || !goesOn || !!path || stream.isNearEnd();
        const wasEdge = await isEdge();
        yield columns.batch(array, names, () => fieldsOf(wasEdge));
        rows += array.values.length;
        if (!goesOn) continue;
        for await (const batch of scanOn(
          stream,
          goesOn,
          columns,
          async () => fieldsOf(await isEdge()),
          context.workers,
        )) {
          rows += batch.rows;
          yield batch;
        }
      }
    } finally {
      // Not awaited: a stream that is waiting for bytes would hold an error back.
      stream.bytes.close().catch(() => {});
    }
  }
  return { names: columns.names, hidden: columns.hidden, mayGrow: true, batches };
}
