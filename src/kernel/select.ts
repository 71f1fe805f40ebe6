// Order statistics without sorting: a sample brackets the wanted ranks, and one pass counts what lies below each
// bracket and keeps what lies inside it (Floyd and Rivest 1975).
import { exponentOf, twoTo } from "./bits.ts";
import { bracketKernel, KEPT } from "./bracket.ts";
import { BLOCK, load, type Numbers, pad, RESULTS } from "./heap.ts";
import { MOST_SELECTED, pick, quickselector, scramble } from "./quickselect.ts";
import { ascendingOrder } from "./sort.ts";

/** Below this many values, selecting in a copy is quicker than sampling. */
const SAMPLED_FROM = 2048;
const MOST_BRACKETS = 12;
/** A bracket's half-width, in standard deviations of a rank in the sample: it misses once in 400 times. */
const REACH = 3;

/** A run of wanted ranks, and the ranks in the sample that enclose it. */
interface Span {
  ranks: number[];
  from: number;
  to: number;
}

interface Bracket {
  readonly ranks: readonly number[];
  readonly low: number;
  readonly high: number;
  readonly countsLow: boolean;
  readonly countsHigh: boolean;
  below: number;
  atLow: number;
  atHigh: number;
  inside: Float64Array;
  insideCount: number;
}

/** Replaces the first `count` values by those to select among. */
export type Transform = (values: Float64Array, count: number) => void;

function selectBySorting(values: Numbers, ranks: readonly number[], transform?: Transform): number[] | undefined {
  const copy = new Float64Array(values.length);
  if (!load(values, 0, copy.length, copy) || copy.includes(NaN)) return undefined;
  transform?.(copy, copy.length);
  const order = ascendingOrder(copy);
  return ranks.map((rank) => copy[order[rank]]);
}

function selectInCopy(values: Numbers, ranks: readonly number[], transform?: Transform): number[] | undefined {
  const count = values.length;
  if (count > MOST_SELECTED) return selectBySorting(values, ranks, transform);
  const { work, fill, select } = quickselector();
  if (!fill(values, count)) return undefined;
  transform?.(work, count);
  return select(count, ranks);
}

/** One value from each of `size` equal stretches. */
function drawSample(values: Numbers, size: number): Float64Array | undefined {
  const sample = new Float64Array(size);
  const stretch = values.length / size;
  for (let i = 0, state = size; i < size; i++) {
    state = scramble(state);
    const value = values[Math.floor(i * stretch) + pick(state, stretch)];
    if (typeof value !== "number" || Number.isNaN(value)) return undefined;
    sample[i] = value;
  }
  return sample;
}

function planSpans(count: number, ranks: readonly number[], sampleSize: number, deviations: number): Span[] {
  const spans: Span[] = [];
  for (const rank of ranks) {
    const share = rank / count;
    const reach = deviations * (Math.sqrt(sampleSize * share * (1 - share)) + 1);
    const from = Math.floor(share * sampleSize - reach);
    const to = Math.ceil(share * sampleSize + reach);
    const previous = spans.at(-1);
    if (previous && from <= previous.to) {
      previous.ranks.push(rank);
      previous.to = Math.max(previous.to, to);
    } else spans.push({ ranks: [rank], from, to });
  }
  return spans;
}

function openBrackets(count: number, spans: readonly Span[], sample: Float64Array): Bracket[] {
  const inSample = (rank: number): boolean => rank >= 0 && rank < sample.length;
  const neighbours = spans.flatMap(({ from, to }) => [from, from + 1, to - 1, to]).filter(inSample);
  const found = selectRanks(
    sample,
    neighbours.sort((a, b) => a - b),
  ) as number[];
  const at = (rank: number): number | undefined => found[neighbours.indexOf(rank)];
  return spans.map(({ ranks, from, to }) => {
    const low = at(from) ?? -Infinity;
    const high = at(to) ?? Infinity;
    // An end that repeats may be a large share of the data, so it is counted rather than kept.
    const repeats = low === at(from + 1) || high === at(to - 1);
    const expected = low === high ? 0 : Math.ceil((1.25 * count * (to - from)) / sample.length);
    return {
      ranks,
      low,
      high,
      countsLow: repeats,
      countsHigh: repeats && high > low,
      below: 0,
      atLow: 0,
      atHigh: 0,
      inside: new Float64Array(expected),
      insideCount: 0,
    };
  });
}

/** Appends what the kernel kept. False if there is a NaN among it. */
function keep(bracket: Bracket, heap: Float64Array, count: number): boolean {
  const filled = bracket.insideCount;
  if (filled + count > bracket.inside.length) {
    const larger = new Float64Array(2 * (filled + count));
    larger.set(bracket.inside);
    bracket.inside = larger;
  }
  const { inside } = bracket;
  for (let i = 0; i < count; i++) {
    const x = heap[KEPT + i];
    if (Number.isNaN(x)) return false;
    inside[filled + i] = x;
  }
  bracket.insideCount += count;
  return true;
}

function fillBrackets(values: Numbers, brackets: readonly Bracket[], transform: Transform | undefined): boolean {
  const { heap, loops } = bracketKernel(values.length);
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    if (!load(values, start, count, heap)) return false;
    transform?.(heap, count);
    // Padding sorts last, so it moves no rank.
    const padded = pad(heap, count, 64, Infinity);
    for (const bracket of brackets) {
      const kept = loops.bracket(padded, bracket.low, bracket.high, bracket.countsLow, bracket.countsHigh);
      bracket.below += heap[RESULTS];
      bracket.atLow += heap[RESULTS + 1];
      bracket.atHigh += heap[RESULTS + 2];
      if (!keep(bracket, heap, kept)) return false;
    }
  }
  return true;
}

/** The bracket's wanted values, or undefined if it missed one. */
function resolve(bracket: Bracket, count: number): number[] | undefined {
  const { low, high, atLow, atHigh, insideCount } = bracket;
  const ranks = bracket.ranks.map((rank) => rank - bracket.below - atLow);
  if (ranks[0] < -atLow || ranks[ranks.length - 1] >= insideCount + atHigh) return undefined;
  const inner = ranks.filter((rank) => rank >= 0 && rank < insideCount);
  const inside = bracket.inside.subarray(0, insideCount);
  // Sampling again is sure to end only if the problem has shrunk.
  const select = insideCount < count / 2 ? selectRanks : selectInCopy;
  const found = inner.length ? (select(inside, inner) as number[]) : [];
  let next = 0;
  return ranks.map((rank) => (rank < 0 ? low : rank < insideCount ? found[next++] : high));
}

function selectBySampling(
  values: Numbers,
  ranks: readonly number[],
  transform: Transform | undefined,
  deviations: number,
): number[] | undefined {
  const count = values.length;
  // About count^(2/3), which balances the work on the sample against the work on what is kept.
  const sampleSize = twoTo(Math.round((2 * exponentOf(count)) / 3));
  const spans = planSpans(count, ranks, sampleSize, deviations);
  const covered = spans.reduce((sum, { from, to }) => sum + to - from, 0);
  if (spans.length > MOST_BRACKETS || covered > 0.6 * sampleSize) return selectInCopy(values, ranks, transform);
  const sample = drawSample(values, sampleSize);
  if (!sample) return undefined;
  transform?.(sample, sampleSize);
  const brackets = openBrackets(count, spans, sample);
  if (!fillBrackets(values, brackets, transform)) return undefined;
  const found = brackets.map((bracket) => resolve(bracket, count));
  // After a miss the brackets widen, until they cover so much that a copy takes over.
  return found.every((part) => part !== undefined)
    ? found.flat()
    : selectBySampling(values, ranks, transform, 4 * deviations);
}

/**
 * The values that sorting would put at the ascending `ranks`, counted from 0, of which there is at least one.
 * Undefined if a value is NaN or no number. A zero may come with either sign.
 */
export function selectRanks(values: Numbers, ranks: readonly number[], transform?: Transform): number[] | undefined {
  return values.length <= SAMPLED_FROM
    ? selectInCopy(values, ranks, transform)
    : selectBySampling(values, ranks, transform, REACH);
}
