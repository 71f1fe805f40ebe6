// What is shown of a column to whoever looks for doubts in it.
import { EMPTY } from "../../cells/kinds.ts";
import type { Values } from "../batch/batch.ts";
import { type Dictionary, wordAt } from "../batch/dictionary.ts";
import { nearestAt } from "../batch/values.ts";
import type { Verdict } from "./column-type.ts";

/** What a column holds, in one group or in all. */
export interface Contents {
  values?: Float64Array | readonly number[] | undefined;
  /** How often each value comes, where that is not once. */
  counts?: Float64Array | readonly number[] | undefined;
  /** Its distinct words; none if they are more than `most`. */
  words?: ((most: number) => readonly string[]) | undefined;
}

export type Doubter = (verdict: Verdict, parts: readonly Contents[]) => void;

export function wordsIn(dictionary: Dictionary): Contents {
  return {
    words: (most) =>
      Array.from({ length: dictionary.size > most ? 0 : dictionary.size }, (_, id) => wordAt(dictionary, id)),
  };
}

export function numbersIn(numbers: Values): Contents {
  const values = new Float64Array(numbers.tags.length);
  let count = 0;
  for (let row = 0; row < values.length; row++)
    if (numbers.tags[row] !== EMPTY) values[count++] = nearestAt(numbers, row);
  return { values: values.subarray(0, count) };
}
