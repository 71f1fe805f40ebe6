// A number column's plots: histogram, fitted normal curve and box plot.
import type { Plot } from "../../table/results/reports.ts";
import { counted, formatFigure, formatWhole } from "../present/figure.ts";
import { bottomAxis, horizontalTicks, leftAxis, leftMargin, place, type Scale, verticalTicks } from "./axes.ts";
import { type Content, html, type Markup } from "./markup.ts";

const CHART = { width: 360, height: 236, top: 8, baseline: 160, boxMiddle: 178, axis: 196, right: 350 };
const STRIP = { width: 260, height: 32, margin: 6, baseline: 19, boxMiddle: 26 };
const THUMBNAIL = { width: 96, height: 20 };
const CURVE_POINTS = 72;
/** The curve may rise this far above the tallest bar; a narrower peak is cut off, so that the bars stay readable. */
const CURVE_HEADROOM = 1.5;

/** Each bin holds one whole number, so its bar stands over that number and not to the right of it. */
const isUnitBinned = ({ whole, edges }: Plot): boolean => whole && edges[1] - edges[0] === 1;

function valueScale(plot: Plot, start: number, end: number): Scale {
  const { edges } = plot;
  const shift = isUnitBinned(plot) ? 0.5 : 0;
  return { low: edges[0] - shift, high: edges[edges.length - 1] - shift, start, end };
}

const binWidth = ({ counts }: Plot, x: Scale): number => (x.end - x.start) / counts.length;

/** Draws each bin that holds a value, at least one unit high so that a lone value shows. */
function bars(plot: Plot, x: Scale, y: Scale, draw: (outline: Markup, bin: number) => Markup): Content {
  const step = binWidth(plot, x);
  const gap = Math.min(1, step / 4);
  return plot.counts.map((count, bin) => {
    const height = Math.max(1, y.start - place(y, count));
    return (
      count > 0 && draw(html`M${x.start + bin * step + gap / 2} ${y.start}v${-height}h${step - gap}v${height}z`, bin)
    );
  });
}

function plainBars(plot: Plot, x: Scale, baseline: number): Markup {
  const y = { low: 0, high: Math.max(...plot.counts), start: baseline, end: 1 };
  return html`<path class="bar" d="${bars(plot, x, y, (outline) => outline)}"/>`;
}

function titledBars(plot: Plot, x: Scale, y: Scale): Content {
  const { edges, counts } = plot;
  return bars(plot, x, y, (outline, bin) => {
    const upTo = isUnitBinned(plot) ? "" : ` to ${formatWhole(edges[bin + 1])}`;
    const title = `${formatWhole(edges[bin])}${upTo}: ${counted(counts[bin], "value")}`;
    return html`<path class="bar" d="${outline}"><title>${title}</title></path>`;
  });
}

/** The count that a normal distribution expects in a bin centred on each position, or nothing for constant data. */
function normalCounts(plot: Plot, x: Scale): { position: number; count: number }[] {
  const centre = place(x, plot.mean);
  const sigma = (plot.stdev / 2 / (x.high / 2 - x.low / 2)) * (x.end - x.start);
  if (!(sigma > 0 && sigma < Infinity)) return [];
  const size = plot.counts.reduce((sum, count) => sum + count, 0);
  const peak = (size * binWidth(plot, x)) / (sigma * Math.sqrt(2 * Math.PI));
  const [from, to] = [Math.max(x.start, centre - 4 * sigma), Math.min(x.end, centre + 4 * sigma)];
  return Array.from({ length: CURVE_POINTS + 1 }, (_, at) => {
    const position = from + ((to - from) * at) / CURVE_POINTS;
    return { position, count: peak * Math.exp(-(((position - centre) / sigma) ** 2) / 2) };
  });
}

function boxPlot(plot: Plot, x: Scale, middle: number, half: number): Markup {
  const { box, outliers, outlierCount, stdev } = plot;
  const [low, q1, median, q3, high] = [box.low, box.q1, box.median, box.q3, box.high].map((value) => place(x, value));
  const figure = (value: number): string => formatFigure(value, undefined, stdev);
  const title = `median ${figure(box.median)}, quartiles ${figure(box.q1)} and ${figure(box.q3)}`;
  const dots = outliers.map(
    (value) =>
      html`<circle class="outlier" cx="${place(x, value)}" cy="${middle}" r="${half / 6 + 1.2}"><title>${figure(value)}</title></circle>`,
  );
  return html`<g><title>${title}; ${counted(outlierCount, "outlier")}</title>
    <path class="whisker" d="M${low} ${middle - half / 2}v${half}m0 ${-half / 2}H${high}m0 ${-half / 2}v${half}"/>
    <rect class="box" x="${q1}" y="${middle - half}" width="${q3 - q1}" height="${2 * half}"/>
    <path class="median" d="M${median} ${middle - half}v${2 * half}"/></g>${dots}`;
}

/** The histogram and its curve above the box plot, on one labelled axis. */
export function distributionChart(plot: Plot, name: string): Markup {
  const tallest = Math.max(...plot.counts);
  const peak = Math.max(...normalCounts(plot, valueScale(plot, 0, 1)).map(({ count }) => count));
  const high = Math.max(tallest, Math.min(peak, tallest * CURVE_HEADROOM));
  const y = { low: 0, high, start: CHART.baseline, end: CHART.top };
  const countTicks = verticalTicks(y, 1);
  const x = valueScale(plot, leftMargin(countTicks), CHART.right);
  const curve = normalCounts(plot, x).map(
    ({ position, count }) => html`${position},${place(y, Math.min(count, high))} `,
  );
  return html`<svg class="chart" viewBox="0 0 ${CHART.width} ${CHART.height}" role="img"
    aria-label="Histogram and box plot of ${name}">${leftAxis(y, countTicks, x, "count")}${titledBars(plot, x, y)}
    ${curve.length > 0 && html`<polyline class="curve" points="${curve}"/>`}${boxPlot(plot, x, CHART.boxMiddle, 8)}
    ${bottomAxis(x, horizontalTicks(x, plot.whole ? 1 : 0), CHART.axis, CHART.width, name)}</svg>`;
}

const stripScale = (plot: Plot): Scale => valueScale(plot, STRIP.margin, STRIP.width - STRIP.margin);

/** A low histogram and box plot for a table's row. */
export function strip(plot: Plot): Markup {
  const x = stripScale(plot);
  return html`<svg width="${STRIP.width}" height="${STRIP.height}" role="img" aria-label="Histogram and box plot">
    ${plainBars(plot, x, STRIP.baseline)}${boxPlot(plot, x, STRIP.boxMiddle, 3.5)}</svg>`;
}

/** The axis that a column's strips share. */
export function stripAxis(plot: Plot): Markup {
  const x = stripScale(plot);
  const axis = bottomAxis(x, horizontalTicks(x, plot.whole ? 1 : 0), 1, STRIP.width);
  return html`<svg width="${STRIP.width}" height="22">${axis}</svg>`;
}

export function thumbnail(plot: Plot): Markup {
  const { width, height } = THUMBNAIL;
  return html`<svg width="${width}" height="${height}" role="img" aria-label="Histogram">
    ${plainBars(plot, valueScale(plot, 0, width), height)}</svg>`;
}

export const LEGEND: Markup = html`<ul class="legend">
  <li><svg width="16" height="12"><path class="bar" d="M0 12V6h4v6zM5 12V0h4v12zM10 12V4h4v8z"/></svg>histogram</li>
  <li><svg width="20" height="12"><path class="curve" d="M1 11C6 11 7 1 10 1s4 10 9 10"/></svg>fitted normal curve</li>
  <li><svg width="28" height="12"><path class="whisker" d="M1 6h26"/><rect class="box" x="7" y="1" width="14" height="10"/>
  <path class="median" d="M13 1v10"/></svg>quartiles and median</li>
  <li><svg width="8" height="12"><circle class="outlier" cx="4" cy="6" r="2.5"/></svg>outlier, beyond 1.5 × IQR</li>
  </ul>`;
