import type { RowBatch, RowSource } from "../rows.ts";
import { BATCH_ROWS, type FormatContext } from "./context.ts";
import { RAN_OUT } from "./json-parser.ts";
import { JsonRows } from "./json-rows.ts";
import { JsonStream } from "./json-stream.ts";
import { findTables, holdsRows, type JsonTable, namesBeside } from "./json-table.ts";
import { isNested, JsonArray, JsonObject, type JsonValue } from "./json-value.ts";

/** Batches of a table's items, and in the end a `Result`. */
type Items<Result = void> = AsyncGenerator<JsonArray, Result>;

/** Keys under which a table is taken before a longer one. */
const TABLE_KEYS = ["data", "rows", "records", "results", "items"];

/**
 * Reads JSON Lines, an array of records, arrays or single values, or an object that holds a table.
 * Only an object of columns is held in memory whole.
 */
export async function readJson(chunks: AsyncIterable<Uint8Array>, context: FormatContext): Promise<RowSource> {
  const rows = new JsonRows(context);
  const stream = new JsonStream(chunks, context.name);
  async function* read(): AsyncGenerator<RowBatch> {
    try {
      for await (const items of new JsonDocument(stream, rows, context).items()) yield rows.batch(items);
    } finally {
      await stream.close();
    }
  }
  // The first item that is not null shows whether the columns have names.
  const rest = read();
  const head: RowBatch[] = [];
  while (rows.names?.length === 0 && head.length < 100) {
    const { done, value } = await rest.next();
    if (done) break;
    head.push(value);
  }
  async function* batches(): AsyncGenerator<RowBatch> {
    try {
      yield* head.splice(0);
      yield* rest;
    } finally {
      await rest.return(undefined);
    }
  }
  return { names: rows.names, batches: batches() };
}

class JsonDocument {
  readonly #stream: JsonStream;
  readonly #rows: JsonRows;
  readonly #context: FormatContext;
  /** The paths of the large arrays of rows. The first is the table, and is never held. */
  readonly #large: string[][] = [];
  #passed = 0;

  constructor(stream: JsonStream, rows: JsonRows, context: FormatContext) {
    this.#stream = stream;
    this.#rows = rows;
    this.#context = context;
  }

  async *items(): Items {
    const stream = this.#stream;
    const start = await stream.take(() => stream.peek());
    if (!start) return;
    const { line } = stream;
    let first = await stream.takeSmall(() => stream.value(0));
    if (first === RAN_OUT && start === "[") {
      yield* this.#arrayItems(0);
      yield* this.#lines();
      return;
    }
    if (first === RAN_OUT) first = yield* this.#largeValue([], new JsonObject([], []));
    const alone = !(await stream.take(() => stream.peek()));
    if (this.#large.length) {
      if (!alone) throw stream.error("more JSON follows the object that holds the table; save one record on each line");
      const isParent = (path: string[]): boolean => path.every((key, i) => key === this.#large[0][i]);
      const others = findTables(first as JsonObject, line).filter(({ path }) => !isParent(path));
      this.#noteChoice([...this.#large, ...others.map(({ path }) => path)]);
    } else if (alone && first instanceof JsonObject) yield* this.#tableIn(first, line);
    else if (alone && first instanceof JsonArray) yield first;
    else {
      const items = new JsonArray();
      addLine(items, first, line);
      yield items;
      yield* this.#lines();
    }
  }

  /** Repeats a step that adds to a batch, until it returns false. */
  async *#repeat(step: (items: JsonArray) => boolean, areKept: () => boolean = () => false): Items {
    const stream = this.#stream;
    const { held } = stream;
    for (let more = true; more; ) {
      const items = new JsonArray();
      const next = (): boolean => step(items);
      more = await stream.take(next);
      while (more && items.values.length < BATCH_ROWS) {
        const result = stream.attempt(next);
        if (result === RAN_OUT) break;
        more = result;
      }
      if (items.values.length) yield items;
      if (!areKept()) stream.held = held;
    }
  }

  #lines(): Items {
    const stream = this.#stream;
    return this.#repeat((items) => {
      if (stream.peek() === ",") stream.at++;
      if (!stream.peek()) return false;
      const { line } = stream;
      addLine(items, stream.value(0), line);
      return true;
    });
  }

  #arrayItems(depth: number, areKept?: () => boolean): Items {
    const stream = this.#stream;
    let first = true;
    stream.open(depth);
    return this.#repeat((items) => {
      if (!stream.hasItem(first)) return false;
      const { line } = stream;
      items.push(stream.value(depth + 1), line);
      first = false;
      return true;
    }, areKept);
  }

  async *#largeValue(path: string[], parent: JsonObject): Items<JsonValue> {
    const stream = this.#stream;
    const start = await stream.take(() => stream.peek());
    if (start === "[") return yield* this.#largeArray(path, parent);
    if (start !== "{") return stream.take(() => stream.value(path.length));
    const object = new JsonObject([], []);
    stream.open(path.length);
    for (;;) {
      const key = await stream.take(() => stream.key(object.keys.length === 0));
      if (key === undefined) return object;
      const small = await stream.takeSmall(() => stream.value(path.length + 1));
      object.values.push(small === RAN_OUT ? yield* this.#largeValue([...path, key], object) : small);
      object.keys.push(key);
      stream.checkLength(stream.position - this.#passed);
    }
  }

  /** Gives a column whole. An array of rows passes through, and leaves null in its place. */
  async *#largeArray(path: string[], parent: JsonObject): Items<JsonValue> {
    const stream = this.#stream;
    const start = stream.position;
    const column = new JsonArray();
    let ofRows = false;
    for await (const items of this.#arrayItems(path.length, () => !ofRows)) {
      const { values, lines } = items;
      if (!ofRows && !column.values.length && isNested(values[0])) {
        ofRows = true;
        if (this.#large.push(path) === 1) this.#rows.names = namesBeside(parent, values[0]) ?? [];
      }
      if (!ofRows) {
        for (let i = 0; i < values.length; i++) column.push(values[i], lines[i]);
        stream.checkLength(stream.position - this.#passed);
      } else if (this.#large.length === 1) yield items;
    }
    if (ofRows) this.#passed += stream.position - start;
    return ofRows ? null : column;
  }

  async *#tableIn(object: JsonObject, line: number): Items {
    const named = ({ path }: JsonTable): number => Number(TABLE_KEYS.includes(path[path.length - 1]));
    const tables = findTables(object, line).sort((a, b) => named(b) - named(a) || b.length - a.length);
    const [table] = tables;
    if (!table) {
      const record = new JsonArray();
      record.push(object, line);
      yield record;
      return;
    }
    this.#noteChoice(tables.map(({ path }) => path));
    if (table.doubt) this.#note(table.doubt);
    this.#rows.names = table.names ?? [];
    for (let start = 0; start < table.length; start += BATCH_ROWS) yield table.items(start, start + BATCH_ROWS);
  }

  #noteChoice(paths: string[][]): void {
    // pandas' "table" layout describes its columns there.
    const [taken, ...others] = paths
      .map((path) => JSON.stringify(path.join(".")))
      .filter((path, i) => !i || path !== '"schema.fields"');
    if (!others.length) return;
    this.#note(`read the table at ${taken}, not ${others.slice(0, 5).join(", ")}; to read another, pipe it in alone`);
  }

  #note(message: string): void {
    this.#context.notify({ level: "note", message: `${this.#context.name}: ${message}` });
  }
}

/** One of several top-level values: a row, or a whole array of rows, as when files are joined end to end. */
function addLine(items: JsonArray, value: JsonValue, line: number): void {
  if (!holdsRows(value)) items.push(value, line);
  else for (let i = 0; i < value.values.length; i++) items.push(value.values[i], value.lines[i]);
}
