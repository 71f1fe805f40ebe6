// One input's share of a table: which column each of its cells belongs to, and what is wrong with its rows.

import { DataError } from "../table/batch/errors.ts";
import { addEvidence, type Evidence, noEvidence } from "../table/batch/evidence.ts";
import { spell } from "../table/batch/limits.ts";
import { type Columns, distinctNames, listed, type Reference } from "../table/columns/names.ts";
import type { Notice } from "../table/results/reports.ts";
import { summaryIn } from "../table/rows/totals.ts";
import type { Part } from "./piece.ts";
import type { Block, Cells, Field, Job, Ragged } from "./scan/block.ts";
import type { Scanned } from "./scan/in-order.ts";
import type { Session } from "./session.ts";

export interface TableBlock {
  rows: number;
  /** By the columns' indices. */
  cells: (Cells | undefined)[];
  columns: Columns;
  /** How much of the inputs has been read, or 1 where that is not known. */
  shareRead: number;
}

export interface Request {
  /** The columns to read; all of them if undefined. */
  wanted?: readonly Reference[];
  /** The columns whose every spelling must be kept. */
  spelled: readonly Reference[] | "all";
  /** Further columns that the table must have. */
  keys: readonly Reference[];
  take(block: TableBlock): void;
}

export class PartReader {
  readonly #part: Part;
  readonly #file: string;
  readonly #columns: Columns;
  readonly #session: Session;
  readonly #request: Request;
  /** For each cell of a row: its column, how it is read, and what this input has shown in it. */
  #indices: number[] = [];
  #fields: (Field | null)[] = [];
  readonly #evidence: Evidence[] = [];
  readonly #ragged: Pick<Block, "short" | "long"> = {};
  #required = 0;
  #rows = 0;
  #jobs = 0;
  /** Some job has passed over the columns that are not asked for. */
  #hasSkipped = false;
  /** A summary has been left out, and so are the rows under it. */
  #hasEnded = false;

  /** `earlier` are the names in the first input, if this is a later one. */
  constructor(
    part: Part,
    file: string,
    columns: Columns,
    session: Session,
    request: Request,
    earlier?: readonly string[],
  ) {
    [this.#part, this.#file, this.#columns, this.#session, this.#request] = [part, file, columns, session, request];
    const hasNames = part.names.some(Boolean);
    if (earlier && !part.mayGrow) this.#compare(hasNames ? part.names : undefined, earlier);
    this.#plan(earlier && !hasNames && !part.mayGrow ? part.names.map((_, i) => earlier[i] ?? "") : part.names);
  }

  /** The first job reads every column, so that a choice of columns does not change how the file's numbers are read. */
  jobOf(bytes: Uint8Array): Job {
    const { names, dialect } = this.#part;
    if (names.length > this.#indices.length) this.#plan(names);
    const readsAll = this.#jobs++ === 0 || bytes.length < 4096;
    this.#hasSkipped ||= !readsAll;
    const fields = readsAll ? this.#fields.map((field) => field ?? { spelled: false }) : this.#fields;
    const { missing, options } = this.#session;
    return { bytes, dialect, fields, required: this.#required, missing, decimal: options.decimal };
  }

  take({ blocks, isTotal }: Scanned, shareRead: number): void {
    for (const block of blocks) {
      if (isTotal && this.#rows > 0 && this.#dropsSummary(block)) continue;
      const cells: (Cells | undefined)[] = [];
      block.columns.forEach((column, i) => {
        if (column) addEvidence(this.#evidence[i], column.evidence);
        if (this.#fields[i]) cells[this.#indices[i]] = column;
      });
      for (const side of ["short", "long"] as const) {
        const [earlier, later] = [this.#ragged[side], block[side]];
        if (earlier && later) earlier.count += later.count;
        else if (later) this.#ragged[side] = later;
      }
      if (this.#session.options.strict) this.#warnOfRagged();
      this.#rows += block.rows;
      this.#request.take({ rows: block.rows, cells, columns: this.#columns, shareRead });
    }
  }

  /** Gives the count of rows. */
  finish(): number {
    this.#warnOfRagged();
    this.#evidence.forEach((evidence, i) => {
      addEvidence(this.#columns.list[this.#indices[i]].evidence, evidence);
    });
    return this.#rows;
  }

  #plan(given: readonly string[]): void {
    const [columns, { wanted, spelled }] = [this.#columns, this.#request];
    this.#indices = distinctNames(given).map((name, i) => columns.add(name, given[i] !== "", this.#file));
    const found = (references: readonly Reference[]): Set<number | undefined> =>
      new Set(references.map((reference) => columns.find(reference)));
    const [read, kept] = [wanted && found(wanted), spelled === "all" ? undefined : found(spelled)];
    const types = new Map(
      Object.entries(this.#session.options.types ?? {}).map(([name, type]) => [columns.find(name), type]),
    );
    this.#fields = this.#indices.map((index) => {
      const type = types.get(index);
      if (read && !read.has(index)) return null;
      return { type, spelled: (kept?.has(index) ?? true) || (type !== undefined && type !== "number") };
    });
    while (this.#evidence.length < given.length) this.#evidence.push(noEvidence());
    // Unnamed columns at the end are only the trace of a last delimiter.
    this.#required = this.#part.dialect.stored ? 0 : given.findLastIndex(Boolean) + 1 || given.length;
  }

  #compare(names: readonly string[] | undefined, earlier: readonly string[]): void {
    const [file, width] = [this.#file, this.#part.names.length];
    const wayOut = "files that are read together must have the same columns";
    if (!names) {
      if (
        width === earlier.length ||
        (earlier[earlier.length - 1] === "" && earlier.some(Boolean) && width === earlier.length - 1)
      )
        return;
      throw new DataError(
        `${file} has ${width} columns and no header, and the first file has ${earlier.length}; ${wayOut}`,
      );
    }
    const [mine, theirs] = [new Set(names.filter(Boolean)), new Set(earlier.filter(Boolean))];
    const odd = [...[...mine].filter((name) => !theirs.has(name)), ...[...theirs].filter((name) => !mine.has(name))];
    if (odd.length === mine.size + theirs.size) {
      throw new DataError(
        `${file} has the columns ${listed([...mine])}, and the first file has none of them; ${wayOut}`,
      );
    }
    if (odd.length === 0) return;
    const message = `${file} and the first file differ in the columns ${listed(odd)}; cells that a file lacks count as missing`;
    this.#session.notify({ level: "warning", message });
  }

  #dropsSummary({ columns }: Block): boolean {
    const line = columns.flatMap((cells) => cells?.evidence.sightings ?? [])[0]?.line;
    const tell = (level: Notice["level"], what: string): void =>
      this.#session.notify({ level, message: `${this.#file}${line === undefined ? "" : `, line ${line}`}: ${what}` });
    const above = (i: number): Evidence => (this.#fields[i] || !this.#hasSkipped ? this.#evidence[i] : noEvidence());
    const summary = this.#hasEnded
      ? "summary"
      : summaryIn(columns.flatMap((cells, i): [Evidence, Evidence][] => (cells ? [[above(i), cells.evidence]] : [])));
    if (summary === "false total") {
      tell("note", "this row is labelled as a total but is not the sum of those above, so it is kept");
    } else if (summary) {
      tell("warning", `this row is a ${summary} of those above, and is left out`);
      this.#hasEnded = true;
    }
    return this.#hasEnded;
  }

  #warnOfRagged(): void {
    const warn = (ragged: Ragged | undefined, which: string, expected: number, effect: string): void => {
      if (!ragged) return;
      const others = ragged.count > 1 ? ` (${spell(ragged.count)} rows are like this)` : "";
      const message = `${this.#file}, line ${ragged.line}: this row has too ${which} cells, ${ragged.cells} for ${expected} columns${others}; ${effect}`;
      this.#session.notify({ level: "warning", message });
    };
    warn(this.#ragged.short, "few", this.#required, "those that it lacks count as missing");
    warn(
      this.#ragged.long,
      "many",
      this.#fields.length,
      "the extra ones are left out; check its quotes, or --delimiter",
    );
  }
}
