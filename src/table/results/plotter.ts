// The plots of a report. Records have none, so the library's main entry does not load this.
import type { DateColumnSummary, NumberColumnSummary } from "../../summary/table-summary.ts";
import { plotsOf } from "./plot.ts";
import type { Plotter } from "./summaries.ts";
import { timelinesOf } from "./timeline.ts";

export const addPlots: Plotter = (name, groups, { plots, timelines }) => {
  const numbers = groups.map(({ plotted }) => plotted);
  for (const [i, plot] of plotsOf(name, numbers).entries()) {
    const summary = groups[i].summary as NumberColumnSummary;
    if (plot) plots.set(summary, Object.assign(plot, { isWeighted: "weight" in summary }));
  }
  const dates = groups.flatMap(({ seconds }) => (seconds ? [seconds] : []));
  for (const [i, timeline] of timelinesOf(dates).entries())
    if (timeline) timelines?.set(groups[i].summary as DateColumnSummary, timeline);
};
