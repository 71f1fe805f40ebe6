// Some of a batch's rows, as a batch.
import { COMMA, KIND_COUNT, KIND_MASK, PLAIN, POINT_OR_THOUSANDS, TEXT } from "../../cells/kinds.ts";
import type { Batch, Cells } from "./batch.ts";
import { wordAt } from "./dictionary.ts";
import { type Evidence, quoted, type Sighting } from "./evidence.ts";
import { nearestAt, textAt } from "./values.ts";
import { WordForms } from "./word-forms.ts";

function picked<Numbers extends Int16Array | Int32Array | Float64Array>(from: Numbers, rows: Int32Array): Numbers {
  if (from.length === 0) return from;
  const into = new (from.constructor as new (length: number) => Numbers)(rows.length);
  for (let i = 0; i < rows.length; i++) into[i] = from[rows[i]];
  return into;
}

function cellsAt(cells: Cells, rows: Int32Array): Cells {
  const { tags, values, rests, words, typed } = cells;
  return {
    ...cells,
    tags: picked(tags, rows),
    values: picked(values, rows),
    rests: rests && picked(rests, rows),
    words: words && { ...words, ids: picked(words.ids, rows) },
    typed: typed && { ...typed, ids: picked(typed.ids, rows) },
  };
}

/** The rows at these places. The evidence is still that of all the rows. */
export function rowsAt<Rows extends Batch>(batch: Rows, rows: Int32Array): Rows {
  const columns = batch.columns.map((cells) => cells && cellsAt(cells, rows));
  return { ...batch, rows: rows.length, columns, lines: batch.lines ? picked(batch.lines, rows) : rows };
}

function formsOf({ tags, words }: Cells): Partial<Evidence> {
  if (!words) return {};
  const counts = new Uint32Array(words.dictionary.size);
  for (let row = 0; row < tags.length; row++) if (tags[row] === TEXT) counts[words.ids[row]]++;
  const forms = new WordForms();
  for (const [id, count] of counts.entries()) if (count > 0) forms.add(id, wordAt(words.dictionary, id), count);
  return forms.toEvidence(words.ids);
}

/** A note on the decimal mark quotes a number, whose spelling may not have been kept. */
function spellingOf(cells: Cells, row: number, kind: number): string {
  if (kind < COMMA || cells.isSpelled) return quoted(textAt(cells, row));
  const text = kind === COMMA ? textAt(cells, row) : nearestAt(cells, row).toFixed(3);
  return kind === POINT_OR_THOUSANDS ? text : quoted(text.replace(".", ","));
}

function recount(cells: Cells): void {
  const byKind = new Array<Sighting | undefined>(KIND_COUNT);
  const sightings: Sighting[] = [];
  cells.tags.forEach((tag, row) => {
    const kind = tag & KIND_MASK;
    if (!kind) return;
    byKind[kind] ??= { kind, count: 0, sum: 0, text: spellingOf(cells, row, kind), line: row, file: "" };
    if (byKind[kind].count++ === 0) sightings.push(byKind[kind]);
    if (kind >= PLAIN) byKind[kind].sum += nearestAt(cells, row);
  });
  const { notations, firstWords: _, ...rest } = cells.evidence;
  cells.evidence = { ...rest, sightings, ...(notations && formsOf(cells)) };
}

/** The batch as if it had never had these rows. */
export function withoutRows(batch: Batch, dropped: ReadonlySet<number>): Batch {
  const kept = Int32Array.from({ length: batch.rows }, (_, row) => row).filter((row) => !dropped.has(row));
  const rest = rowsAt(batch, kept);
  for (const cells of rest.columns) if (cells) recount(cells);
  return rest;
}
