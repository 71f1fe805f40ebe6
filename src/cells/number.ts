// Every spelling of a number, in one place. The scanner reads the plain ones itself, by the same rules.

import { CODE, COMMA, COMMA_OR_THOUSANDS, OVERSIZE, PLAIN, POINT, POINT_OR_THOUSANDS } from "./kinds.ts";
import { type SplitDecimal, splitDecimal } from "./split-decimal.ts";

export type DecimalMark = "." | ",";

export interface Numeral extends SplitDecimal {
  kind: number;
  /** A currency or `%`; empty if there is none. */
  unit: string;
}

/** The limits of a number as it is typed. */
export const MAX_DIGITS = 1000;
export const MAX_EXPONENT = 1000;

const CURRENCY_NAMES = "USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|NZD|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RUB|ZAR|kr\\.?|zł|Kč";
const UNIT = `(?:[A-Z]{0,2}\\p{Sc}|%|[円元]|${CURRENCY_NAMES})`;
/** Brackets, signs and a unit around the digits. Which of them may go together is checked afterwards. */
const DRESSED = new RegExp(
  `^([-+(]?) ?(${UNIT})? *([-+(]?)([.,]?\\d(?:[\\d.,']| (?=\\d))*?|inf|infinity|∞)(?:(?:e|d(?=[-+]))([-+]?\\d+))?([-)]?) *(${UNIT})?([-)]?)$`,
  "iu",
);
const UNGROUPED = /^(\d*)(?:(\.)(\d*)|(,)(\d+))?$/;
/** Threes, or as in India twos and then a three. */
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:([.,])(\d+))?$/;
const MAY_BE_NUMBER = /^[^\d０-９]{0,12}[\d０-９∞]|^[-+−]?inf/i;

/** Typographic and full-width characters as their ASCII twins. */
function toAscii(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[−–‐‑]/g, "-")
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replace(/[’ʼ]/g, "'")
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\ufeff]/g, "");
}

interface Digits {
  kind: number;
  whole: string;
  fraction: string;
}

function readDigits(text: string, hasExponent: boolean): Digits | undefined {
  const plain = UNGROUPED.exec(text);
  if (plain) {
    const [, whole, point, afterPoint, comma, afterComma] = plain;
    const fraction = afterPoint ?? afterComma ?? "";
    const mayGroup = !hasExponent && fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole);
    if (point) return { kind: mayGroup ? POINT_OR_THOUSANDS : POINT, whole, fraction };
    if (comma) return { kind: mayGroup ? COMMA_OR_THOUSANDS : COMMA, whole, fraction };
    return { kind: PLAIN, whole, fraction };
  }
  const grouped = hasExponent ? null : GROUPED.exec(text);
  if (!grouped) return undefined;
  const [, whole, thousands = ",", mark, fraction = ""] = grouped;
  if (mark === thousands) return undefined;
  const kind = mark === "." || thousands === "," ? POINT : mark === "," || thousands === "." ? COMMA : PLAIN;
  return { kind, whole: whole.replace(/\D/g, ""), fraction };
}

/** -1 or 1, or NaN for marks that no one writes together. */
function signOf(before: string, after: string): number {
  const marks = `${before}|${after}`;
  return marks === "|" || marks === "+|" ? 1 : marks === "-|" || marks === "|-" || marks === "(|)" ? -1 : NaN;
}

/** The number that a trimmed cell spells under one decimal mark or both. */
export function readNumber(cell: string): Numeral | undefined {
  if (!MAY_BE_NUMBER.test(cell)) return undefined;
  if (cell.length > 2 * MAX_DIGITS) {
    return /^[-+]?\d*[.,]?\d*$/.test(cell.replace(/\d+/g, "0")) ? oversize() : undefined;
  }
  const text = /[^ -~]/.test(cell) ? toAscii(cell) : cell;
  const parts = DRESSED.exec(text);
  if (!parts) return undefined;
  const [, outerSign, unitBefore, innerSign, body, power, innerEnd, unitAfter, outerEnd] = parts;
  const sign = signOf(outerSign + innerSign, innerEnd + outerEnd);
  if (Number.isNaN(sign) || (unitBefore && unitAfter)) return undefined;
  const unit = unitBefore ?? unitAfter ?? "";
  if (/^[i∞]/i.test(body))
    return power ? undefined : { kind: PLAIN, value: sign * Infinity, rest: 0, exponent: 0, unit };
  const digits = readDigits(body, power !== undefined);
  if (!digits) return undefined;
  const numeral = numeralOf(digits, sign, power, unit);
  if (numeral.kind === PLAIN && /^0\d+$/.test(text)) numeral.kind = CODE;
  return numeral;
}

function oversize(): Numeral {
  return { kind: OVERSIZE, value: 0, rest: 0, exponent: 0, unit: "" };
}

function numeralOf({ kind, whole, fraction }: Digits, sign: number, power: string | undefined, unit: string): Numeral {
  const all = whole + fraction;
  if (all.length > MAX_DIGITS || Math.abs(Number(power ?? 0)) > MAX_EXPONENT) return oversize();
  const { value, rest, exponent, long } = splitDecimal(
    sign < 0 ? `-${all}` : all,
    Number(power ?? 0) - fraction.length,
  );
  return { kind, value, rest, exponent, long, unit };
}

/** How many places a number of this kind moves left under a decimal mark: 0 or 3, or NaN if it is no number there. */
export function shiftUnder(kind: number, mark: DecimalMark): number {
  if (kind === (mark === "." ? COMMA_OR_THOUSANDS : POINT_OR_THOUSANDS)) return 3;
  return kind < PLAIN || kind === (mark === "." ? COMMA : POINT) ? NaN : 0;
}
