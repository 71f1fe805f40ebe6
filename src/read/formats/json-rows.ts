import { DataError } from "../../table/batch/errors.ts";
import { spell } from "../../table/batch/limits.ts";
import type { Cell, RowBatch } from "../rows.ts";
import type { FormatContext } from "./context.ts";
import { JsonArray, JsonObject, type JsonValue, toCell } from "./json-value.ts";
import { MAX_JSON_KEYS, MAX_SPARSE_JSON_CELLS, SPARSEST_JSON } from "./limits.ts";

type Kind = "a record" | "an array" | "a single value";

/** Turns the items of a table, which are all of one kind, into rows. */
export class JsonRows {
  /** Undefined while the rows are arrays with no names, whose header may be the first of them. */
  names: string[] | undefined = [];
  readonly #context: FormatContext;
  readonly #columns = new Map<string, number>();
  #kind: Kind | undefined;
  #warned = false;
  #cells = 0;
  #values = 0;

  constructor(context: FormatContext) {
    this.#context = context;
  }

  batch({ values, lines }: JsonArray): RowBatch {
    return { rows: values.map((item, i) => this.#row(item, lines[i])), lines };
  }

  #row(item: JsonValue, line: number): Cell[] {
    if (item === null) return [null];
    if (item instanceof JsonObject) return this.#record(item, line);
    this.#expect(item instanceof JsonArray ? "an array" : "a single value", line);
    return item instanceof JsonArray ? item.values.map(toCell) : [toCell(item)];
  }

  #expect(kind: Kind, line: number): void {
    if (kind === this.#kind) return;
    if (this.#kind)
      throw new DataError(
        `${this.#context.name}, line ${line}: expected ${this.#kind}, like the items before it, but found ${kind}`,
      );
    this.#kind = kind;
    if (this.names?.length !== 0) return;
    if (kind === "an array") this.names = undefined;
    if (kind === "a single value") this.names?.push("column1");
  }

  #record({ keys, values }: JsonObject, line: number): Cell[] {
    this.#expect("a record", line);
    const names = this.names as string[];
    this.#checkDensity(keys.length, names.length, line);
    const row: Cell[] = [];
    let i = 0;
    for (; i < keys.length && i < names.length && keys[i] === names[i]; i++) row.push(toCell(values[i]));
    for (; i < keys.length; i++) {
      const column = this.#column(keys[i], names, line);
      while (row.length < column) row.push(null);
      if (column < row.length && row[column] !== null) this.#warnOfRepeat(keys[i], line);
      row[column] = toCell(values[i]);
    }
    return row;
  }

  #checkDensity(values: number, width: number, line: number): void {
    this.#values += values;
    this.#cells += width;
    if (this.#cells <= MAX_SPARSE_JSON_CELLS || this.#cells <= SPARSEST_JSON * this.#values) return;
    throw new DataError(
      `${this.#context.name}, line ${line}: the records have ${spell(width)} distinct keys and share few, which makes ` +
        `more empty cells than the limit of ${spell(MAX_SPARSE_JSON_CELLS)}; save each key and its value as a row`,
    );
  }

  #column(key: string, names: string[], line: number): number {
    const known = this.#columns.get(key);
    if (known !== undefined) return known;
    if (names.length === MAX_JSON_KEYS) {
      throw new DataError(
        `${this.#context.name}, line ${line}: the records have more than the limit of ${spell(MAX_JSON_KEYS)} distinct keys`,
      );
    }
    this.#columns.set(key, names.length);
    return names.push(key) - 1;
  }

  #warnOfRepeat(key: string, line: number): void {
    if (this.#warned) return;
    this.#warned = true;
    const message = `${this.#context.name}, line ${line}: a record repeats the key ${JSON.stringify(key)}; its last value counts`;
    this.#context.notify({ level: "warning", message });
  }
}
