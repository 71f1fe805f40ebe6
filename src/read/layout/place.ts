// A header's place among several files that are read as one table.
import type { FormatContext } from "../formats/context.ts";
import type { PartOptions } from "../piece.ts";
import type { Row } from "../scan/engine.ts";
import { totalAmong } from "./footer.ts";
import { findHeader, type Header, type HeaderHints } from "./header.ts";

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
  const total = totalAmong(rows.slice(found.start, -1));
  if (total) found.notes.push(`line ${hints.lineOf(total)} is labelled as a total, and counts like any other row`);
  for (const note of found.notes) notify({ level: "note", message: `${name}: ${note}` });
  return found;
}
