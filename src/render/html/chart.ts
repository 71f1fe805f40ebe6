// What the charts share: their frame, and upright bars.
import { greatestOf } from "../present/frequencies.ts";
import { bottomAxis, leftAxis, leftMargin, place, type Scale, type Tick, verticalTicks } from "./axes.ts";
import { type Content, html, type Markup } from "./markup.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Bar {
  left: number;
  width: number;
  count: number;
  /** Shown on hovering. */
  title(): string;
}

export const SMALL: Size = { width: 360, height: 236 };
/** The room around a plot; that below it takes the axis and its title. */
export const MARGIN = { top: 10, right: 10, bottom: 40 };
const WIDE = 760;
const THUMBNAIL: Size = { width: 96, height: 20 };

export function chart({ width, height }: Size, label: string, content: Content, isForPhone = false): Markup {
  return html`<svg class="chart${isForPhone && " phone"}" viewBox="0 0 ${width} ${height}" role="img"
    aria-label="${label}">${content}</svg>`;
}

/** Drawn twice: the stylesheet shows the one that suits the screen. */
export function wideChart(height: number, label: string, draw: (size: Size) => Content): Markup {
  const [wide, phone] = [
    { width: WIDE, height },
    { width: SMALL.width, height: Math.min(height, 300) },
  ];
  return html`${chart(wide, label, draw(wide))}${chart(phone, label, draw(phone), true)}`;
}

/** Bars side by side, from one end of a scale to the other. */
export function evenBars(
  counts: number[],
  { start, end }: Pick<Scale, "start" | "end">,
  titleOf: (bin: number) => string,
): Bar[] {
  const step = (end - start) / counts.length;
  const gap = Math.min(1, step / 4);
  return counts.map((count, bin) => ({
    left: start + bin * step + gap / 2,
    width: step - gap,
    count,
    title: () => titleOf(bin),
  }));
}

/** At least one unit high, so that a lone value shows. */
function outline({ left, width, count }: Bar, y: Scale): Markup {
  const height = Math.max(1, y.start - place(y, count));
  return html`M${left} ${y.start}v${-height}h${width}v${height}z`;
}

export function titledBars(bars: Bar[], y: Scale): Content {
  return bars.map(
    (bar) => bar.count > 0 && html`<path class="bar" d="${outline(bar, y)}"><title>${bar.title()}</title></path>`,
  );
}

/** Bars with no axis, as one shape. */
export function plainBars(bars: Bar[], baseline: number): Markup {
  const y = { low: 0, high: greatestOf(bars.map(({ count }) => count)), start: baseline, end: 1 };
  return html`<path class="bar" d="${bars.map((bar) => bar.count > 0 && outline(bar, y))}"/>`;
}

export function thumbnail(label: string, barsOver: (start: number, end: number) => Bar[]): Markup {
  const { width, height } = THUMBNAIL;
  return html`<svg width="${width}" height="${height}" role="img" aria-label="${label}">${plainBars(barsOver(0, width), height)}</svg>`;
}

export interface Bins {
  counts: number[];
  /** What is counted, and in what. */
  titles: { left: string; bottom: string };
  titleOf(bin: number): string;
  ticksOver(start: number, end: number): Tick[];
}

/** Equally wide bins between two labelled axes. */
export function binsBetweenAxes({ counts, titles, titleOf, ticksOver }: Bins, { width, height }: Size): Content {
  const y = { low: 0, high: greatestOf(counts) || 1, start: height - MARGIN.bottom, end: MARGIN.top };
  const countTicks = verticalTicks(y, counts.every(Number.isInteger) ? 1 : 0);
  const x = { low: 0, high: counts.length, start: leftMargin(countTicks), end: width - MARGIN.right };
  return [
    leftAxis(y, countTicks, x, titles.left),
    titledBars(evenBars(counts, x, titleOf), y),
    bottomAxis(x, ticksOver(x.start, x.end), y.start, width, titles.bottom),
  ];
}
