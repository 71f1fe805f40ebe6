// A header that was written as a comment, or whose first name starts with `#`.
import type { Body } from "./body.ts";
import { kindOf } from "./cell-kind.ts";
import { bestNames, isUnits } from "./names.ts";
import { isRule, type Row } from "./row.ts";

/** Comments that are tried, from the last one up. */
const MOST_COMMENTS = 5;
const MARK = /^(?:[#%;!]+|\/\/)\s*/;

export interface CommentedHeader {
  names: readonly string[];
  /** The mark stands apart from the first name, so the line may be an ordinary comment. */
  isSpaced: boolean;
}

/** The cells after the mark, and after a label such as `Fields:`. */
function withoutMark(comment: Row, body: Body, aligned: boolean | undefined): Row {
  let cells = [comment.cells[0].replace(MARK, ""), ...comment.cells.slice(1)];
  if (cells[0] === "" && (aligned || cells.length > body.width)) cells = cells.slice(1);
  if (cells.length === body.width + 1 && /:$|^(?:fields|columns|types)$/i.test(cells[0])) cells = cells.slice(1);
  if (cells.length === body.width) cells[0] = cells[0].replace(/^(?:fields|columns): */i, "");
  // Names may have commas between them where the data have blanks.
  if (aligned) cells = cells.map((cell) => cell.replace(/,$/, ""));
  return { ...comment, cells, kinds: undefined };
}

export function commentedHeader(
  comments: readonly Row[],
  body: Body,
  { aligned, header }: { aligned?: boolean; header?: boolean },
): CommentedHeader | undefined {
  const isName = (cell: string): boolean =>
    !/[:=]|\.$/.test(cell.replace(/[([].*/, "")) && !["number", "date"].includes(kindOf(cell));
  const candidates: Row[] = [];
  for (const comment of comments.slice(-MOST_COMMENTS).reverse()) {
    const row = withoutMark(comment, body, aligned);
    const isNames = row.cells.length === body.width && row.cells.some(Boolean) && row.cells.every(isName);
    if (isNames && !isRule(row)) candidates.unshift(row);
    else if (candidates.length > 0 || (row.cells.some(Boolean) && !isRule(row) && !isUnits(row, body))) break;
  }
  const best = bestNames(candidates, body, aligned);
  if (!best) return undefined;
  const { cells } = comments.find(({ line }) => line === best.line) as Row;
  if (cells.length === body.width && /^#(?:[^\s#]| of |$)/.test(cells[0]) && !cells[0].includes(":"))
    return { names: cells, isSpaced: false };
  // A few words over as many columns may be so by chance.
  const isSetOut = /\S(?: {2}|\t)/.test(best.text?.replace(MARK, "") ?? "");
  return header || isSetOut || best.cells.some((name) => /^.$|[_([]/.test(name)) || body.width > (aligned ? 2 : 1)
    ? { names: best.cells, isSpaced: true }
    : undefined;
}
