import { JsonParser, RAN_OUT } from "./json-parser.ts";
import { MAX_JSON_CHARACTERS } from "./limits.ts";

/** A value of more characters than this is large: it is entered, and read an item at a time. */
export const LARGE = 1 << 20;

/** A parser that fetches its text as it goes. Each step is parsed again from its start if the text ran out. */
export class JsonStream extends JsonParser {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #decoder = new TextDecoder();
  #dropped = 0;

  constructor(chunks: AsyncIterable<Uint8Array>, name: string) {
    super(name);
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** Characters read so far. */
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
      this.at = at;
      this.line = line;
      this.held = held;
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

  /** Takes a step unless it is large. The answer does not depend on where the chunks end. */
  async takeSmall<T>(step: () => T): Promise<T | typeof RAN_OUT> {
    if (this.text.length - this.at <= LARGE) await this.#fetch(2 * LARGE);
    const { text, final } = this;
    if (text.length - this.at > LARGE) {
      this.text = text.slice(0, this.at + LARGE);
      this.final = false;
    }
    const result = this.attempt(step);
    this.text = text;
    this.final = final;
    return result;
  }

  checkLength(characters: number): void {
    if (characters > MAX_JSON_CHARACTERS) throw this.tooLarge(MAX_JSON_CHARACTERS, "characters");
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  async #fetch(wanted: number): Promise<void> {
    if (this.final) return;
    const pieces = [this.text.slice(this.at)];
    for (let length = pieces[0].length; length < wanted && !this.final; length += pieces[pieces.length - 1].length) {
      const { done, value } = await this.#chunks.next();
      this.final = Boolean(done);
      pieces.push(this.#decoder.decode(value, { stream: !done }));
    }
    this.#dropped += this.at;
    this.text = pieces.join("");
    this.at = 0;
  }
}
