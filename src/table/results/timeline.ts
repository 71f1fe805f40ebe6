// The rows of a date column over time, in periods of the calendar.
import { DAY_SECONDS } from "../../cells/calendar.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import { countInBins } from "./plot.ts";
import type { Timeline } from "./reports.ts";

type Period = Timeline["period"];

/** In seconds: the steps that are round on a clock. */
export const CLOCK_STEPS: readonly number[] = [
  1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400,
];

const MOST_BINS = 40;
const SECONDS = { second: 1, minute: 60, hour: 3600, day: DAY_SECONDS, week: 7 * DAY_SECONDS };
const MONTHS = { month: 1, quarter: 3, year: 12 };
/** 1970 began on a Thursday, and a week begins on Monday. */
const FIRST_MONDAY = 4 * DAY_SECONDS;
const LENGTHS: Record<Period["unit"], number[]> = {
  second: [1, 2, 5, 15, 30],
  minute: [1, 2, 5, 15, 30],
  hour: [1, 2, 3, 6, 12],
  day: [1],
  week: [1],
  month: [1],
  quarter: [1],
  year: [1, 2, 5, 10, 20, 50, 100, 200, 500],
};
/** From the shortest to the longest. */
const PERIODS: Period[] = Object.entries(LENGTHS).flatMap(([unit, lengths]) =>
  lengths.map((length) => ({ unit: unit as Period["unit"], length })),
);

/** The start of the period that lies `later` periods after the one that holds `moment`. */
function startOf({ unit, length }: Period, moment: number, later: number): number {
  if (unit === "month" || unit === "quarter" || unit === "year") {
    const date = new Date(moment * 1000);
    const months = MONTHS[unit] * length;
    const index = Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / months) + later;
    return new Date(0).setUTCFullYear(0, index * months) / 1000;
  }
  const [seconds, origin] = [SECONDS[unit] * length, unit === "week" ? FIRST_MONDAY : 0];
  return origin + (Math.floor((moment - origin) / seconds) + later) * seconds;
}

/** Undefined if there would be too many. */
function edgesOf(period: Period, first: number, last: number): number[] | undefined {
  if (startOf(period, first, MOST_BINS) <= last) return undefined;
  const edges = [startOf(period, first, 0)];
  while (edges[edges.length - 1] <= last) edges.push(startOf(period, first, edges.length));
  return edges;
}

/** A column's timeline in each group that has a date. Dates are seconds since 1970. All have the same periods. */
export function timelinesOf(groups: readonly Float64Array[]): (Timeline | undefined)[] {
  const ends = groups.flatMap((dates) => (dates.length > 0 ? (findExtremes(dates) as number[]) : []));
  if (ends.length === 0) return [];
  const [first, last] = findExtremes(Float64Array.from(ends)) as number[];
  const fitting = PERIODS.flatMap((period) => {
    const edges = edgesOf(period, first, last);
    return edges ? { period, edges } : [];
  });
  // Monthly figures get a bar a month: weeks would draw gaps that the data does not have.
  const isStepOfData = ({ period, edges }: (typeof fitting)[number]): boolean =>
    period.length === 1 && groups.every((dates) => dates.every((date) => edges.includes(date)));
  const chosen = fitting.findLast(isStepOfData) ?? fitting[0];
  if (!chosen) return [];
  const edges = Float64Array.from(chosen.edges);
  return groups.map((values) =>
    values.length > 0 ? { ...chosen, counts: countInBins({ values }, edges) } : undefined,
  );
}
