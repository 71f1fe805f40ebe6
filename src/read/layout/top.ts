// The lines above a table that need no delimiter to be recognised: skipped ones, blanks, comments and `sep=`.
import { lineAt, type Run } from "../bytes/lines.ts";

export interface Top {
  /** The rest of the run in which the table starts; undefined if the text ends first. */
  run?: Run;
  /** Lines passed. */
  lines: number;
  /** What Excel's `sep=` line names. */
  delimiter?: string;
  hasComments: boolean;
  /** The comment on the line just above the table. */
  comment?: Buffer;
}

/** Not `#N/A`, nor the colours or ticket numbers that every line of a list may start with. */
function isComment(text: string, rest: Run, next: number): boolean {
  if (!/^\s*(?:#|\/\/ |% )|^"# /.test(text) || /^#(?:N\/A|[A-Z/0]+[!?])/.test(text)) return false;
  if (/^\W*[#/%](?:\s|$)/.test(text)) return true;
  return /[\r\n][^#\r\n]/.test(rest.bytes.toString("latin1", next - 1, next + 2 ** 16));
}

export async function passTop(runs: AsyncIterator<Run>, skip: number): Promise<Top> {
  const top: Top = { lines: 0, hasComments: false };
  for (let step = await runs.next(); !step.done; step = await runs.next()) {
    const run = step.value;
    for (let at = 0; at < run.bytes.length; top.lines++) {
      const [end, next] = lineAt(run.bytes, at);
      const text = run.bytes.toString("utf8", at, Math.min(end, at + 200));
      const separator = /^"?sep=(.)"?[,;\s]*$/i.exec(text);
      const comment = top.lines >= skip && isComment(text, run, next) ? run.bytes.subarray(at, end) : undefined;
      const isBlank = end - at <= 200 && /^\s*(?:```\w*\s*)?$/.test(text);
      if (top.lines >= skip && !separator && !comment && !isBlank) {
        return { ...top, run: { ...run, bytes: run.bytes.subarray(at) } };
      }
      top.delimiter ??= separator?.[1];
      top.hasComments ||= comment !== undefined && /^#[ #]/.test(text);
      top.comment = comment;
      at = next;
    }
  }
  return top;
}
