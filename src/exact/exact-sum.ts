import { binnedProducts } from "./bins.ts";
import { estimateSum } from "./estimate-sum.ts";
import { Rational, rational } from "./rational.ts";

/** Σx, exactly. The fast pass loses nothing on most data, and says so. */
export function exactSum(values: Float64Array): Rational {
  const { high, low, radius } = estimateSum(values, true);
  return radius === 0 && Number.isFinite(low) ? rational(high).plus(low) : binnedProducts(values);
}

/** Σ of the product of one factor or two, exactly. */
export function shortProductSum([x, y, more]: readonly Float64Array[]): Rational {
  if (more) throw new Error("over two factors need productSum");
  return y ? binnedProducts(x, y) : exactSum(x);
}

/** Σ term(i), exactly. Terms that share a denominator cost one addition each. */
export function rationalSum(count: number, term: (index: number) => Rational): Rational {
  // Keyed by text: a Map hashes only a BigInt's lowest word, which is 0 for every large power of 2 or 10.
  const byDenominator = new Map<string, { num: bigint; readonly den: bigint }>();
  let overflow = 0;
  let group = { num: 0n, den: 0n };
  for (let i = 0; i < count; i++) {
    const value = term(i);
    if (!value.isFinite()) {
      overflow += value.overflow();
      continue;
    }
    if (value.den !== group.den) {
      const key = value.den.toString(32);
      group = byDenominator.get(key) ?? { num: 0n, den: value.den };
      byDenominator.set(key, group);
    }
    group.num += value.num;
  }
  const groups = [...byDenominator.values()];
  // Adding in halves keeps the operands balanced, where a running total would take quadratic time.
  const total = (start: number, end: number): Rational => {
    const middle = (start + end) >> 1;
    if (middle === start) return new Rational(groups[start].num, groups[start].den);
    return total(start, middle).plus(total(middle, end));
  };
  return overflow === 0 && groups.length ? total(0, groups.length) : rational(overflow);
}
