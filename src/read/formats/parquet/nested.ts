// Lists, maps, whole structs and shapes, as JSON text. hyparquet puts their values together.
import { DATE } from "../../../cells/kinds.ts";
import { wordAt } from "../../../table/batch/dictionary.ts";
import { spellValue } from "../../../table/batch/values.ts";
import {
  assembleLists,
  assembleNested,
  DEFAULT_PARSERS,
  getTreePath,
  type SchemaElement,
  type SchemaTree,
} from "../../libraries/parquet.ts";
import { ChunkReader, readLevels } from "./chunk.ts";
import { type Entries, newEntries, setWord } from "./entries.ts";
import { bodyOf, type Chunk, type Slice } from "./pages.ts";
import { isShape, leafOf, leavesOf, scaleOf } from "./schema.ts";
import { bytesAt, type Stored, usedOf } from "./stored.ts";
import { entriesOf } from "./types.ts";
import { bytesAsText } from "./words.ts";

/** Each stored value as JSON holds it. A number with more digits than a double keeps is a string. */
function jsonValues(stored: Stored, element: SchemaElement): unknown[] {
  const each = (make: (i: number) => unknown): unknown[] => Array.from({ length: stored.count }, (_, i) => make(i));
  if (isShape(element)) return each((i) => DEFAULT_PARSERS.geometryFromBytes(bytesAt(stored, i)));
  if (element.type === "BYTE_ARRAY" && scaleOf(element) === undefined) {
    // The parts of a variant must stay bytes.
    const isMarked = element.logical_type ?? element.converted_type;
    return each((i) => (isMarked ? bytesAsText(bytesAt(stored, i)) : bytesAt(stored, i)));
  }
  const entries = entriesOf(stored, element);
  const { tags, words, isZoned = false } = entries;
  return each((i) => {
    if (words && words.ids[i] >= 0) {
      const word = wordAt(words.dictionary, words.ids[i]);
      return element.type === "BOOLEAN" ? word === "true" : word;
    }
    const text = tags[i] ? spellValue(entries, i, isZoned) : "";
    return tags[i] !== DATE && Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
  });
}

/** One leaf's part of each row of the slice. `branch` leads from the root to the leaf. */
function readLeaf(chunk: Chunk, branch: SchemaTree[], { start, end }: Slice): unknown[] {
  const leaf = leafOf(branch);
  const reader = new ChunkReader(chunk, leaf);
  const [levels, repetitions, slots]: number[][] = [[], [], []];
  let row = -1;
  for (const page of reader.pages()) {
    const body = bodyOf(page, leaf);
    const repeated = readLevels(body.repetitions, leaf.lists, page.length);
    const own = new Int32Array(page.length);
    const defined = reader.read(body, own);
    for (let i = 0; i < own.length; i++) {
      if (repeated[i] === 0) row++;
      if (row < start || row >= end) continue;
      repetitions.push(repeated[i]);
      levels.push(defined ? defined[i] : leaf.depth);
      if (own[i] >= 0) slots.push(own[i]);
    }
    if (row >= end) break;
  }
  if (row + 1 < end) throw new Error("a column is shorter than its row group");
  const places = Int32Array.from(slots);
  const values = places.length > 0 ? jsonValues(usedOf(reader.values(), places), leaf.element) : [];
  return assembleLists(
    [],
    levels,
    repetitions,
    Array.from(places, (place) => values[place]),
    branch,
  ) as unknown[];
}

function jsonPart(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return value instanceof Uint8Array ? bytesAsText(value) : value;
}

/** `root` has one branch, which holds `path`. */
export function readNested(chunks: Chunk[], root: SchemaTree, path: string[], slice: Slice): Entries {
  const parts = new Map(
    leavesOf(root).map(({ path }, i) => [path.join("."), readLeaf(chunks[i], getTreePath(root, path), slice)]),
  );
  assembleNested(parts, root.children[0], DEFAULT_PARSERS);
  const column = parts.get(path[0]) ?? [];
  const entries = newEntries(slice.end - slice.start);
  for (let row = 0; row < entries.tags.length; row++) {
    const value = path.slice(1).reduce((struct, key) => (struct as Record<string, unknown> | null)?.[key], column[row]);
    if (value === null || value === undefined) continue;
    setWord(entries, row, (typeof value === "string" ? value : JSON.stringify(value, jsonPart)).normalize().trim());
  }
  return entries;
}
