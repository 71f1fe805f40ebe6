// What may follow a number: a unit, a size in bytes, or a letter that multiplies.

import type { Decimal } from "./decimal.ts";
import { monthNamed } from "./month-names.ts";

const SUFFIXED = /^((?:[A-Z]{1,2}\p{Sc})?\P{L}*\d[.%)]?)(\s?)([\p{L}°℃℉‰*#†‡([/].{0,19})$/u;
const WITH_ERROR = /^([-+−\p{Sc}\d.,]+%?) ?(?:±|\+\/-) ?[\d.,]*%?$/u;
const UNIT = /^(?:(?:°|sq\.? |fl |deg )?\p{L}+\.?[23²³]?|[°℃℉‰]|(?=\/))(?:[/·]\p{L}+[23²³]?)*$/u;
/** Ordinals, and times of day. */
const NO_UNIT = /^(?:st|nd|rd|th|[ap]m|uhr)$/i;
/** These are units even with no space before them. `12A`, `720p` and `3D` are names. */
const COMMON =
  /^(?:[kcdmµμun]?[gmlLs]|[kMGmµμ]?(?:Wh?|V|Hz|Pa|J|bps|bit)|m?Ah|mA|hPa|[kKMGTP]i?[Bb]|°[CF]?|[℃℉]|h|hrs?|mins?|secs?|days?|yrs?|lbs?|oz|ft|in|mi|mph|kph|kts?|rpm|[bp]pm|dB[mA]?|hp|cc|px|fps|k?cal|m?bar|psi|pcs|pts?)[23²³]?(?:\/.+)?$/;
const SIZE = /^(?:([kmgtp])(?:(i)b?|(b))?|b|bytes?)$/i;
const MULTIPLES = [
  /^(?:[kK]|thousand)$/,
  /^(?:[mM]|mn|[mM]illion|Mio\.?)$/,
  /^(?:B|bn|[bB]illion|Mrd\.?)$/,
  /^(?:T|tn|[tT]rillion)$/,
];

export interface Suffixed {
  number: string;
  isSpaced: boolean;
  suffix: string;
}

export function splitSuffix(text: string): Suffixed | undefined {
  const parts = SUFFIXED.exec(text);
  // Errors differ from cell to cell, but are all one form.
  const measured = parts ? null : WITH_ERROR.exec(text);
  if (measured) return { number: measured[1], isSpaced: true, suffix: "±" };
  return parts ? { number: parts[1], isSpaced: parts[2] !== "", suffix: parts[3] } : undefined;
}

export function mayBeUnit(suffix: string): boolean {
  return UNIT.test(suffix) && !NO_UNIT.test(suffix) && !monthNamed(suffix);
}

export function isCommonUnit(suffix: string): boolean {
  return COMMON.test(suffix);
}

/** The same for `day`, `days` and `Days`. Short symbols keep their case, as `mW` is not `MW`. */
export function singular(unit: string): string {
  return /^(?:hrs|yrs|lbs|pts|\p{L}{3,})$/u.test(unit) && !/\p{Lu}/u.test(unit.slice(1))
    ? unit.toLowerCase().replace(/s$/, "")
    : unit;
}

/** `kB` is 1,000 bytes. `KiB` is 1,024, and so is a bare `K`, as `ls` and `du` print it. */
export function bytesIn(suffix: string): Decimal | undefined {
  const parts = SIZE.exec(suffix);
  // A small m alone is milli.
  if (!parts || /^[mgtp]$/.test(suffix)) return undefined;
  const power = parts[1] ? "kmgtp".indexOf(parts[1].toLowerCase()) + 1 : 0;
  return parts[3] ? { digits: 1n, exponent: 3 * power } : { digits: 1024n ** BigInt(power), exponent: 0 };
}

/** What `K`, `M`, `B` and `T` multiply by. */
export function multipleOf(suffix: string): Decimal | undefined {
  const index = MULTIPLES.findIndex((spelling) => spelling.test(suffix));
  return index < 0 ? undefined : { digits: 1n, exponent: 3 * index + 3 };
}
