// One reading of the inputs: their batches are filtered, grouped and handed to a collector.
import type { Batch, Cells } from "../batch/batch.ts";
import { MAX_GROUPS } from "../batch/limits.ts";
import { MissingValues } from "../batch/missing.ts";
import { rowsAt } from "../batch/select.ts";
import { type Field, fieldType, type Header } from "../batch/source.ts";
import { judge, type Verdict } from "../columns/column-type.ts";
import { Columns, type Reference } from "../columns/names.ts";
import { Assumptions } from "./assumptions.ts";
import { type Condition, readCondition } from "./condition.ts";
import { applyCondition, needsOf } from "./filter.ts";
import { Groups } from "./groups.ts";
import { type Owner, TableInput } from "./input.ts";
import { FILE_KEY, findKey, type Key, KeyReader, keyOf } from "./key.ts";
import type { Collector, Context, Request } from "./request.ts";
import { Weights } from "./weights.ts";

/** What earlier readings of the same inputs have shown. */
export interface Lessons {
  readsAll: boolean;
  /** Totals are looked for in every row. */
  searchesAll?: boolean;
  /** The names of the columns whose every cell must be looked at and spelled. */
  closelyRead: ReadonlySet<string>;
  verdicts?: readonly Verdict[] | undefined;
}

export class Pass<Collected extends Collector = Collector> implements Owner {
  readonly columns: Columns = new Columns();
  readonly context: Context;
  readonly request: Request;
  readonly inputs: TableInput[] = [];
  readonly groups: Groups;
  readonly weights: Weights = new Weights();
  readonly assumptions: Assumptions = new Assumptions();
  readonly missing: MissingValues;
  readonly collector: Collected;
  /** The first input's. */
  header: Header | undefined;
  /** Those that the conditions drop too. */
  rowsRead = 0;
  /** Undefined while the table lacks the column. */
  keys: (Key | undefined)[] = [];
  conditions: Condition[] = [];
  readonly #lessons: Lessons;
  readonly #readers: KeyReader[];
  #collected = new Set<number>();
  #verdictOn: ((index: number) => Verdict) | undefined;

  constructor(context: Context, request: Request, lessons: Lessons, collect: (pass: Pass) => Collected) {
    [this.context, this.request, this.#lessons] = [context, request, lessons];
    this.missing = new MissingValues(context.missing, context.options.decimal);
    this.groups = new Groups(context.memory ? (request.mostGroups ?? MAX_GROUPS) : Infinity);
    const keyCount = (request.keys?.length ?? 0) + (request.byFile ? 1 : 0);
    this.#readers = Array.from({ length: keyCount }, () => new KeyReader());
    if (keyCount === 0) this.groups.add([], 0);
    this.collector = collect(this);
  }

  get delimiter(): string {
    return this.header?.delimiter ?? "";
  }

  get reach(): Owner["reach"] {
    return this.#lessons.searchesAll ? "throughout" : this.context.isRepeatable ? "head" : "only head";
  }

  open(header: Header, file: string): TableInput {
    const input = new TableInput(header, file, this, this.header?.names);
    this.header ??= header;
    this.inputs.push(input);
    return input;
  }

  /** @throws {UsageError} unless the table has every column that the caller has named. */
  checkNames(): void {
    const { columns, request, conditions } = this;
    const { types = {}, weights } = this.context.options;
    for (const reference of request.keys ?? []) keyOf(reference, columns);
    const named = [...(request.wanted ?? []), ...Object.keys(types), ...conditions.map(({ column }) => column)];
    for (const reference of weights === undefined ? named : [...named, weights]) columns.indexOf(reference);
  }

  plan(): (index: number) => Field | null {
    const { columns, context, request } = this;
    const { types = {}, where = [], weights, decimal } = context.options;
    const found = (references: readonly (Reference | undefined)[]): Set<number> =>
      new Set(references.flatMap((reference) => (reference === undefined ? [] : (columns.find(reference) ?? []))));
    for (const [reference, type] of Object.entries(types))
      for (const index of found([reference])) columns.list[index].type = type;
    this.conditions = where.map((typed) => readCondition(typed, columns));
    this.keys = [...(request.byFile ? [FILE_KEY] : []), ...(request.keys ?? []).map((key) => findKey(key, columns))];

    const spelled = found(this.conditions.map((each) => (needsOf(each).spellings ? each.column : undefined)));
    const valued = found([weights, ...this.conditions.map((each) => (needsOf(each).values ? each.column : undefined))]);
    for (const key of this.keys) if (key) (key.kind === "column" ? spelled : valued).add(key.index);
    const apart = found([weights]);
    for (const key of this.keys) if (key?.kind === "column") apart.add(key.index);
    const others = columns.list.flatMap(({ isHidden }, index) => (isHidden || apart.has(index) ? [] : index));
    this.#collected = request.wanted ? found(request.wanted) : new Set(others);
    const needed = new Set([...this.#collected, ...spelled, ...valued, ...found(this.conditions.map((c) => c.column))]);

    return (index) => {
      const { name, type, isHidden } = columns.list[index];
      if (!needed.has(index) && (isHidden || !this.#lessons.readsAll)) return null;
      const isClose = this.#lessons.closelyRead.has(name);
      return {
        type: fieldType(type),
        spelled: isClose || spelled.has(index) || (request.spelled === true && this.#collected.has(index)),
        asTyped: request.asTyped,
        thorough: isClose || valued.has(index) || request.thorough === true || (type ?? "text") !== "text",
        missing: context.missing,
        decimal,
      };
    };
  }

  /** How to read these cells of a column now. Only `kind` is checked at the end, if it is given. */
  assume(index: number, cells: Cells | undefined, kind?: number): Verdict {
    this.#verdictOn ??= judge(this, this.context.options);
    const known = this.#lessons.verdicts?.[index];
    const verdict = known?.name === this.columns.list[index].name ? known : this.#verdictOn(index);
    if (cells) this.assumptions.add(verdict, cells.evidence, kind);
    return verdict;
  }

  /** The caller has said so, or an earlier reading has shown it. */
  isSurelyText(index: number): boolean {
    const { name, type } = this.columns.list[index];
    return type === "text" || this.#lessons.closelyRead.has(name);
  }

  take(all: Batch, file: string): void {
    this.#verdictOn = undefined;
    this.rowsRead += all.rows;
    const batch = this.conditions.length > 0 ? this.#filter(all) : all;
    if (batch.rows === 0) return;
    const ids = this.#readers.map((reader, key) => this.#readKey(reader, this.keys[key], batch, file));
    const groups = ids.length > 0 ? this.groups.assign(this.#readers, ids, this.#collected.size) : undefined;
    if (!groups) this.groups.sizes[0] += batch.rows;
    const { weights: weighted } = this.context.options;
    const weights =
      weighted === undefined
        ? undefined
        : this.weights.read(batch, file, this.#assumeOf(weighted, batch), this.missing);
    const columns = batch.columns.map((cells, index) => (this.#collected.has(index) ? cells : undefined));
    this.collector.add({ ...batch, columns, file, groups, weights });
  }

  #assumeOf(reference: Reference, batch: Batch): Verdict | undefined {
    const index = this.columns.find(reference);
    return index === undefined ? undefined : this.assume(index, batch.columns[index]);
  }

  #filter(batch: Batch): Batch {
    const kept = new Uint8Array(batch.rows).fill(1);
    for (const condition of this.conditions) {
      const verdict = this.#assumeOf(condition.column, batch);
      const cells = verdict && batch.columns[verdict.index];
      if (verdict && cells) this.assumptions.addCondition(verdict, cells.evidence, condition);
      applyCondition(condition, { cells, verdict, missing: this.missing }, kept);
    }
    const rows = new Int32Array(batch.rows);
    let count = 0;
    for (let row = 0; row < kept.length; row++) {
      rows[count] = row;
      count += kept[row];
    }
    return count === batch.rows ? batch : rowsAt(batch, rows.subarray(0, count));
  }

  #readKey(reader: KeyReader, key: Key | undefined, batch: Batch, file: string): Int32Array {
    const ids = new Int32Array(batch.rows).fill(-1);
    const cells = key && batch.columns[key.index];
    if (key?.kind === "file") reader.readText(file, ids);
    else if (cells && key.period) reader.readPeriods(cells, this.assume(key.index, cells), key.period, ids);
    else if (cells && key.width) reader.readBands(cells, this.assume(key.index, cells), this.missing, key.width, ids);
    else if (cells) reader.readWords(cells, ids);
    return ids;
  }
}
