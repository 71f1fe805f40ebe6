// "The average" means several things. The figures are synthetic.
import { geometricMean, harmonicMean, mean, median, medianLow, mode, trimmedMean } from "exactstats";

// One large salary pulls the mean away from everyone else.
const salaries = [31_000, 33_000, 34_000, 36_000, 36_000, 39_000, 41_000, 44_000, 52_000, 410_000];
console.log(`salary: mean ${mean(salaries)}, median ${median(salaries)}, trimmed mean ${trimmedMean(salaries, 0.1)}`);

const purchases = [
  { price: 12, kilos: 30 },
  { price: 15, kilos: 10 },
];
const kilos = purchases.map((purchase) => purchase.kilos);
console.log(`price paid for a kilo: ${mean(purchases, { value: "price", weights: kilos })}`);

const growthFactors = [1.5, 0.6, 1.25];
console.log(`growth a year: ${(100 * (geometricMean(growthFactors) - 1)).toFixed(1)}%`);

console.log(`out at 40 km/h and back at 60: ${harmonicMean([40, 60])} km/h`);

const SCALE = ["poor", "fair", "good", "excellent"];
const reviews = ["good", "poor", "excellent", "fair", "excellent", "good", "excellent"];
const compare = (a, b) => SCALE.indexOf(a) - SCALE.indexOf(b);
console.log(`reviews: median ${medianLow(reviews, { compare })}, most often ${mode(reviews)}`);
