// Scales, ticks and labelled axes.
import type { Clock } from "../../cells/duration.ts";
import { CLOCK_STEPS } from "../../table/results/timeline.ts";
import { formatWhole, MULTIPLES } from "../present/figure.ts";
import { formatExactly } from "../present/quantity.ts";
import { clipMiddle } from "../present/width.ts";
import { html, type Markup } from "./markup.ts";

/** Maps the values from `low` to `high` onto the positions from `start` to `end`. */
export interface Scale {
  low: number;
  high: number;
  start: number;
  end: number;
  /** The values are durations, typed in this way. */
  clock?: Clock | undefined;
}

export interface Tick {
  position: number;
  label: string;
}

/** Of a digit in a tick's label, in the chart's units. */
const CHARACTER_WIDTH = 7.6;
export const LABEL_GAP = 14;
const VERTICAL_TICK_GAP = 34;
const TITLE_ROOM = 18;

/** How far `value` lies from `low` towards `high`. Halved where the whole distance would overflow. */
function fractionOf(value: number, low: number, high: number): number {
  if (low === high) return 0.5;
  return high - low < Infinity ? (value - low) / (high - low) : (value / 2 - low / 2) / (high / 2 - low / 2);
}

export function place({ low, high, start, end }: Scale, value: number): number {
  return start + fractionOf(value, low, high) * (end - start);
}

/** At most about `count` multiples of 1, 2 or 5 times a power of ten. */
function roundValues(low: number, high: number, count: number, leastStep: number): number[] {
  const rough = Math.max(high / count - low / count, leastStep);
  const exponent = Math.floor(Math.log10(rough));
  const factor = [1, 2, 5].find((each) => each * 10 ** exponent >= rough) ?? 10;
  const first = Math.floor(low / (factor * 10 ** exponent));
  // Read from their spellings, since 3 * 0.1 is not 0.3.
  const values = Array.from({ length: count + 2 }, (_, at) => Number(`${(first + at) * factor}e${exponent}`));
  const inside = [...new Set(values.filter((value) => value >= low && value <= high))];
  return inside.length > 0 ? inside : [...new Set([low, high])];
}

/** Large round numbers are shortened, all by the same unit: 0, 500M, 1000M. */
function labelsFor(values: number[]): string[] {
  const largest = Math.max(...values.map(Math.abs));
  const whole = values.map(formatWhole);
  if (largest < 1e5 || largest >= 1e15) return whole;
  const power = Math.floor(Math.log10(largest) / 3);
  const short = values.map((value) => (value === 0 ? "0" : formatWhole(value / 1000 ** power) + MULTIPLES[power]));
  return short.join("").length < whole.join("").length ? short : whole;
}

function clockTicks(scale: Scale, count: number, clock: Clock): Tick[] {
  const { low, high } = scale;
  const rough = (high - low) / count;
  const step = rough > 1 ? CLOCK_STEPS.find((each) => each >= rough) : undefined;
  const unit = rough > 1 ? (step ?? CLOCK_STEPS[CLOCK_STEPS.length - 1]) : 1;
  const multiples = step
    ? Array.from({ length: Math.floor(high / step) - Math.ceil(low / step) + 1 }, (_, at) => Math.ceil(low / step) + at)
    : roundValues(low / unit, high / unit, count, 0);
  return multiples.map((each) => ({ label: formatExactly(each * unit, clock), position: place(scale, each * unit) }));
}

function ticks(scale: Scale, count: number, leastStep: number): Tick[] {
  if (scale.clock) return clockTicks(scale, count, scale.clock);
  const values = roundValues(scale.low, scale.high, count, leastStep);
  return labelsFor(values).map((label, at) => ({ label, position: place(scale, values[at]) }));
}

export const labelWidth = (all: Tick[]): number =>
  Math.max(0, ...all.map(({ label }) => label.length)) * CHARACTER_WIDTH;

/** As many as have room for their labels. A `leastStep` of 1 keeps the ticks on whole numbers. */
export function horizontalTicks(scale: Scale, leastStep = 0): Tick[] {
  for (let count = Math.round((scale.end - scale.start) / 36); ; count--) {
    const all = ticks(scale, count, leastStep);
    if (count <= 1 || all.length < 2 || all[1].position - all[0].position >= labelWidth(all) + LABEL_GAP) return all;
  }
}

export function verticalTicks(scale: Scale, leastStep = 0): Tick[] {
  return ticks(scale, Math.round((scale.start - scale.end) / VERTICAL_TICK_GAP) + 1, leastStep);
}

/** The room that a vertical axis needs to the left of the plot. */
export function leftMargin(all: Tick[]): number {
  return TITLE_ROOM + Math.max(labelWidth(all), 2 * CHARACTER_WIDTH) + 8;
}

const fitted = (title: string, { start, end }: Scale): string =>
  clipMiddle(title, Math.floor(Math.abs(end - start) / CHARACTER_WIDTH));

/** A line at height `y` with its ticks below it. Labels keep inside a chart of `chartWidth`. */
export function bottomAxis(scale: Scale, all: Tick[], y: number, chartWidth: number, title?: string): Markup {
  const marks = all.map(({ position }) => html`M${position} ${y}v4`);
  const labels = all.map(({ position, label }) => {
    const half = (label.length * CHARACTER_WIDTH) / 2;
    return html`<text x="${Math.max(half, Math.min(position, chartWidth - half))}" y="${y + 17}">${label}</text>`;
  });
  const middle = (scale.start + scale.end) / 2;
  return html`<path class="axis" d="M${scale.start} ${y}H${scale.end}${marks}"/>${labels}
    ${title !== undefined && html`<text x="${middle}" y="${y + 35}">${fitted(title, scale)}</text>`}`;
}

/** Labels at the left of `across`, with a grid line along it for each. */
export function leftAxis(scale: Scale, all: Tick[], across: Scale, title: string): Markup {
  const lines = all.map(({ position }) => html`M${across.start} ${position}H${across.end}`);
  const labels = all.map(
    ({ position, label }) => html`<text class="end" x="${across.start - 6}" y="${position + 4}">${label}</text>`,
  );
  const middle = (scale.start + scale.end) / 2;
  return html`<path class="grid" d="${lines}"/>${labels}
    <text transform="translate(11 ${middle}) rotate(-90)">${fitted(title, scale)}</text>`;
}
