// A cell for each stored value of a column, and then for each of its rows.
import { KIND_BITS, PLAIN, TEXT } from "../../../cells/kinds.ts";
import { DictionaryBuilder } from "../../../table/batch/dictionary.ts";
import type { TypedCells } from "../../../table/batch/raw-cells.ts";

export interface Entries extends TypedCells {
  values: Float64Array;
  words?: { ids: Int32Array; dictionary: DictionaryBuilder } | undefined;
}

/** All are empty at first. */
export function newEntries(count: number): Entries {
  return { tags: new Int16Array(count), values: new Float64Array(count), longs: [] };
}

export function wordsOf(entries: Entries): NonNullable<Entries["words"]> {
  entries.words ??= { ids: new Int32Array(entries.tags.length).fill(-1), dictionary: new DictionaryBuilder() };
  return entries.words;
}

export function setWord(entries: Entries, i: number, word: string): void {
  if (word === "") return;
  const { ids, dictionary } = wordsOf(entries);
  ids[i] = dictionary.addText(word);
  entries.tags[i] = TEXT;
}

export function setRest(entries: Entries, i: number, rest: number): void {
  if (rest === 0) return;
  entries.rests ??= new Int32Array(entries.tags.length);
  entries.rests[i] = rest;
}

export function numberTag(exponent: number): number {
  return (exponent << KIND_BITS) | PLAIN;
}

function integersAt(from: Int32Array, slots: Int32Array, ifNull: number): Int32Array {
  const into = new Int32Array(slots.length);
  for (let row = 0; row < slots.length; row++) into[row] = slots[row] < 0 ? ifNull : from[slots[row]];
  return into;
}

/** A slot is a row's place among the entries, or -1. */
export function entriesAt(entries: Entries, slots: Int32Array): TypedCells {
  const { tags, values } = newEntries(slots.length);
  const { tags: ownTags, values: ownValues, rests, words } = entries;
  for (let row = 0; row < slots.length; row++) {
    const slot = slots[row];
    if (slot < 0) continue;
    tags[row] = ownTags[slot];
    // Memory that is never written costs nothing, as in a column of words.
    if (ownTags[slot] !== TEXT) values[row] = ownValues[slot];
  }
  return {
    ...entries,
    tags,
    values,
    rests: rests && integersAt(rests, slots, 0),
    words: words && { ids: integersAt(words.ids, slots, -1), dictionary: words.dictionary },
  };
}
