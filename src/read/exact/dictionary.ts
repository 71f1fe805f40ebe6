// One numbering of the words of all blocks. It copies no text and makes no strings, so it holds any number of words.
import { type Words, wordCount, wordReader } from "../scan/block.ts";

export interface Dictionary {
  size: number;
  /** For each block, the new id of each of its words. */
  renumbered: Int32Array[];
  textOf(id: number): string;
}

function isSame(one: Words, oneId: number, other: Words, otherId: number): boolean {
  const [start, otherStart] = [one.bounds[oneId], other.bounds[otherId]];
  const length = one.bounds[oneId + 1] - start;
  if (length !== other.bounds[otherId + 1] - otherStart) return false;
  for (let i = 0; i < length; i++) if (one.bytes[start + i] !== other.bytes[otherStart + i]) return false;
  return true;
}

/** An open hash table in which each slot is two numbers: a word's hash, and its id plus 1. */
function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(2 * table.length);
  const mask = larger.length - 1;
  for (let at = 0; at < table.length; at += 2) {
    if (table[at + 1] === 0) continue;
    let slot = (table[at] << 1) & mask;
    while (larger[slot + 1] !== 0) slot = (slot + 2) & mask;
    larger[slot] = table[at];
    larger[slot + 1] = table[at + 1];
  }
  return larger;
}

export function dictionaryOf(blocks: readonly (Words | undefined)[]): Dictionary {
  const most = blocks.reduce((total, words) => total + (words ? wordCount(words) : 0), 0);
  // Where each word was first seen. Pages that are never written cost nothing.
  const [firstBlocks, firstIds] = [new Int32Array(most), new Int32Array(most)];
  let table: Int32Array = new Int32Array(16);
  let size = 0;
  const renumbered = blocks.map((words, block) => {
    const ids = new Int32Array(words ? wordCount(words) : 0);
    while (3 * (size + ids.length) > table.length) table = doubled(table);
    const [slots, mask] = [table, table.length - 1];
    for (let id = 0; words && id < ids.length; id++) {
      const hash = words.hashes[2 * id];
      let slot = (hash << 1) & mask;
      for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
        const known = slots[slot + 1] - 1;
        if (slots[slot] === hash && isSame(words, id, blocks[firstBlocks[known]] as Words, firstIds[known])) break;
      }
      if (slots[slot + 1] === 0) {
        firstBlocks[size] = block;
        firstIds[size] = id;
        slots[slot] = hash;
        slots[slot + 1] = ++size;
      }
      ids[id] = slots[slot + 1] - 1;
    }
    return ids;
  });
  return { size, renumbered, textOf: (id) => wordReader(blocks[firstBlocks[id]] as Words)(firstIds[id]) };
}
