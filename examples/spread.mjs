// Two machines fill bags of 500 g. Which is steadier? The weights are synthetic.
import { mean, medianAbsoluteDeviation, skewness, standardError, stdev } from "exactstats";

const machines = {
  loose: [496.1, 503.8, 499.2, 505.0, 494.7, 501.3, 497.5, 502.9],
  // One bag burst: the standard deviation notices, and the median absolute deviation hardly does.
  tight: [500.2, 499.6, 500.4, 499.9, 500.1, 499.7, 500.3, 471.0],
};

for (const [name, grams] of Object.entries(machines)) {
  console.log(`${name}: ${mean(grams).toFixed(1)} ± ${standardError(grams).toFixed(1)} g`);
  for (const statistic of [stdev, medianAbsoluteDeviation, skewness]) {
    console.log(`  ${statistic.name} ${statistic(grams).toFixed(2)}`);
  }
}
