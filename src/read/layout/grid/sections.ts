// Joins blocks that go on from each other. A blank line alone starts no new table: a header or another shape does.
import { blocksOf } from "./blocks.ts";
import { Body, TOP_ROWS } from "./body.ts";
import { isSentence } from "./cell-kind.ts";
import { isCredit, isFootnote } from "./footer.ts";
import { filledCount, hasValue, isLoneText, isRule, type Row, share, textOf } from "./row.ts";

/** Rows of one shape, whether or not they are a table. */
export interface Section {
  /** In runs that follow each other with nothing between. */
  runs: Row[][];
  body: Body;
  /** Headings and other text between the runs. */
  between: Row[];
}

/** Blocks of text that may stand between two parts of a table, as at the end of a page. */
const MOST_BLOCKS_BETWEEN = 2;
/** A body is judged again for each of this many blocks. */
const MOST_JUDGED_RUNS = 20;

export function rowCount({ runs }: Pick<Section, "runs">): number {
  return runs.reduce((count, run) => count + run[run.length - 1].index - run[0].index + 1, 0);
}

/** The rows start with names of their own, which the section above does not have among its cells. */
function hasOwnHeader(rows: readonly Row[], above: Body, isTitled: boolean): boolean {
  const [row, next] = rows;
  if (!next)
    return (
      !hasValue(row) &&
      above.typed.length > (isTitled ? 0 : 1) &&
      above.compare(row).words.length === above.typed.length
    );
  if (isRule(next) && !hasValue(row)) return true;
  const own = new Body(rows);
  if (own.typed.length === 0) {
    const isWords =
      above.typed.length > 0 &&
      rows.slice(0, 3).every((other) => above.compare(other).words.length === above.typed.length);
    return isWords || (isTitled && above.typed.length === 0);
  }
  const isKnown = row.cells.some((cell, column) => cell && above.rows.some(({ cells }) => cells[column] === cell));
  const isFilled = filledCount(row) >= own.used.length - 1 || isTitled;
  const { fitting } = own.compare(row);
  const hasValues = fitting.length === 1 || (fitting.length > 1 && !fitting.every((cell) => /^\d+$/.test(cell)));
  return own.isNaming(row) && !hasValues && !above.isData(row) && isFilled && !(isKnown && above.rows.length > 2);
}

/** Among words alone, a header shows by a name that the one above has too, and that no row under either has. */
function sharesName([row, ...below]: readonly Row[], { body, runs: [[top, ...data]] }: Section): boolean {
  if (body.typed.length > 0 || below.length === 0 || data.length < 2) return false;
  const others = [...data.slice(0, TOP_ROWS), ...below.slice(0, TOP_ROWS)];
  const isName = (cell: string, column: number): boolean =>
    cell !== "" && cell === top.cells[column] && others.every(({ cells }) => cells[column] !== cell);
  return row.cells.some(isName);
}

/** A few last rows that lack a date which all others have are a balance or the like. */
function isUndated(rows: readonly Row[], { body, runs }: Section): boolean {
  const lacksDate = (column: number): boolean =>
    body.kinds[column].has("date") &&
    body.isAlwaysFilled(column) &&
    rows.every(({ cells }) => cells[0] && !cells[column]);
  return rows.length <= 3 && runs.length === 1 && runs[0].length > 3 && body.typed.some(lacksDate);
}

/** Percentages stand where the section has plain numbers, or the reverse, in every column of values. */
function hasOtherUnits(rows: readonly Row[], body: Body): boolean {
  const percents = (some: readonly Row[], column: number): number =>
    share(some.slice(0, TOP_ROWS), ({ cells }) => Boolean(cells[column]?.endsWith("%")));
  const differs = (column: number): boolean => {
    const [one, other] = [percents(rows, column), percents(body.rows, column)];
    return one !== other && one * other === 0;
  };
  return body.typed.length > 0 && body.typed.every(differs);
}

/** The index of the block's first row that goes on with the section's data, or -1. */
function continuation(section: Section, block: readonly Row[], aligned: boolean | undefined, isLast: boolean): number {
  const { body } = section;
  if (body.width === 1 && block.every(({ cells }) => cells.length === 1)) {
    const isFoot = body.typed.length > 0 && !block.some(hasValue) && (isLast || isCredit(textOf(block[0])));
    return isFoot ? -1 : 0;
  }
  const first = block.findIndex((row) => !isRule(row) && !isLoneText(row));
  const rows = block.slice(first);
  const isAsWide = ({ cells }: Row): boolean => body.rows.some((row) => row.cells.length === cells.length);
  const isSparseRow = (row: Row): boolean => isAsWide(row) && !isRule(row) && !isFootnote(row, body, aligned);
  if (first < 0) return body.hasLoneRows && block.every(isSparseRow) ? 0 : -1;
  if (body.rows.every(isLoneText) && !body.hasLoneRows) return -1;
  const isTitled = block.slice(0, first).some((row) => isLoneText(row) && !(body.hasLoneRows && isAsWide(row)));
  if (isCredit(textOf(block[0])) || hasOwnHeader(rows, body, isTitled) || (isLast && isUndated(rows, section)))
    return -1;
  if ((isTitled && hasOtherUnits(rows, body)) || sharesName(rows, section)) return -1;
  const [row] = rows;
  const { fitting, words } = body.compare(row);
  const isRagged =
    (aligned || row.cells.length < body.width) &&
    fitting.length > 0 &&
    words.length === 0 &&
    !row.cells.some(isSentence) &&
    (body.isFull(row) || block.some(isAsWide) || (!aligned && block.length < 3));
  const isUnlike = (other: Row): boolean => {
    const { fitting, words } = body.compare(other);
    return (
      words.filter((column) => body.isAlwaysFilled(column) && !body.kinds[column].has("text")).length > fitting.length
    );
  };
  const isNotes =
    share(rows.slice(0, 10), isUnlike) > 0.5 && (rows.length > 1 || aligned || isFootnote(row, body, aligned));
  if (isNotes || !(isAsWide(row) || isRagged)) return -1;
  return block.slice(0, first).every(isSparseRow) ? 0 : first;
}

export function sectionsOf(rows: readonly Row[], aligned: boolean | undefined): Section[] {
  const sections: Section[] = [];
  const blocks = blocksOf(rows, aligned);
  for (const block of blocks) {
    let [at, first] = [sections.length, -1];
    while (first < 0 && --at >= Math.max(0, sections.length - 1 - MOST_BLOCKS_BETWEEN)) {
      const { body } = sections[at];
      const isText = (other: Section): boolean =>
        (other.body.typed.length === 0 || rowCount(other) === 1) &&
        other.runs[0].every((row) => row.cells.length !== body.width || isLoneText(row));
      const between = sections.slice(at + 1);
      if (between.length === 0 || (body.typed.length > 0 && between.every(isText)))
        first = continuation(sections[at], block, aligned, block === blocks.at(-1));
    }
    if (first < 0) {
      sections.push({ runs: [block], body: new Body(block), between: [] });
      continue;
    }
    const section = sections[at];
    const passed = [...sections.splice(at + 1).flatMap(({ runs }) => runs.flat()), ...block.slice(0, first)];
    for (const row of passed) section.between.push(row);
    const isShort = section.runs.length < MOST_JUDGED_RUNS && rowCount(section) < TOP_ROWS;
    section.runs.push(block.slice(first));
    if (isShort) section.body = new Body(section.runs.flat());
  }
  return sections;
}
