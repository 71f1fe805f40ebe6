// A cell for each stored value of a column, and then for each of its rows.
import { EMPTY, KIND_BITS, PLAIN, TEXT } from "../../../cells/kinds.ts";
import { DictionaryBuilder } from "../../../table/batch/dictionary.ts";
import type { TypedCells } from "../../../table/batch/raw-cells.ts";

export interface Entries extends TypedCells {
  values: Float64Array;
  isAllText?: boolean;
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

// One loop for each kind of array, since a loop that sees several kinds runs far slower.

function tagsAt(from: Int16Array, slots: Int32Array): Int16Array {
  const into = new Int16Array(slots.length);
  for (let row = 0; row < slots.length; row++) into[row] = from[slots[row] + 1];
  return into;
}

function valuesAt(from: Float64Array, slots: Int32Array): Float64Array {
  const into = new Float64Array(slots.length);
  for (let row = 0; row < slots.length; row++) into[row] = from[slots[row] + 1];
  return into;
}

function integersAt(from: Int32Array, slots: Int32Array, into: Int32Array): Int32Array {
  for (let row = 0; row < slots.length; row++) into[row] = from[slots[row] + 1];
  return into;
}

/** With the entry of a null in front, rows need no branch, which nulls at random would defeat. */
function behind<Numbers extends Int16Array | Int32Array | Float64Array>(ofNull: number, array: Numbers): Numbers {
  const longer = new (array.constructor as new (length: number) => Numbers)(array.length + 1);
  longer[0] = ofNull;
  longer.set(array, 1);
  return longer;
}

/** A slot is a row's place among the entries, or -1. It takes `slots` over. */
export function entriesAt(entries: Entries, slots: Int32Array): TypedCells {
  const { tags, values, rests, words, isAllText } = entries;
  return {
    ...entries,
    tags: tagsAt(behind(EMPTY, tags), slots),
    // Memory that is never written costs nothing.
    values: isAllText ? new Float64Array(slots.length) : valuesAt(behind(0, values), slots),
    rests: rests && integersAt(behind(0, rests), slots, new Int32Array(slots.length)),
    words: words && { ids: integersAt(behind(-1, words.ids), slots, slots), dictionary: words.dictionary },
  };
}
