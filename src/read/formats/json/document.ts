// The items of a JSON file's table, in batches. Only an object of columns is held in memory whole.
import { UsageError } from "../../../table/batch/errors.ts";
import { listed } from "../../../table/columns/names.ts";
import type { FormatContext } from "../../opening/context.ts";
import { RAN_OUT } from "./parser.ts";
import type { JsonStream } from "./stream.ts";
import { findTables, type JsonTable, namesBeside, wrapperIn } from "./tables.ts";
import { holdsRows, isNested, JsonArray, JsonObject, type JsonValue } from "./values.ts";

export interface Items {
  array: JsonArray;
  /** The keys that lead to the table; undefined if the whole file is one list of items. */
  path?: string[] | undefined;
  /** For items that are arrays. */
  names?: string[] | undefined;
  /** The stream stands just after the last item, and more may follow. The taker may read on, up to any item's end. */
  goesOn?: "lines" | "array" | undefined;
}

const BATCH_ITEMS = 2048;
/** Keys under which a table is taken before a longer one. */
const TABLE_KEYS = ["data", "rows", "records", "results", "items"];

const nameOf = ({ path }: { path: string[] }): string => path.join(".");

/** One of several top-level values: a row, or a whole array of rows, as when files are joined end to end. */
function addLine(items: JsonArray, line: number, value: JsonValue): JsonArray {
  if (!holdsRows(value)) return items.add(line, value);
  for (const [i, item] of value.values.entries()) items.add(value.lines[i], item);
  return items;
}

export class JsonDocument {
  readonly #stream: JsonStream;
  /** The caller's choice of table: its keys, its last key, or its position from 1. */
  readonly #wanted: string | undefined;
  readonly #context: FormatContext;
  /** Holds the first value under the key "". A large array of rows leaves only its first item there. */
  readonly #top = new JsonObject([], []);
  /** The names of the large arrays of rows, of the one that was read, and their length in all. */
  readonly #passed = new Set<string>();
  #taken: string | undefined;
  #passedLength = 0;

  constructor(stream: JsonStream, wanted: string | number | undefined, context: FormatContext) {
    this.#stream = stream;
    this.#wanted = wanted?.toString();
    this.#context = context;
  }

  async *items(): AsyncGenerator<Items> {
    const stream = this.#stream;
    const start = await stream.take(() => stream.peek());
    if (!start) return;
    const { line } = stream;
    const small = await stream.takeSmall(() => stream.value(0));
    if (small === RAN_OUT && start === "[") {
      yield* this.#arrayItems(0);
      return yield* this.#lines();
    }
    if (small === RAN_OUT) yield* this.#addLarge(this.#top, []);
    else this.#top.add("", small);
    const [first] = this.#top.values;
    if (await stream.take(() => stream.peek())) {
      if (this.#passed.size > 0)
        throw stream.error("more JSON follows the object that holds the table; save one record on each line");
      return yield* this.#lines(addLine(new JsonArray(), line, first));
    }
    const tables = this.#tables(line);
    if (tables.length > 0 || this.#taken !== undefined) yield* this.#chosenItems(tables);
    else yield { array: first instanceof JsonArray ? first : new JsonArray().add(line, first) };
  }

  #tables(line: number): JsonTable[] {
    const [first] = this.#top.values;
    if (first instanceof JsonObject) return findTables(first, line);
    // Some servers answer with an array of two: an object that describes the page, and its rows.
    if (!(first instanceof JsonArray && first.values[0] instanceof JsonObject && first.values.length === 2)) return [];
    return holdsRows(first.values[1]) ? findTables(new JsonObject(["rows"], [first.values[1]]), line) : [];
  }

  /** Repeats a step that adds to a batch, until it returns false. */
  async *#repeat(
    goesOn: Items["goesOn"],
    step: (array: JsonArray) => boolean,
    begun: JsonArray,
    areKept?: () => boolean,
  ): AsyncGenerator<Items> {
    const stream = this.#stream;
    const { held } = stream;
    for (let array = begun, more = true; more; array = new JsonArray()) {
      const next = (): boolean => step(array);
      more = await stream.take(next);
      while (more && array.values.length < BATCH_ITEMS) {
        const result = stream.attempt(next);
        if (result === RAN_OUT) break;
        more = result;
      }
      if (array.values.length) yield { array, goesOn: more ? goesOn : undefined };
      if (!areKept?.()) stream.held = held;
    }
  }

  #lines(begun: JsonArray = new JsonArray()): AsyncGenerator<Items> {
    const stream = this.#stream;
    const step = (array: JsonArray): boolean => {
      if (stream.peek() === ",") stream.at++;
      if (!stream.peek()) return false;
      addLine(array, stream.line, stream.value(0));
      return true;
    };
    return this.#repeat("lines", step, begun);
  }

  #arrayItems(depth: number, areKept?: () => boolean): AsyncGenerator<Items> {
    const stream = this.#stream;
    let isFirst = true;
    stream.open(depth);
    const step = (array: JsonArray): boolean => {
      if (!stream.continues("]", isFirst)) return false;
      array.add(stream.line, stream.value(depth + 1));
      isFirst = false;
      return true;
    };
    return this.#repeat("array", step, new JsonArray(), areKept);
  }

  /** Adds the large value that lies at `path` to its parent, and then fills it. */
  async *#addLarge(parent: JsonObject, path: string[]): AsyncGenerator<Items> {
    const stream = this.#stream;
    const start = await stream.take(() => stream.peek());
    if (start === "[") return yield* this.#addLargeArray(parent, path);
    if (start !== "{") return parent.add(path.at(-1) ?? "", await stream.take(() => stream.value(path.length)));
    const object = new JsonObject([], []);
    parent.add(path.at(-1) ?? "", object);
    stream.open(path.length);
    for (;;) {
      const key = await stream.take(() => stream.key(object.keys.length === 0));
      if (key === undefined) return;
      const small = await stream.takeSmall(() => stream.value(path.length + 1));
      if (small === RAN_OUT) yield* this.#addLarge(object, [...path, key]);
      else object.add(key, small);
      stream.checkLength(stream.position - this.#passedLength);
    }
  }

  /** A column is kept whole. An array of rows passes through: the first that fits the caller's choice is the table. */
  async *#addLargeArray(parent: JsonObject, path: string[]): AsyncGenerator<Items> {
    const stream = this.#stream;
    const [start, kept] = [stream.position, new JsonArray()];
    let [passes, isTaken] = [false, false];
    parent.add(path[path.length - 1], kept);
    for await (const items of this.#arrayItems(path.length, () => !passes)) {
      const { values, lines } = items.array;
      const mayWrap = !items.goesOn && wrapperIn(items.array);
      if (kept.values.length === 0 && isNested(values[0]) && !mayWrap) {
        kept.add(lines[0], values[0]);
        passes = true;
        this.#passed.add(nameOf({ path }));
        const position = (): number => this.#tables(0).map(nameOf).lastIndexOf(nameOf({ path }));
        isTaken = this.#taken === undefined && (this.#wanted === undefined || this.#isWanted(path, position));
        if (isTaken) this.#taken = nameOf({ path });
      }
      if (isTaken) yield { ...items, path, names: namesBeside(parent, kept.values[0]) };
      if (passes) continue;
      for (const [i, value] of values.entries()) kept.add(lines[i], value);
      stream.checkLength(stream.position - this.#passedLength);
    }
    if (passes) this.#passedLength += stream.position - start;
  }

  #isWanted(path: string[], position: () => number): boolean {
    const wanted = this.#wanted;
    return (
      [nameOf({ path }), path.at(-1)].includes(wanted) || (Number(wanted) >= 1 && Number(wanted) === position() + 1)
    );
  }

  #choose(tables: JsonTable[]): JsonTable {
    const isUsual = ({ path }: JsonTable): number => Number(TABLE_KEYS.includes(path[path.length - 1]));
    if (this.#wanted === undefined) return tables.toSorted((a, b) => isUsual(b) - isUsual(a) || b.length - a.length)[0];
    const held = tables.filter((table) => !this.#passed.has(nameOf(table)));
    const table =
      held.find((each) => nameOf(each) === this.#wanted) ??
      held.find((each) => this.#isWanted(each.path, () => tables.indexOf(each)));
    if (table) return table;
    throw new UsageError(
      `${this.#context.name} has no table ${JSON.stringify(this.#wanted)}; --table takes a position from 1, or one of ${listed(tables.map(nameOf))}`,
    );
  }

  *#chosenItems(tables: JsonTable[]): Generator<Items> {
    const { name, notify } = this.#context;
    const table = this.#taken === undefined ? this.#choose(tables) : undefined;
    const taken = table ? nameOf(table) : (this.#taken as string);
    const names = tables.map(nameOf);
    const others = [...new Set([...names, ...this.#passed])].filter((other) => other !== taken);
    if (others.length > 0 && this.#wanted === undefined) {
      const message = `${name}: read the table at ${listed([taken])}, not ${listed(others)}; --table chooses another`;
      notify({ level: "note", message, choices: { option: "table", names } });
    }
    if (table?.doubt) notify({ level: "note", message: `${name}: ${table.doubt}` });
    for (let start = 0; table && start < table.length; start += BATCH_ITEMS) {
      const array = new JsonArray();
      for (let i = start; i < Math.min(start + BATCH_ITEMS, table.length); i++) array.add(table.line(i), table.item(i));
      yield { array, path: table.path, names: table.names };
    }
  }
}
