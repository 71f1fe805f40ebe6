// Which sections are tables, and which are prose, footnotes or details of the export.
import { isYear, TOP_ROWS } from "./body.ts";
import { isSentence, isValue } from "./cell-kind.ts";
import { isCredit } from "./footer.ts";
import type { Header } from "./header.ts";
import { isLoneText, kindAt, type Row, share, textOf } from "./row.ts";
import { rowCount, type Section } from "./sections.ts";

/** A section, read as if it were a table. */
export interface Trial {
  section: Section;
  header: Header;
  /** Its rows of data. */
  runs: Row[][];
}

/** With fewer rows, a section that has no plain names is no table, unless there is no other. */
const FEWEST_UNNAMED_ROWS = 5;
const MOST_DETAILS = 100;

/** The column's cells are of one kind of value. Among many rows, years and dates may be mixed. */
function isPure(rows: readonly Row[], column: number): boolean {
  const kinds = rows.map((row) => kindAt(row, column)).filter((kind) => kind !== "empty" && kind !== "marker");
  const dates = share(kinds, (kind) => kind === "date");
  return share(kinds, isValue) >= 0.75 && (dates >= 0.75 || dates <= 0.25 || rows.length > 12);
}

/** Rows such as `Unit,kg`, in which a label stands where a table below has dates or numbers. */
function isDetails({ section: { runs, body }, header }: Trial, later: readonly Trial[]): boolean {
  const table = later.find(({ section }) => section.body.typed[0] === 0)?.section;
  if (!table || rowCount({ runs }) > MOST_DETAILS) return false;
  const rows = runs.flat().filter((row) => !isLoneText(row));
  const labels = new Set(rows.map(({ cells }) => cells[0]));
  const isAsWide = body.width === table.body.width;
  const isLabelled = rows.every((row) => kindAt(row, 0) === "text") && labels.size >= 0.75 * rows.length;
  if (!isLabelled || !(body.used.length <= 2 || isAsWide || body.used.length === table.body.used.length)) return false;
  const next = later[0].section;
  const isAttached = table === next && !next.runs[0][0].isApart;
  const isTitled = isLoneText(next.runs[0][0]);
  if (body.typed.length === 0) return !isTitled || isAttached;
  const isMixed = body.typed.some((column) => rows.slice(1).some((row) => kindAt(row, column) === "text"));
  const names = header.names.filter(Boolean);
  return isMixed || new Set(names).size < names.length || (isAttached && !isTitled && !isAsWide);
}

/** It has a word or a year over each column. */
function isPlainlyNamed({ header: { hasNames, row, names }, section: { body } }: Trial): boolean {
  if (!row) return hasNames;
  const hasValues = row.cells.some((cell, column) => isValue(kindAt(row, column)) && !isYear(Number(cell)));
  // Indented names leave the labels of the rows without one.
  const cells = row.text?.startsWith("  ") && names[0] === "" ? names : row.cells;
  return !hasValues && body.used.every((column) => column === 0 || cells[column]);
}

function isText(trial: Trial, aligned: boolean | undefined): boolean {
  const { body, runs } = trial.section;
  const rows = trial.runs.flat().slice(0, TOP_ROWS);
  if (rows.length === 0 || isCredit(textOf(runs[0][0]))) return true;
  if (share(rows, ({ cells }) => cells[0].endsWith(":")) > 0.5) return true;
  const pure = body.typed.filter((column) => isPure(rows, column)).length;
  const isEven = share(rows, ({ cells }) => cells.length === body.width) >= 0.75;
  const isNarrow = body.used.length <= 2;
  if (rows.length === 1) return !isPlainlyNamed(trial) || isNarrow || pure < (aligned ? 2 : 1);
  if (!isEven && !isPlainlyNamed(trial) && rows.length < FEWEST_UNNAMED_ROWS) return true;
  // Lines of prose with numbers in them look much like aligned text.
  if (pure > 0 && trial.header.hasNames)
    return (
      Boolean(aligned) && (isPlainlyNamed(trial) ? !isEven && rows.length < 3 : rows.length < 2 * FEWEST_UNNAMED_ROWS)
    );
  if (isNarrow && share(rows, ({ cells }) => cells.some(isSentence)) > 0.5) return true;
  if (pure > 0) return false;
  if (aligned || !isEven || body.typed.length > 0) return true;
  const isMixed = isNarrow && rows.some((row) => isValue(kindAt(row, 1)));
  return isMixed || ((!trial.header.row || trial.header.isGuess) && (body.used.length < 2 || rows.some(isLoneText)));
}

/** For each section, whether it is a table. At least one is. */
export function whichAreTables(trials: readonly Trial[], aligned: boolean | undefined): boolean[] {
  const likely = trials.filter(
    (trial, at) => !isText(trial, aligned) && !isDetails(trial, trials.slice(at + 1, at + 4)),
  );
  const mostRows = likely.reduce((most, trial) => Math.max(most, rowCount(trial)), 0);
  const fewestRows = likely.some(({ header }) => header.hasNames)
    ? FEWEST_UNNAMED_ROWS
    : Math.min(FEWEST_UNNAMED_ROWS, mostRows);
  const tables = new Set(likely.filter((trial) => trial.header.hasNames || rowCount(trial) >= fewestRows));
  // Nobody writes so many rows of details for so small a table.
  for (const trial of trials) {
    if (rowCount(trial) > MOST_DETAILS + 10 * mostRows && share(trial.runs.flat(), isLoneText) < 0.2) tables.add(trial);
  }
  const size = (trial: Trial): number =>
    rowCount(trial) * (trial.section.body.used.length + 4 * trial.section.body.typed.length);
  if (tables.size === 0)
    tables.add(trials.reduce((largest, trial) => (size(trial) >= size(largest) ? trial : largest)));
  return trials.map((trial) => tables.has(trial));
}
