// A date column's rows over time.
import { isoMoment } from "../../cells/calendar.ts";
import type { Timeline } from "../../table/results/reports.ts";
import { counted } from "../present/figure.ts";
import { LABEL_GAP, labelWidth, type Tick } from "./axes.ts";
import { binsBetweenAxes, chart, evenBars, SMALL, thumbnail } from "./chart.ts";
import type { Markup } from "./markup.ts";

/** How much of an ISO 8601 moment names a period. */
const NAME_LENGTHS = { second: 19, minute: 16, hour: 16, day: 10, week: 10, month: 7, quarter: 7, year: 4 };
const DAY_LENGTH = "2025-01-31 ".length;

function periodName({ period, edges }: Timeline, bin: number): string {
  const name = isoMoment(edges[bin], 0).slice(0, NAME_LENGTHS[period.unit]).replace("T", " ");
  return period.unit === "quarter" ? `${name.slice(0, 4)}-Q${Math.ceil(Number(name.slice(5)) / 3)}` : name;
}

const titleOf = (timeline: Timeline) => (bin: number) =>
  `${periodName(timeline, bin)}: ${counted(timeline.counts[bin], "row")}`;

/** Under the bars, as many as have room. Within one day, the clock is enough. */
function ticksOf(timeline: Timeline, start: number, end: number): Tick[] {
  const names = timeline.counts.map((_, bin) => periodName(timeline, bin));
  const isOneDay = names.every((name) => name.length > DAY_LENGTH && name.startsWith(names[0].slice(0, DAY_LENGTH)));
  const step = (end - start) / names.length;
  const all = names.map((name, bin) => ({
    label: isOneDay ? name.slice(DAY_LENGTH) : name,
    position: start + (bin + 0.5) * step,
  }));
  const every = Math.ceil((labelWidth(all) + 2 * LABEL_GAP) / step);
  return all.filter(({ position }, bin) => bin % every === 0 && (bin === 0 || position + labelWidth(all) / 3 < end));
}

export function timelineChart(timeline: Timeline, name: string): Markup {
  const { unit, length } = timeline.period;
  const bins = {
    counts: timeline.counts,
    titles: { left: `rows per ${length === 1 ? unit : counted(length, unit)}`, bottom: name },
    titleOf: titleOf(timeline),
    ticksOver: (start: number, end: number) => ticksOf(timeline, start, end),
  };
  return chart(SMALL, `Rows over time in ${name}`, binsBetweenAxes(bins, SMALL));
}

export function timelineThumbnail(timeline: Timeline): Markup {
  return thumbnail("Rows over time", (start, end) => evenBars(timeline.counts, { start, end }, titleOf(timeline)));
}
