import { DataError } from "../../table/batch/errors.ts";
import { latin1 } from "../bytes/text.ts";

export type Format = "xlsx" | "parquet" | "json";

const SAVE_AS = "save it as .xlsx or CSV";
const UNPACK = "unpack it first, or pipe the unpacked text in";

/** Formats that we know and do not read, by their first bytes as Latin-1. */
const UNREAD: [start: RegExp, what: string, wayOut: string][] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, "an old Excel workbook (.xls), or one with a password", `${SAVE_AS}, with no password`],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, "an OpenDocument file (.ods)", SAVE_AS],
  [/^PARE[^ -~\t\r\n]/, "an encrypted Parquet file", "write it again without encryption"],
  [/^ARROW1\0/, "an Arrow or Feather file", "write it as Parquet or CSV"],
  [/^SQLite format 3\0/, "an SQLite database", "export a table as CSV"],
  [/^%PDF-\d/, "a PDF document", "export its table as CSV"],
  [/^\x89PNG\r\n|^\xff\xd8\xff[\xdb-\xee]|^GIF8[79]a/, "a binary file, an image", "save its table as CSV"],
  [/^BZh\d1AY&SY/, "compressed with bzip2", UNPACK],
  [/^\xfd7zXZ\0/, "compressed with xz", UNPACK],
  [/^\x28\xb5\x2f\xfd/, "compressed with Zstandard", UNPACK],
  [/^7z\xbc\xaf/, "a 7-Zip archive", UNPACK],
  [/^(\xef\xbb\xbf)?\s*<(\?xml\s|!doctype html|html[\s>]|table[\s>])/i, "an XML or HTML document", SAVE_AS],
];

const HEAD_BYTES = 65536;

/** A header may start with a column named PAR1, but has no control codes. */
export function isParquet(head: Uint8Array): boolean {
  const text = latin1(head.subarray(0, 16));
  return text.startsWith("PAR1") && [...text].some((char) => char < " " && !/[\t\r\n]/.test(char));
}

/**
 * The format that a file's first bytes show, or undefined for delimited text.
 *
 * @throws {DataError} for a format that is known and not read, such as an old Excel workbook.
 */
export function detectFormat(head: Uint8Array, name: string = "the input"): Format | undefined {
  const text = latin1(head.subarray(0, HEAD_BYTES));
  for (const [start, what, wayOut] of UNREAD) {
    if (start.test(text)) throw new DataError(`${name} is ${what}, which cannot be read; ${wayOut}`);
  }
  if (text.startsWith("PK\x03\x04")) return "xlsx";
  if (isParquet(head)) return "parquet";
  return isJson(
    text.replace(/^(\xef\xbb\xbf)?(?:\s|(?:\/\/|#|```).*[\r\n]|\/\*[\s\S]*?\*\/)*/, "").replace(/\n```\s*$/, ""),
  )
    ? "json"
    : undefined;
}

/** Follows the first value to its end: in delimited text it is no JSON, or other cells follow it. */
function isJson(text: string): boolean {
  if (!/^[[{]/.test(text)) return false;
  const token =
    /\s*("(?:[^"\\\n]|\\.)*(?:"\s*:?|\\?$)|[[\]{},]|-?(?:\d[\d.eE+-]*|Infinity)|true|false|null|NaN|[\w-]*$)/y;
  // Once this is set, a fault is a fault in JSON, which its reader will name.
  let evident = /^\[\s*[\n{]|^\{\s*(\n|')/.test(text);
  let depth = 0;
  let tokens = 0;
  do {
    const found = token.exec(text)?.[1];
    if (found === undefined) return evident || tokens > 6;
    if (found === "") return true;
    if (found === "[" || found === "{") depth++;
    if (found === "]" || found === "}") depth--;
    evident ||= found.endsWith(":");
    tokens++;
  } while (depth > 0);
  const rest = text.slice(token.lastIndex);
  if (/^\s*([[{]|$)/.test(rest)) return true;
  return evident && (/^,\s*(\{|$)/.test(rest) || !/^ *[,;|\t]/.test(rest));
}
