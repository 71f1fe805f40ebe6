// The histogram and the box of a number column.

import { nearest } from "../../cells/split-decimal.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import { isAllDifferent, roleOf } from "./column-role.ts";
import type { Plot } from "./reports.ts";

const MOST_BINS = 40;
const MOST_OUTLIERS = 200;
/** Whole numbers with a range up to this get a bin each. */
const FEW_WHOLES = 24;
/** A column with up to this many different values gets a bar for each. */
const FEW_VALUES = 10;
/** A sketch keeps whole numbers up to this size as they are. */
const SKETCH_KEEPS = 256;

/** The statistics that a plot is drawn from. */
export const PLOTTED: readonly string[] = ["mean", "stdev", "q1", "median", "q3"];

/** Finite values, each counted `weights[i]` times where there are weights. */
export interface Plotted {
  values: Float64Array;
  weights?: Float64Array;
  /** The values are a sketch's buckets. */
  isRounded?: boolean;
  figures: Record<string, unknown>;
}

type Counted = Omit<Plotted, "figures">;

/** The extent of one group's finite values. */
interface Extent {
  least: number;
  greatest: number;
  count: number;
  whole: boolean;
}

function extentOf({ values, weights }: Plotted): Extent {
  const [least, greatest] = findExtremes(values) as number[];
  let whole = true;
  for (let i = 0; whole && i < values.length; i++) whole = Number.isInteger(values[i]);
  return { least, greatest, whole, count: weights?.reduce((total, weight) => total + weight, 0) ?? values.length };
}

/** Edges at the multiples of 1, 2 or 5 times a power of ten, over all of the extents. */
function edgesOver(extents: readonly Extent[]): number[] {
  const least = extents.reduce((low, extent) => Math.min(low, extent.least), Infinity);
  const greatest = extents.reduce((high, extent) => Math.max(high, extent.greatest), -Infinity);
  const count = extents.reduce((most, extent) => Math.max(most, extent.count), 0);
  const whole = extents.every((extent) => extent.whole);
  // Groups that lie apart need more bins, for each to have its share.
  const widest = extents.reduce((most, extent) => Math.max(most, extent.greatest / 2 - extent.least / 2), 0);
  const spread = widest > 0 ? (greatest / 2 - least / 2) / widest : 1;
  const bins = Math.min(MOST_BINS, Math.max(8, 3 * Math.cbrt(count) * spread));
  const size = Math.max(Math.abs(least), Math.abs(greatest));
  // Divided first, since the range itself may overflow; and never so fine that two edges share a double.
  let wanted = Math.max(greatest / bins - least / bins || size / 10 || 1, size * 1e-14, 1e-320);
  if (whole) wanted = greatest - least <= FEW_WHOLES ? Math.max(1, size * 1e-14) : Math.max(1, wanted);
  const [digits, exponent] = wanted.toExponential().split("e").map(Number);
  const step = [1, 2, 5, 10].find((round) => round >= digits) as number;
  const edge = (index: number): number =>
    Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, nearest(index * step, exponent))) + 0;
  let first = Math.floor(least / edge(1)) + 1;
  while (edge(first) > least) first--;
  const edges = [edge(first), edge(first + 1)];
  // A whole number on the last edge would share its bin with the one before it.
  const isShort = (last: number): boolean => last < greatest || (whole && last === greatest && last < Number.MAX_VALUE);
  while (isShort(edges[edges.length - 1])) edges.push(edge(first + edges.length));
  return edges;
}

/** The edges are about equally far apart, and take in all of the values. */
export function countInBins({ values, weights }: Counted, edges: Float64Array): number[] {
  const last = edges.length - 2;
  const counts = new Float64Array(last + 1);
  const scale = 1 / (edges[1] - edges[0]);
  const offset = edges[0] * scale;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    let bin = (x * scale - offset) | 0;
    if (bin < 0 || bin > last) bin = last;
    while (x < edges[bin]) bin--;
    while (bin < last && x >= edges[bin + 1]) bin++;
    counts[bin] += weights ? weights[i] : 1;
  }
  return [...counts];
}

/** Distinct, ascending, and evenly thinned with both ends kept. */
function thinned(values: number[]): number[] {
  const sorted = new Float64Array(values).sort();
  let distinct = 0;
  for (let i = 0; i < sorted.length; i++) if (i === 0 || sorted[i] !== sorted[i - 1]) sorted[distinct++] = sorted[i];
  const length = Math.min(distinct, MOST_OUTLIERS);
  return Array.from({ length }, (_, i) => sorted[Math.round((i * (distinct - 1)) / Math.max(1, length - 1))]);
}

/** Gives the count of values outside the fences, and lists them. `whiskers` is widened to take in all others. */
function sortOut(
  { values, weights }: Plotted,
  fences: Float64Array,
  whiskers: Float64Array,
  outside: number[],
): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (x < fences[0] || x > fences[1]) {
      outside.push(x);
      count += weights ? weights[i] : 1;
    } else if (x < whiskers[0]) whiskers[0] = x;
    else if (x > whiskers[1]) whiskers[1] = x;
  }
  return count;
}

function filledBins({ edges, counts }: Pick<Plot, "edges" | "counts">): Counted {
  const isFilled = (_: number, bin: number): boolean => counts[bin] > 0;
  return { values: Float64Array.from(edges.filter(isFilled)), weights: Float64Array.from(counts.filter(isFilled)) };
}

/** The different values of all the groups, ascending, if they are few. */
function fewValues(groups: readonly Counted[]): number[] | undefined {
  const found: number[] = [];
  for (const { values } of groups) {
    for (let i = 0; i < values.length; i++) {
      if (!found.includes(values[i]) && found.push(values[i]) > FEW_VALUES) return undefined;
    }
  }
  return found.sort((a, b) => a - b);
}

function countEach({ values, weights }: Counted, different: number[]): number[] {
  const counts = different.map(() => 0);
  for (let i = 0; i < values.length; i++) counts[different.indexOf(values[i])] += weights ? weights[i] : 1;
  return counts;
}

function distributionOf(plotted: Plotted, edges: number[]): Omit<Plot, "whole" | "allDifferent"> {
  const [mean, stdev, q1, median, q3] = PLOTTED.map((name) => Number(plotted.figures[name] ?? 0));
  const fences = Float64Array.of(q1 - 1.5 * (q3 - q1), q3 + 1.5 * (q3 - q1));
  const whiskers = Float64Array.of(q1, q3);
  const outside: number[] = [];
  const outlierCount = sortOut(plotted, fences, whiskers, outside);
  const box = { low: whiskers[0], q1, median, q3, high: whiskers[1] };
  const counts = countInBins(plotted, Float64Array.from(edges));
  return { edges, counts, mean, stdev, box, outliers: thinned(outside), outlierCount };
}

/** A column's plot in each group that has a finite value. All of them have the same bins. */
export function plotsOf(name: string, groups: readonly (Plotted | undefined)[]): (Plot | undefined)[] {
  const drawn = groups.filter((group): group is Plotted => Boolean(group?.values.length));
  if (drawn.length === 0) return [];
  const extents = drawn.map(extentOf);
  const edges = edgesOver(extents);
  const distributions = drawn.map((group) => distributionOf(group, edges));
  const whole = extents.every((extent) => extent.whole);
  // Where each whole number has a bin, the bins have counted the values already.
  const counted = whole && edges[1] - edges[0] === 1 ? distributions.map(filledBins) : drawn;
  // A few buckets may hold many different values.
  const isExact = !drawn[0].isRounded || (whole && edges.every((edge) => Math.abs(edge) <= SKETCH_KEEPS));
  const few = isExact ? fewValues(counted) : undefined;
  const role = whole
    ? roleOf(
        name,
        drawn.map((group) => group.values),
      )
    : undefined;
  // Measures that are spread thinly differ by chance, which is not worth telling.
  const [{ least, greatest, count }] = extents;
  const mayBeKey = whole && groups.length === 1 && (role !== undefined || greatest - least < 10 * count);
  const plots = drawn.map(
    ({ values, weights }, i): Plot => ({
      ...distributions[i],
      whole,
      role,
      allDifferent: mayBeKey && !weights && isAllDifferent(values),
      discrete: few && { values: few, counts: countEach(counted[i], few) },
    }),
  );
  let next = 0;
  return groups.map((group) => (group?.values.length ? plots[next++] : undefined));
}
