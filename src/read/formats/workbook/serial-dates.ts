// A workbook's dates and durations, as the text that cells/ reads.
import { DAY_SECONDS, dayNumber, isoClock, isoDay, isoMoment } from "../../../cells/calendar.ts";
import { outsideYears } from "../years.ts";
import type { Shown } from "./number-formats.ts";

export type Calendar = 1900 | 1904;

/** Day 0 of each calendar, counted from 1970. */
const DAY_ZERO = { 1900: -25569, 1904: -24107 };
/** Excel counts a 29 February 1900, which is its day 60. */
const FALSE_LEAP_DAY = 60;
/** A clock that hides more days than this shows the time of a date, and fewer are a sum of times that overflowed. */
const LONGEST_CLOCK = 366;
const DAY_MILLIS = DAY_SECONDS * 1000;

function clockOf(millis: number): [seconds: number, nanos: number] {
  return [Math.floor(millis / 1000), (millis % 1000) * 1e6];
}

function durationText(millis: number): string {
  return (millis < 0 ? "-" : "") + isoClock(...clockOf(Math.abs(millis)));
}

/** `millis` may be a whole day or more. */
function dateText(day: number, millis: number): string {
  const whole = day + Math.floor(millis / DAY_MILLIS);
  const time = millis - (whole - day) * DAY_MILLIS;
  const [seconds, nanos] = clockOf(time);
  return outsideYears(whole) ?? (time ? isoMoment(whole * DAY_SECONDS + seconds, nanos) : isoDay(whole));
}

/** A spreadsheet keeps time to the millisecond. Up to the year 9999, a double of days is within 0.03 of that. */
export function serialText(serial: number, shown: Exclude<Shown, "number">, calendar: Calendar): string {
  const millis = Math.round(serial * DAY_MILLIS);
  const day = Math.floor(millis / DAY_MILLIS);
  const hasNoDate = shown === "clock" ? day < LONGEST_CLOCK : calendar === 1900 && day === 0;
  if (shown === "elapsed" || hasNoDate) return Number.isSafeInteger(millis) ? durationText(millis) : "#VALUE!";
  if (calendar === 1904 || day < 0 || day > FALSE_LEAP_DAY) return dateText(DAY_ZERO[calendar], millis);
  return day === FALSE_LEAP_DAY ? "1900-02-29" : dateText(DAY_ZERO[calendar] + 1, millis);
}

const ISO = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(Z?)$/;

/** A strict workbook stores ISO 8601, with all the digits of a double's error: `09:59:59.99999979`. */
export function isoCellText(text: string, shown: Shown, calendar: Calendar): string {
  const [, year, month, date, hours, minutes = 0, seconds = 0, zone] = ISO.exec(text) ?? [];
  const millis = Math.round(((Number(hours ?? 0) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);
  if (!year) return hours ? durationText(millis) : text;
  const day = dayNumber(Number(year), Number(month), Number(date));
  if (Number.isNaN(day)) return text;
  const serial = day - DAY_ZERO[calendar];
  if (shown === "elapsed" || (shown === "clock" && serial >= 0 && serial < LONGEST_CLOCK)) {
    // Up to the false leap day, the days are counted from 31 December 1899.
    const days = calendar === 1900 && serial > 0 && serial <= FALSE_LEAP_DAY ? serial - 1 : serial;
    return durationText(days * DAY_MILLIS + millis);
  }
  const moment = dateText(day, millis);
  return moment.includes("T") ? moment + zone : moment;
}
