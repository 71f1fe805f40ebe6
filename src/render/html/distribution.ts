// A number column's plots: histogram, normal curve and box plot.
import type { Clock } from "../../cells/duration.ts";
import type { Plot } from "../../table/results/reports.ts";
import { counted, formatFigure } from "../present/figure.ts";
import { greatestOf } from "../present/frequencies.ts";
import { formatExactly, formatQuantity } from "../present/quantity.ts";
import { bottomAxis, horizontalTicks, leftAxis, leftMargin, place, type Scale, verticalTicks } from "./axes.ts";
import { type Bar, chart, evenBars, MARGIN, plainBars, SMALL, thumbnail, titledBars } from "./chart.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { isBell, normalCounts } from "./normal-curve.ts";

const AXIS = SMALL.height - MARGIN.bottom;
const BOX = { middle: AXIS - 18, half: 8, room: 36 };
const STRIP = { width: 260, height: 32, margin: 6, baseline: 19, boxMiddle: 26 };
/** For the bars of single values, as shares of the plot's width. */
const WIDEST_BAR = 0.14;
const LEAST_GAP = 0.015;

/** If each bin holds one whole number, its bar stands over that number and not to the right of it. */
const shiftOf = ({ whole, edges }: Plot): number => (whole && edges[1] - edges[0] === 1 ? 0.5 : 0);

/** Quartiles of one or two different values, or of identifiers, say nothing. */
export const hasBox = ({ discrete, role }: Plot): boolean =>
  role !== "identifier" && !(discrete && discrete.values.length <= 2);
const hasCurve = (plot: Plot): boolean => isBell(plot, shiftOf(plot));

const amountOf = ({ isWeighted }: Plot, count: number): string =>
  isWeighted ? `weight ${formatFigure(count)}` : counted(count, "value");

/** The few values of a column, unless two lie so close that their bars would cover each other. */
function separateValues({ discrete }: Plot): Plot["discrete"] {
  const places = discrete?.values.map((value, _, all) =>
    place({ low: all[0], high: all[all.length - 1], start: 0, end: 1 }, value),
  );
  return places?.every((position, at) => at === 0 || position - places[at - 1] >= LEAST_GAP) ? discrete : undefined;
}

function valueScale(plot: Plot, start: number, end: number, clock?: Clock): Scale {
  const [{ edges }, discrete] = [plot, separateValues(plot)];
  if (!discrete)
    return { low: edges[0] - shiftOf(plot), high: edges[edges.length - 1] - shiftOf(plot), start, end, clock };
  const { values } = discrete;
  const inset = (end - start) * Math.max(WIDEST_BAR / 2, 0.5 / values.length);
  return { low: values[0], high: values[values.length - 1], start: start + inset - 0.5, end: end - inset + 0.5, clock };
}

function barsOf(plot: Plot, x: Scale, plotWidth: number): Bar[] {
  const [{ edges, counts }, discrete] = [plot, separateValues(plot)];
  const spelled = (value: number): string => formatExactly(value, x.clock);
  if (!discrete) {
    const upTo = (bin: number): string => (shiftOf(plot) ? "" : ` to ${spelled(edges[bin + 1])}`);
    return evenBars(counts, x, (bin) => `${spelled(edges[bin])}${upTo(bin)}: ${amountOf(plot, counts[bin])}`);
  }
  const places = discrete.values.map((value) => place(x, value));
  const leastGap = Math.min(...places.slice(1).map((position, at) => position - places[at]));
  const width = Math.min(0.7 * leastGap, WIDEST_BAR * plotWidth);
  return discrete.counts.map((count, at) => ({
    left: places[at] - width / 2,
    width,
    count,
    title: () => `${spelled(discrete.values[at])}: ${amountOf(plot, count)}`,
  }));
}

function boxPlot(plot: Plot, x: Scale, middle: number, half: number): Markup {
  const { box, outliers, outlierCount, stdev } = plot;
  const [low, q1, median, q3, high] = [box.low, box.q1, box.median, box.q3, box.high].map((value) => place(x, value));
  const figure = (value: number): string => formatQuantity(value, { clock: x.clock, spread: stdev });
  const title = `median ${figure(box.median)}, quartiles ${figure(box.q1)} and ${figure(box.q3)}`;
  const dots = outliers.map(
    (value) =>
      html`<circle class="outlier" cx="${place(x, value)}" cy="${middle}" r="${half / 6 + 1.2}"><title>${figure(value)}</title></circle>`,
  );
  return html`<g><title>${title}${!plot.isWeighted && `; ${counted(outlierCount, "outlier")}`}</title>
    <path class="whisker" d="M${low} ${middle - half / 2}v${half}m0 ${-half / 2}H${high}m0 ${-half / 2}v${half}"/>
    <rect class="box" x="${q1}" y="${middle - half}" width="${q3 - q1}" height="${2 * half}"/>
    <path class="median" d="M${median} ${middle - half}v${2 * half}"/></g>${dots}`;
}

/** The histogram and its curve above the box plot, on one labelled axis. */
export function distributionChart(plot: Plot, name: string, clock: Clock | undefined): Markup {
  const curveOver = (x: Scale): ReturnType<typeof normalCounts> => (hasCurve(plot) ? normalCounts(plot, x) : []);
  const { counts } = separateValues(plot) ?? plot;
  const high = greatestOf([...counts, ...curveOver(valueScale(plot, 0, 1)).map(({ count }) => count)]);
  const y = { low: 0, high, start: AXIS - (hasBox(plot) ? BOX.room : 0), end: MARGIN.top };
  const countTicks = verticalTicks(y, counts.every(Number.isInteger) ? 1 : 0);
  const frame = { low: 0, high: 1, start: leftMargin(countTicks), end: SMALL.width - MARGIN.right };
  const x = valueScale(plot, frame.start, frame.end, clock);
  const curve = curveOver(x).map(({ position, count }) => html`${position},${place(y, count)} `);
  return chart(SMALL, `Distribution of ${name}`, [
    leftAxis(y, countTicks, frame, plot.isWeighted ? "weight" : "count"),
    titledBars(barsOf(plot, x, frame.end - frame.start), y),
    curve.length > 0 && html`<polyline class="curve" points="${curve}"/>`,
    hasBox(plot) && boxPlot(plot, x, BOX.middle, BOX.half),
    bottomAxis(frame, horizontalTicks(x, plot.whole ? 1 : 0), AXIS, SMALL.width, name),
  ]);
}

const stripScale = (plot: Plot, clock: Clock | undefined): Scale =>
  valueScale(plot, STRIP.margin, STRIP.width - STRIP.margin, clock);

/** A low histogram and box plot for a table's row. */
export function strip(plot: Plot, clock: Clock | undefined): Markup {
  const x = stripScale(plot, clock);
  return html`<svg width="${STRIP.width}" height="${STRIP.height}" role="img" aria-label="Distribution">
    ${plainBars(barsOf(plot, x, STRIP.width), STRIP.baseline)}${hasBox(plot) && boxPlot(plot, x, STRIP.boxMiddle, 3.5)}</svg>`;
}

/** The axis that a column's strips share. */
export function stripAxis(plot: Plot, clock: Clock | undefined): Markup {
  const x = stripScale(plot, clock);
  const axis = bottomAxis(x, horizontalTicks(x, plot.whole ? 1 : 0), 1, STRIP.width);
  return html`<span class="unseen">distribution</span><svg width="${STRIP.width}" height="22" aria-hidden="true">${axis}</svg>`;
}

export function distributionThumbnail(plot: Plot): Markup {
  return thumbnail("Histogram", (start, end) => barsOf(plot, valueScale(plot, start, end), end - start));
}

/** Explains what these plots draw. */
export function legend(plots: Plot[]): Content {
  const item = (width: number, drawing: Markup, meaning: string): Markup =>
    html`<li><svg width="${width}" height="12" aria-hidden="true">${drawing}</svg>${meaning}</li>`;
  const box = html`<path class="whisker" d="M1 6h26"/><rect class="box" x="7" y="1" width="14" height="10"/><path class="median" d="M13 1v10"/>`;
  const items = [
    item(16, html`<path class="bar" d="M0 12V6h4v6zM5 12V0h4v12zM10 12V4h4v8z"/>`, "histogram"),
    plots.some(hasCurve) &&
      item(20, html`<path class="curve" d="M1 11C6 11 7 1 10 1s4 10 9 10"/>`, "normal curve, where it fits"),
    plots.some(hasBox) && item(28, box, "quartiles and median"),
    plots.some((plot) => hasBox(plot) && plot.outlierCount > 0) &&
      item(8, html`<circle class="outlier" cx="4" cy="6" r="2.5"/>`, "outlier, beyond 1.5 × IQR"),
  ];
  return plots.length > 0 && html`<ul class="legend">${items}</ul>`;
}
