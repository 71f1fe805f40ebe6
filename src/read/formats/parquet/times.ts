// Dates, timestamps and times of day, to the nanosecond.
import { DAY_SECONDS, isoClock } from "../../../cells/calendar.ts";
import { DATE } from "../../../cells/kinds.ts";
import { productError } from "../../../kernel/error-free.ts";
import { FIRST_DAY, LAST_DAY, outsideYears } from "../years.ts";
import { type Entries, newEntries, setRest, setWord } from "./entries.ts";
import { integers } from "./numbers.ts";
import { type Stored, viewOf } from "./stored.ts";

const PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };
type TimeUnit = keyof typeof PER_SECOND;

/** The Julian day of 1970-01-01. */
const JULIAN_EPOCH = 2440588;

function setMoment(entries: Entries, i: number, seconds: number, nanos: number): void {
  if (seconds >= FIRST_DAY * DAY_SECONDS && seconds < (LAST_DAY + 1) * DAY_SECONDS) {
    entries.tags[i] = DATE;
    entries.values[i] = seconds;
    setRest(entries, i, nanos);
  } else setWord(entries, i, outsideYears(Math.floor(seconds / DAY_SECONDS)) ?? "");
}

function setClock(entries: Entries, i: number, seconds: number, nanos: number): void {
  setWord(entries, i, seconds >= 0 && seconds <= DAY_SECONDS ? isoClock(seconds, nanos) : "outside the day");
}

function fromTicks(stored: Stored, unit: TimeUnit, set: typeof setMoment): Entries {
  const { values: ticks, rests } = integers(stored, true, 0);
  const entries = newEntries(stored.count);
  const rate = PER_SECOND[unit];
  for (let i = 0; i < ticks.length; i++) {
    // The quotient may be off by one, and what is left of the ticks is exact.
    const seconds = Math.floor(ticks[i] / rate);
    const product = seconds * rate;
    const left = ticks[i] - product + (rests ? rests[i] - productError(seconds, rate, product) : 0);
    const carry = Math.floor(left / rate);
    set(entries, i, seconds + carry, (left - carry * rate) * (1e9 / rate));
  }
  return entries;
}

export function timestamps(stored: Stored, unit: TimeUnit, isZoned: boolean): Entries {
  return { ...fromTicks(stored, unit, setMoment), isZoned };
}

export function timesOfDay(stored: Stored, unit: TimeUnit): Entries {
  return fromTicks(stored, unit, setClock);
}

export function dates(stored: Stored): Entries {
  const { values: days } = integers(stored, true, 0);
  const entries = newEntries(stored.count);
  for (let i = 0; i < days.length; i++) setMoment(entries, i, days[i] * DAY_SECONDS, 0);
  return entries;
}

/** INT96, as Spark and Impala write it: the nanoseconds of the day, and then the Julian day. */
export function julianTimestamps({ count, bytes }: Stored): Entries {
  const entries = newEntries(count);
  const view = viewOf(bytes);
  for (let i = 0; i < count; i++) {
    const nanos = view.getInt32(12 * i + 4, true) * 2 ** 32 + view.getUint32(12 * i, true);
    const seconds = Math.floor(nanos / 1e9);
    setMoment(
      entries,
      i,
      (view.getInt32(12 * i + 8, true) - JULIAN_EPOCH) * DAY_SECONDS + seconds,
      nanos - seconds * 1e9,
    );
  }
  return entries;
}
