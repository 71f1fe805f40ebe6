// The distinct spellings in one column of a block, numbered in the order first seen.
// biome-ignore-all lint/correctness/noPrecisionLoss: these literals are 64-bit integers
import { EMPTY, TEXT } from "../../../cells/kinds";

function mix(bits: u64): u64 {
  const product = bits * 0x9e3779b97f4a7c15;
  return product ^ (product >> 32);
}

/** The last one to eight bytes of a word. */
function tailOf(at: usize, length: usize): u64 {
  return load<u64>(at) & (~(<u64>0) >> <u64>(64 - 8 * length));
}

/** Saved states hold these hashes, so this function may never change. */
function hashOf(start: usize, length: usize): u64 {
  let hash = mix(<u64>length);
  let done: usize = 0;
  for (; done + 8 < length; done += 8) hash = mix(hash ^ load<u64>(start + done));
  return mix(mix(mix(hash ^ tailOf(start + done, length - done))));
}

function isSame(one: usize, other: usize, length: usize): bool {
  let done: usize = 0;
  for (; done + 8 < length; done += 8) if (load<u64>(one + done) !== load<u64>(other + done)) return false;
  return tailOf(one + done, length - done) === tailOf(other + done, length - done);
}

/**
 * Numbers the text cells, or with `all` every cell that is not empty, and gives the count of words. Each row's word goes
 * to `ids` (-1 for none); each word's bytes to `bytes`, from one of `bounds` to the next, its hash to `hashes`, and its
 * count of cells to `repeats`.
 */
export function numberWords(
  tags: usize,
  spans: usize,
  rows: usize,
  all: bool,
  table: usize,
  tableLength: usize,
  ids: usize,
  bounds: usize,
  hashes: usize,
  repeats: usize,
  bytes: usize,
): i32 {
  memory.fill(table, 255, tableLength << 2);
  store<u32>(bounds, 0);
  let count = 0;
  for (let row: usize = 0; row < rows; row++) {
    const tag = <i32>load<i16>(tags + (row << 1));
    let id = -1;
    if (all ? tag !== EMPTY : tag === TEXT) {
      const start = <usize>load<u32>(spans + (row << 3));
      const length = <usize>load<u32>(spans + (row << 3), 4) - start;
      const hash = inline.always(hashOf(start, length));
      let slot = <usize>hash;
      for (; ; slot++) {
        slot &= tableLength - 1;
        id = load<i32>(table + (slot << 2));
        if (id < 0) break;
        if (load<u64>(hashes + (id << 3)) !== hash) continue;
        const from = <usize>load<u32>(bounds + (id << 2));
        if (load<u32>(bounds + (id << 2), 4) - from === length && inline.always(isSame(bytes + from, start, length)))
          break;
      }
      if (id < 0) {
        id = count++;
        const from = <usize>load<u32>(bounds + (id << 2));
        for (let done: usize = 0; done < length; done += 16) v128.store(bytes + from + done, v128.load(start + done));
        store<u32>(bounds + (id << 2), from + length, 4);
        store<u64>(hashes + (id << 3), hash);
        store<i32>(table + (slot << 2), id);
        store<u32>(repeats + (id << 2), 1);
      } else store<u32>(repeats + (id << 2), load<u32>(repeats + (id << 2)) + 1);
    }
    store<i32>(ids + (row << 2), id);
  }
  return count;
}
