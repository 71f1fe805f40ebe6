// The lines above a table that need no delimiter to be recognised: skipped ones, blanks, comments and `sep=`.
import { lineAt, type Run } from "../../bytes/lines.ts";
import { latin1, utf8 } from "../../bytes/text.ts";
import { Attributes } from "./arff.ts";
import { type Comment, withComment } from "./outline.ts";

export interface Preamble {
  /** The rest of the run in which the table starts; undefined if the text ends first. */
  run?: Run;
  /** Lines passed. */
  lines: number;
  /** What Excel's `sep=` line names. */
  delimiter?: string;
  /** The marks that its comments start with, and the last of those comments. */
  marks: Set<string>;
  comments: Comment[];
  /** The columns that an ARFF file declares. */
  attributes?: Attributes;
}

/** Enough of a line to tell what it is. */
const LINE_START = 200;
/** Bytes that are searched for the end of the comments. */
const LOOKAHEAD = 2 ** 16;

/** Not `#N/A`, nor the colours or ticket numbers that every line of a list may start with. */
function isComment(text: string, rest: Run, next: number, { marks }: Preamble): boolean {
  if (marks.has(text[0]) && text[0] !== "#")
    return text[0] !== ";" || !/^;[^;]*;/.test(text) || /^;[ ;]{0,3}\p{L}+ /u.test(text);
  // A rule stands under a header such as `% time`, and not under a comment.
  if (text[0] === "%" && latin1(rest.bytes.subarray(next, next + 3)) === "---") return false;
  if (/^%(?:\s|%|$)/.test(text) || (text[0] === "@" && marks.has("#"))) return !/^% ?\w*[,;\t]/.test(text);
  if (/^[;!][^;!]*\p{L}[^;!]*$/u.test(text)) return rest.bytes[next] === text.charCodeAt(0);
  if (!/^\s*(?:#|\/\/ )|^"# /.test(text) || /^#(?:N\/A|[A-Z/0]+[!?])/.test(text)) return false;
  if (/^\W*[#/](?:\s|$)/.test(text)) return true;
  return /[\r\n][^#\r\n]/.test(latin1(rest.bytes.subarray(next - 1, next + LOOKAHEAD)));
}

/** The first line from here on that is no comment declares a relation. */
function startsArff(text: string, { bytes }: Run, at: number): boolean {
  if (!/^\s*(?:%|@relation\s)/i.test(text)) return false;
  const lines = latin1(bytes.subarray(at, at + LOOKAHEAD)).split(/[\r\n]/);
  return /^@relation\s/i.test(lines.map((line) => line.trim()).find((line) => line && line[0] !== "%") ?? "");
}

export async function passPreamble(runs: AsyncIterator<Run>, skip: number): Promise<Preamble> {
  const preamble: Preamble = { lines: 0, marks: new Set(), comments: [] };
  for (let step = await runs.next(); !step.done; step = await runs.next()) {
    const run = step.value;
    for (let at = 0, end = 0, next = 0; at < run.bytes.length; at = next, preamble.lines++) {
      [end, next] = lineAt(run.bytes, at);
      if (preamble.lines < skip) continue;
      const text = utf8(run.bytes.subarray(at, Math.min(end, at + LINE_START)));
      if (
        !preamble.attributes &&
        (preamble.comments.length === 0 || /^@relation/i.test(text)) &&
        startsArff(text, run, at)
      )
        preamble.attributes = new Attributes();
      if (preamble.attributes?.takes(utf8(run.bytes.subarray(at, end)))) continue;
      const separator = /^"?sep=(.)"?[,;\s]*$/i.exec(text);
      if (separator) preamble.delimiter ??= separator[1];
      else if (!preamble.attributes && isComment(text, run, next, preamble)) {
        const mark = /^(?:#(?=[ #])|[%;!]|\/\/)/.exec(text);
        if (mark) preamble.marks.add(mark[0]);
        preamble.comments = withComment(preamble.comments, run.bytes.subarray(at, end), preamble.lines + 1);
      } else if (end - at > LINE_START || !/^\s*(?:```\w*\s*)?$/.test(text))
        return { ...preamble, run: { ...run, bytes: run.bytes.subarray(at) } };
    }
  }
  return preamble;
}
