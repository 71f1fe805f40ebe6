// What a reader is told of the rows that were left out, and of those that were kept in doubt.
import { spell } from "../batch/limits.ts";
import type { Notice } from "../batch/notice.ts";
import { hintOf, isBalanceLabel, isWorded } from "./label.ts";

/** More rows than this share one warning. */
const MOST_WARNINGS = 3;

export interface Outcome {
  leftOut: { line: number; what: string }[];
  /** The labels of the rows that are kept, by line. */
  doubts: Map<number, string>;
  /** The line of a subtotal in the rows that were not searched. */
  unsearched?: number | undefined;
}

function reasonToDoubt(label: string): string {
  if (isBalanceLabel(label)) return "is labelled as a balance, but has the form of the other rows";
  return isWorded(hintOf(label))
    ? "is labelled as a total, but the figures do not show it to be one"
    : "is the sum of the other rows, perhaps by chance";
}

export function noticesOf({ leftOut, doubts, unsearched }: Outcome, file: string): Notice[] {
  const notices: Notice[] = [];
  const tell = (level: Notice["level"], line: number, what: string): void =>
    void notices.push({ level, message: `${file}, line ${line}: ${what}` });
  const rows = leftOut.sort((a, b) => a.line - b.line);
  if (rows.length > MOST_WARNINGS) {
    const lines = rows.slice(1, 5).map(({ line }) => line);
    const others = `${spell(rows.length - 1)} more (lines ${lines.join(", ")}${rows.length > 5 ? ", ..." : ""})`;
    const fate = "are totals of other rows, and are left out; --keep-totals keeps them";
    tell("warning", rows[0].line, `this row and ${others} ${fate}`);
  } else
    for (const { line, what } of rows)
      tell("warning", line, `this row is a ${what} of other rows, and is left out; --keep-totals keeps it`);
  if (unsearched !== undefined) {
    const fate = "but it and any like it are counted as data; --where can leave them out";
    tell("warning", unsearched, `this row is the sum of the rows above it, ${fate}`);
  }
  for (const [line, label] of [...doubts].filter(([line]) => line !== unsearched).slice(0, MOST_WARNINGS)) {
    const why = reasonToDoubt(label);
    tell("note", line, `the row ${JSON.stringify(label)} ${why}, so it is kept; --where can leave it out`);
  }
  return notices;
}
