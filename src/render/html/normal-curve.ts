// The normal curve over a histogram. It helps only where the data is near it.
import { NormalDist } from "../../distribution/normal-dist.ts";
import type { Plot } from "../../table/results/reports.ts";
import { sumOf } from "../present/frequencies.ts";
import { place, type Scale } from "./axes.ts";

const LEAST_VALUES = 30;
const POINTS = 72;
/** The share of values that may stand in other bins than the curve expects. For evenly spread data it is 0.2. */
const MISFIT = { allowed: 0.07, most: 0.17 };

/** Whether the histogram of a measured quantity is near a bell. `shift` moves its edges down. */
export function isBell({ edges, counts, mean, stdev, role, discrete }: Plot, shift: number): boolean {
  const size = sumOf(counts);
  if (role || discrete || size < LEAST_VALUES || !(stdev > 0 && Number.isFinite(stdev + mean))) return false;
  const normal = new NormalDist(mean, stdev);
  const below = edges.map((edge) => normal.cdf(edge - shift));
  const excess = counts.map((count, bin) => Math.max(0, count / size - (below[bin + 1] - below[bin])));
  // Chance alone gives a misfit of about this size.
  const noise = 0.4 * Math.sqrt(counts.length / size);
  return sumOf(excess) <= Math.min(MISFIT.allowed + noise, MISFIT.most);
}

/** The count that the curve expects in a bin centred on each position. */
export function normalCounts({ mean, stdev, counts }: Plot, x: Scale): { position: number; count: number }[] {
  const centre = place(x, mean);
  const sigma = (stdev / 2 / (x.high / 2 - x.low / 2)) * (x.end - x.start);
  const peak = (sumOf(counts) * (x.end - x.start)) / counts.length / (sigma * Math.sqrt(2 * Math.PI));
  const [from, to] = [Math.max(x.start, centre - 4 * sigma), Math.min(x.end, centre + 4 * sigma)];
  return Array.from({ length: POINTS + 1 }, (_, at) => {
    const position = from + ((to - from) * at) / POINTS;
    return { position, count: peak * Math.exp(-(((position - centre) / sigma) ** 2) / 2) };
  });
}
