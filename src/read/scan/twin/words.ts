// Numbers a column's distinct spellings, as assembly/_words.ts does.
import type { Words } from "../block.ts";

function mix(bits: bigint): bigint {
  const product = BigInt.asUintN(64, bits * 0x9e3779b97f4a7c15n);
  return product ^ (product >> 32n);
}

const eight = Buffer.alloc(8);

function hashOf(word: string): bigint {
  let hash = mix(BigInt(word.length));
  for (let at = 0; at < word.length; at += 8) {
    eight.fill(0).write(word.slice(at, at + 8), "latin1");
    hash = mix(hash ^ eight.readBigUInt64LE());
  }
  return mix(mix(hash));
}

/** `cells` have one character for each byte. */
export function numberWords(cells: readonly string[], isTaken: (row: number) => boolean): Words {
  const idsByWord = new Map<string, number>();
  const ids = new Int32Array(cells.length).fill(-1);
  const repeats = new Uint32Array(cells.length);
  cells.forEach((cell, row) => {
    if (!isTaken(row)) return;
    if (!idsByWord.has(cell)) idsByWord.set(cell, idsByWord.size);
    ids[row] = idsByWord.get(cell) as number;
    repeats[ids[row]]++;
  });
  const words = [...idsByWord.keys()];
  const bounds = new Int32Array(words.length + 1);
  const hashes = new BigUint64Array(words.length);
  words.forEach((word, id) => {
    bounds[id + 1] = bounds[id] + word.length;
    hashes[id] = hashOf(word);
  });
  const bytes = new Uint8Array(Buffer.from(words.join(""), "latin1"));
  return { ids, bounds, bytes, hashes: new Int32Array(hashes.buffer), repeats: repeats.subarray(0, words.length) };
}
