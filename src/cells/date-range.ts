import { DAY_SECONDS, isoDay, isoMoment } from "./calendar.ts";
import type { DateReading } from "./date.ts";

type Moment = [seconds: number, nanos: number];

/** The dates under one order. A date that the order cannot read is a misfit, and counts as the other order reads it. */
interface Span {
  min: Moment;
  max: Moment;
  misfits: number;
}

export interface DateRangeState {
  count: number;
  dayFirst: Span;
  monthFirst: Span;
  timed: boolean;
  zoned: boolean;
  dotted: boolean;
  /** How many of the dates are months, are quarters, and may be codes. */
  month?: number;
  quarter?: number;
  codes?: number;
  /** Some date is another one under each order. */
  twoWay?: boolean;
}

export type DateOrder = "day-first" | "month-first";

export interface DateBounds {
  /** ISO 8601: a month, a quarter or a day alone where no date has a time of day, and in UTC where any names a zone. */
  min: string;
  max: string;
  order: DateOrder;
  /** Every date reads both ways, and the other way gives other bounds. */
  ambiguous: boolean;
  /** Some dates read only day first, and some only month first. */
  mixed: boolean;
}

const COUNTS = ["month", "quarter", "codes"] as const;

function emptySpan(): Span {
  return { min: [Number.MAX_SAFE_INTEGER, 0], max: [Number.MIN_SAFE_INTEGER, 0], misfits: 0 };
}

function widen(span: Span, seconds: number, nanos: number): void {
  if ((seconds - span.min[0] || nanos - span.min[1]) < 0) span.min = [seconds, nanos];
  if ((seconds - span.max[0] || nanos - span.max[1]) > 0) span.max = [seconds, nanos];
}

function copyOf(state: DateRangeState): DateRangeState {
  return { ...state, dayFirst: { ...state.dayFirst }, monthFirst: { ...state.monthFirst } };
}

function isSpan(span: Span | undefined): boolean {
  const isMoment = (moment: unknown): boolean =>
    Array.isArray(moment) && moment.length === 2 && moment.every(Number.isSafeInteger);
  return Number.isSafeInteger(span?.misfits) && isMoment(span?.min) && isMoment(span?.max);
}

/** The earliest and latest of a column's dates. Whether the day or the month comes first is decided at the end. */
export class DateRange {
  #state: DateRangeState = {
    count: 0,
    dayFirst: emptySpan(),
    monthFirst: emptySpan(),
    timed: false,
    zoned: false,
    dotted: false,
  };

  get count(): number {
    return this.#state.count;
  }

  /** Counts a date, `times` times over. */
  add({ dayFirst, monthFirst, nanos, zoned, dotted, period, mayBeCode }: DateReading, times: number = 1): this {
    const state = this.#state;
    state.count += times;
    if (Number.isNaN(dayFirst)) {
      state.dayFirst.misfits += times;
      dayFirst = monthFirst;
    } else if (Number.isNaN(monthFirst)) {
      state.monthFirst.misfits += times;
      monthFirst = dayFirst;
    }
    widen(state.dayFirst, dayFirst, nanos);
    widen(state.monthFirst, monthFirst, nanos);
    state.timed ||= nanos > 0 || !Number.isInteger(dayFirst / DAY_SECONDS);
    state.zoned ||= zoned;
    state.dotted ||= dotted;
    if (period) state[period] = (state[period] ?? 0) + times;
    if (mayBeCode) state.codes = (state.codes ?? 0) + times;
    state.twoWay ||= dayFirst !== monthFirst;
    return this;
  }

  merge(other: DateRange): this {
    const [state, from] = [this.#state, other.#state];
    if (!from.count) return this;
    state.count += from.count;
    for (const order of ["dayFirst", "monthFirst"] as const) {
      widen(state[order], ...from[order].min);
      widen(state[order], ...from[order].max);
      state[order].misfits += from[order].misfits;
    }
    for (const key of COUNTS) if (from[key]) state[key] = (state[key] ?? 0) + from[key];
    for (const flag of ["timed", "zoned", "dotted", "twoWay"] as const) state[flag] ||= from[flag] === true;
    return this;
  }

  /** The order that fits the most dates; `preferred` settles a draw. */
  orderUnder(preferred: DateOrder): DateOrder {
    const { dayFirst, monthFirst, dotted } = this.#state;
    const lead = monthFirst.misfits - dayFirst.misfits;
    return lead > 0 || (lead === 0 && dotted) ? "day-first" : lead < 0 ? "month-first" : preferred;
  }

  /**
   * The bounds under the order that fits the most dates; `preferred` settles a draw. Undefined with no dates.
   * For one group's dates, pass the whole column's range as `column`, so that every group is read and printed alike.
   */
  bounds(preferred: DateOrder = "month-first", column: DateRange = this): DateBounds | undefined {
    if (!this.count) return undefined;
    const { dayFirst, monthFirst, timed, zoned, dotted, count, month = 0, quarter = 0 } = column.#state;
    const lead = monthFirst.misfits - dayFirst.misfits;
    const order = column.orderUnder(preferred);
    const mixed = dayFirst.misfits > 0 && monthFirst.misfits > 0;
    const ambiguous =
      !lead && !mixed && !dotted && JSON.stringify(this.#state.dayFirst) !== JSON.stringify(this.#state.monthFirst);
    const print = ([seconds, nanos]: Moment): string => {
      if (timed || zoned) return isoMoment(seconds, nanos) + (zoned ? "Z" : "");
      const day = isoDay(seconds / DAY_SECONDS);
      if (quarter === count) return `${day.slice(0, 4)}-Q${(Number(day.slice(5, 7)) + 2) / 3}`;
      return month + quarter === count ? day.slice(0, 7) : day;
    };
    const { min, max } = this.#state[order === "day-first" ? "dayFirst" : "monthFirst"];
    return { min: print(min), max: print(max), order, ambiguous, mixed };
  }

  toJSON(): DateRangeState {
    return copyOf(this.#state);
  }

  /** @throws {TypeError} if the state is damaged. */
  static fromJSON(state: DateRangeState): DateRange {
    if (
      !Number.isSafeInteger(state?.count) ||
      !isSpan(state.dayFirst) ||
      !isSpan(state.monthFirst) ||
      !COUNTS.every((key) => Number.isSafeInteger(state[key] ?? 0))
    ) {
      throw new TypeError("a saved range of dates is damaged");
    }
    const range = new DateRange();
    range.#state = copyOf(state);
    return range;
  }
}
