// Points between two axes: a regression's with its line, and outliers beside their fences.
import type { Clock } from "../../cells/duration.ts";
import type { OutliersReport, RegressionReport } from "../../table/results/reports.ts";
import { nameOf } from "../present/visible.ts";
import { bottomAxis, horizontalTicks, leftAxis, leftMargin, place, type Scale, verticalTicks } from "./axes.ts";
import { MARGIN, type Size, wideChart } from "./chart.ts";
import { type Content, html, type Markup } from "./markup.ts";

/** Of the data's range, left free at each end of an axis. */
const PADDING = 0.04;
const MOST_OUTLIERS = 2000;

interface Scatter {
  points: [x: number, y: number][];
  titles: { x: string; y: string };
  /** Further values that the vertical axis takes in. */
  levels: number[];
  /** Of the vertical axis. */
  clock?: Clock | undefined;
  drawUnder?(x: Scale, y: Scale): Content;
  drawOver?(x: Scale, y: Scale): Content;
}

function scaleFor(values: number[], start: number, end: number): Scale {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const padding = high * PADDING - low * PADDING;
  return {
    low: Math.max(low - padding, -Number.MAX_VALUE),
    high: Math.min(high + padding, Number.MAX_VALUE),
    start,
    end,
  };
}

function draw({ points, titles, levels, clock, drawUnder, drawOver }: Scatter, { width, height }: Size): Content {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const y = { ...scaleFor([...ys, ...levels], height - MARGIN.bottom, MARGIN.top), clock };
  const yTicks = verticalTicks(y, ys.every(Number.isInteger) ? 1 : 0);
  const x = scaleFor(xs, leftMargin(yTicks), width - MARGIN.right);
  const xTicks = horizontalTicks(x, xs.every(Number.isInteger) ? 1 : 0);
  const radius = points.length > 500 ? 2.5 : 3.5;
  const dots = points.map(
    (point) => html`<circle cx="${place(x, point[0])}" cy="${place(y, point[1])}" r="${radius}"/>`,
  );
  return [
    drawUnder?.(x, y),
    leftAxis(y, yTicks, x, nameOf(titles.y)),
    html`<path class="grid" d="${xTicks.map(({ position }) => html`M${position} ${y.start}V${y.end}`)}"/>`,
    bottomAxis(x, xTicks, y.start, width, nameOf(titles.x)),
    html`<g class="points">${dots}</g>`,
    drawOver?.(x, y),
  ];
}

function scatter(height: number, label: string, plot: Scatter): Markup {
  const points = plot.points.filter((point) => point.every(Number.isFinite));
  if (points.length === 0) return html`<p class="empty">no finite values to draw</p>`;
  return wideChart(height, label, (size) => draw({ ...plot, points }, size));
}

function fittedLine({ slope, intercept }: RegressionReport["fit"], x: Scale, y: Scale): Content {
  if (typeof slope !== "number" || typeof intercept !== "number") return undefined;
  const [left, right] = [x.low, x.high].map((value) => place(y, slope * value + intercept));
  if (!Number.isFinite(left + right)) return undefined;
  const id = html`plot-${x.end}`;
  return html`<clipPath id="${id}"><path d="M${x.start} ${y.start}V${y.end}H${x.end}V${y.start}z"/></clipPath>
    <path class="curve fit" clip-path="url(#${id})" d="M${x.start} ${left}L${x.end} ${right}"/>`;
}

export function regressionChart({ points, fit, x, y }: RegressionReport): Markup {
  const drawOver = (across: Scale, up: Scale): Content => fittedLine(fit, across, up);
  return scatter(470, `${y} against ${x}, with the fitted line`, { points, titles: { x, y }, levels: [], drawOver });
}

/** Of very many outliers, evenly spaced ones are drawn, and the two extremes. */
export function outliersChart({ result: { name, lower, upper, outliers }, clock }: OutliersReport): Markup {
  const all = outliers.map(({ line, value }): [number, number] => [line, Number(value)]);
  const extreme = (sign: number): [number, number] =>
    all.reduce((best, each) => (sign * each[1] > sign * best[1] ? each : best));
  const every = Math.ceil(all.length / MOST_OUTLIERS);
  const points = every === 1 ? all : [...all.filter((_, at) => at % every === 0), extreme(1), extreme(-1)];
  const levels = [lower, upper].filter((fence) => typeof fence === "number");
  const drawUnder = (x: Scale, y: Scale): Content => {
    const [bottom, top] = levels.map((level) => place(y, level));
    return (
      levels.length === 2 &&
      html`<path class="inside" d="M${x.start} ${bottom + 0.5}V${top - 0.5}H${x.end}V${bottom + 0.5}z"/>`
    );
  };
  return scatter(300, `The outliers of ${name} by their lines`, {
    points,
    titles: { x: "line", y: name },
    levels,
    clock,
    drawUnder,
  });
}
