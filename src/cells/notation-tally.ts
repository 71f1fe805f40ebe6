// The forms of a column's words that may be numbers in some notation. The tally merges, and is JSON.
import { splitDuration, withoutSign } from "./duration.ts";
import { COMMA, PLAIN, POINT } from "./kinds.ts";
import { MAX_DIGITS, readNumber } from "./number.ts";
import { nearest } from "./split-decimal.ts";
import { splitSuffix } from "./unit.ts";

/** The words of one form. */
export interface Form {
  /** `suffix` is one number and what follows it; `units` is `1h 20m`; `list` is `1,3,4` or `1.2.3`, with its mark as suffix. */
  shape: "suffix" | "h:mm:ss" | "m:ss" | "two parts" | "units" | "list";
  suffix: string;
  /** The currency or `%` on their numbers. */
  unit: string;
  count: number;
  /** The cells with a space before the suffix, with a fraction, and with a decimal mark that is in no doubt. */
  spaced: number;
  fractions: number;
  points: number;
  commas: number;
  /** The sizes of the numbers, or of a clock's first part. */
  min: number;
  max: number;
  example: string;
}

export interface Notations {
  forms: Form[];
  /** It has more forms than any notation has, and they are not kept. */
  isMixed?: boolean;
}

export const MOST_FORMS = 40;
/** Most words fail this at their first character. */
const MAY_BE_NOTATED = /^[-+−(]?(?:[A-Z]{0,2}\p{Sc} ?-?)?[.,]?\d|^-?PT?\d/u;
/** And identifiers fail this. */
const IDENTIFIER = /[a-cef]\d|\w-(?!\d\d:)/;
const LIST = /^\d\d?([.,])\d\d?(?:\1\d\d?)+$/;

export function noNotations(): Notations {
  return { forms: [] };
}

function formOf(text: string, count: number): Form | undefined {
  const form = (shape: Form["shape"], size: number): Form => {
    const counts = { count, spaced: 0, fractions: 0, points: 0, commas: 0 };
    return { shape, suffix: "", unit: "", ...counts, min: size, max: size, example: text };
  };
  const parts = splitSuffix(text);
  const numeral = parts && !/\d/.test(parts.suffix.replace(/^[[(].*|[23]\b/g, "")) && readNumber(parts.number);
  if (parts && numeral && numeral.kind >= PLAIN) {
    return {
      ...form("suffix", Math.min(Math.abs(nearest(numeral.value, numeral.exponent)), Number.MAX_VALUE)),
      suffix: parts.suffix,
      unit: numeral.unit,
      spaced: parts.isSpaced ? count : 0,
      fractions: numeral.kind > PLAIN ? count : 0,
      points: numeral.kind === POINT ? count : 0,
      commas: numeral.kind === COMMA ? count : 0,
    };
  }
  const unsigned = withoutSign(text);
  const clock = splitDuration(unsigned)?.clock;
  if (clock) return form(clock, Number(/^\d{1,15}(?=:)/.exec(unsigned) ?? 0));
  const list = LIST.exec(text);
  return list ? { ...form("list", 0), suffix: list[1] } : undefined;
}

function addForm(tally: Notations, form: Form): void {
  if (tally.isMixed) return;
  const same = tally.forms.find(
    ({ shape, suffix, unit }) => shape === form.shape && suffix === form.suffix && unit === form.unit,
  );
  if (same) {
    for (const key of ["count", "spaced", "fractions", "points", "commas"] as const) same[key] += form[key];
    same.min = Math.min(same.min, form.min);
    same.max = Math.max(same.max, form.max);
  } else if (tally.forms.push({ ...form }) > MOST_FORMS) giveUp(tally);
}

function giveUp(tally: Notations): void {
  tally.forms = [];
  tally.isMixed = true;
}

/** Counts a word that is no plain number. Gives a name for its form, which is empty for an ordinary word. */
export function tallyNotation(tally: Notations, text: string, count: number): string {
  const mayBe = !tally.isMixed && text.length <= MAX_DIGITS && MAY_BE_NOTATED.test(text) && !IDENTIFIER.test(text);
  const form = mayBe && formOf(text, count);
  if (!form) return "";
  addForm(tally, form);
  return form.shape + form.suffix;
}

/** Adds what was seen later. */
export function mergeNotations(tally: Notations, later: Notations): void {
  if (later.isMixed) giveUp(tally);
  for (const form of later.forms) addForm(tally, form);
}

export function cellsIn(
  forms: readonly Form[],
  key: "count" | "spaced" | "fractions" | "points" | "commas" = "count",
): number {
  return forms.reduce((cells, form) => cells + form[key], 0);
}

export function unitsOn(forms: readonly Form[]): string[] {
  return [...new Set(forms.map(({ unit }) => unit))].filter(Boolean);
}
