// Follows one table through a text, run by run, and blanks all that is not its data.
import { CR, LF, lastLinesStart, lineAt, type Run } from "../../bytes/lines.ts";
import { rowTooLong } from "../../scan/source.ts";
import {
  chooseTable,
  type LayoutOptions,
  type Listener,
  noSuchTable,
  REPEATED_HEADER,
  tablesOf,
  tellRest,
  tellTop,
} from "../grid/choose-table.ts";
import type { Header } from "../grid/header.ts";
import { hasValue, type Span } from "../grid/row.ts";
import { rowCount } from "../grid/sections.ts";
import { spansOf, type Table, type TableHints } from "../grid/tables.ts";
import type { Outline } from "./outline.ts";
import { blankRepeats, isUnlikeData } from "./repeats.ts";

/** Runs that are held before a table is chosen, and held at most while a later table may still outgrow it. */
const [RUNS_AHEAD, MOST_RUNS_AHEAD] = [4, 64];
/** Later runs that are looked at because their shape may change. */
const MOST_LATE_RUNS = 16;
/** A table is judged by at least this many rows, if it has them. */
const FEWEST_ROWS = 3;
/** Lines at the top and at the foot of a long text that are always looked at. */
const EDGE_LINES = 1000;
const SPACE = 32;

export interface TableText extends Pick<Header, "names" | "columns"> {
  /** The line on which the first run starts. */
  firstLine: number;
  runs: AsyncIterable<Run>;
}

type TextOptions = LayoutOptions & Pick<TableHints, "drawn">;

/** A run, and how many bytes come before it. */
interface PlacedRun extends Run {
  offset: number;
}

function partOf(run: Run, start: number, end: number): Run {
  return { ...run, bytes: run.bytes.subarray(start, end), isLast: run.isLast && end === run.bytes.length };
}

/** Where the first `EDGE_LINES` lines end. */
function afterLines(bytes: Uint8Array): number {
  let at = 0;
  for (let lines = 0; lines < EDGE_LINES && at < bytes.length; lines++) at = bytes.indexOf(LF, at) + 1 || bytes.length;
  return at;
}

/** The run from the first span on, with blanks for what lies outside the spans. Lines keep their numbers. */
function within({ bytes, offset }: PlacedRun, spans: readonly Span[]): Run["bytes"] {
  spans.forEach(([, end], i) => {
    const next = Math.min(bytes.length, (spans[i + 1]?.[0] ?? Infinity) - offset);
    for (let at = Math.max(0, end - offset); at < next; at++)
      if (bytes[at] !== LF && bytes[at] !== CR) bytes[at] = SPACE;
  });
  return bytes.subarray(Math.max(0, spans[0][0] - offset));
}

export class TableFollower {
  readonly #source: AsyncIterator<Run>;
  readonly #outline: Outline;
  readonly #options: TextOptions;
  readonly #listener: Listener;
  /** The runs that have been read and not handed on; and the bytes read. */
  #held: PlacedRun[] = [];
  #bytesRead = 0;
  #hasEnded = false;
  /** A row is too long, and the scanner will say so. */
  #isCut = false;
  #lateRuns = 0;
  #tables: Table[] = [];
  /** The table that goes on beyond the outline. */
  #open: Table | undefined;

  constructor(source: AsyncIterator<Run>, outline: Outline, options: TextOptions, listener: Listener) {
    [this.#source, this.#outline, this.#options, this.#listener] = [source, outline, options, listener];
  }

  async find(): Promise<TableText> {
    const firstLine = this.#outline.line;
    const table = await this.#choose();
    const { longLine } = this.#outline;
    if (longLine) throw rowTooLong(this.#listener.name, longLine);
    // With no row to go by, the text is blank or its first quote is at fault; the scanner will say which.
    if (!table) return { names: [""], firstLine, runs: this.#rest() };
    tellTop(table, this.#tables.length === 1, this.#listener);
    const { names, columns } = table.header;
    return { names, columns, firstLine: table.runs[0]?.[0].line ?? this.#outline.line, runs: this.#follow(table) };
  }

  async #read(): Promise<PlacedRun> {
    const run: PlacedRun = { ...(await this.#source.next()).value, offset: this.#bytesRead };
    this.#bytesRead += run.bytes.length;
    this.#hasEnded = run.isLast;
    this.#held.push(run);
    return run;
  }

  async *#rest(): AsyncGenerator<PlacedRun> {
    while (this.#held.length > 0 || !this.#hasEnded) {
      if (this.#held.length === 0) await this.#read();
      yield this.#held.shift() as PlacedRun;
    }
  }

  /** What the outline has not passed of a run. */
  #unseen(run: PlacedRun): Run | undefined {
    const seen = this.#outline.offset - run.offset;
    return seen < run.bytes.length ? partOf(run, Math.max(0, seen), run.bytes.length) : undefined;
  }

  /** Passes a run while the data are handed on, and tells whether the tables must be judged again. */
  #pass(run: Run): boolean {
    const outline = this.#outline;
    const foot = run.isLast ? lastLinesStart(run.bytes, EDGE_LINES) : run.bytes.length;
    const body = partOf(run, 0, foot);
    this.#isCut ||= run.isCut;
    const needsLook = !this.#isCut && this.#lateRuns < MOST_LATE_RUNS && (!this.#open || outline.mayChange(body));
    this.#lateRuns += Number(needsLook);
    if (needsLook || (foot === 0 && !this.#isCut)) return outline.add(run) || !this.#open;
    outline.skip(body);
    return run.isLast && !this.#isCut && outline.add(partOf(run, foot, run.bytes.length));
  }

  #judge(): void {
    const { rows, isWhole, dialect } = this.#outline;
    this.#tables = tablesOf(rows, this.#options, { aligned: dialect.aligned, drawn: this.#options.drawn, isWhole });
    const isOpen = ({ runs, above }: Table): boolean => (runs.at(-1) ?? above).at(-1)?.index === rows.at(-1)?.index;
    this.#open = isWhole ? undefined : this.#tables.find(isOpen);
  }

  async #choose(): Promise<Table | undefined> {
    const [outline, options] = [this.#outline, this.#options];
    const first = await this.#read();
    outline.add(first.isLast ? first : partOf(first, 0, afterLines(first.bytes)));
    while (!this.#hasEnded && !first.isCut && this.#held.length < RUNS_AHEAD) await this.#read();
    const ahead = this.#held.flatMap((run) => this.#unseen(run) ?? []);
    if (outline.rows.length === 0 || ahead.some((run) => outline.mayChange(run)))
      for (const run of ahead) outline.add(run);
    if (outline.rows.length === 0) return undefined;
    this.#judge();
    for (let count = 1; ; count++) {
      const table = chooseTable(this.#tables, options);
      const waiting = this.#held.map((run) => this.#unseen(run)).find(Boolean);
      if (outline.isStuck || (table && this.#isSettled(table))) return table;
      if (!waiting && this.#hasEnded) {
        if (table) return table;
        throw noSuchTable(this.#tables, options, this.#listener.name);
      }
      if (!table && !waiting) this.#held = this.#held.slice(-1);
      // Where nothing changes but the counts of rows, these are judged ever more seldom.
      if (outline.add(waiting ?? (await this.#read())) || Number.isInteger(Math.log2(count))) this.#judge();
    }
  }

  #isSettled(table: Table): boolean {
    const { table: named, skip } = this.#options;
    if (this.#held.length >= MOST_RUNS_AHEAD) return true;
    if (table !== this.#open) return named !== undefined || skip !== undefined;
    return rowCount(table) >= (this.#held.length > RUNS_AHEAD ? 1 : FEWEST_ROWS);
  }

  #spansOf(table: Table): Span[] {
    const spans = spansOf(table);
    const headerEnd = table.above.at(-1)?.span[1] ?? 0;
    if (spans.length === 0) spans.push([headerEnd, headerEnd]);
    if (table === this.#open) spans[spans.length - 1][1] = Infinity;
    return spans;
  }

  /** The header's line and then those of its units, if it can be told from the data wherever it stands again. */
  #headerLines({ header, above }: Table): Uint8Array[] {
    if (!header.row || !isUnlikeData(header)) return [];
    const others = above.slice(Math.max(0, header.top - 1)).filter((row) => row !== header.row && !hasValue(row));
    return [header.row, ...others].flatMap(({ span: [start] }) => {
      const run = this.#held.findLast(({ offset }) => offset <= start);
      return run
        ? [new Uint8Array(run.bytes.subarray(start - run.offset, lineAt(run.bytes, start - run.offset)[0]))]
        : [];
    });
  }

  async *#follow(chosen: Table): AsyncGenerator<Run> {
    const [outline, { name, notify }] = [this.#outline, this.#listener];
    const [headerLine, ...subheads] = this.#headerLines(chosen);
    let [table, spans] = [chosen, this.#spansOf(chosen)];
    const [[start]] = spans;
    for await (const run of this.#rest()) {
      const unseen = this.#unseen(run);
      if (unseen && this.#pass(unseen)) {
        this.#judge();
        const same = this.#tables.find((other) =>
          this.#spansOf(other).some(([from, to]) => from <= start && start <= to),
        );
        if (same) [table, spans] = [same, this.#spansOf(same)];
      }
      const bytes = within(run, [[start, spans[0][1]], ...spans.slice(1)]);
      if (headerLine && blankRepeats(bytes, headerLine)) {
        for (const line of subheads) blankRepeats(bytes, line);
        notify({ level: "note", message: `${name}: ${REPEATED_HEADER}` });
      }
      if (run.isLast) tellRest(table, this.#tables, this.#options, this.#listener, outline.countedRows);
      yield { ...run, bytes };
    }
  }
}
