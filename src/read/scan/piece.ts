// What every format is turned into: names, and pieces of delimited text.
import type { Dialect } from "./job.ts";

export interface Piece {
  /** In a buffer of their own. They start where the piece before ended, which may be inside quotes. */
  bytes: Uint8Array;
  isLast?: boolean;
}

export interface Part {
  /** An unnamed column has an empty name. Where `mayGrow`, more come with later pieces. */
  names: readonly string[];
  mayGrow: boolean;
  dialect: Dialect;
  /** The line on which the first piece starts. */
  firstLine: number;
  pieces: AsyncIterable<Piece>;
}
