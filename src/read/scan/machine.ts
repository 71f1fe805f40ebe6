// Drives the WebAssembly scanner, and lays out its memory.

import { SCANNED_EXPONENT } from "../../cells/kinds.ts";
import type { Dialect, Job, Words } from "./block.ts";
import { type Engine, KIND_COUNT, type RawCells, type RawRun, type Split, splitRows } from "./engine.ts";
import { binary } from "./generated/scanner.ts";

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
  | "stoppedLine";

/** The exports of assembly/scanner.ts, which describes their arguments. */
interface Exports extends Record<Register, { value: number }> {
  memory: WebAssembly.Memory;
  freeMemory(): number;
  startText(end: number, delimiter: bigint, length: number, ...rules: (boolean | undefined)[]): void;
  nextCell(start: number, isFirst: boolean): number;
  scanRows(...layout: (number | boolean | undefined)[]): void;
  numberWords(...layout: (number | boolean)[]): number;
  narrowValues(values: number, rows: number, into: number): number;
  shareExponent(tags: number, rows: number, exponent: number): number;
}

const PAGE = 65536;
/** The scanner looks at many bytes at a time, and so may run this far past an end. */
const SLACK = 80;
const TALLY_BYTES = 256;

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

export class Machine implements Engine {
  readonly #wasm: Exports;
  #free = 0;

  /** Throws where WebAssembly is missing, or cannot reserve its address space. */
  constructor() {
    const module = new WebAssembly.Module(Buffer.from(binary, "base64"));
    this.#wasm = new WebAssembly.Instance(module).exports as unknown as Exports;
    this.#writePowers();
  }

  split(bytes: Uint8Array, dialect: Dialect, mostRows: number): Split {
    const wasm = this.#wasm;
    const [start, end] = this.#load(bytes, dialect);
    const heap = Buffer.from(wasm.memory.buffer);
    const state = { isQuoted: false, isLast: false, offset: 0, line: 0, isAtEnd: false, fault: 0, misquoted: 0 };
    const next = (isFirst: boolean): string => {
      state.offset = wasm.nextCell(start + state.offset, isFirst) - start;
      state.isQuoted = wasm.isQuoted.value !== 0;
      state.isLast = wasm.isLast.value !== 0;
      state.line = wasm.line.value;
      state.isAtEnd = start + state.offset >= end;
      state.fault = wasm.fault.value;
      state.misquoted = wasm.misquoted.value;
      return heap.toString("utf8", wasm.cellStart.value, wasm.cellEnd.value);
    };
    return splitRows(Object.assign(state, { next }), mostRows);
  }

  *runs({ bytes, dialect, fields }: Job, capacity: number): Iterable<RawRun> {
    const wasm = this.#wasm;
    const [start, end] = this.#load(bytes, dialect);
    const addresses = this.#reserve(4 * fields.length);
    const shapes = this.#reserve(16 * capacity);
    const columns = fields.map((field) => (field ? this.#reserve(TALLY_BYTES + 18 * capacity) + TALLY_BYTES : 0));
    const space: WordSpace = {
      table: this.#reserve(4 * tableLength(capacity)),
      ids: this.#reserve(4 * capacity),
      bounds: this.#reserve(4 * capacity),
      hashes: this.#reserve(8 * capacity),
      repeats: this.#reserve(4 * capacity),
      bytes: this.#reserve(bytes.length),
    };
    const heap = this.#grow();
    new Uint32Array(heap.buffer, addresses, fields.length).set(columns);
    for (let at = start, before = 0; at < end && !wasm.fault.value; at = wasm.stoppedAt.value) {
      for (const column of columns) if (column) heap.fill(0, column - TALLY_BYTES, column);
      wasm.scanRows(at, end, addresses, fields.length, shapes, capacity, dialect.comments, dialect.stored, before);
      const rows = wasm.rows.value;
      before += rows;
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

  #cells(heap: Buffer, column: number, rows: number, capacity: number, space: WordSpace): RawCells {
    const { buffer } = heap;
    const [spans, tags] = [column + 8 * capacity, column + 16 * capacity];
    const counts: number[] = [];
    const sums: number[] = [];
    for (let kind = 0, at = column - TALLY_BYTES; kind < KIND_COUNT; kind++, at += 16) {
      counts.push(heap.readInt32LE(at));
      sums.push(counts[kind] && heap.readDoubleLE(at + 8));
    }
    return {
      tags: new Int16Array(buffer, tags, rows),
      values: new Float64Array(buffer, column, rows),
      counts,
      sums,
      textAt: (row) =>
        heap.toString("utf8", heap.readUInt32LE(spans + 8 * row), heap.readUInt32LE(spans + 8 * row + 4)),
      narrowed: () =>
        this.#wasm.narrowValues(column, rows, space.table) ? new Int32Array(buffer, space.table, rows) : undefined,
      shareExponent: (exponent) => this.#wasm.shareExponent(tags, rows, exponent) !== 0,
      words: (all): Words => {
        const { table, ids, bounds, hashes, repeats, bytes } = space;
        const count = this.#wasm.numberWords(
          tags,
          spans,
          rows,
          all,
          table,
          tableLength(rows),
          ids,
          bounds,
          hashes,
          repeats,
          bytes,
        );
        return {
          ids: new Int32Array(buffer, ids, rows),
          bounds: new Int32Array(buffer, bounds, count + 1),
          hashes: new Int32Array(buffer, hashes, 2 * count),
          repeats: new Uint32Array(buffer, repeats, count),
          bytes: new Uint8Array(buffer, bytes, heap.readUInt32LE(bounds + 4 * count)),
        };
      },
    };
  }

  /** Copies the text in, ends it with a line feed if it has none, and gives its bounds. */
  #load(bytes: Uint8Array, dialect: Dialect): [start: number, end: number] {
    const { delimiter, aligned, backslashes, singleQuotes, loneReturns } = dialect;
    this.#free = this.#wasm.freeMemory();
    const start = this.#reserve(bytes.length);
    const heap = this.#grow();
    const end = start + bytes.length + (bytes.at(-1) === 10 ? 0 : 1);
    heap.set(bytes, start);
    heap.fill(10, start + bytes.length, end + 16);
    const pattern = Buffer.alloc(8);
    const length = pattern.write(delimiter);
    this.#wasm.startText(end, pattern.readBigUInt64LE(), length, aligned, backslashes, singleQuotes, loneReturns);
    return [start, end];
  }

  #reserve(length: number): number {
    const start = Math.ceil(this.#free / 16) * 16;
    this.#free = start + length + SLACK;
    return start;
  }

  #grow(): Buffer {
    const { memory } = this.#wasm;
    const lacking = this.#free - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE));
    return Buffer.from(memory.buffer);
  }

  #writePowers(): void {
    const table = new DataView(this.#wasm.memory.buffer, this.#wasm.POWERS.value);
    const write = (exponent: number, leadingBits: bigint): void => {
      table.setBigUint64(16 * (exponent + SCANNED_EXPONENT), leadingBits, true);
      table.setFloat64(16 * (exponent + SCANNED_EXPONENT) + 8, 10 ** exponent, true);
    };
    for (let exponent = 0, power = 1n; exponent <= SCANNED_EXPONENT; exponent++, power *= 10n) {
      const bits = BigInt(Math.floor(exponent * Math.log2(10)) + 1);
      write(exponent, (power << 64n) >> bits);
      if (exponent) write(-exponent, (1n << (bits + 63n)) / power);
    }
  }
}
