export const DAY_SECONDS = 86400;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Days since 1970-01-01 in the Gregorian calendar, or NaN if there is no such day. */
export function dayNumber(year: number, month: number, day: number): number {
  const leap = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (!(year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= MONTH_LENGTHS[month - 1] + Number(leap)))
    return NaN;
  // Years counted from March end with their leap day.
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 719469;
}

function pad(value: number, digits: number): string {
  return String(value).padStart(digits, "0");
}

/** A column's days repeat, and spelling one costs more than all else that is done with it. */
const spelled = new Map<number, string>();
const MAX_SPELLED = 50_000;

/** ISO 8601 for a day counted from 1970-01-01. */
export function isoDay(days: number): string {
  let text = spelled.get(days);
  if (text === undefined) {
    const date = new Date(days * DAY_SECONDS * 1000);
    text = `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1, 2)}-${pad(date.getUTCDate(), 2)}`;
    if (spelled.size < MAX_SPELLED) spelled.set(days, text);
  }
  return text;
}

/** `hh:mm:ss`, and a fraction if there is one. A duration may have more than 24 hours. */
export function isoClock(seconds: number, nanos: number): string {
  const fraction = nanos ? `.${pad(nanos, 9).replace(/(000)+$/, "")}` : "";
  return `${pad(Math.floor(seconds / 3600), 2)}:${pad(Math.floor(seconds / 60) % 60, 2)}:${pad(seconds % 60, 2)}${fraction}`;
}

/** ISO 8601, with no zone, for a moment counted from 1970-01-01T00:00:00. */
export function isoMoment(seconds: number, nanos: number): string {
  const days = Math.floor(seconds / DAY_SECONDS);
  return `${isoDay(days)}T${isoClock(seconds - days * DAY_SECONDS, nanos)}`;
}

/** Two digits mean 1969 to 2068, as in POSIX. */
export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}
