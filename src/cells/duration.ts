// Lengths of time, as seconds: `1:23:45`, `4:31.25`, `1h 20m`, `PT1H5M`.
import { type Decimal, product, readDecimal, total } from "./decimal.ts";
import type { DecimalMark } from "./number.ts";

/** How a column's durations were typed. It also says how `4:31` is read. */
export type Clock = "h:mm:ss" | "h:mm" | "m:ss" | "units";

/** Days may come first: `2 days, 1:00:00` in Python and pandas, `2-01:00:00` in Slurm, `2.01:00:00` in .NET. */
const THREE_PARTS = /^(?:(\d+)(?: days?,? |d ?|[-.](?=\d\d:)))?(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;
const TWO_PARTS = /^(\d+):([0-5]\d([.,]\d+)?)$/;
const ISO = /^P(?!$)(?:(\d+)W)?(?:(\d+)D)?(?:T(?!$)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?)?$/;
const TERM = /(\d[\d.,]*)\s?(\p{L}+)\.?(?:,? (?:and )?)?/uy;

/** From the longest to the shortest: the spellings, and the seconds as digits and an exponent. */
const UNITS: [spelling: RegExp, digits: bigint, exponent: number][] = [
  [/^(?:w|wks?|weeks?)$/, 604_800n, 0],
  [/^(?:d|days?)$/, 86_400n, 0],
  [/^(?:h|hrs?|hours?)$/, 3600n, 0],
  [/^(?:m|mins?|minutes?)$/, 60n, 0],
  [/^(?:s|secs?|seconds?)$/, 1n, 0],
  [/^(?:ms|msecs?|milliseconds?)$/, 1n, -3],
  [/^(?:[uµμ]s|usecs?|microseconds?)$/, 1n, -6],
  [/^(?:ns|nsecs?|nanoseconds?)$/, 1n, -9],
];
const [DAYS, HOURS, MINUTES] = [1, 2, 3];

/** The unit's place from weeks (0) to nanoseconds, or -1. A capital alone is no unit of time: `3M`, `4D`. */
export function timeUnitOf(word: string): number {
  return UNITS.findIndex(([spelling]) => spelling.test(word.length > 2 ? word.toLowerCase() : word));
}

/** Whether a bare `m` beside this unit is minutes. Beside days and weeks it may be months. */
export function isUnderADay(word: string): boolean {
  return timeUnitOf(word) > DAYS;
}

interface Spelling {
  /** `two parts` is `4:31`, which reads two ways. */
  clock: Exclude<Clock, "h:mm"> | "two parts";
  /** By the places of their units. */
  amounts: (string | undefined)[];
  /** The mark that the form itself shows to be decimal. */
  isDecimal: boolean;
}

function termsOf(text: string): Spelling | undefined {
  const amounts: string[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length; ) {
    const parts = TERM.exec(text);
    const unit = parts ? timeUnitOf(parts[2]) : -1;
    if (!parts || unit < amounts.length) return undefined;
    amounts[unit] = parts[1];
  }
  return amounts.length > 0 ? { clock: "units", amounts, isDecimal: false } : undefined;
}

/** The parts of a duration with no sign. */
export function splitDuration(text: string): Spelling | undefined {
  let parts = THREE_PARTS.exec(text);
  if (parts) return { clock: "h:mm:ss", amounts: [undefined, ...parts.slice(1)], isDecimal: true };
  parts = TWO_PARTS.exec(text);
  if (parts) {
    const amounts = [...Array(MINUTES), parts[1], parts[2]];
    return { clock: parts[3] ? "m:ss" : "two parts", amounts, isDecimal: true };
  }
  parts = ISO.exec(text);
  return parts ? { clock: "units", amounts: parts.slice(1), isDecimal: true } : termsOf(text);
}

export function withoutSign(text: string): string {
  return text.replace(/^[-+−]/, "");
}

/** The seconds in a duration. */
export function readDuration(text: string, clock: Clock | undefined, mark: DecimalMark): Decimal | undefined {
  const spelling = splitDuration(withoutSign(text));
  if (!spelling) return undefined;
  const shift = clock === "h:mm" && (spelling.clock === "two parts" || spelling.clock === "m:ss") ? MINUTES - HOURS : 0;
  let seconds: Decimal = { digits: 0n, exponent: 0 };
  for (const [place, amount] of spelling.amounts.entries()) {
    if (amount === undefined) continue;
    const value = spelling.isDecimal ? readDecimal(amount.replace(",", "."), ".") : readDecimal(amount, mark);
    if (!value) return undefined;
    const [, digits, exponent] = UNITS[place - shift];
    seconds = total(seconds, product(value, { digits, exponent }));
  }
  return /^[-−]/.test(text) ? { ...seconds, digits: -seconds.digits } : seconds;
}

/** Seconds for people, in the way that their column was typed, to about `digits` significant digits. */
export function showDuration(seconds: number, clock: Clock, digits: number = 4): string {
  if (!(Math.abs(seconds) < 1e15)) return `${seconds}s`;
  if (seconds < 0) return `-${showDuration(-seconds, clock, digits)}`;
  if (clock === "units" && seconds < 60) {
    const steps = seconds ? Math.min(3, Math.max(0, Math.ceil(-Math.log10(seconds) / 3))) : 0;
    return Number((seconds * 1000 ** steps).toPrecision(digits)) + ["s", "ms", "µs", "ns"][steps];
  }
  const last = clock === "h:mm" ? seconds / 60 : seconds;
  const places = Math.max(0, digits - String(Math.floor(last)).length);
  const [whole, decimals = ""] = last.toFixed(places).split(".");
  const fraction = `.${decimals}`.replace(/\.?0*$/, "");
  const [sixties, rest] = [Math.floor(Number(whole) / 60), Number(whole) % 60];
  const [hours, minutes] = [Math.floor(sixties / 60), sixties % 60];
  if (clock === "units") {
    const terms = [`${Math.floor(hours / 24)}d`, `${hours % 24}h`, `${minutes}m`, `${rest}${fraction}s`];
    return terms.filter((term) => !/^0\D$/.test(term)).join(" ");
  }
  const padded = (value: number): string => String(value).padStart(2, "0");
  return `${clock === "h:mm:ss" ? `${hours}:${padded(minutes)}` : sixties}:${padded(rest)}${fraction}`;
}
