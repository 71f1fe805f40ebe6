// The edges of a histogram's equal bins. They are worked out from the decimals that the ends spell, so that tenths fall
// one to a bin, and each is rounded once.

import { certify } from "../../exact/ball.ts";
import { absolute, decimal, type Rational, rational } from "../../exact/rational.ts";
import { roughLog2 } from "../../exact/round.ts";
import { checkCount } from "../../input/checks.ts";
import { StatisticsError } from "../../input/errors.ts";
import { exactValue, type NumberType } from "../../input/number-type.ts";
import type { Sample } from "../../input/sample.ts";
import type { Numeric } from "../../input/types.ts";
import { QUICK } from "../compute.ts";
import { type BinCount, type BinRule, binCount } from "./bin-rules.ts";
import { cutResult } from "./cut.ts";
import { extremePoints } from "./extremes.ts";
import { spelled } from "./points.ts";

const MOST_BINS = 1e7;

interface Span {
  readonly low: Rational;
  readonly high: Rational;
}

interface Bins extends Span {
  readonly count: number;
}

function spanOf(sample: Sample): Span {
  checkCount("histogram", sample.column.doubles.length, 1);
  if (sample.hasInfinity) {
    throw new StatisticsError(
      "OUT_OF_DOMAIN",
      "histogram cannot make equal bins for an infinite value; give it the edges",
    );
  }
  const [low, high] = extremePoints(sample);
  return { low: spelled(low), high: spelled(high) };
}

function widened({ low, high }: Span, margin: Rational | number): Span {
  return { low: low.minus(margin), high: high.plus(margin) };
}

function isAbove(edge: Numeric, last: Numeric): boolean {
  if (typeof edge === "number") return edge > (last as number);
  return (exactValue("histogram", edge) as Rational).compare(exactValue("histogram", last) as Rational) > 0;
}

/** Gives the edge after a number of bins. A number is never infinite. */
function edgeMaker(type: NumberType, { low, high, count }: Bins): (steps: number) => Numeric {
  const exactly = (steps: number): Numeric => cutResult(type, { low, high, steps, of: count });
  if (type.build) return exactly;
  // All the edges share these two.
  const start = QUICK.of(low);
  const width = QUICK.of(high).minus(start).over(count);
  return (steps) => {
    const quick = certify(start.plus(width.times(steps)));
    return Number.isNaN(quick)
      ? Math.max(-Number.MAX_VALUE, Math.min(exactly(steps) as number, Number.MAX_VALUE))
      : quick;
  };
}

/** The rounded edges, without those that round to the one before. */
function risingEdges(type: NumberType, bins: Bins): Numeric[] {
  const edgeAfter = edgeMaker(type, bins);
  const edges = [edgeAfter(0)];
  for (let steps = 1; steps <= bins.count; steps++) {
    const edge = edgeAfter(steps);
    if (isAbove(edge, edges[edges.length - 1])) edges.push(edge);
  }
  return edges;
}

/** Where both ends round to one edge, the span grows by ever larger shares of its size until they do not. */
function edgesOver(sample: Sample, span: Span, divide: (span: Span) => Bins): Numeric[] {
  let edges = risingEdges(sample.type, divide(span));
  for (let share = Number.EPSILON; edges.length < 2; share *= 2) {
    const size = absolute(span.low).plus(absolute(span.high));
    edges = risingEdges(sample.type, divide(widened(span, size.times(share).plus(Number.MIN_VALUE))));
  }
  return edges;
}

function askedFor(bins: number | BinRule, sample: Sample, { low, high }: Span): BinCount {
  if (typeof bins === "number") return { wanted: bins, most: MOST_BINS };
  return high.compare(low) ? binCount(bins, sample, high.minus(low)) : { wanted: 1, most: 1 };
}

export function equalEdges(sample: Sample, bins: number | BinRule): Numeric[] {
  const span = spanOf(sample);
  const count = askedFor(bins, sample, span).wanted;
  return edgesOver(sample, span.high.compare(span.low) ? span : widened(span, 0.5), ({ low, high }) => ({
    low,
    high,
    count,
  }));
}

/** The fewest bins between multiples of `width` that cover the span. */
function multiplesOver({ low, high }: Span, width: Rational): Bins {
  const first = low.over(width).floor();
  const last = -high.negated().over(width).floor();
  const count = last > first ? last - first : 1n;
  return { low: width.times(rational(first)), high: width.times(rational(first + count)), count: Number(count) };
}

export function edgesOfWidth(sample: Sample, width: Rational): Numeric[] {
  return edgesOver(sample, spanOf(sample), (span) => {
    const bins = multiplesOver(span, width);
    if (bins.count <= MOST_BINS) return bins;
    throw new StatisticsError(
      "OUT_OF_DOMAIN",
      `histogram makes up to 10 million bins, but this width needs ${bins.count}`,
    );
  });
}

const LOG10_OF_2 = 0.3010299956639812;

/** Of the round widths, the one that gives nearest to the wanted number of bins; of two, the wider. */
function nicestOver(span: Span, { wanted, most }: BinCount): Bins {
  const range = span.high.minus(span.low);
  const equal = range.sign() ? range.over(wanted) : rational(1);
  // Start below the equal width, and find the round widths on either side of it.
  const power = Math.floor((roughLog2(equal) - 1) * LOG10_OF_2);
  const roundWidth = (index: number): Rational => decimal([1n, 2n, 5n][index % 3], power + Math.floor(index / 3));
  let index = 1;
  while (roundWidth(index).compare(equal) < 0) index++;
  const [finer, coarser] = [multiplesOver(span, roundWidth(index - 1)), multiplesOver(span, roundWidth(index))];
  const isFinerNearer = Math.abs(finer.count - wanted) < Math.abs(coarser.count - wanted);
  let bins = isFinerNearer && finer.count <= most ? finer : coarser;
  while (bins.count > most) bins = multiplesOver(span, roundWidth(++index));
  return bins;
}

export function niceEdges(sample: Sample, bins: number | BinRule): Numeric[] {
  const span = spanOf(sample);
  const { wanted, most } = askedFor(bins, sample, span);
  // A span across 0 takes two bins at any width.
  return edgesOver(sample, span, (covered) => nicestOver(covered, { wanted, most: Math.max(most, 2) }));
}
