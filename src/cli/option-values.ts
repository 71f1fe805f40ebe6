// Reads an option's text into its value. Each parser throws commander's error, which adds the flag to the message.

import { InvalidArgumentError } from "commander";
import { DELIMITER_NAMES } from "../read/layout/text/delimiter-names.ts";
import type { Flags } from "./call.ts";

const COLUMN_TYPES = ["number", "text", "date", "h:mm", "m:ss"];

/** Splits at commas. A name keeps a comma that follows a backslash, or stands in double quotes as in CSV. */
function splitList(text: string): string[] {
  const item = /\s*"((?:[^"]|"")*)"(:[\w.]+)?\s*(?:,|$)|((?:\\,|[^,])*)(?:,|$)/y;
  const names: string[] = [];
  while (item.lastIndex < text.length) {
    const [, quoted, periodOrBand = "", bare] = item.exec(text) as RegExpExecArray;
    names.push(quoted === undefined ? bare.replaceAll("\\,", ",").trim() : quoted.replaceAll('""', '"') + periodOrBand);
  }
  return names;
}

/** A list of names; giving the option again adds to it. */
export function list(text: string, earlier: string[] = []): string[] {
  const names = splitList(text).filter((each) => each !== "");
  if (names.length === 0) throw new InvalidArgumentError("Give at least one name.");
  return [...earlier, ...names];
}

/** One name. Its commas need no quotes, but may have them, as in a list. */
export function name(text: string): string {
  const names = splitList(text);
  return names.length === 1 && names[0].includes(",") ? names[0] : text;
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number, ${range}.`);
  };
}

export function positive(text: string): string {
  if (Number(text) > 0) return text;
  throw new InvalidArgumentError("Give a number above 0.");
}

export function path(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give a file's name.");
  return text;
}

export function delimiter(text: string): string {
  return DELIMITER_NAMES.get(text.toLowerCase()) ?? text;
}

/** The reader checks which names and numbers it takes. */
export function numberOrName(text: string): string | number {
  return /^\d+$/.test(text) ? Number(text) : text;
}

/** `NAME=TYPE`, split at the last `=`, since a name may hold one. */
export function columnType(text: string, earlier: Flags["type"]): Flags["type"] {
  const split = text.lastIndexOf("=");
  const type = COLUMN_TYPES.find((each) => each === text.slice(split + 1));
  if (split < 1 || !type) throw new InvalidArgumentError("Give NAME=number, or text, date, h:mm or m:ss.");
  return { ...earlier, [text.slice(0, split)]: type } as Flags["type"];
}
