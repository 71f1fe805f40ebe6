// What a caller gives the reader.
import type { Notice } from "../../table/batch/notice.ts";
import type { RowOptions } from "../../table/rows/options.ts";

/**
 * A path (`-` is standard input), a `file:` URL, bytes, a `Blob`, a `Response`, or a stream of bytes.
 *
 * @example
 * const months: Input[] = [Buffer.from("price\n1\n2\n"), Buffer.from("price\n3\n")];
 * (await describeFile(months)).rows; // 3
 */
export type Input = string | URL | FileInput;

/**
 * Bytes, a `Blob` or a `File`, the `Response` of a `fetch`, or a stream of bytes.
 *
 * @example
 * const input: FileInput = new Blob(["price\n1\n2\n"]);
 * (await describeFile(input)).rows; // 2
 */
export type FileInput =
  | Uint8Array
  | ArrayBuffer
  | WebObject<"Blob">
  | WebObject<"Response">
  | WebObject<"ReadableStream">
  | AsyncIterable<Uint8Array>;

/** The type of a standard object, in a program whose types declare it. */
type WebObject<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

/** How to read a table. Each option overrides what is detected, as the command's flag of the same name does. */
export interface ReadOptions extends RowOptions {
  delimiter?: string;
  encoding?: string;
  header?: boolean;
  /** Lines to pass over at the top. */
  skip?: number;
  /** A sheet's name, or its position from 1. */
  sheet?: string | number;
  /** One of several tables in a file or a sheet: its title, or its position from 1. */
  table?: string | number;
  /** Further missing markers; a number matches by value. */
  missing?: readonly (string | number)[];
  /** Makes any warning about the data an error. */
  strict?: boolean;
  threads?: number;
  /** Bytes that the process may hold before the run is stopped; by default, what the machine has free. */
  maxMemory?: number;
  onNotice?: (notice: Notice) => void;
  /** `total` is undefined where the input's size is not known. */
  onProgress?: (bytesRead: number, total: number | undefined) => void;
  signal?: AbortSignal;
}

export interface PartOptions extends ReadOptions {
  /** The names in the first of several files, as it has them. */
  earlierNames?: readonly string[];
}
