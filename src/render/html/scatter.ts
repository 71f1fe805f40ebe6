import type { RegressionReport } from "../../table/results/reports.ts";
import { bottomAxis, horizontalTicks, leftAxis, leftMargin, place, type Scale, verticalTicks } from "./axes.ts";
import { html, type Markup } from "./markup.ts";

const CHART = { width: 760, height: 470, top: 10, bottom: 428, right: 748 };
/** Of the data's range, left free at each end of an axis. */
const PADDING = 0.04;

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

function fittedLine({ slope, intercept }: RegressionReport["fit"], x: Scale, y: Scale): Markup | undefined {
  if (typeof slope !== "number" || typeof intercept !== "number") return undefined;
  const [left, right] = [x.low, x.high].map((value) => place(y, slope * value + intercept));
  if (!Number.isFinite(left + right)) return undefined;
  return html`<clipPath id="plot"><path d="M${x.start} ${y.start}V${y.end}H${x.end}V${y.start}z"/></clipPath>
    <path class="curve fit" clip-path="url(#plot)" d="M${x.start} ${left}L${x.end} ${right}"/>`;
}

export function scatter(report: RegressionReport): Markup {
  const points = report.points.filter((point) => point.every(Number.isFinite));
  if (points.length === 0) return html`<p class="empty">no finite pairs to draw</p>`;
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const y = scaleFor(ys, CHART.bottom, CHART.top);
  const yTicks = verticalTicks(y, ys.every(Number.isInteger) ? 1 : 0);
  const x = scaleFor(xs, leftMargin(yTicks), CHART.right);
  const xTicks = horizontalTicks(x, xs.every(Number.isInteger) ? 1 : 0);
  const radius = points.length > 500 ? 2.5 : 3.5;
  const dots = points.map(
    (point) => html`<circle cx="${place(x, point[0])}" cy="${place(y, point[1])}" r="${radius}"/>`,
  );
  return html`<svg class="chart" viewBox="0 0 ${CHART.width} ${CHART.height}" role="img"
    aria-label="${report.y} against ${report.x}, with the fitted line">${leftAxis(y, yTicks, x, report.y)}
    <path class="grid" d="${xTicks.map(({ position }) => html`M${position} ${y.start}V${y.end}`)}"/>
    ${bottomAxis(x, xTicks, CHART.bottom, CHART.width, report.x)}
    <g class="points">${dots}</g>${fittedLine(report.fit, x, y)}</svg>`;
}
