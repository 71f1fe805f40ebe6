// How many cells a text takes on a terminal.
import { eastAsianWidth } from "get-east-asian-width";

const ELLIPSIS = "…";
const ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
// Emoji joiners, selectors and skin tones, and conjoining Hangul: here a width is not the sum of its parts.
const SEQUENCE_PART = /\u200d|\ufe0f|\u20e3|\p{Emoji_Modifier}|[\u1100-\u11ff]/u;

let sequenceWidth: ((text: string) => number) | undefined;
let segmenter: Intl.Segmenter | undefined;

/** Loads what measuring the texts in `content` needs. string-width takes as long to load as Node does to start. */
export async function prepareToMeasure(content: unknown): Promise<void> {
  if (SEQUENCE_PART.test(JSON.stringify(content))) sequenceWidth = (await import("string-width")).default;
}

export function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  if (sequenceWidth) return sequenceWidth(text);
  let width = 0;
  for (const character of text.replace(ZERO_WIDTH, "")) width += eastAsianWidth(character.codePointAt(0) as number);
  return width;
}

/** The width of the widest. */
export function widest(texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

const padding = (text: string, width: number): string => " ".repeat(Math.max(0, width - widthOf(text)));

export function padEnd(text: string, width: number): string {
  return text + padding(text, width);
}

export function padStart(text: string, width: number): string {
  return padding(text, width) + text;
}

function graphemes(text: string): string[] {
  if (ASCII.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function take(parts: string[], width: number): string[] {
  let used = 0;
  const end = parts.findIndex((part) => {
    used += widthOf(part);
    return used > width;
  });
  return end < 0 ? parts : parts.slice(0, end);
}

export function clipEnd(text: string, width: number): string {
  return widthOf(text) <= width ? text : take(graphemes(text), width - 1).join("") + ELLIPSIS;
}

/** For names, which often share their start and differ at their end. */
export function clipMiddle(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const parts = graphemes(text);
  const head = take(parts, Math.floor(width / 2)).join("");
  const tail = take(parts.reverse(), width - 1 - widthOf(head)).reverse();
  return head + ELLIPSIS + tail.join("");
}

/** Breaks a sentence into lines at its spaces. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").map((part) => clipMiddle(part, width))) {
    const last = lines.length - 1;
    if (last >= 0 && widthOf(`${lines[last]} ${word}`) <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
