// One input's share of a table: which column each of its positions is, and how that is read.
import { type Batch, type Cells, lineOf } from "../batch/batch.ts";
import { DataError } from "../batch/errors.ts";
import { addEvidence, type Sighting } from "../batch/evidence.ts";
import { type Field, fieldType, type Header } from "../batch/source.ts";
import { type Columns, distinctNames, listed } from "../columns/names.ts";
import { Totals, type TotalsOptions } from "../totals/stage.ts";
import type { Context } from "./request.ts";

/** What an input needs of the reading that it is part of. */
export interface Owner {
  readonly columns: Columns;
  readonly context: Context;
  readonly reach: TotalsOptions["reach"];
  /** Gives each column's field, for the columns as they are now; `null` for one that is not needed. */
  plan(): (index: number) => Field | null;
  take(batch: Batch, file: string): void;
}

/** Files that are read together must have the same columns. */
function compare(names: readonly string[], earlier: readonly string[], file: string, { notify }: Context): void {
  const wayOut = "files that are read together must have the same columns";
  if (!names.some(Boolean)) {
    const endsWithDelimiter = earlier.at(-1) === "" && earlier.some(Boolean);
    if (names.length === earlier.length || (endsWithDelimiter && names.length === earlier.length - 1)) return;
    throw new DataError(
      `${file} has ${names.length} columns and no header, and the first file has ${earlier.length}; ${wayOut}`,
    );
  }
  const [mine, theirs] = [new Set(names.filter(Boolean)), new Set(earlier.filter(Boolean))];
  const odd = [...[...mine].filter((name) => !theirs.has(name)), ...[...theirs].filter((name) => !mine.has(name))];
  if (odd.length === mine.size + theirs.size)
    throw new DataError(`${file} has the columns ${listed([...mine])}, and the first file has none of them; ${wayOut}`);
  if (odd.length === 0) return;
  const message = `${file} and the first file differ in the columns ${listed(odd)}; cells that a file lacks count as missing`;
  notify({ level: "warning", message });
}

export class TableInput {
  /** Some batch was read without the columns that are not needed. */
  hasSkipped = false;
  readonly totals: Totals | undefined;
  readonly #header: Header;
  readonly #file: string;
  readonly #owner: Owner;
  /** By position: the column, and its field in the middle of the input and at its edges. */
  #indices: number[] = [];
  #fields: (Field | null)[] = [];
  #edgeFields: (Field | null)[] = [];

  /** `earlier` are the names in the first input, if this is a later one. */
  constructor(header: Header, file: string, owner: Owner, earlier: readonly string[] | undefined) {
    [this.#header, this.#file, this.#owner] = [header, file, owner];
    const { names, mayGrow, delimiter = "" } = header;
    const { options, notify } = owner.context;
    const { keepTotals, decimal } = options;
    this.totals = keepTotals ? undefined : new Totals({ file, decimal, delimiter, reach: owner.reach, notify });
    if (earlier && !mayGrow) compare(names, earlier, file, owner.context);
    this.#plan(earlier && !mayGrow && !names.some(Boolean) ? names.map((_, i) => earlier[i] ?? "") : names);
  }

  readonly fieldsOf = (isEdge: boolean, isAhead = false): (Field | null)[] => {
    this.#grow();
    const { totals } = this;
    return totals && (isEdge || (isAhead ? totals.searchesOn : totals.readsAll)) ? this.#edgeFields : this.#fields;
  };

  add(batch: Batch): void {
    const isWhole = batch.columns.every((cells, i) => cells || this.#fields[i] === this.#edgeFields[i]);
    this.hasSkipped ||= !isWhole;
    for (const ready of this.totals?.add(batch, isWhole) ?? [batch]) this.#handOn(ready);
  }

  finish(): void {
    this.#grow();
    for (const ready of this.totals?.finish() ?? []) this.#handOn(ready);
  }

  #grow(): void {
    const { names, hidden, mayGrow } = this.#header;
    const { list } = this.#owner.columns;
    const isChanged = (_: string, i: number): boolean => hidden?.has(i) !== list[this.#indices[i]].isHidden;
    if (mayGrow && (names.length > this.#indices.length || names.some(isChanged))) this.#plan(names);
  }

  #plan(given: readonly string[]): void {
    const { columns, context } = this.#owner;
    const { hidden, declaredText, verbatim } = this.#header;
    this.#indices = (verbatim ? given : distinctNames(given)).map((name, i) => {
      const index = columns.add(name, verbatim || given[i] !== "", this.#file);
      const column = columns.list[index];
      column.isHidden = hidden?.has(i);
      column.isDeclaredText ||= declaredText?.has(i);
      return index;
    });
    this.#fields = this.#indices.map(this.#owner.plan());
    const plain: Field = {
      spelled: false,
      thorough: false,
      missing: context.missing,
      decimal: context.options.decimal,
    };
    const types = this.#indices.map((index) => columns.list[index].type);
    this.#edgeFields = this.#fields.map(
      (field, i) => field ?? (hidden?.has(i) ? null : { ...plain, type: fieldType(types[i]) }),
    );
  }

  #handOn(batch: Batch): void {
    if (batch.rows === 0) return;
    const [file, { list }] = [this.#file, this.#owner.columns];
    const columns: (Cells | undefined)[] = [];
    batch.columns.forEach((cells, i) => {
      if (!cells) return;
      const placed = <Seen extends Sighting>(seen: Seen): Seen => ({ ...seen, file, line: lineOf(batch, seen.line) });
      const [sightings, firstWords] = [cells.evidence.sightings.map(placed), cells.evidence.firstWords?.map(placed)];
      addEvidence(list[this.#indices[i]].evidence, { ...cells.evidence, sightings, firstWords });
      if (this.#fields[i]) columns[this.#indices[i]] = cells;
    });
    this.#owner.take({ ...batch, columns }, file);
  }
}
