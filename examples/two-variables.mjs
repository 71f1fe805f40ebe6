// Does a kiosk sell more on hot days? The days are synthetic.
import { correlation, linearRegression } from "exactstats";

const days = [
  { heat: 14, sold: 21 },
  { heat: 18, sold: 34 },
  { heat: 21, sold: null },
  { heat: 22, sold: 52 },
  { heat: 25, sold: 49 },
  { heat: 28, sold: 77 },
  { heat: 31, sold: 90 },
];
// A day that lacks either value is left out.
const options = { value: ["heat", "sold"], missing: "skip" };

for (const method of ["linear", "ranked", "kendall"]) {
  console.log(`${method} correlation: ${correlation(days, days, { ...options, method }).toFixed(3)}`);
}

const { slope, intercept, rSquared } = linearRegression(days, days, options);
console.log(`each degree sells ${slope.toFixed(1)} more, and R² is ${rSquared.toFixed(2)}`);
console.log(`at 21 °C, expect ${Math.round(slope * 21 + intercept)}`);
