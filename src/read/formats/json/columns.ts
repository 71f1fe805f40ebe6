// The columns of a JSON table. Each key of a record is one, and so is each key of an object inside it.
import type { Batch, Cells } from "../../../table/batch/batch.ts";
import { CellsBuilder } from "../../../table/batch/builder.ts";
import { DataError } from "../../../table/batch/errors.ts";
import { MAX_ROW_BYTES, spell } from "../../../table/batch/limits.ts";
import type { Field } from "../../../table/batch/source.ts";
import type { FormatContext } from "../../opening/context.ts";
import { rowTooLong } from "../../scan/source.ts";
import { MAX_JSON_KEYS, MAX_LATE_JSON_KEYS, MAX_SPARSE_JSON_CELLS, SPARSEST_JSON } from "../limits.ts";
import { cellText, JsonArray, JsonNumber, JsonObject, type JsonValue } from "./values.ts";

/** Objects with more distinct keys than this, and under a tenth of them each, are maps: their keys are data. */
const MOST_KEYS_OF_SPARSE = 200;

export class Column {
  readonly name: string;
  readonly children = new Map<string, Column>();
  /** Its place among the names, from the end of the batch that brought it. */
  index = -1;
  /** Whether its objects stay text, as the first batch that has any shows. */
  isMap: boolean | undefined;
  /** How many children it may have. */
  room = MAX_JSON_KEYS;
  /** It has held something other than objects and nulls. */
  isMixed = false;
  /** Some of its objects were not read. */
  hasGaps = false;
  /** The cells of the batch in hand. */
  rows: number[] = [];
  values: JsonValue[] = [];

  constructor(name: string) {
    this.name = name;
  }

  get isHidden(): boolean {
    return this.children.size > 0 && !this.isMixed;
  }

  add(row: number, value: JsonValue): void {
    this.rows.push(row);
    this.values.push(value);
  }
}

function areMaps(objects: readonly JsonObject[]): boolean {
  const keys = objects.flatMap((object) => object.keys);
  const distinct = new Set(keys).size;
  return distinct > MAX_JSON_KEYS || (distinct > MOST_KEYS_OF_SPARSE && 10 * keys.length < distinct * objects.length);
}

export class JsonColumns {
  /** The items themselves: its children are the table's outermost columns. */
  readonly top: Column = new Column("");
  readonly list: Column[] = [];
  readonly names: string[] = [];
  readonly hidden: Set<number> = new Set();
  /** What every item is, once one has been seen. */
  kind: "a record" | "an array" | "a single value" | undefined;
  /** The outermost cells of all records so far, and how many of them have a value. */
  cells = 0;
  filled = 0;
  #nested = 0;
  readonly #context: FormatContext;
  readonly #warned = new Set<string>();
  #lines: readonly number[] = [];

  constructor(context: FormatContext) {
    this.#context = context;
  }

  /** `names` are for items that are arrays. `plan` is called once the items' new keys are among the names. */
  batch({ values, lines }: JsonArray, names: readonly string[], plan: () => (Field | null)[]): Batch {
    this.#lines = lines;
    for (let row = 0; row < values.length; row++) this.#addItem(values[row], row, names);
    for (const column of this.top.children.values()) this.#spread(column);
    const fields = plan();
    const columns = this.list.map((column) => this.#take(column, fields[column.index]));
    return { rows: values.length, columns, firstLine: 0, lines: Int32Array.from(lines) };
  }

  #addItem(item: JsonValue, row: number, names: readonly string[]): void {
    if (item === null) return;
    const kind = item instanceof JsonObject ? "a record" : item instanceof JsonArray ? "an array" : "a single value";
    if (!this.kind && kind !== "a record")
      for (const name of kind === "an array" ? names : ["column1"]) this.#enlist(new Column(name));
    this.kind ??= kind;
    if (kind !== this.kind)
      throw this.#error(row, `expected ${this.kind}, like the items before it, but found ${kind}`);
    if (item instanceof JsonObject) this.#addRecord(item, row);
    else this.#addCells(item instanceof JsonArray ? item.values : [item], row);
  }

  #addCells(cells: readonly JsonValue[], row: number): void {
    const width = this.list.length;
    if (cells.length > width && cells.slice(width).some(cellText))
      this.#warn(
        "long",
        row,
        `this row has too many cells, ${cells.length} for ${width} columns; the extra ones are left out`,
      );
    for (let i = 0; i < Math.min(width, cells.length); i++) this.list[i].add(row, cells[i]);
  }

  #addRecord(record: JsonObject, row: number): void {
    const width = this.top.children.size;
    this.filled += record.keys.length;
    this.cells += width;
    if (this.cells > MAX_SPARSE_JSON_CELLS && this.cells > SPARSEST_JSON * this.filled) {
      const limit = `more empty cells than the limit of ${spell(MAX_SPARSE_JSON_CELLS)}`;
      throw this.#error(
        row,
        `the records have ${spell(width)} distinct keys and share few, which makes ${limit}; save each key and its value as a row`,
      );
    }
    this.#addMembers(record, row, this.top);
  }

  #addMembers({ keys, values }: JsonObject, row: number, parent: Column): void {
    for (let i = 0; i < keys.length; i++) {
      const column = parent.children.get(keys[i]) ?? this.#addChild(keys[i], row, parent);
      if (column?.rows.at(-1) === row) {
        this.#warn("repeat", row, `a record repeats the key ${JSON.stringify(column.name)}; its last value counts`);
        column.values[column.values.length - 1] = values[i];
      } else column?.add(row, values[i]);
    }
  }

  #addChild(key: string, row: number, parent: Column): Column | undefined {
    const isOutermost = parent === this.top;
    if (parent.children.size < parent.room && (isOutermost || this.#nested++ < MAX_JSON_KEYS)) {
      const column = new Column(isOutermost ? key : `${parent.name}.${key}`);
      parent.children.set(key, column);
      return column;
    }
    if (isOutermost)
      throw this.#error(row, `the records have more than the limit of ${spell(MAX_JSON_KEYS)} distinct keys`);
    const name = JSON.stringify(parent.name);
    this.#warn(
      "full",
      row,
      `${name} has too many distinct keys, so new ones are left out from here on; --columns ${name} reads it whole, as text`,
    );
    return undefined;
  }

  #enlist(column: Column): void {
    column.index = this.list.push(column) - 1;
    this.names.push(column.name);
  }

  /** Hands the members of a column's objects to its children, which follow it among the names. */
  #spread(column: Column): void {
    const { rows, values, children } = column;
    if (column.index < 0) this.#enlist(column);
    const isNew = column.isMap === undefined;
    const objects = isNew
      ? values.filter((value) => value instanceof JsonObject).filter(({ keys }) => keys.length > 0)
      : [];
    if (objects.length > 0) column.isMap = areMaps(objects);
    for (let i = 0; i < values.length && !column.isMap; i++) {
      const value = values[i];
      if (value instanceof JsonObject) this.#addMembers(value, rows[i], column);
      else if (value !== null && !column.isMixed) this.#mix(column, rows[i]);
    }
    if (objects.length > 0) column.room = children.size + MAX_LATE_JSON_KEYS;
    if (column.isHidden) this.hidden.add(column.index);
    else this.hidden.delete(column.index);
    for (const child of children.values()) if (child.rows.length > 0) this.#spread(child);
  }

  #mix(column: Column, row: number): void {
    column.isMixed = true;
    const name = JSON.stringify(column.name);
    if (column.hasGaps)
      this.#warn(
        name,
        row,
        `${name} has held only objects so far, and they count as missing in that column; with --columns ${name} they count as text`,
      );
  }

  #take(column: Column, field: Field | null): Cells | undefined {
    const { rows, values } = column;
    if (rows.length === 0) return undefined;
    Object.assign(column, { rows: [], values: [] });
    column.hasGaps ||= !field && column.isHidden;
    if (!field) return undefined;
    const builder = new CellsBuilder(this.#lines.length);
    for (let i = 0; i < rows.length; i++) {
      const value = values[i];
      const text = cellText(value);
      if (text.length > MAX_ROW_BYTES) throw rowTooLong(this.#context.name, this.#lines[rows[i]]);
      if (value instanceof JsonNumber) builder.setNumeral(rows[i], text);
      else builder.setText(rows[i], text);
    }
    return builder.finish(this.#lines.length, field);
  }

  #error(row: number, message: string): DataError {
    return new DataError(`${this.#context.name}, line ${this.#lines[row]}: ${message}`);
  }

  /** Once for each fault. */
  #warn(fault: string, row: number, message: string): void {
    if (this.#warned.has(fault)) return;
    this.#warned.add(fault);
    this.#context.notify({ level: "warning", message: `${this.#context.name}, line ${this.#lines[row]}: ${message}` });
  }
}
