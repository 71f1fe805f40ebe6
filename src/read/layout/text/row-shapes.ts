// A quick pass over delimited text that finds each row and its rough shape, and makes no strings.
import { CR, LF } from "../../bytes/lines.ts";
import { encodeUtf8 } from "../../bytes/text.ts";
import type { Dialect } from "../../scan/job.ts";

const [TAB, SPACE, QUOTE, ZERO, BACKSLASH] = [9, 32, 34, 48, 92];
/** What may stand before a number's first digit. */
const SIGNS = new Set(encodeUtf8("-+.($'"));

/** Goes from row to row. Its fields describe the row last read. */
export class RowShapes {
  start = 0;
  end = 0;
  /** Line ends passed, those inside quotes too. */
  lines = 0;
  width = 0;
  filled = 0;
  /** Cells that start like a number, but not like a year. */
  figures = 0;
  /** The text ended inside quotes. */
  isInQuotes: boolean;
  /** Text has followed a closing quote, as it does if quotes are paired the wrong way. */
  isMisquoted = false;
  readonly #bytes: Uint8Array;
  readonly #dialect: Dialect;
  readonly #delimiter: Uint8Array;

  constructor(bytes: Uint8Array, dialect: Dialect, isInQuotes: boolean) {
    [this.#bytes, this.#dialect, this.isInQuotes] = [bytes, dialect, isInQuotes];
    this.#delimiter = encodeUtf8(dialect.delimiter);
  }

  /** Reads a row. Where the line is a comment, its quotes are only text. */
  next(isComment: boolean): void {
    const bytes = this.#bytes;
    const { aligned } = this.#dialect;
    const [first, other] = [this.#delimiter[0], aligned ? TAB : LF];
    let at = this.end;
    this.start = at;
    this.width = this.filled = this.figures = 0;
    for (;;) {
      while (at < bytes.length && bytes[at] <= SPACE && !this.#isLineEnd(at) && (aligned || bytes[at] !== first)) at++;
      const isQuoted = this.isInQuotes || (bytes[at] === QUOTE && !isComment);
      const from = at + Number(isQuoted && !this.isInQuotes);
      const close = isQuoted ? this.#closingQuote(from) : at;
      for (at = close; at < bytes.length; at++) {
        const byte = bytes[at];
        if ((byte === first || byte <= CR) && (byte === other || this.#isLineEnd(at) || this.#isDelimiter(at))) break;
      }
      if (isQuoted && bytes[close + 1] > SPACE && at > close + 1) this.isMisquoted = true;
      const isFilled = (isQuoted ? close : at) > from;
      this.width += Number(isFilled || !aligned);
      this.filled += Number(isFilled);
      this.figures += Number(isFilled && this.#isFigure(from));
      if (at >= bytes.length || this.#isLineEnd(at)) break;
      at += aligned ? 1 : this.#delimiter.length;
    }
    this.lines++;
    this.end = Math.min(bytes.length, at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1));
  }

  #isLineEnd(at: number): boolean {
    const byte = this.#bytes[at];
    return byte === LF || (byte === CR && (!this.#dialect.loneReturns || this.#bytes[at + 1] === LF));
  }

  #isDelimiter(at: number): boolean {
    const delimiter = this.#delimiter;
    for (let i = 0; i < delimiter.length; i++) if (this.#bytes[at + i] !== delimiter[i]) return false;
    return true;
  }

  #isFigure(from: number): boolean {
    const digit = (at: number): number =>
      this.#bytes[at] >= ZERO && this.#bytes[at] <= ZERO + 9 ? this.#bytes[at] - ZERO : NaN;
    if (Number.isNaN(digit(from)))
      return this.#bytes[from] < ZERO && SIGNS.has(this.#bytes[from]) && digit(from + 1) >= 0;
    const century = 10 * digit(from) + digit(from + 1);
    return !((century === 19 || century === 20) && digit(from + 2) + digit(from + 3) >= 0);
  }

  #closingQuote(from: number): number {
    const bytes = this.#bytes;
    let at = from;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE && bytes[at + 1] !== QUOTE) break;
      if (byte === QUOTE || (byte === BACKSLASH && this.#dialect.backslashes && bytes[at + 1] > CR)) at++;
      else if (byte <= CR && this.#isLineEnd(at) && !(byte === CR && bytes[at + 1] === LF)) this.lines++;
    }
    this.isInQuotes = at >= bytes.length;
    return at;
  }
}
