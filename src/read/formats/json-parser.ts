// JSON.parse would round long integers, refuse Python's NaN, and need the whole file as one string.
import { DataError } from "../../table/batch/errors.ts";
import { spell } from "../../table/batch/limits.ts";
import type { StoredNumber } from "../rows.ts";
import { JsonArray, JsonObject, type JsonValue } from "./json-value.ts";
import { MAX_JSON_DEPTH, MAX_JSON_VALUES } from "./limits.ts";

/** Thrown when the text at hand ends inside a value, and more is to come. */
export const RAN_OUT = Symbol("ran out of text");

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const COLON = 0x3a;
const UPPER_E = 0x45;
const OPEN_ARRAY = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_ARRAY = 0x5d;
const BACKTICK = 0x60;
const LOWER_E = 0x65;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const END = -1;

/** Markdown's fence counts as one. */
const COMMENT = /(?:\/\/|#|```)[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/y;

const WORDS: [string, JsonValue][] = [
  ["null", null],
  ["true", true],
  ["false", false],
  ...["NaN", "Infinity", "-Infinity"].map((numeral): [string, JsonValue] => [numeral, { numeral }]),
];

/** Parses values from the text at hand. A comma may trail the last item, and comments are passed over. */
export class JsonParser {
  text = "";
  at = 0;
  line = 1;
  /** No text is to come after `text`. */
  final = false;
  /** Values parsed and not yet let go. */
  held = 0;
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  error(message: string): DataError {
    return new DataError(`${this.name}, line ${this.line}: ${message}`);
  }

  /** The code of the next character that is not white space, or END. */
  next(): number {
    const { text } = this;
    for (let at = this.at; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === LF || (char === CR && text.charCodeAt(at + 1) !== LF)) this.line++;
      else if (char === SLASH || char === HASH || char === BACKTICK) {
        this.at = at;
        if (!this.#passComment()) return char;
        at = this.at - 1;
      } else if (char !== SPACE && char !== TAB && char !== CR) {
        this.at = at;
        return char;
      }
    }
    if (!this.final) throw RAN_OUT;
    this.at = text.length;
    return END;
  }

  /** The next character that is not white space, or "" at the end of the input. */
  peek(): string {
    return this.next() === END ? "" : this.text[this.at];
  }

  tooLarge(limit: number, unit: string): DataError {
    return this.error(
      `a JSON value that must be read whole has more than the limit of ${spell(limit)} ${unit}; ` +
        "save the table as JSON Lines or as an array of records, which may be of any length",
    );
  }

  value(depth: number): JsonValue {
    if (++this.held > MAX_JSON_VALUES) throw this.tooLarge(MAX_JSON_VALUES, "values");
    const char = this.next();
    if (char === QUOTE) return this.#string();
    if (char === OPEN_OBJECT) return this.#object(depth);
    if (char === OPEN_ARRAY) return this.#array(depth);
    return this.#number() ?? this.#word();
  }

  /** Steps over the bracket of an array or object that lies inside `depth` others. */
  open(depth: number): void {
    if (depth >= MAX_JSON_DEPTH)
      throw this.error(`the JSON is nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
    this.at++;
  }

  /** Steps to an array's next item, or over its end. */
  hasItem(first: boolean): boolean {
    return this.#continues(CLOSE_ARRAY, first);
  }

  /** Steps over an object's next key and gives it, or over the object's end. */
  key(first: boolean): string | undefined {
    if (!this.#continues(CLOSE_OBJECT, first)) return undefined;
    if (this.next() !== QUOTE) throw this.#expected("a key in double quotes");
    const key = this.#string();
    if (this.next() !== COLON) throw this.#expected('":"');
    this.at++;
    return key;
  }

  #passComment(): boolean {
    COMMENT.lastIndex = this.at;
    const comment = COMMENT.exec(this.text)?.[0] ?? "";
    if (!this.final && this.at + Math.max(comment.length, 2) >= this.text.length) throw RAN_OUT;
    this.line += comment.match(/\r\n?|\n/g)?.length ?? 0;
    this.at += comment.length;
    return comment !== "";
  }

  #continues(close: number, first: boolean): boolean {
    if (!first && this.next() !== close) {
      if (this.next() !== COMMA) throw this.#expected(`"," or "${String.fromCharCode(close)}"`);
      this.at++;
    }
    if (this.next() !== close) return true;
    this.at++;
    return false;
  }

  #object(depth: number): JsonObject {
    const keys: string[] = [];
    const values: JsonValue[] = [];
    this.open(depth);
    for (let key = this.key(true); key !== undefined; key = this.key(false)) {
      keys.push(key);
      values.push(this.value(depth + 1));
    }
    return new JsonObject(keys, values);
  }

  #array(depth: number): JsonArray {
    const array = new JsonArray();
    this.open(depth);
    while (this.hasItem(array.values.length === 0)) {
      const { line } = this;
      array.push(this.value(depth + 1), line);
    }
    return array;
  }

  #string(): string {
    const { text, at: start } = this;
    let escaped = false;
    for (let at = start + 1; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === QUOTE) {
        this.at = at + 1;
        return escaped ? this.#unescape(text.slice(start, at + 1)) : text.slice(start + 1, at);
      }
      if (char === LF || char === CR) throw this.error("invalid JSON: a quote is not closed on its line");
      if (char === BACKSLASH) {
        escaped = true;
        at++;
      }
    }
    throw this.#cutOff();
  }

  #unescape(quoted: string): string {
    try {
      return JSON.parse(quoted.replaceAll("\t", "\\t"));
    } catch {
      throw this.error("invalid JSON: a string has a bad escape; a backslash is written \\\\");
    }
  }

  #digitsEnd(start: number): number {
    const { text } = this;
    let at = start;
    while (at < text.length && (text.charCodeAt(at) - ZERO) >>> 0 < 10) at++;
    if (at === text.length && !this.final) throw RAN_OUT;
    return at;
  }

  #number(): StoredNumber | undefined {
    const { text, at: start } = this;
    let digits = text.charCodeAt(start) === MINUS ? start + 1 : start;
    let end = this.#digitsEnd(digits);
    if (end === digits) return undefined;
    if (text.charCodeAt(end) === POINT) {
      digits = end + 1;
      end = this.#digitsEnd(digits);
    }
    const mark = text.charCodeAt(end);
    if (end > digits && (mark === LOWER_E || mark === UPPER_E)) {
      const sign = text.charCodeAt(end + 1);
      digits = sign === PLUS || sign === MINUS ? end + 2 : end + 1;
      end = this.#digitsEnd(digits);
    }
    this.at = end;
    if (end === digits) throw this.#expected("a digit");
    const numeral = text.slice(start, end);
    return { numeral: mark === UPPER_E ? numeral.toLowerCase() : numeral };
  }

  #word(): JsonValue {
    const { text, at } = this;
    for (const [word, value] of WORDS) {
      if (text.startsWith(word, at)) {
        this.at += word.length;
        return value;
      }
    }
    throw WORDS.some(([word]) => word.startsWith(text.slice(at))) ? this.#cutOff() : this.#expected("a value");
  }

  #cutOff(): unknown {
    return this.final ? this.error("the JSON is cut off; the file may not have been written or copied whole") : RAN_OUT;
  }

  #expected(what: string): unknown {
    const found = this.text.slice(this.at, this.at + 20);
    if (!found || (found.length < 20 && !this.final)) return this.#cutOff();
    return this.error(`invalid JSON: expected ${what}, found ${JSON.stringify(found.split(/[\r\n]/)[0])}`);
  }
}
