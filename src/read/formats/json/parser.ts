// JSON.parse would round long integers, refuse Python's NaN, and need the whole file as one string.
import { DataError } from "../../../table/batch/errors.ts";
import { spell } from "../../../table/batch/limits.ts";
import { MAX_JSON_DEPTH, MAX_JSON_VALUES } from "../limits.ts";
import { JsonArray, JsonNumber, JsonObject, type JsonValue } from "./values.ts";

/** Thrown when the text at hand ends inside a value, and more is to come. */
export const RAN_OUT = Symbol("ran out of text");

/** Markdown's fence counts as one. */
const COMMENT = /(?:\/\/|#|```)[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/y;
/** It also takes a number that lacks its last digits, which is then refused by name. */
const NUMBER = /-?\d+(?:\.(?!\d)|(?:\.\d+)?(?:e[+-]?\d*)?)/iy;
const PLAIN_TEXT = /[^"\\\r\n]*/y;

const WORDS: [string, JsonValue][] = [
  ["null", null],
  ["true", true],
  ["false", false],
  ...["NaN", "Infinity", "-Infinity"].map((word): [string, JsonValue] => [word, new JsonNumber(word)]),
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

  tooLarge(limit: number, unit: string): DataError {
    return this.error(
      `a JSON value that must be read whole has more than the limit of ${spell(limit)} ${unit}; ` +
        "save the table as JSON Lines or as an array of records, which may be of any length",
    );
  }

  /** The next character that is not white space, or "" at the end of the input. */
  peek(): string {
    for (const { text } = this; this.at < text.length; ) {
      const char = text[this.at];
      if (char === "\n" || (char === "\r" && text[this.at + 1] !== "\n")) this.line++;
      if (char === " " || char === "\n" || char === "\r" || char === "\t") this.at++;
      else if ((char !== "/" && char !== "#" && char !== "`") || !this.#passComment()) return char;
    }
    if (!this.final) throw RAN_OUT;
    return "";
  }

  /** `depth` counts the arrays and objects around it. */
  value(depth: number): JsonValue {
    if (++this.held > MAX_JSON_VALUES) throw this.tooLarge(MAX_JSON_VALUES, "values");
    const char = this.peek();
    if (char === '"') return this.#string();
    if (char === "{") return this.#object(depth);
    if (char === "[") return this.#array(depth);
    return this.#number() ?? this.#word();
  }

  /** Steps over the bracket of an array or object. */
  open(depth: number): void {
    if (depth >= MAX_JSON_DEPTH)
      throw this.error(`the JSON is nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
    this.at++;
  }

  /** Steps to the next item of an array or object, or over its end. */
  continues(close: "]" | "}", isFirst: boolean): boolean {
    if (!isFirst && this.peek() !== close) {
      if (this.peek() !== ",") throw this.#expected(`"," or "${close}"`);
      this.at++;
    }
    if (this.peek() !== close) return true;
    this.at++;
    return false;
  }

  /** Steps over an object's next key and gives it, or over the object's end. */
  key(isFirst: boolean): string | undefined {
    if (!this.continues("}", isFirst)) return undefined;
    if (this.peek() !== '"') throw this.#expected("a key in double quotes");
    const key = this.#string();
    if (this.peek() !== ":") throw this.#expected('":"');
    this.at++;
    return key;
  }

  #endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  #passComment(): boolean {
    const comment = this.text.slice(this.at, this.#endOf(COMMENT, this.at));
    if (!this.final && this.at + Math.max(comment.length, 2) >= this.text.length) throw RAN_OUT;
    this.line += comment.match(/\r\n?|\n/g)?.length ?? 0;
    this.at += comment.length;
    return comment !== "";
  }

  #object(depth: number): JsonObject {
    const object = new JsonObject([], []);
    this.open(depth);
    for (let key = this.key(true); key !== undefined; key = this.key(false)) object.add(key, this.value(depth + 1));
    return object;
  }

  #array(depth: number): JsonArray {
    const array = new JsonArray();
    this.open(depth);
    while (this.continues("]", array.values.length === 0)) array.add(this.line, this.value(depth + 1));
    return array;
  }

  #string(): string {
    const { text, at: start } = this;
    const plainEnd = this.#endOf(PLAIN_TEXT, start + 1);
    let end = plainEnd;
    while (text[end] === "\\") end = this.#endOf(PLAIN_TEXT, end + 2);
    if (end >= text.length) throw this.#cutOff();
    if (text[end] !== '"') throw this.error("invalid JSON: a quote is not closed on its line");
    this.at = end + 1;
    if (end === plainEnd) return text.slice(start + 1, end);
    try {
      return JSON.parse(text.slice(start, this.at).replaceAll("\t", "\\t"));
    } catch {
      throw this.error("invalid JSON: a string has a bad escape; a backslash is written \\\\");
    }
  }

  #number(): JsonNumber | undefined {
    const { text, at: start } = this;
    this.at = this.#endOf(NUMBER, start);
    if (this.at === start) return undefined;
    if (this.at === text.length && !this.final) throw RAN_OUT;
    if (text[this.at - 1] < "0" || text[this.at - 1] > "9") throw this.#expected("a digit");
    return new JsonNumber(text.slice(start, this.at).toLowerCase());
  }

  #word(): JsonValue {
    const { text, at } = this;
    for (const [word, value] of WORDS) {
      if (!text.startsWith(word, at)) continue;
      this.at += word.length;
      return value;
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
