// One column of a batch, built a cell at a time.

import { DATE, KIND_BITS, PLAIN, STORED_NUMBER, TEXT } from "../../cells/kinds.ts";
import { MAX_DIGITS } from "../../cells/number.ts";
import { writeShortest } from "../../cells/shortest.ts";
import type { Long } from "../../cells/split-decimal.ts";
import { type SplitDecimal, splitDecimal } from "../../cells/split-decimal.ts";
import type { Cells } from "./batch.ts";
import { DictionaryBuilder } from "./dictionary.ts";
import { finishCells } from "./finish.ts";
import { type RawCells, rawCellsOf } from "./raw-cells.ts";
import type { Field } from "./source.ts";

const NUMERAL = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;
/** One that its value gives back, unlike `1.50` or `1e3`. */
const USUAL_NUMERAL = /^(?!.{22}|-0$)-?(?:[1-9]\d*|0(?!\.0{6}))(?:\.\d*[1-9])?$/;
/** A double keeps this many digits of any decimal. */
const SURE_DIGITS = 15;
const VALUE = /* @__PURE__ */ new Float64Array(1);
const REST = /* @__PURE__ */ new Int32Array(1);

/** Each method sets the cell of one row, once. A row that is never set is empty. */
export class CellsBuilder {
  readonly #tags: Int16Array;
  readonly #values: Float64Array;
  readonly #ids: Int32Array;
  #rests: Int32Array | undefined;
  readonly #longs: Long[] = [];
  readonly #dictionary = new DictionaryBuilder();
  readonly #known = new Map<string, number>();
  #isZoned = false;

  /** `capacity` is the most rows that it can have. */
  constructor(capacity: number) {
    this.#tags = new Int16Array(capacity);
    this.#values = new Float64Array(capacity);
    this.#ids = new Int32Array(capacity).fill(-1);
  }

  /** Text that is read as a cell of delimited text is. */
  setText(row: number, text: string): void {
    let id = this.#known.get(text);
    if (id === undefined) {
      const word = /^[!-~](?:[ -~]*[!-~])?$/.test(text) ? text : text.normalize().trim();
      id = word ? this.#dictionary.addText(word) : -1;
      this.#known.set(text, id);
    }
    this.#ids[row] = id;
    if (id >= 0) this.#tags[row] = TEXT;
  }

  /** Text that is taken as it stands, with its spaces. It is not empty. */
  setWord(row: number, word: string): void {
    this.#ids[row] = this.#dictionary.addText(word);
    this.#tags[row] = TEXT;
  }

  /** A stored double, which counts as its shortest spelling. */
  setNumber(row: number, x: number): void {
    if (Number.isNaN(x)) this.setText(row, "NaN");
    else {
      const exponent = writeShortest(x, VALUE, REST, 0);
      this.#set(row, PLAIN, VALUE[0], REST[0], exponent);
    }
  }

  /** A number that the format marks as one, such as `-12.5`, `1e-7` or `NaN`. Its point is a decimal mark in any file. */
  setNumeral(row: number, numeral: string): void {
    const isUsual = USUAL_NUMERAL.test(numeral);
    if (isUsual && numeral.length <= SURE_DIGITS) {
      this.setNumber(row, Number(numeral));
      return;
    }
    const parts = numeral.length < MAX_DIGITS ? NUMERAL.exec(numeral) : null;
    if (parts) {
      const [, whole, fraction = "", power = "0"] = parts;
      const spelling = isUsual ? undefined : numeral;
      this.setDecimal(row, splitDecimal(whole + fraction, Number(power) - fraction.length), spelling);
    } else {
      this.setText(row, numeral);
      this.#values[row] = STORED_NUMBER;
    }
  }

  /** `spelling` is shown if the column turns out to be text. */
  setDecimal(row: number, { value, rest, exponent, long }: SplitDecimal, spelling?: string): void {
    this.#set(row, PLAIN, long ? this.#longs.push(long) - 1 : value, rest, exponent);
    if (spelling) this.#ids[row] = this.#dictionary.addText(spelling);
  }

  /** Seconds and nanoseconds after 1970, which with `isZoned` are UTC. */
  setDate(row: number, seconds: number, nanos: number, isZoned: boolean): void {
    this.#set(row, DATE, seconds, nanos, 0);
    this.#isZoned ||= isZoned;
  }

  /** The first rows. The builder must not be used afterwards. */
  toRaw(rows: number): RawCells {
    return rawCellsOf({
      tags: this.#tags.subarray(0, rows),
      values: this.#values.subarray(0, rows),
      rests: this.#rests?.subarray(0, rows),
      longs: this.#longs,
      words: { ids: this.#ids, dictionary: this.#dictionary },
      isZoned: this.#isZoned,
    });
  }

  finish(rows: number, field: Field): Cells {
    return finishCells(this.toRaw(rows), field);
  }

  #set(row: number, kind: number, value: number, rest: number, exponent: number): void {
    this.#tags[row] = (exponent << KIND_BITS) | kind;
    this.#values[row] = value;
    if (rest === 0) return;
    this.#rests ??= new Int32Array(this.#tags.length);
    this.#rests[row] = rest;
  }
}
