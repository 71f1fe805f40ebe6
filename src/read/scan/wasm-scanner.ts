// Drives the WebAssembly scanner, and lays out its memory.
import { KIND_COUNT, SCANNED_EXPONENT } from "../../cells/kinds.ts";
import type { CountedWords, RawCells } from "../../table/batch/raw-cells.ts";
import { encodeUtf8, fromBase64, latin1, utf8 } from "../bytes/text.ts";
import { type Engine, type RawRun, type RecordsRun, type Split, splitRows } from "./engine.ts";
import { binary } from "./generated/scanner.ts";
import type { Dialect, Job, RecordsJob } from "./job.ts";
import { keyTable } from "./key-table.ts";

type Register =
  | "POWERS"
  | "cellStart"
  | "cellEnd"
  | "isQuoted"
  | "isLast"
  | "line"
  | "fault"
  | "faultLine"
  | "misquoted"
  | "rows"
  | "unevenRows"
  | "stoppedAt"
  | "stoppedLine"
  | "recordsEnd"
  | "recordsEndLine";

/** The exports of assembly/scanner.ts, which describes their arguments. */
interface Exports extends Record<Register, { value: number }> {
  memory: WebAssembly.Memory;
  freeMemory(): number;
  startText(end: number, delimiter: bigint, length: number, ...rules: (boolean | undefined)[]): void;
  nextCell(start: number, isFirst: boolean): number;
  scanRows(...layout: (number | boolean | undefined)[]): void;
  startRecords(start: number): void;
  scanRecords(...layout: (number | boolean)[]): number;
  numberWords(...layout: (number | boolean)[]): number;
  tagBounds(tags: number, rows: number): number;
  narrowValues(values: number, rows: number, into: number): number;
}

const PAGE = 65536;
/** The scanner looks at many bytes at a time, and so may run this far past an end. */
const SLACK = 80;
/** Cutting a cell out of one string is far quicker than decoding it, so this much of a text is decoded at once. */
const DECODED_BYTES = 2 ** 17;
const TALLY_BYTES = 256;
/** A value, a span, a tag and a rest. */
const CELL_BYTES = 22;

/** Where `numberWords` works. Its table is free between calls. */
interface WordSpace {
  table: number;
  ids: number;
  bounds: number;
  hashes: number;
  repeats: number;
  bytes: number;
}

/** A hash table that is at most half full. */
function tableLength(rows: number): number {
  return 2 ** (33 - Math.clz32(rows));
}

export class WasmScanner implements Engine {
  readonly #wasm: Exports;
  #free = 0;

  /** Throws where WebAssembly is missing, or cannot reserve its address space. */
  constructor() {
    const module = new WebAssembly.Module(fromBase64(binary));
    this.#wasm = new WebAssembly.Instance(module).exports as unknown as Exports;
    const powers = new Float64Array(this.#wasm.memory.buffer, this.#wasm.POWERS.value, 2 * SCANNED_EXPONENT + 1);
    for (let i = 0; i < powers.length; i++) powers[i] = 10 ** (i - SCANNED_EXPONENT);
  }

  split(bytes: Uint8Array, dialect: Dialect, mostRows: number): Split {
    const wasm = this.#wasm;
    const [start, end] = this.#load(bytes, dialect);
    const heap = new Uint8Array(wasm.memory.buffer);
    const state = { isQuoted: false, isLast: false, offset: 0, line: 0, isAtEnd: false, fault: 0, misquoted: 0 };
    const { nextCell, isQuoted, isLast, cellStart, cellEnd } = wasm;
    const top = latin1(bytes.subarray(0, DECODED_BYTES));
    const next = (isFirst: boolean): string => {
      state.offset = nextCell(start + state.offset, isFirst) - start;
      state.isQuoted = isQuoted.value !== 0;
      state.isLast = isLast.value !== 0;
      if (state.isLast) {
        state.line = wasm.line.value;
        state.isAtEnd = start + state.offset >= end;
        state.fault = wasm.fault.value;
        state.misquoted = wasm.misquoted.value;
      }
      const [from, to] = [cellStart.value, cellEnd.value];
      // A quoted cell has lost its escapes in the heap.
      const bare =
        state.isQuoted || state.fault || to - start > top.length ? "\x80" : top.slice(from - start, to - start);
      return /[\x80-\xff]/.test(bare) ? utf8(heap.subarray(from, to)) : bare;
    };
    return splitRows(Object.assign(state, { next }), mostRows);
  }

  *runs({ bytes, dialect, fields }: Job, capacity: number): Iterable<RawRun> {
    const wasm = this.#wasm;
    const [start, end] = this.#load(bytes, dialect);
    const shapes = this.#reserve(16 * capacity);
    const { addresses, columns, space } = this.#layOut({ bytes, fields }, capacity);
    const heap = this.#grow();
    for (let at = start; at < end && !wasm.fault.value; at = wasm.stoppedAt.value) {
      for (const column of columns) if (column) heap.fill(0, column - TALLY_BYTES, column);
      wasm.scanRows(at, end, addresses, fields.length, shapes, capacity, dialect.comments);
      const rows = wasm.rows.value;
      yield {
        rows,
        shapes: new Int32Array(heap.buffer, shapes, 4 * rows),
        isEven: wasm.unevenRows.value === 0,
        bytesRead: Math.min(wasm.stoppedAt.value - start, bytes.length),
        linesRead: wasm.stoppedLine.value,
        fault: wasm.fault.value ? { kind: wasm.fault.value, line: wasm.faultLine.value } : undefined,
        column: (field) => this.#cells(heap, columns[field], rows, capacity, space),
      };
    }
  }

  *records({ bytes, keys, needsCommas, fields }: RecordsJob, capacity: number): Iterable<RecordsRun> {
    const wasm = this.#wasm;
    const start = this.#copyIn(bytes, 0);
    const lines = this.#reserve(4 * capacity);
    const { addresses, columns, space } = this.#layOut({ bytes, fields }, capacity);
    const table = this.#aligned();
    const written = keyTable(keys, columns, table);
    this.#reserve(written.length);
    const heap = this.#grow();
    heap.set(written, table);
    wasm.startRecords(start);
    for (let rows = capacity; rows === capacity; ) {
      for (const column of columns) if (column) heap.fill(0, column - TALLY_BYTES, column);
      const count = wasm.scanRecords(table, needsCommas, addresses, fields.length, lines, capacity);
      if (count === 0) return;
      rows = count;
      yield {
        rows,
        lines: new Int32Array(heap.buffer, lines, rows),
        bytesRead: wasm.recordsEnd.value - start,
        linesRead: wasm.recordsEndLine.value,
        column: (field) => this.#cells(heap, columns[field], count, capacity, space),
      };
    }
  }

  /** Makes room for the fields' cells. `addresses` is where the scanner finds the list `columns`. */
  #layOut(
    { bytes, fields }: Pick<Job, "bytes" | "fields">,
    capacity: number,
  ): { addresses: number; columns: number[]; space: WordSpace } {
    const addresses = this.#reserve(4 * fields.length);
    const columns = fields.map((field) =>
      field ? this.#reserve(TALLY_BYTES + CELL_BYTES * capacity) + TALLY_BYTES : 0,
    );
    const space: WordSpace = {
      table: this.#reserve(4 * tableLength(capacity)),
      ids: this.#reserve(4 * capacity),
      bounds: this.#reserve(4 * capacity),
      hashes: this.#reserve(8 * capacity),
      repeats: this.#reserve(4 * capacity),
      bytes: this.#reserve(bytes.length),
    };
    new Uint32Array(this.#grow().buffer, addresses, fields.length).set(columns);
    return { addresses, columns, space };
  }

  #cells({ buffer }: Uint8Array, column: number, rows: number, capacity: number, space: WordSpace): RawCells {
    const [spans, tags] = [column + 8 * capacity, column + 16 * capacity];
    const tallies = new Int32Array(buffer, column - TALLY_BYTES, TALLY_BYTES / 4);
    const sums = new Float64Array(buffer, column - TALLY_BYTES, TALLY_BYTES / 8);
    const [hasRests, hasZones] = tallies.subarray(-2);
    return {
      tags: new Int16Array(buffer, tags, rows),
      values: new Float64Array(buffer, column, rows),
      rests: hasRests ? new Int32Array(buffer, column + 18 * capacity, rows) : undefined,
      longs: [],
      counts: Array.from({ length: KIND_COUNT }, (_, kind) => tallies[4 * kind]),
      sums: Array.from({ length: KIND_COUNT }, (_, kind) => sums[2 * kind + 1]),
      isZoned: hasZones !== 0,
      textAt(row: number): string {
        const [start, end] = new Uint32Array(buffer, spans + 8 * row, 2);
        return utf8(new Uint8Array(buffer, start, end - start));
      },
      words: (all) => this.#words(tags, spans, rows, all, space),
      tagBounds: () => {
        const both = this.#wasm.tagBounds(tags, rows);
        return [(both << 16) >> 16, both >> 16];
      },
      keep: (array) => {
        const isNarrow = array instanceof Float64Array && this.#wasm.narrowValues(column, rows, space.table);
        return isNarrow ? new Int32Array(buffer, space.table, rows).slice() : (array.slice() as typeof array);
      },
    };
  }

  #words(tags: number, spans: number, rows: number, all: boolean, space: WordSpace): CountedWords {
    const { buffer } = this.#wasm.memory;
    const { table, ids, bounds, hashes, repeats, bytes } = space;
    const places = [table, tableLength(rows), ids, bounds, hashes, repeats, bytes];
    const size = this.#wasm.numberWords(tags, spans, rows, all, ...places);
    return {
      ids: new Int32Array(buffer, ids, rows),
      repeats: new Uint32Array(buffer, repeats, size),
      dictionary: {
        size,
        bounds: new Uint32Array(buffer, bounds, size + 1),
        hashes: new Int32Array(buffer, hashes, 2 * size),
        bytes: new Uint8Array(buffer, bytes),
      },
    };
  }

  /** Copies the text in, ends it with a line feed if it has none, and gives its bounds. */
  #load(bytes: Uint8Array, dialect: Dialect): [start: number, end: number] {
    const { delimiter, aligned, backslashes, singleQuotes, loneReturns } = dialect;
    const start = this.#copyIn(bytes, 10);
    const end = start + bytes.length + (bytes.at(-1) === 10 ? 0 : 1);
    const spelled = encodeUtf8(delimiter).subarray(0, 8);
    const pattern = spelled.reduceRight((bits, byte) => (bits << 8n) | BigInt(byte), 0n);
    this.#wasm.startText(end, pattern, spelled.length, aligned, backslashes, singleQuotes, loneReturns);
    return [start, end];
  }

  /** Frees all memory, copies the text in with the byte `padding` after it, and gives where it starts. */
  #copyIn(bytes: Uint8Array, padding: number): number {
    this.#free = this.#wasm.freeMemory();
    const start = this.#reserve(bytes.length);
    const heap = this.#grow();
    heap.set(bytes, start);
    heap.fill(padding, start + bytes.length, this.#free);
    return start;
  }

  #aligned(): number {
    return Math.ceil(this.#free / 16) * 16;
  }

  #reserve(length: number): number {
    const start = this.#aligned();
    this.#free = start + length + SLACK;
    return start;
  }

  #grow(): Uint8Array {
    const { memory } = this.#wasm;
    const lacking = this.#free - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE));
    return new Uint8Array(memory.buffer);
  }
}
