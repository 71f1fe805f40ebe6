// Text that the scanner cannot split as it stands is written again, line for line, so that lines keep their numbers.

import { join } from "../../bytes/chunks.ts";
import type { Run } from "../../bytes/lines.ts";
import { encodeUtf8, utf8 } from "../../bytes/text.ts";

export function linesOf(bytes: Uint8Array): string[] {
  return utf8(bytes).split(/\r\n?|\n/);
}

/** `rewrite` gets the lines of a run, and gives as many. */
export function rewritten(bytes: Uint8Array, rewrite: (lines: string[]) => string[]): Run["bytes"] {
  const lines = linesOf(bytes);
  const ending = lines.at(-1) === "" ? lines.splice(-1) : [];
  return join([encodeUtf8([...rewrite(lines), ...ending].join("\n"))]);
}

export async function* rewrittenRuns(
  runs: AsyncIterable<Run>,
  rewrite: (lines: string[]) => string[],
): AsyncGenerator<Run> {
  for await (const run of runs) yield { ...run, bytes: rewritten(run.bytes, rewrite) };
}

/** A line of tab-separated text. */
export function withTabs(cells: readonly string[]): string {
  return cells.map((cell) => (/^["#]|\t/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join("\t");
}
