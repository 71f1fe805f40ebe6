// A column as a source first has it: numbers and dates that it has read itself, and words that are still to be read.

import { EMPTY, KIND_BITS, KIND_COUNT, KIND_MASK, LONG, PLAIN, TEXT } from "../../cells/kinds.ts";
import { nearest } from "../../cells/split-decimal.ts";
import type { Values } from "./batch.ts";
import { DictionaryBuilder, type Words, wordAt } from "./dictionary.ts";
import { nearestAt, spellValue } from "./values.ts";

export interface CountedWords extends Words {
  /** How many cells have each word. */
  repeats: Uint32Array;
}

/** Every cell is `EMPTY`, `TEXT`, a date or a number. `finishCells` writes to all of it. */
export interface RawCells extends Values {
  /** By kind: how many cells there are, and the rough sum of their values. */
  counts: number[];
  sums: number[];
  /** The seconds of some dates are UTC. */
  isZoned: boolean;
  textAt(row: number): string;
  /** The words of the `TEXT` cells, or with `all` of every filled cell, as `tags` stands now. They hold until the next call. */
  words(all: boolean): CountedWords;
  /** The least and the greatest tag of a number. */
  tagBounds(): [least: number, greatest: number];
  /** The array, in memory that the source will not write to again. It may hold its values as 32-bit integers. */
  keep<Kept extends Int16Array | Int32Array | Float64Array>(array: Kept): Kept | Int32Array;
}

/** What a format that has types gives for one column. */
export interface TypedCells extends Values {
  /** Of the `TEXT` cells, and of any others whose spelling is known. The words are distinct, trimmed and not empty. */
  words?: Words | undefined;
  isZoned?: boolean | undefined;
}

function tally(cells: Values): Pick<RawCells, "counts" | "sums"> {
  const { tags, values } = cells;
  const [counts, sums] = [new Float64Array(KIND_COUNT), new Float64Array(KIND_COUNT)];
  for (let row = 0; row < tags.length; ) {
    const [start, tag] = [row, tags[row]];
    const [kind, exponent] = [tag & KIND_MASK, tag >> KIND_BITS];
    let sum = 0;
    if (kind < PLAIN) while (row < tags.length && tags[row] === tag) row++;
    else if (exponent === LONG) sum = nearestAt(cells, row++);
    else while (row < tags.length && tags[row] === tag) sum += values[row++];
    counts[kind] += row - start;
    sums[kind] += exponent === LONG ? sum : sum * nearest(1, exponent);
  }
  return { counts: [...counts], sums: [...sums] };
}

export function tagBounds(tags: Int16Array): [least: number, greatest: number] {
  let least = 2 ** 15 - 1;
  let greatest = -least;
  for (let row = 0; row < tags.length; row++) {
    const tag = tags[row];
    if ((tag & KIND_MASK) < PLAIN) continue;
    if (tag < least) least = tag;
    if (tag > greatest) greatest = tag;
  }
  return [least, greatest];
}

function counted(ids: Int32Array, { dictionary }: Pick<Words, "dictionary">): CountedWords {
  const repeats = new Uint32Array(dictionary.size);
  for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) repeats[ids[row]]++;
  return { ids, dictionary, repeats };
}

/** It takes the arrays over. `values` has a place for each row. */
export function rawCellsOf(cells: TypedCells): RawCells {
  const { tags, values, rests, longs, isZoned = false } = cells;
  const given = cells.words ?? { ids: new Int32Array(0), dictionary: new DictionaryBuilder() };
  const { counts, sums } = tally(cells);
  const onlyWords = counts[TEXT] + counts[EMPTY] === tags.length ? counts[TEXT] : NaN;
  const raw: RawCells = {
    ...{ tags, values, rests, longs, isZoned },
    counts,
    sums,
    textAt: (row) => (given.ids[row] >= 0 ? wordAt(given.dictionary, given.ids[row]) : spellValue(raw, row, isZoned)),
    words(all: boolean): CountedWords {
      if (counts[TEXT] === onlyWords) return counted(given.ids.subarray(0, tags.length), given);
      const ids = new Int32Array(tags.length).fill(-1);
      const unspelled: number[] = [];
      for (let row = 0; row < tags.length; row++) {
        if (all ? tags[row] === EMPTY : tags[row] !== TEXT) continue;
        if (given.ids[row] >= 0) ids[row] = given.ids[row];
        else unspelled.push(row);
      }
      if (unspelled.length === 0) return counted(ids, given);
      const dictionary = new DictionaryBuilder();
      dictionary.addWords({ ids, dictionary: given.dictionary }, ids);
      for (const row of unspelled) ids[row] = dictionary.addText(raw.textAt(row));
      return counted(ids, { dictionary });
    },
    tagBounds: () => tagBounds(tags),
    keep: (array) => array,
  };
  return raw;
}
