// Leaves out the rows that sum up others, as a table's batches pass. docs/reading.md gives the rules and their limits.
import { TEXT } from "../../cells/kinds.ts";
import type { DecimalMark } from "../../cells/number.ts";
import { type Batch, lineOf } from "../batch/batch.ts";
import { wordAt } from "../batch/dictionary.ts";
import { addEvidence, type Evidence, noEvidence } from "../batch/evidence.ts";
import { spell } from "../batch/limits.ts";
import type { Notice } from "../batch/notice.ts";
import { withoutRows } from "../batch/select.ts";
import { FOOT_ROWS, HEAD_ROWS } from "../batch/source.ts";
import type { Findings } from "./findings.ts";
import { findAtFoot, suspectsAtFoot } from "./foot.ts";
import { type Grid, gridOf } from "./grid.ts";
import { hintOf, isPlainlyTotal, isWorded } from "./label.ts";
import { Rows } from "./rows.ts";
import { findTotals } from "./search.ts";
import { spreadOf } from "./weigh.ts";

/** Every table is searched in its first rows. If they hold a total, it is searched throughout, a window at a time. */
const HEAD = { rows: HEAD_ROWS, cells: 1_000_000 };
const WINDOW = { rows: 500_000, cells: 4_000_000 };
/** Between the head and the foot, labels are looked for only among this many words of a batch's column. */
const MOST_WORDS = 200;
/** More rows than this share one warning. */
const MOST_WARNINGS = 3;

export interface TotalsOptions {
  /** The input, as messages name it. */
  file: string;
  decimal?: DecimalMark | undefined;
  delimiter?: string | undefined;
  notify(notice: Notice): void;
}

/** The first row is above the sum of all the others, as is the total of a table that goes on. */
function topExceeds({ measures, filledRows }: Grid): boolean {
  const rest = filledRows.slice(1);
  return measures.some((measure) => measure.values[filledRows[0]] > spreadOf(measure, rest).size);
}

/** One input's totals. */
export class Totals {
  /** Set by `finish`: a row at the foot can be judged only if the input is read again, with every column. */
  needsAll = false;
  readonly #options: TotalsOptions;
  #limit: typeof HEAD | undefined = HEAD;
  #held: Batch[] = [];
  #heldRows = 0;
  /** Of the rows that have been handed on, by position. */
  readonly #evidence: Evidence[] = [];
  #hasPassed = false;
  #hasSkipped = false;
  readonly #confirmed = new Set<string>();
  readonly #seenWords = new Set<number>();
  readonly #leftOut: { line: number; what: string }[] = [];
  readonly #doubts = new Map<number, string>();

  constructor(options: TotalsOptions) {
    this.#options = options;
  }

  /** While this holds, batches must have every column, so that a choice of columns never changes a figure. */
  get readsAll(): boolean {
    return this.#limit !== undefined;
  }

  /** Gives the batches that are ready. `isWhole` says that no column was passed over. */
  add(batch: Batch, isWhole: boolean): Batch[] {
    this.#held.push(batch);
    this.#heldRows += batch.rows;
    this.#hasSkipped ||= !isWhole;
    const most = (limit: typeof HEAD): number =>
      Math.max(2 * FOOT_ROWS, Math.min(limit.rows, Math.floor(limit.cells / batch.columns.length)));
    if (this.#limit === HEAD && this.#heldRows > most(HEAD)) {
      const rows = new Rows(this.#held, 0, most(HEAD));
      const grid = this.#gridOf(rows);
      const { totals, doubted } = findTotals(grid, new Set());
      const hasTop = grid.hintAt(grid.filledRows[0] ?? 0) !== undefined && topExceeds(grid);
      this.#limit = totals.size > 0 || hasTop ? WINDOW : undefined;
      if (!this.#limit) this.#apply(rows, grid, { totals, doubted: doubted.filter((row) => row < rows.count - 1) });
    }
    if (this.#limit === WINDOW && this.#heldRows > most(WINDOW)) {
      this.#search(true);
      if (this.#leftOut.length === 0) this.#limit = undefined;
    } else if (this.#limit) return [];
    return this.#release(FOOT_ROWS);
  }

  finish(): Batch[] {
    if (this.#limit && this.#heldRows > 0) this.#search(false);
    if (this.#hasPassed) this.#searchFoot();
    const batches = this.#release(0);
    if (!this.needsAll) this.#tell();
    return batches;
  }

  #gridOf(rows: Rows): Grid {
    return gridOf(rows, this.#options.decimal, this.#options.delimiter === ";" ? "," : ".");
  }

  #search(goesOn: boolean): void {
    const rows = new Rows(this.#held, 0, this.#heldRows);
    const grid = this.#gridOf(rows);
    const findings = findTotals(grid, this.#confirmed);
    const [top = 0] = grid.filledRows;
    if (goesOn && !this.#hasPassed && isWorded(grid.hintAt(top)) && topExceeds(grid)) findings.totals.set(top, "Total");
    this.#apply(rows, grid, findings);
  }

  #searchFoot(): void {
    const rows = new Rows(this.#held, Math.max(0, this.#heldRows - FOOT_ROWS), this.#heldRows);
    const grid = this.#gridOf(rows);
    const suspects = suspectsAtFoot(grid);
    this.needsAll = suspects.length > 0 && this.#hasSkipped;
    if (suspects.length === 0) return;
    const evidence = structuredClone(this.#evidence);
    for (const batch of this.#held) addBatch(evidence, batch);
    this.#apply(rows, grid, findAtFoot(grid, suspects, evidence, this.#confirmed));
  }

  #apply(rows: Rows, grid: Grid, { totals, doubted }: Findings): void {
    for (const row of doubted) this.#doubts.set(lineOf(...rows.locate(row)), grid.hintAt(row)?.text ?? "");
    const dropped = new Map(this.#held.map((batch) => [batch, new Set<number>()]));
    for (const [at, what] of totals) {
      const [batch, row] = rows.locate(at);
      dropped.get(batch)?.add(row);
      this.#leftOut.push({ line: lineOf(batch, row), what });
      this.#doubts.delete(lineOf(batch, row));
    }
    this.#held = [...dropped].map(([batch, set]) => (set.size > 0 ? withoutRows(batch, set) : batch));
    this.#heldRows -= totals.size;
  }

  #release(kept: number): Batch[] {
    const ready: Batch[] = [];
    while (this.#held.length > 0 && this.#heldRows - this.#held[0].rows >= kept) {
      const [batch] = this.#held.splice(0, 1);
      this.#heldRows -= batch.rows;
      this.#hasPassed = true;
      addBatch(this.#evidence, batch);
      if (!this.#limit && this.#doubts.size === 0) this.#lookForLabels(batch);
      if (batch.rows > 0) ready.push(batch);
    }
    return ready;
  }

  #lookForLabels(batch: Batch): void {
    for (const { words, tags } of batch.columns.flatMap((cells) => cells ?? [])) {
      for (let id = 0; words && words.dictionary.size <= MOST_WORDS && id < words.dictionary.size; id++) {
        const hash = words.dictionary.hashes[2 * id];
        if (this.#seenWords.size > 50 * MOST_WORDS || this.#seenWords.has(hash)) continue;
        this.#seenWords.add(hash);
        const text = wordAt(words.dictionary, id);
        const row = isPlainlyTotal(hintOf(text)) ? words.ids.indexOf(id) : -1;
        if (tags[row] === TEXT) this.#doubts.set(lineOf(batch, row), text);
      }
    }
  }

  #tell(): void {
    const { file, notify } = this.#options;
    const tell = (level: Notice["level"], line: number, what: string): void =>
      notify({ level, message: `${file}, line ${line}: ${what}` });
    const rows = this.#leftOut.sort((a, b) => a.line - b.line);
    if (rows.length > MOST_WARNINGS) {
      const lines =
        rows
          .slice(1, 5)
          .map(({ line }) => line)
          .join(", ") + (rows.length > 5 ? ", ..." : "");
      tell(
        "warning",
        rows[0].line,
        `this row and ${spell(rows.length - 1)} more (lines ${lines}) are totals of other rows, and are left out; --keep-totals keeps them`,
      );
    } else
      for (const { line, what } of rows)
        tell("warning", line, `this row is a ${what} of other rows, and is left out; --keep-totals keeps it`);
    for (const [line, text] of [...this.#doubts].slice(0, MOST_WARNINGS)) {
      const why = isWorded(hintOf(text))
        ? "is labelled as a total, but the figures do not show it to be one"
        : "is the sum of the other rows, perhaps by chance";
      tell("note", line, `the row ${JSON.stringify(text)} ${why}, so it is kept; --where can leave it out`);
    }
  }
}

function addBatch(evidence: Evidence[], { columns }: Batch): void {
  columns.forEach((cells, position) => {
    evidence[position] ??= noEvidence();
    if (cells) addEvidence(evidence[position], { sightings: cells.evidence.sightings, units: [] });
  });
}
