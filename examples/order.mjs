// How slow does a service get? The response times, in milliseconds, are synthetic.
import { histogram, NormalDist, outliers, percentile, quantileRank } from "exactstats";

const times = new NormalDist(4, 0.5).samples(1000, { seed: 1 }).map((log) => Math.round(Math.exp(log)));

// The nearest rank, so that each percentile is a time that occurred.
const [p50, p95, p99] = percentile(times, [50, 95, 99], { method: "inverted_cdf" });
console.log(`p50 ${p50} ms, p95 ${p95} ms, p99 ${p99} ms`);
console.log(`within 100 ms: ${(100 * quantileRank(times, 100)).toFixed(1)}%`);

const { upper, values } = outliers(times, { k: 3 });
console.log(`far out, above ${upper} ms: ${values.join(", ")}`);

const { edges, counts } = histogram(times, { bins: [0, 25, 50, 75, 100, 125, 150, 175, 200, 225, 250] });
for (const [bin, count] of counts.entries()) {
  console.log(`${String(edges[bin]).padStart(4)} ms ${"#".repeat(Math.ceil(count / 10))} ${count}`);
}
