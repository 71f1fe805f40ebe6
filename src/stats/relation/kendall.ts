import { StatisticsError } from "../../input/errors.ts";
import { groupByKey } from "../../kernel/sort.ts";
import type { TieGroups } from "../order/rank.ts";

/** Up to here, every count of pairs is exact in a double. */
const MOST_VALUES = 134_217_728;

export interface KendallCounts {
  /** Concordant pairs less discordant ones. */
  readonly score: number;
  readonly xUntied: number;
  readonly yUntied: number;
}

function pairsAmong(count: number): number {
  return (count * (count - 1)) / 2;
}

function tiedPairs({ starts }: TieGroups): number {
  let pairs = 0;
  for (let group = 1; group < starts.length; group++) pairs += pairsAmong(starts[group] - starts[group - 1]);
  return pairs;
}

/** In n log n: with the pairs in order of x and then y, a discordant pair is one where y falls. */
export function kendallCounts(x: TieGroups, y: TieGroups): KendallCounts {
  const count = x.order.length;
  if (count > MOST_VALUES) {
    throw new StatisticsError(
      "OUT_OF_DOMAIN",
      `correlation by "kendall" takes up to ${MOST_VALUES} pairs, got ${count}`,
    );
  }
  const { order } = groupByKey(y.order, x.groupOf, x.starts.length - 1);
  // A Fenwick tree of how often each y has been seen.
  const seen = new Uint32Array(y.starts.length);
  let discordant = 0;
  let bothTied = 0;
  for (let i = 0, run = 0; i < count; i++) {
    const group = y.groupOf[order[i]];
    const repeats = i > 0 && group === y.groupOf[order[i - 1]] && x.groupOf[order[i]] === x.groupOf[order[i - 1]];
    run = repeats ? run + 1 : 0;
    bothTied += run;
    let above = i;
    for (let node = group + 1; node > 0; node &= node - 1) above -= seen[node];
    for (let node = group + 1; node < seen.length; node += node & -node) seen[node]++;
    discordant += above;
  }
  const all = pairsAmong(count);
  const [xUntied, yUntied] = [all - tiedPairs(x), all - tiedPairs(y)];
  const concordant = xUntied - (all - yUntied - bothTied) - discordant;
  return { score: concordant - discordant, xUntied, yUntied };
}
