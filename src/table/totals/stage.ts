// Leaves out the rows that sum up others, as a table's batches pass. docs/reading.md gives the rules and their limits.
import type { DecimalMark } from "../../cells/number.ts";
import { type Batch, lineOf } from "../batch/batch.ts";
import { addEvidence, type Evidence, noEvidence } from "../batch/evidence.ts";
import type { Notice } from "../batch/notice.ts";
import { withoutRows } from "../batch/select.ts";
import { FOOT_ROWS, HEAD_ROWS } from "../batch/source.ts";
import { balanceAt, type Findings } from "./findings.ts";
import { findAtFoot, suspectsAtFoot } from "./foot.ts";
import { type Grid, gridOf } from "./grid.ts";
import { isWorded } from "./label.ts";
import { Rows } from "./rows.ts";
import { findTotals } from "./search.ts";
import { noticesOf, type Outcome } from "./tell.ts";
import { Watch } from "./watch.ts";
import { spreadOf } from "./weigh.ts";

/**
 * A table that ends within `HEAD` is searched whole, and a longer one in its first `PROBED_ROWS`. If they hold a total, or
 * its foot shows subtotals, it is searched throughout, a window at a time. Only the head and the foot have a say in that,
 * since only they are always read with every column.
 */
const HEAD = { rows: HEAD_ROWS, cells: 1_000_000 };
/** Fewer do where the foot can still ask for a second reading. */
const PROBED_ROWS = 2000;
const WINDOW = { rows: 500_000, cells: 4_000_000 };

export interface TotalsOptions {
  /** The input, as messages name it. */
  file: string;
  decimal?: DecimalMark | undefined;
  delimiter?: string | undefined;
  /** `head` is where the search starts. `only head` says that the input cannot be read again. */
  reach: "head" | "only head" | "throughout";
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
  /** Set by `finish`: the foot shows subtotals, which can be left out only if the input is read again. */
  needsSearch = false;
  readonly #options: TotalsOptions;
  #limit: typeof HEAD | undefined;
  #held: Batch[] = [];
  #heldRows = 0;
  /** Of the rows that have been handed on, by position. */
  readonly #evidence: Evidence[] = [];
  #hasPassed = false;
  #hasSkipped = false;
  readonly #confirmed = new Set<string>();
  #watch: Watch | undefined;
  readonly #outcome: Outcome = { leftOut: [], doubts: new Map() };

  constructor(options: TotalsOptions) {
    this.#options = options;
    this.#limit = options.reach === "throughout" ? WINDOW : HEAD;
  }

  /** While this holds, batches must have every column, so that a choice of columns never changes a figure. */
  get readsAll(): boolean {
    return this.#limit !== undefined;
  }

  /** `readsAll` is likely to hold for many more batches. */
  get searchesOn(): boolean {
    return this.#limit === WINDOW;
  }

  /** Gives the batches that are ready. `isWhole` says that no column was passed over. */
  add(batch: Batch, isWhole: boolean): Batch[] {
    this.#held.push(batch);
    this.#heldRows += batch.rows;
    this.#hasSkipped ||= !isWhole;
    const most = (limit: typeof HEAD): number =>
      Math.max(2 * FOOT_ROWS, Math.min(limit.rows, Math.floor(limit.cells / batch.columns.length)));
    if (this.#limit === HEAD && this.#heldRows > most(HEAD)) {
      const rows = new Rows(
        this.#held,
        0,
        Math.min(most(HEAD), this.#options.reach === "head" ? PROBED_ROWS : Infinity),
      );
      const grid = this.#gridOf(rows);
      const { totals, doubted } = findTotals(grid, new Set());
      const hasTop = grid.hintAt(grid.filledRows[0] ?? 0) !== undefined && topExceeds(grid);
      this.#watch = new Watch(grid);
      this.#limit = totals.size > 0 || hasTop ? WINDOW : undefined;
      if (!this.#limit) this.#apply(rows, grid, { totals, doubted: doubted.filter((row) => row < rows.count - 1) });
    }
    if (this.#limit === WINDOW && this.#heldRows > most(WINDOW)) {
      this.#search(true);
      if (this.#outcome.leftOut.length === 0) this.#limit = undefined;
    } else if (this.#limit) return [];
    return this.#release(FOOT_ROWS);
  }

  finish(): Batch[] {
    if (this.#limit && this.#heldRows > 0) this.#search(false);
    const foot = this.#hasPassed || !this.#limit ? this.#searchFoot() : undefined;
    const batches = this.#release(0);
    const { reach, file, notify } = this.#options;
    const hasSubtotals = foot === "labelled" || (foot === "suspect" && this.#outcome.unsearched !== undefined);
    this.needsSearch = hasSubtotals && reach === "head" && !this.#limit && !this.needsAll;
    if (!this.needsAll && !this.needsSearch) for (const notice of noticesOf(this.#outcome, file)) notify(notice);
    return batches;
  }

  #gridOf(rows: Rows): Grid {
    return gridOf(rows, this.#options.decimal, this.#options.delimiter === ";" ? "," : ".");
  }

  #search(goesOn: boolean): void {
    const rows = new Rows(this.#held, 0, this.#heldRows);
    const grid = this.#gridOf(rows);
    const findings = findTotals(grid, this.#confirmed);
    this.#watch ??= new Watch(grid);
    const [top = 0] = grid.filledRows;
    if (goesOn && !this.#hasPassed && isWorded(grid.hintAt(top)) && topExceeds(grid)) findings.totals.set(top, "Total");
    this.#apply(rows, grid, findings);
  }

  /** Tells whether some row there may sum up others, and whether one that is labelled so is left unexplained. */
  #searchFoot(): "suspect" | "labelled" | undefined {
    const rows = new Rows(this.#held, Math.max(0, this.#heldRows - FOOT_ROWS), this.#heldRows);
    const grid = this.#gridOf(rows);
    const suspects = suspectsAtFoot(grid);
    this.needsAll = suspects.length > 0 && this.#hasSkipped;
    if (suspects.length === 0) return undefined;
    const evidence = structuredClone(this.#evidence);
    for (const batch of this.#held) addBatch(evidence, batch);
    const findings = findAtFoot(grid, suspects, evidence, this.#confirmed);
    const isUnexplained = suspects.some((row) => grid.hintAt(row)?.kind === "total" && !findings.totals.has(row));
    this.#apply(rows, grid, findings);
    return isUnexplained ? "labelled" : "suspect";
  }

  #apply(rows: Rows, grid: Grid, { totals, doubted }: Findings): void {
    const { leftOut, doubts } = this.#outcome;
    for (const row of doubted)
      doubts.set(lineOf(...rows.locate(row)), balanceAt(grid, row) ?? grid.hintAt(row)?.text ?? "");
    const dropped = new Map(this.#held.map((batch) => [batch, new Set<number>()]));
    for (const [at, what] of totals) {
      const [batch, row] = rows.locate(at);
      dropped.get(batch)?.add(row);
      leftOut.push({ line: lineOf(batch, row), what });
      doubts.delete(lineOf(batch, row));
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
      if (!this.#limit) this.#lookAt(batch);
      addBatch(this.#evidence, batch);
      if (batch.rows > 0) ready.push(batch);
    }
    return ready;
  }

  #lookAt(batch: Batch): void {
    const { doubts, unsearched } = this.#outcome;
    const sum = unsearched === undefined ? this.#watch?.findSum(batch, this.#evidence) : undefined;
    if (sum !== undefined) this.#outcome.unsearched = lineOf(batch, sum);
    const labelled = doubts.size === 0 && this.#watch?.findLabel(batch);
    if (labelled) doubts.set(lineOf(batch, labelled[0]), labelled[1]);
  }
}

function addBatch(evidence: Evidence[], { columns }: Batch): void {
  columns.forEach((cells, position) => {
    evidence[position] ??= noEvidence();
    if (cells) addEvidence(evidence[position], { sightings: cells.evidence.sightings, units: [] });
  });
}
