// The one place where the encoding is decided. Everything after it sees valid UTF-8.
import { DataError, UsageError } from "../../table/batch/errors.ts";
import type { FormatContext } from "../opening/context.ts";
import { type Chunks, join, peek } from "./chunks.ts";
import { encodeUtf8, indexOfBytes, isAscii, isUtf8, latin1, utf8 } from "./text.ts";

const SAMPLE = 8192;

/** The standard name of an encoding. */
export function checkEncoding(label: string): string {
  const bare = label.toLowerCase().replace(/[-_ ]/g, "");
  const aliases: Record<string, string> = {
    ...{ utf8sig: "utf-8", utf16: "utf-16le", utf16le: "utf-16le", utf16be: "utf-16be", latin1: "latin1" },
    ...{
      cp932: "shift_jis",
      shiftjis: "shift_jis",
      cp936: "gbk",
      cp949: "euc-kr",
      cp950: "big5",
      macroman: "macintosh",
    },
  };
  try {
    return new TextDecoder(Object.hasOwn(aliases, bare) ? aliases[bare] : label).encoding;
  } catch {
    const examples = "utf-8, utf-16le, windows-1252, windows-1251, shift_jis, gbk, big5 or euc-kr";
    throw new UsageError(`--encoding ${label} is not known; try one such as ${examples}`);
  }
}

/** UTF-16 by its mark, or else by the zero bytes that digits, delimiters and line ends have on one side. */
function wideEncoding(head: Uint8Array, name: string): string | undefined {
  const mark = latin1(head.subarray(0, 4));
  if (mark === "\xff\xfe\0\0" || mark === "\0\0\xfe\xff") throw new DataError(`${name} is in UTF-32; save it as UTF-8`);
  if (mark.startsWith("\xff\xfe")) return "utf-16le";
  if (mark.startsWith("\xfe\xff")) return "utf-16be";
  const zeros = [0, 0];
  const length = Math.min(head.length, SAMPLE);
  if (!head.subarray(0, length).includes(0)) return undefined;
  for (let at = 0; at < length; at++) if (head[at] === 0 && head[at ^ 1]) zeros[at & 1]++;
  const [most, fewest] = [Math.max(...zeros), Math.min(...zeros)];
  const lone = /[^\0]\r?\n[^\0]/.exec(latin1(head.subarray(0, length)));
  if (most < 2 || most < length / (lone ? 4 : 40) || fewest > most / 2) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function checkIsText(head: Uint8Array, name: string): void {
  const sample = head.subarray(0, SAMPLE);
  const text = latin1(sample);
  const zeros = text.split("\0").length - 1;
  // Not tabs, line ends, colour codes, or the separators that some exports use as delimiters.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted
  const controls = text.match(/[\x02-\x08\x0e-\x19]/g)?.length ?? 0;
  // Zeros alone may pad cells, and well-formed UTF-8 is text unless it is full of control codes.
  const isWellFormed = isUtf8(sample.subarray(0, wholeCharacters(sample)));
  const mostControls = Math.max(1, sample.length / (isWellFormed && zeros === 0 ? 8 : 50));
  if (controls > mostControls || zeros > sample.length / 2 || (zeros > 0 && controls > 0 && !isWellFormed)) {
    throw new DataError(
      `${name} is a binary file, not a table; the formats are delimited text, JSON, xlsx and Parquet`,
    );
  }
}

/** Where the last whole UTF-8 character ends. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > back ? bytes.length - back : bytes.length;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

/** Turns chunks of one encoding into UTF-8. No bytes means that the input has ended. */
type Decode = (bytes?: Uint8Array) => Uint8Array;

function decoderOf(encoding: string, context: FormatContext): Decode {
  const decoder = new TextDecoder(encoding);
  let hasWarned = false;
  return (bytes) => {
    // Streaming also keeps Node 20 from taking windows-1252 for Latin-1.
    const text = decoder.decode(bytes, { stream: bytes !== undefined });
    if (!hasWarned && text.includes("\ufffd")) {
      hasWarned = true;
      const message = `${context.name} has bytes that are not ${encoding}, shown as \ufffd; --encoding names another`;
      context.notify({ level: "warning", message });
    }
    return encodeUtf8(text);
  };
}

/** UTF-8 until a byte shows that it is not, which may be anywhere: all that came before reads the same either way. */
async function* detected(chunks: Chunks, context: FormatContext): Chunks {
  let held: Uint8Array = new Uint8Array(0);
  let wasAscii = true;
  let legacy: Decode | undefined;
  async function decode(bytes: Uint8Array): Promise<Uint8Array> {
    if (wasAscii && isAscii(bytes)) return bytes;
    if (isUtf8(bytes)) {
      wasAscii = false;
      return bytes;
    }
    const { guessEncoding, isMostlyUtf8, mendUtf8 } = await import("./legacy.ts");
    wasAscii &&= !isMostlyUtf8(bytes);
    if (!wasAscii) return mendUtf8(bytes, context);
    const encoding = await guessEncoding(bytes);
    context.notify({
      level: "note",
      message: `${context.name} is not UTF-8, and is read as ${encoding}; --encoding changes this`,
    });
    legacy = decoderOf(encoding, context);
    return legacy(bytes);
  }
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? join([held, chunk]) : chunk;
    const end = legacy ? bytes.length : wholeCharacters(bytes);
    // A copy, since the chunk's buffer may be used again.
    held = Uint8Array.from(bytes.subarray(end));
    yield legacy ? legacy(bytes) : await decode(bytes.subarray(0, end));
  }
  if (held.length > 0) yield legacy ? legacy(held) : await decode(held);
  if (legacy) yield legacy();
}

async function* decoded(chunks: Chunks, decode: Decode): Chunks {
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

/** The text as UTF-8, without a byte-order mark, and its first chunk. */
export async function toUtf8(
  head: Uint8Array,
  chunks: Chunks,
  given: string | undefined,
  context: FormatContext,
): Promise<[head: Uint8Array, text: Chunks]> {
  const encoding =
    given && !/^utf.?16$/i.test(given)
      ? checkEncoding(given)
      : (wideEncoding(head, context.name) ?? (given && "utf-16le"));
  if (!encoding) checkIsText(head, context.name);
  const [first = head, text] = await peek(
    encoding ? decoded(chunks, decoderOf(encoding, context)) : detected(chunks, context),
  );
  if (encoding) checkIsText(first, context.name);
  const start = latin1(first.subarray(0, 3)) === "\xef\xbb\xbf" ? 3 : 0;
  async function* unmarked(): Chunks {
    let skip = start;
    for await (const chunk of text) {
      yield chunk.subarray(skip);
      skip = 0;
    }
  }
  return [first.subarray(start), unmarked()];
}

/** The first bytes of combining accents, of the kana voicing marks, and of Hangul vowels that stand alone. */
const COMBINING = [[0xcc], [0xcd], [0xe3, 0x82, 0x99], [0xe3, 0x82, 0x9a], [0xe1, 0x85]].map((bytes) =>
  Uint8Array.from(bytes),
);

/** Joins accents that were stored apart, as macOS stores them, so that `é` is one value however it was saved. */
export function composed(bytes: Uint8Array): Uint8Array {
  if (isAscii(bytes) || !COMBINING.some((start) => indexOfBytes(bytes, start) >= 0)) return bytes;
  const text = utf8(bytes).replace(/\p{L}[\p{M}\u1160-\u11ff]+/gu, (letter) => letter.normalize());
  return encodeUtf8(text);
}
