// Results come back in the type of the data. The values are synthetic.
import { Decimal } from "decimal.js";
import { mean, range, stdev, sum, variance } from "exactstats";
import Fraction from "fraction.js";

// No double is exactly 0.1 or 0.2, and the exact sum of the two nearest is not 0.3.
const prices = ["0.10", "0.20"];
console.log(`sum of doubles: ${sum(prices, { value: Number })}`);
console.log(`sum of Decimals: ${sum(prices, { value: (price) => new Decimal(price) })}`);

const Precise = Decimal.clone({ precision: 40 });
console.log(`stdev to 40 digits: ${stdev(prices.map((price) => new Precise(price)))}`);

const shares = [new Fraction(1, 2), new Fraction(1, 3), new Fraction(1, 7)];
console.log(`mean ${mean(shares).toFraction()}, variance ${variance(shares).toFraction()}`);

// As doubles, these timestamps would all be equal.
const nanoseconds = [1_700_000_000_000_000_001n, 1_700_000_000_000_000_004n, 1_700_000_000_000_000_007n];
console.log(`timestamps: range ${range(nanoseconds)} ns, stdev ${stdev(nanoseconds)} ns`);
