// The periods that dates are grouped by. Their names sort as they follow each other, but for the weekdays.
import { DAY_SECONDS, dayNumber, isoDay, isoMoment } from "../../cells/calendar.ts";

export const WEEKDAYS: readonly string[] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** From 0 for Monday. 1970-01-01 was a Thursday. */
function weekday(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** An ISO week belongs to the year of its Thursday. */
function isoWeek(day: number): string {
  const thursday = day - weekday(day) + 3;
  const year = isoDay(thursday).slice(0, -6);
  const week = Math.floor((thursday - dayNumber(Number(year), 1, 1)) / 7) + 1;
  return `${year}-W${String(week).padStart(2, "0")}`;
}

/** The first second of a period and of the next, for a name such as `2025`, `2025-Q1`, `2025-W02` or `2025-01-07T13`. */
export function boundsOf(name: string): [start: number, end: number] | undefined {
  const parts = /^(\d{4})(?:-Q([1-4])|-W(\d\d)|-(\d\d)(?:-(\d\d)(?:T(\d\d))?)?)?$/i.exec(name);
  if (!parts) return undefined;
  const [, year, quarter, week, month, day, hour] = parts.map(Number);
  const first = quarter ? 3 * quarter - 2 : parts[4] ? month : 1;
  let start = dayNumber(year, first, parts[5] ? day : 1);
  if (Number.isNaN(start) || hour > 23) return undefined;
  if (parts[6]) return [start * DAY_SECONDS + 3600 * hour, start * DAY_SECONDS + 3600 * (hour + 1)];
  const next = first + (quarter ? 3 : month ? 1 : 12);
  let end = day ? start + 1 : next > 12 ? dayNumber(year + 1, 1, 1) : dayNumber(year, next, 1);
  if (parts[3]) {
    // The first week is the one that holds 4 January.
    start += 3 - weekday(start + 3) + 7 * (week - 1);
    end = start + 7;
    if (isoWeek(start) !== name.toUpperCase()) return undefined;
  }
  return [start * DAY_SECONDS, end * DAY_SECONDS];
}

export interface Period {
  /** All the moments within one step from 1970 have one name. */
  step: number;
  nameOf(steps: number): string;
}

function ofDays(nameOf: (day: number) => string): Period {
  return { step: DAY_SECONDS, nameOf };
}

export function periods(): Record<string, Period> {
  return {
    year: ofDays((day) => isoDay(day).slice(0, -6)),
    quarter: ofDays((day) => `${isoDay(day).slice(0, -6)}-Q${Math.ceil(Number(isoDay(day).slice(-5, -3)) / 3)}`),
    month: ofDays((day) => isoDay(day).slice(0, -3)),
    week: ofDays(isoWeek),
    day: ofDays(isoDay),
    hour: { step: 3600, nameOf: (hours) => isoMoment(3600 * hours, 0).slice(0, -6) },
    weekday: ofDays((day) => WEEKDAYS[weekday(day)]),
  };
}
