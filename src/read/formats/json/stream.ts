// A parser that fetches its text as it goes. Each step is parsed again from its start if the text ran out.
import type { Chunks } from "../../bytes/chunks.ts";
import { wholeCharacters } from "../../bytes/encoding.ts";
import { ByteQueue } from "../../bytes/queue.ts";
import { encodeUtf8, utf8 } from "../../bytes/text.ts";
import { MAX_JSON_CHARACTERS } from "../limits.ts";
import { JsonParser, RAN_OUT } from "./parser.ts";

/** A value of more characters than this is large: it is entered, and read an item at a time. */
const LARGE = 2 ** 20;
const LEAST_FETCH = 2 ** 18;
/** The last rows of a table are taken to lie within this many bytes of the input's end. */
const FOOT_BYTES = 2 ** 19;

export class JsonStream extends JsonParser {
  /** What follows the text at hand. */
  readonly bytes: ByteQueue;
  #dropped = 0;

  constructor(chunks: Chunks, name: string) {
    super(name);
    this.bytes = new ByteQueue(chunks);
  }

  /** Characters parsed so far. */
  get position(): number {
    return this.#dropped + this.at;
  }

  /** Takes a step in the text at hand, or stays put if that is too little. */
  attempt<T>(step: () => T): T | typeof RAN_OUT {
    const { at, line, held } = this;
    try {
      return step();
    } catch (error) {
      if (error !== RAN_OUT) throw error;
      Object.assign(this, { at, line, held });
      return RAN_OUT;
    }
  }

  /** Takes a step, however much text it needs. Doubling the text keeps the retries linear. */
  async take<T>(step: () => T): Promise<T> {
    for (;;) {
      const result = this.attempt(step);
      if (result !== RAN_OUT) return result;
      const length = this.text.length - this.at;
      this.checkLength(length);
      await this.#fetch(Math.min(2 * length, MAX_JSON_CHARACTERS) + 1);
    }
  }

  /** Takes a step unless it is large. */
  async takeSmall<T>(step: () => T): Promise<T | typeof RAN_OUT> {
    if (this.text.length - this.at <= LARGE) await this.#fetch(LARGE + LEAST_FETCH);
    const { text, final } = this;
    if (text.length - this.at > LARGE) Object.assign(this, { text: text.slice(0, this.at + LARGE), final: false });
    const result = this.attempt(step);
    Object.assign(this, { text, final });
    return result;
  }

  checkLength(characters: number): void {
    if (characters > MAX_JSON_CHARACTERS) throw this.tooLarge(MAX_JSON_CHARACTERS, "characters");
  }

  async isNearEnd(): Promise<boolean> {
    return !(await this.bytes.has(FOOT_BYTES - (this.text.length - this.at)));
  }

  /** Puts the text that has not been parsed back among the bytes. */
  unfetch(): void {
    this.bytes.giveBack([encodeUtf8(this.text.slice(this.at))]);
    this.#dropped += this.at;
    Object.assign(this, { text: "", at: 0, final: false });
  }

  async #fetch(wanted: number): Promise<void> {
    if (this.final) return;
    const pieces = [this.text.slice(this.at)];
    for (let length = pieces[0].length; length < wanted && !this.final; length += pieces[pieces.length - 1].length) {
      pieces.push(utf8(await this.bytes.take(Math.max(LEAST_FETCH, wanted - length), wholeCharacters)));
      this.final = !(await this.bytes.has(1));
    }
    this.#dropped += this.at;
    this.text = pieces.join("");
    this.at = 0;
  }
}
