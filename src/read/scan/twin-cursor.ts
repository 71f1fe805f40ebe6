// Where cells begin and end, by the rules of assembly/_cell.ts. Its texts have one character for each byte.

import { OPEN_QUOTE, STRAY_QUOTE } from "../../cells/kinds.ts";
import { encodeLatin1, encodeUtf8, latin1, utf8 } from "../bytes/text.ts";
import type { Cursor } from "./engine.ts";
import type { Dialect } from "./job.ts";

const BLANKS = [..." \0\x1a\t\n\v\f\r"];
const SPACES = [...BLANKS, ...["\u00a0", "\u3000", "\ufeff"].map((space) => latin1(encodeUtf8(space)))];

function trimmed(cell: string): string {
  let [start, end] = [0, cell.length];
  const leading = (): number => SPACES.find((space) => cell.startsWith(space, start))?.length ?? 0;
  const trailing = (): number => SPACES.find((space) => cell.endsWith(space, end))?.length ?? 0;
  if (/^[!-~]/.test(cell) && /[!-~]/.test(cell[end - 1])) return cell;
  while (leading()) start += leading();
  while (end > start && trailing()) end -= trailing();
  return cell.slice(start, end);
}

export function decoded(bytes: string): string {
  return /^[ -~]*$/.test(bytes) ? bytes : utf8(encodeLatin1(bytes));
}

export class TextCursor implements Cursor {
  offset = 0;
  line = 0;
  fault = 0;
  faultLine = 0;
  misquoted = 0;
  isQuoted = false;
  isLast = false;
  readonly #text: string;
  readonly #delimiter: string;
  readonly #isAligned: boolean;
  readonly #lineEnd: RegExp;
  readonly #cellEnds: RegExp;
  /** What matters inside quotes: an escape, a line end or the closing quote. */
  readonly #inQuotes: RegExp;
  readonly #inSingleQuotes: RegExp | undefined;

  constructor(bytes: Uint8Array, { delimiter, aligned = false, backslashes, singleQuotes, loneReturns }: Dialect) {
    const text = latin1(bytes);
    const pattern = Array.from(encodeUtf8(delimiter), (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
    this.#text = text.endsWith("\n") ? text : `${text}\n`;
    this.#delimiter = latin1(encodeUtf8(delimiter));
    this.#isAligned = aligned;
    const lineEnd = loneReturns ? "\r?\n" : "\r\n?|\n";
    const inQuotes = (quote: string): RegExp =>
      new RegExp(`${quote}${quote}?|${lineEnd}${backslashes ? `|\\\\[${quote}\\\\]` : ""}`, "g");
    this.#lineEnd = new RegExp(lineEnd, "y");
    this.#cellEnds = new RegExp(`${pattern}|${lineEnd}${aligned ? "|\t" : ""}`, "g");
    this.#inQuotes = inQuotes('"');
    this.#inSingleQuotes = singleQuotes ? inQuotes("'") : undefined;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.#text.length;
  }

  next(isFirst: boolean): string {
    return decoded(this.nextBytes(isFirst));
  }

  nextBytes(isFirst: boolean): string {
    if (isFirst) this.#skipIndent();
    const cell = this.#readCell();
    this.isLast = this.#isAtLineEnd();
    if (!this.isLast && this.#isAligned) {
      this.#skipIndent();
      this.isLast = this.#isAtLineEnd();
    } else if (!this.isLast) this.offset += this.#delimiter.length;
    if (this.isLast) this.#passLineEnd();
    return trimmed(cell);
  }

  /** Passes the line if it is a comment, and tells whether it was. */
  passComment(): boolean {
    if (this.#text[this.offset] !== "#" || this.#text[this.offset + 1] > "#") return false;
    while (!this.#isAtLineEnd()) this.offset++;
    this.#passLineEnd();
    return true;
  }

  #isAtLineEnd(): boolean {
    this.#lineEnd.lastIndex = this.offset;
    return this.#lineEnd.test(this.#text);
  }

  #passLineEnd(): void {
    this.offset += this.#text.startsWith("\r\n", this.offset) ? 2 : 1;
    this.line++;
  }

  #skipIndent(): void {
    while (this.#isAligned && BLANKS.includes(this.#text[this.offset]) && !this.#isAtLineEnd()) this.offset++;
  }

  #cellEnd(from: number): number {
    this.#cellEnds.lastIndex = from;
    return this.#cellEnds.exec(this.#text)?.index ?? from;
  }

  /** Passes blanks, and gives where the cell would end if it had no quotes from there on. */
  #skipBlanks(): number {
    const end = this.#cellEnd(this.offset);
    while (this.offset < end && BLANKS.includes(this.#text[this.offset])) this.offset++;
    return end;
  }

  #readCell(): string {
    const [text, firstLine] = [this.#text, this.line];
    let end = this.#skipBlanks();
    const start = this.offset;
    this.isQuoted = false;
    if (text[start] === '"') {
      const content = this.#readQuoted(this.#inQuotes);
      if (content === undefined) return this.#stop(OPEN_QUOTE, firstLine);
      end = this.#skipBlanks();
      this.isQuoted = end === this.offset;
      if (this.isQuoted) return content;
      if (this.line !== firstLine) return this.#stop(STRAY_QUOTE, firstLine);
      this.misquoted++;
    } else if (text[start] === "'" && this.#inSingleQuotes) {
      // One that does not close at a cell's end on the same line is an apostrophe.
      const content = this.#readQuoted(this.#inSingleQuotes);
      this.isQuoted = content !== undefined && this.#skipBlanks() === this.offset;
      if (content !== undefined && this.isQuoted) return content;
    }
    this.offset = end;
    return text.slice(start, end);
  }

  /** Passes a pair of quotes, and gives what is between them; undefined if the second is missing. */
  #readQuoted(marks: RegExp): string | undefined {
    const text = this.#text;
    let content = "";
    let from = this.offset + 1;
    marks.lastIndex = from;
    for (let found = marks.exec(text); found; found = marks.exec(text)) {
      if (found[0][0] === "\r" || found[0] === "\n") {
        if (marks === this.#inSingleQuotes) return undefined;
        this.line++;
        continue;
      }
      content += text.slice(from, found.index);
      from = found.index + 1;
      if (found[0].length > 1) continue;
      this.offset = from;
      return content;
    }
    return undefined;
  }

  #stop(fault: number, line: number): string {
    [this.fault, this.faultLine, this.offset] = [fault, line, this.#text.length - 1];
    return "";
  }
}
