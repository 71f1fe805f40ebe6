// The header again, further down: files were joined end to end, or a report has one on each page.
import { CR, LF, type Run } from "../bytes/lines.ts";
import type { FormatContext } from "../formats/context.ts";
import type { Row } from "../scan/engine.ts";
import type { Header } from "./header.ts";
import { lookOf } from "./look.ts";

const BYTE_ORDER_MARK = Buffer.from("\ufeff");
const SPACE = 32;

/** The header is one line that no row of data could be. The top of a list of words may well be in the list. */
export function isUnlikeData(header: Header): header is Header & { row: Row } {
  const cells = header.row?.cells ?? [];
  return !header.isGuess && cells.some((cell) => lookOf(cell) === "text") && !/[\r\n]/.test(cells.join());
}

/** Blanks each line that is the header. The lines keep their numbers. */
export async function* withoutRepeats(
  runs: AsyncIterable<Run>,
  line: string,
  { name, notify }: FormatContext,
): AsyncGenerator<Run> {
  const header = Buffer.from(line);
  for await (const run of runs) {
    const { bytes } = run;
    const isEdge = (at: number): boolean => (bytes[at] ?? LF) === LF || bytes[at] === CR;
    for (let at = bytes.indexOf(header); at >= 0; at = bytes.indexOf(header, at + header.length)) {
      const [marked, end] = [at - BYTE_ORDER_MARK.length, at + header.length];
      const start = marked >= 0 && BYTE_ORDER_MARK.equals(bytes.subarray(marked, at)) ? marked : at;
      if (!isEdge(start - 1) || !isEdge(end)) continue;
      bytes.fill(SPACE, start, end);
      notify({ level: "note", message: `${name}: the header is repeated further down, and those lines are left out` });
    }
    yield run;
  }
}
