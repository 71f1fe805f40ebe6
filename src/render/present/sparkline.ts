// Plots in one line of text.
import type { Plot, Timeline } from "../../table/results/reports.ts";
import { sumOf } from "./frequencies.ts";

// The full block is left out: it would touch the row above.
const HEIGHTS = "▁▂▃▄▅▆▇";
const EIGHTHS = " ▏▎▍▌▋▊▉";

/** Only a cell with no value at all is blank, so a lone outlier shows. */
function drawn(heights: number[]): string {
  const tallest = Math.max(...heights);
  return heights
    .map((height) => (height > 0 ? HEIGHTS[Math.round((height / tallest) * (HEIGHTS.length - 1))] : " "))
    .join("");
}

/** A histogram in at most `width` characters. Its bars are equally wide. */
export function sparkline(counts: number[], width: number): string {
  if (counts.length <= width)
    return drawn(counts.flatMap((count) => Array(Math.floor(width / counts.length)).fill(count)));
  // A bin goes whole into one cell, so a lone value gets one bar. A cell shows its bins' mean, so that no comb appears.
  const heightOf = (cell: number): number => {
    const bins = counts.slice(...[cell, cell + 1].map((edge) => Math.round((edge * counts.length) / width)));
    return sumOf(bins) / bins.length;
  };
  return drawn(Array.from({ length: width }, (_, cell) => heightOf(cell)));
}

/** A cell of its own for each of a few ascending values, as near to its true place as the others allow. */
function placesOf(values: number[], width: number): number[] {
  const offsets = values.map((value) => value / 2 - values[0] / 2);
  const range = offsets[offsets.length - 1] || 1;
  const leastGap = Math.min(range, ...offsets.slice(1).map((offset, at) => offset - offsets[at]));
  const steps = Math.round(range / leastGap);
  // Neighbours stand one blank apart if there is room.
  const span = steps < width ? steps * Math.min(2, Math.floor((width - 1) / steps)) : width - 1;
  let previous = -1;
  return offsets.map((offset, at) => {
    previous = Math.min(Math.max(Math.round((offset / range) * span), previous + 1), width - values.length + at);
    return previous;
  });
}

/** The plot of a number column or of a date column, in at most `width` characters. */
export function sparklineOf(row: { plot?: Plot | undefined; timeline?: Timeline | undefined }, width: number): string {
  if (row.plot?.role === "identifier") return "";
  const discrete = row.plot?.discrete;
  if (!discrete || discrete.values.length > width) {
    const counts = (row.plot ?? row.timeline)?.counts;
    return counts ? sparkline(counts, width).trimEnd() : "";
  }
  const heights = Array(width).fill(0);
  for (const [at, place] of placesOf(discrete.values, width).entries()) heights[place] = discrete.counts[at];
  return drawn(heights).trimEnd();
}

/** A bar that lies flat, and fills `share` of `width`. Only nothing at all has no bar. */
export function flatBar(share: number, width: number): string {
  const eighths = share > 0 ? Math.max(1, Math.round(Math.min(share, 1) * width * 8)) : 0;
  return ("█".repeat(eighths >> 3) + EIGHTHS[eighths & 7]).trimEnd();
}
