// Histograms: exact edges from the decimals that the ends spell, and counts against the edges as rounded.
import { exact, isDecimal, Ratio, spelledOut } from "./exact.mjs";
import { need, scaled, weighted } from "./reference-moments.mjs";
import { max, min } from "./reference-order.mjs";
import { nearest, nearestDecimal } from "./rounding.mjs";

/** The total weight in each bin: from its lower edge up to its upper one, which only the last bin includes. */
function binTotals(data, edges, weights, isOpen) {
  if (weights) weighted(data, weights);
  const { integers, scale } = scaled(data);
  const { integers: counts, scale: unit } = weights ? scaled(weights) : { scale: 1n };
  const limits = edges.map((edge) => exact(edge).times(scale));
  const totals = edges.slice(1).map(() => 0n);
  for (const [i, x] of integers.entries()) {
    if (!isOpen && (limits[0].compare(x) > 0 || limits.at(-1).compare(x) < 0)) continue;
    let bin = totals.length - 1;
    while (bin > 0 && limits[bin].compare(x) > 0) bin--;
    totals[bin] += weights ? counts[i] : 1n;
  }
  return totals.map((total) => nearest(new Ratio(total, unit)));
}

/** In the type of `model`, and never infinite. */
function rounded(x, model) {
  if (typeof model === "object") return isDecimal(model) ? exact(nearestDecimal(x, model.constructor)) : x;
  const double = Math.max(-Number.MAX_VALUE, Math.min(nearest(x), Number.MAX_VALUE));
  return model === "spelled" ? spelledOut(double) : double;
}

function equalParts(low, high, count) {
  return Array.from({ length: count + 1 }, (_, i) => high.minus(low).times(i).over(count).plus(low));
}

function multiples(low, high, width) {
  const edges = [width.times(low.over(width).floor())];
  while (edges.length < 2 || edges.at(-1).compare(high) < 0) edges.push(edges.at(-1).plus(width));
  return edges;
}

/** For `bins` as a count or as the edges, or for a `width`. `model` is a value of the data's type. */
export function histogram(data, { bins, width, weights }, model) {
  if (Array.isArray(bins)) return { edges: bins.map(exact), counts: binTotals(data, bins, weights, false) };
  const present = weights ? data.filter((_, i) => exact(weights[i]).sign > 0) : data;
  need(present.length > 0);
  let [low, high] = [min(present), max(present)];
  if (present.every((x) => typeof x === "number")) [low, high] = [low, high].map((end) => spelledOut(nearest(end)));
  if (!width && low.compare(high) === 0) [low, high] = [low.minus(0.5), high.plus(0.5)];
  const size = low.times(low.sign).plus(high.times(high.sign));
  // Where the ends round to one edge, the span grows until they do not.
  for (let share = 0; ; share = 2 * share || Number.EPSILON) {
    const margin = share && size.times(share).plus(Number.MIN_VALUE);
    const [from, to] = [low.minus(margin), high.plus(margin)];
    const all = width ? multiples(from, to, spelledOut(width)) : equalParts(from, to, bins);
    const edges = all
      .map((edge) => rounded(edge, model))
      .filter((edge, i, list) => i === 0 || exact(edge).compare(list[i - 1]) > 0);
    if (edges.length > 1) return { edges, counts: binTotals(data, edges, weights, true) };
  }
}
