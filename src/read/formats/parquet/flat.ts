// A column that has one plain value a row.
import type { TypedCells } from "../../../table/batch/raw-cells.ts";
import { ChunkReader } from "./chunk.ts";
import { entriesAt } from "./entries.ts";
import { bodyOf, type Chunk, type Slice } from "./pages.ts";
import type { Leaf } from "./schema.ts";
import { between, usedOf } from "./stored.ts";
import { entriesOf } from "./types.ts";

/** Pages outside the slice are not unpacked. */
export function readFlat(chunk: Chunk, leaf: Leaf, { start, end, rows }: Slice): TypedCells {
  const reader = new ChunkReader(chunk, leaf);
  const slots = new Int32Array(end - start);
  let row = 0;
  for (const page of reader.pages()) {
    const top = row;
    row += page.length;
    if (row > rows) throw new Error("a column is longer than its row group");
    if (row <= start) continue;
    const body = bodyOf(page, leaf);
    // In other encodings, the first values cannot be read without the count of them all.
    const bottom = /PLAIN|RLE/.test(body.encoding) ? Math.min(row, end) : row;
    if (top >= start && bottom <= end) reader.read(body, slots.subarray(top - start, bottom - start));
    else {
      const own = new Int32Array(bottom - top);
      reader.read(body, own);
      slots.set(own.subarray(Math.max(0, start - top), end - top), Math.max(0, top - start));
    }
    if (row >= end) break;
  }
  if (row < end) throw new Error("a column is shorter than its row group");
  if (reader.isInOrder) return entriesOf(between(reader.values(), slots[0], slots[0] + slots.length), leaf.element);
  return entriesAt(entriesOf(usedOf(reader.values(), slots), leaf.element), slots);
}
