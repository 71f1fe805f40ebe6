// Rows that are worked out from totals, as a net income is from the totals of income and of expenses.
import type { Grid } from "./grid.ts";
import { ENOUGH, MISS, surprise } from "./weigh.ts";

/** How many earlier totals a balance may reach back over. */
const MOST_EARLIER = 8;

/** The evidence, in bits, that `row` is `first + sign * second`. A few columns may hold rates. */
function weighBalance({ measures }: Grid, row: number, first: number, sign: number, second: number): number {
  let [bits, lead] = [0, 0];
  for (const measure of measures) {
    const [value, a, b] = [row, first, second].map((each) => measure.values[each] || 0);
    const gap = Math.abs(value - a - sign * b);
    // Each of the three may have been rounded.
    const fits = gap <= 1.5 * measure.step + 1e-9 * Math.abs(a);
    bits += fits ? surprise(Math.abs(value), gap, measure) : -MISS;
    lead += fits ? 1 : -1;
  }
  return lead > 0 ? bits : 0;
}

/**
 * A balance stands right under another, or under one of the totals that are `closing` their rows. It repeats that row,
 * or joins it to an earlier one.
 */
export function findBalances(grid: Grid, closing: ReadonlySet<number>, counted: ReadonlySet<number>): number[] {
  if (closing.size === 0) return [];
  const [above, balances]: number[][] = [[], []];
  for (const [place, row] of grid.filledRows.entries()) {
    const last = above[above.length - 1];
    if (closing.has(row)) above.push(row);
    else if (place > 0 && last === grid.filledRows[place - 1] && !counted.has(row)) {
      const joined = above
        .slice(-MOST_EARLIER - 1, -1)
        .flatMap((first) => [-1, 1].map((sign) => weighBalance(grid, row, first, sign, last)));
      const bits = Math.max(weighBalance(grid, row, last, 0, last), ...joined);
      if (bits < ENOUGH + Math.log2(closing.size * (joined.length + 1))) continue;
      above.push(row);
      balances.push(row);
    }
  }
  return balances;
}
