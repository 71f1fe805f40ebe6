// The header again, further down: files were joined end to end, or a report has one on each page.
import { CR, LF, type Run } from "../bytes/lines.ts";
import type { FormatContext } from "../formats/context.ts";
import type { Row } from "../scan/engine.ts";
import type { Header } from "./header.ts";
import { lookOf } from "./look.ts";

const BYTE_ORDER_MARK = Buffer.from("\ufeff");
const SPACE = 32;
const SAMPLE_BYTES = 4096;
const SHORTEST_NEEDLE = 4;

/** The header is one line that no row of data could be. The top of a list of words may well be in the list. */
export function isUnlikeData(header: Header): header is Header & { row: Row } {
  const cells = header.row?.cells ?? [];
  return !header.isGuess && cells.some((cell) => lookOf(cell) === "text") && !/[\r\n]/.test(cells.join());
}

/** A search is fastest from a byte that the data seldom have. Gives its place in the header. */
function rarestPlace(header: Buffer, data: Buffer): number {
  const counts = new Int32Array(256);
  for (const byte of data.subarray(0, SAMPLE_BYTES)) counts[byte]++;
  const starts = header.subarray(0, Math.max(1, header.length - SHORTEST_NEEDLE + 1));
  return starts.reduce((rarest, byte, at) => (counts[byte] < counts[header[rarest]] ? at : rarest), 0);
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
    const skipped = bytes.length > 16 * SAMPLE_BYTES ? rarestPlace(header, bytes) : 0;
    const needle = header.subarray(skipped);
    for (let found = bytes.indexOf(needle, skipped); found >= 0; found = bytes.indexOf(needle, found + 1)) {
      const [at, end] = [found - skipped, found + needle.length];
      if (!isEdge(end) || !header.equals(bytes.subarray(at, end))) continue;
      const marked = at - BYTE_ORDER_MARK.length;
      const start = marked >= 0 && BYTE_ORDER_MARK.equals(bytes.subarray(marked, at)) ? marked : at;
      if (!isEdge(start - 1)) continue;
      bytes.fill(SPACE, start, end);
      notify({ level: "note", message: `${name}: the header is repeated further down, and those lines are left out` });
    }
    yield run;
  }
}
