// A header's place among several files that are read as one table.
import type { FormatContext } from "../formats/context.ts";
import type { PartOptions } from "../piece.ts";
import type { Row } from "../scan/engine.ts";
import { totalAmong } from "./footer.ts";
import { findHeader, type Header, type HeaderHints } from "./header.ts";
import { share } from "./look.ts";

/** As when a spreadsheet has opened delimited text without splitting it, and saved it again. */
function holdsWholeRows(names: readonly string[], rows: readonly Row[]): boolean {
  const delimiter = names.length === 1 && /[,;\t](?! )/.exec(names[0])?.[0];
  if (!delimiter) return false;
  const width = names[0].split(delimiter).length;
  return share(rows, ({ cells }) => cells[0].split(delimiter).length >= width) > 0.9;
}

/** The header of a file. A later file may repeat the first one's header, or go on with no header at all. */
export function headerOf(
  rows: readonly Row[],
  hints: Omit<HeaderHints, "header" | "startsHere">,
  { header, skip, earlierNames }: PartOptions,
  { name, notify }: FormatContext,
): Header {
  const find = (given: boolean | undefined): Header =>
    findHeader(rows, { ...hints, header: given, startsHere: skip !== undefined });
  let found = find(header);
  if (earlierNames && header === undefined && (found.isGuess || !found.hasNames)) {
    const named = find(true);
    const repeats =
      named.names.some(Boolean) &&
      named.names.filter((text) => text && earlierNames.includes(text)).length * 2 > named.names.length;
    found = repeats ? named : find(false);
  }
  const total = totalAmong(rows.slice(found.start));
  if (total) found.notes.push(`line ${hints.lineOf(total)} is labelled as a total, and counts like any other row`);
  if (holdsWholeRows(found.names, rows.slice(found.start)))
    found.notes.push(
      "each row seems to stand whole in one cell, and is read so; split it into columns, or remove its quotes",
    );
  for (const note of found.notes) notify({ level: "note", message: `${name}: ${note}` });
  return found;
}
