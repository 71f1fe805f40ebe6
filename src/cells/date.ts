import { DAY_SECONDS, dayNumber, fullYear } from "./calendar.ts";
import { monthNamed } from "./month-names.ts";
import { type Period, parsePeriod } from "./period.ts";

/** A date in seconds since 1970, read both ways. The two agree unless it is spelled like `01/02/2024`. */
export interface DateReading {
  /** NaN if the day cannot be first. */
  dayFirst: number;
  /** NaN if the month cannot be first. */
  monthFirst: number;
  nanos: number;
  /** It named its zone, and the seconds are UTC. */
  zoned: boolean;
  /** Spelled like `01.02.2024`, which puts the day first wherever it is the custom. */
  dotted: boolean;
  /** It names a whole month or quarter, and the seconds are those of its start. */
  period?: Period;
  /** Codes are spelled so too, as `2-3-11` and the season `2010-11` are. */
  mayBeCode?: boolean;
}

/** Hours east of UTC, for the names that e-mail's date format defines and those that mean one thing only. */
const ZONES = new Map(
  Object.entries({ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, cet: 1, cest: 2, jst: 9 }),
);

const YEAR_FIRST = /^(\d{4})(?:([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?|[年년] ?(\d\d?)[月월] ?(\d\d?)[日일])/;
const COMPACT = /^([12]\d{3})(\d\d)(\d\d)(?=t|$)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)/;
/** No leading zero, no century and no time. */
const CODE_LIKE = /^[1-9]\d?[-.][1-9]\d?[-.][1-9]\d$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;
const DAY_NAME_YEAR = /^(\d\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:of |de )?([a-zà-û]{3,10})[-/., ]*(?:de )?(\d{4}|\d\d)/;
const NAME_DAY_YEAR = /^([a-zà-û]{3,10})[-/. ]+(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)/;
const YEAR_NAME_DAY = /^(\d{4})[-/ ]([a-zà-û]{3,10})[-/ ](\d\d?)/;
/** C's `asctime` and Unix's `date` put the time before the year. */
const TIME_BEFORE_YEAR = /^([a-z]{3} +\d\d?)( \d\d:\d\d:\d\d(?: \S+)?)( \d{4})$/;
const COMPACT_TIME = /^t(\d\d)(\d\d)(\d\d)/;
const TIME =
  /^(?:[t:_]|,? +(?:at )?)(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)?)? *(?:([ap])\.?m\.?)? *(z|[a-z]{3,4})? *(?:([+-])(\d\d?):?(\d\d)?)?(?: \(.*\)|\[.*\])?$/;

/** Eight digits, or two runs of digits near the start: most text fails this at once. */
const DATE_LIKE = /^(?:\d{8}(?:$|t)|(?:\D{4,24})?\d{1,4}\D{1,20}\d)/i;

const SHORTEST = "1/2/24".length;
const LONGEST = 80;

/** The date that a cell spells, with or without a time and a zone. The text must be trimmed. */
export function parseDate(text: string): DateReading | undefined {
  if (text.length < SHORTEST || text.length > LONGEST) return undefined;
  return (
    plainIso(text) ??
    (DATE_LIKE.test(text) ? anySpelling(text.toLowerCase().replace(/[\u00a0\u202f]/g, " ")) : undefined) ??
    startOfPeriod(text)
  );
}

function startOfPeriod(text: string): DateReading | undefined {
  const found = parsePeriod(text);
  if (!found) return undefined;
  const { year, month, period, mayBeCode } = found;
  const seconds = dayNumber(year, month, 1) * DAY_SECONDS;
  return { dayFirst: seconds, monthFirst: seconds, nanos: 0, zoned: false, dotted: false, period, mayBeCode };
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NaN;
}

/** `2024-01-31` and `2024-01-31T12:00:00Z`, the bulk of all dates, without a regular expression. */
function plainIso(text: string): DateReading | undefined {
  const zoned = text.length === 20 && text[19] === "Z";
  if ((text.length !== 10 && text.length !== 19 && !zoned) || text[4] !== "-" || text[7] !== "-") return undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  let seconds = dayNumber(year, twoDigits(text, 5), twoDigits(text, 8)) * DAY_SECONDS;
  if (text.length > 10) {
    if ((text[10] !== "T" && text[10] !== " ") || text[13] !== ":" || text[16] !== ":") return undefined;
    seconds += clockSeconds(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));
  }
  return Number.isNaN(seconds) ? undefined : { dayFirst: seconds, monthFirst: seconds, nanos: 0, zoned, dotted: false };
}

/** NaN if no clock shows it. ISO 8601 allows 24:00:00, and a leap second. */
function clockSeconds(hour: number, minute: number, second: number): number {
  const seconds = hour * 3600 + minute * 60 + second;
  return minute < 60 && second <= 60 && seconds <= DAY_SECONDS ? seconds : NaN;
}

function anySpelling(text: string): DateReading | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return onDay(parts, parts[1], Number(parts[3] ?? parts[5]), parts[4] ?? parts[6]);
  parts = YEAR_LAST.exec(text);
  if (parts) {
    const [whole, first, mark, second, digits] = parts;
    // 1.2.10 is far more often a version.
    if (mark === "." && digits.length === 2 && whole.length < 8) return undefined;
    const year = fullYear(digits);
    const [a, b] = [Number(first), Number(second)];
    const date = withTime(dayNumber(year, b, a), dayNumber(year, a, b), text.slice(whole.length), mark === ".");
    return date && CODE_LIKE.test(text) ? { ...date, mayBeCode: true } : date;
  }
  parts = COMPACT.exec(text);
  if (parts) return onDay(parts, parts[1], Number(parts[2]), parts[3]);
  const named = text.replace(WEEKDAY, "").replace(TIME_BEFORE_YEAR, "$1$3$2");
  parts = DAY_NAME_YEAR.exec(named);
  if (parts) return onDay(parts, parts[3], monthNamed(parts[2]), parts[1]);
  parts = NAME_DAY_YEAR.exec(named);
  if (parts) return onDay(parts, parts[3], monthNamed(parts[1]), parts[2]);
  parts = YEAR_NAME_DAY.exec(named);
  return parts ? onDay(parts, parts[1], monthNamed(parts[2]), parts[3]) : undefined;
}

function onDay(parts: RegExpExecArray, year: string, month: number, day: string): DateReading | undefined {
  const days = dayNumber(fullYear(year), month, Number(day));
  return withTime(days, days, parts.input.slice(parts[0].length), false);
}

function withTime(dayFirst: number, monthFirst: number, rest: string, dotted: boolean): DateReading | undefined {
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;
  const time = rest ? parseTime(rest) : { seconds: 0, nanos: 0, zoned: false };
  if (!time || Number.isNaN(time.seconds)) return undefined;
  const { seconds, nanos, zoned } = time;
  return {
    dayFirst: dayFirst * DAY_SECONDS + seconds,
    monthFirst: monthFirst * DAY_SECONDS + seconds,
    nanos,
    zoned,
    dotted,
  };
}

function parseTime(text: string): { seconds: number; nanos: number; zoned: boolean } | undefined {
  const parts = TIME.exec(text) ?? TIME.exec(text.replace(COMPACT_TIME, "t$1:$2:$3"));
  if (!parts) return undefined;
  const [, hours, minutes, seconds, fraction, half, zone, sign, offsetHours, offsetMinutes] = parts;
  let hour = Number(hours);
  if (half ? hour > 12 : !minutes && text[0] !== "t") return undefined;
  if (half) hour = (hour % 12) + (half === "p" ? 12 : 0);
  let offset = !zone || zone === "z" || zone === "utc" || zone === "gmt" ? 0 : (ZONES.get(zone) ?? NaN) * 3600;
  if (sign) offset = (sign === "-" ? -1 : 1) * clockSeconds(Number(offsetHours), Number(offsetMinutes ?? 0), 0);
  return {
    seconds: clockSeconds(hour, Number(minutes ?? 0), Number(seconds ?? 0)) - offset,
    nanos: fraction ? Number(fraction.slice(0, 9).padEnd(9, "0")) : 0,
    zoned: Boolean(zone ?? sign),
  };
}
