// How uncertain is gravity, measured with a pendulum? g = 4π² length / period². The measurements are synthetic.
import { NormalDist, quantile } from "exactstats";

const TRIALS = 100_000;

// Each input has a seed of its own: the same seed would make their errors move together.
const lengths = new NormalDist(0.995, 0.002).samples(TRIALS, { seed: "length" });
const periods = new NormalDist(2.001, 0.005).samples(TRIALS, { seed: "period" });
const gravity = lengths.map((length, i) => (4 * Math.PI ** 2 * length) / periods[i] ** 2);

const { mean, stdev } = NormalDist.fromSamples(gravity);
const [low, high] = quantile(gravity, [0.025, 0.975]);
console.log(`g = ${mean.toFixed(3)} ± ${stdev.toFixed(3)} m/s²`);
console.log(`95% of trials lie from ${low.toFixed(3)} to ${high.toFixed(3)}`);
