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
