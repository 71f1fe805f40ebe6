// What share of candidates score in a range? The marks are synthetic.
import { NormalDist } from "exactstats";

const marks = [48, 71, 55, 62, 66, 39, 58, 74, 61, 52, 83, 57, 64, 69, 45, 60];
const fit = NormalDist.fromSamples(marks);
const percent = (share) => `${(100 * share).toFixed(1)}%`;

console.log(`mean ${fit.mean.toFixed(1)}, standard deviation ${fit.stdev.toFixed(1)}`);
// Marks are whole, so 50 to 69 stands for 49.5 to 69.5 on the curve.
console.log(`from 50 to 69: ${percent(fit.cdf(69.5) - fit.cdf(49.5))}`);
console.log(`80 or more: ${percent(fit.sf(79.5))}`);
console.log(`the top tenth starts at ${Math.round(fit.invCdf(0.9))}`);
console.log(`quartiles: ${fit.quantiles().map(Math.round).join(", ")}`);
