// Three servers summarise their own response times, and a fourth joins the summaries. The times are synthetic.
import { Moments, NormalDist, QuantileSketch, rolling, stdev } from "exactstats";

const servers = [1, 2, 3].map((seed) => new NormalDist(100 + 10 * seed, 15).samples(50_000, { seed }));

const messages = servers.map((times) =>
  JSON.stringify({ moments: new Moments().addAll(times), sketch: new QuantileSketch().addAll(times) }),
);

const moments = new Moments();
const sketch = new QuantileSketch();
for (const message of messages) {
  const states = JSON.parse(message);
  moments.merge(Moments.fromJSON(states.moments));
  sketch.merge(QuantileSketch.fromJSON(states.sketch));
}

console.log(`${moments.count} times, sent as ${messages.join("").length} bytes`);
console.log(`stdev of the merged summaries: ${moments.stdev()}`);
console.log(`stdev of all the values:       ${stdev(servers.flat())}`);
console.log(`p99, to within 0.5%: ${sketch.quantile(0.99)}`);

const errorsByHour = [2, 3, 2, 40, 3, 4, 6, 7];
console.log(`rolling median of errors: ${rolling(errorsByHour, 3, "median").join(", ")}`);
