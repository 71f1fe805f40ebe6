// Data sets of bigints, Fractions and Decimals, with the real fraction.js and decimal.js.
import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { wholeWeights } from "./data.mjs";
import { times } from "./random.mjs";

const signed = (random, bits) => BigInt(random.sign()) * random.bigint(bits);

/** Small and repeated, beyond 2^53, beyond every double, or so close that they share a double. */
function integerMaker(random, isPositive) {
  const base = random.pick([0n, 0n, 0n, 2n ** 53n, 2n ** 70n, 10n ** 30n, 10n ** 320n]);
  const bits = random.pick([2, 2, 10, 60, 100]);
  return () => base + (isPositive ? 1n + random.bigint(bits) : signed(random, bits));
}

function fractionMaker(random, isPositive) {
  const top = integerMaker(random, isPositive);
  const shared = random.pick([1n, 3n, 100n, 2n ** 70n + 1n, 10n ** 340n]);
  const isShared = random.chance(0.5);
  return () => new Fraction(top(), isShared ? shared : shared * BigInt(random.integer(1, 12)));
}

function decimalMaker(random, isPositive, Class) {
  const digits = integerMaker(random, isPositive);
  const [exponent, spread] = [random.pick([0, -1, -2, -30, -345, 20]), random.pick([0, 0, 3])];
  return () => new Class(`${digits()}e${exponent - random.integer(0, spread)}`);
}

function setWith(random, n, makerOf) {
  const column = (isPositive) => {
    const make = makerOf(random, isPositive);
    const share = random.pick([0, 0, 0.3]);
    const integer = () => random.pick([Number, BigInt])(random.integer(1, 9));
    return times(n, (i) => (i !== n >> 1 && random.chance(share) ? integer() : make()));
  };
  const pool = column(true).slice(0, 5);
  const weights = random.chance(0.5) ? wholeWeights(random, n) : times(n, () => random.pick(pool));
  return { data: column(random.chance(0.5)), partner: column(false), weights };
}

export const decimalClass = (random) =>
  Decimal.clone({ precision: random.pick([1, 2, 3, 5, 20, 20, 34, 100]), rounding: random.integer(0, 8) });

/** Each takes a source and a length. Some sets have integers among their values. */
export const TYPED_SETS = {
  bigint: (random, n) => setWith(random, n, integerMaker),
  Fraction: (random, n) => setWith(random, n, fractionMaker),
  Decimal(random, n) {
    const Class = random.chance(0.2) ? Decimal : decimalClass(random);
    return setWith(random, n, (_, isPositive) => decimalMaker(random, isPositive, Class));
  },
};

/** Texts for `asDecimal`, as a database gives them: most have more digits than a double holds. */
export function textSet(random, n) {
  const set = TYPED_SETS.Decimal(random, n);
  return Object.fromEntries(Object.entries(set).map(([key, values]) => [key, values.map(String)]));
}
