// A kernel density estimate shows two peaks where a mean sees one. The waiting times, in minutes, are synthetic.
import { kde, kdeRandom, mean } from "exactstats";

const waits = [48, 51, 52, 54, 55, 57, 60, 74, 77, 78, 79, 80, 81, 82, 84, 85, 88];
const BANDWIDTH = 3;

const density = kde(waits, BANDWIDTH);
for (let minutes = 45; minutes <= 95; minutes += 5) {
  console.log(`${minutes} ${"#".repeat(Math.round(800 * density(minutes)))}`.trimEnd());
}

console.log(`mean wait: ${mean(waits).toFixed(0)}`);
console.log(`within an hour: ${(100 * kde(waits, BANDWIDTH, { cumulative: true })(60)).toFixed(0)}%`);

const draw = kdeRandom(waits, BANDWIDTH, { seed: 1 });
console.log(`five simulated waits: ${Array.from({ length: 5 }, () => Math.round(draw())).join(", ")}`);
