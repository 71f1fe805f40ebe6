// Distinct words, kept as UTF-8. A string is made only for a word that has to be read or shown.

export interface Dictionary {
  size: number;
  /** Word `id` lies from `bounds[id]` to `bounds[id + 1]` in `bytes`. */
  bounds: Uint32Array;
  bytes: Uint8Array;
  /** Two for each word: the lower and the upper half of its hash. */
  hashes: Int32Array;
}
