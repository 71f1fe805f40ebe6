// Each library's own way to do each piece of work. Only the library that is asked for is loaded.
export const SHARES = [0.5, 0.9, 0.99];
const stdlib = async (path) => (await import(`@stdlib/stats/${path}/lib/index.js`)).default;

export const LIBRARIES = {
  async exactstats() {
    const ours = await import("../dist/index.js");
    return { ...ours, quantiles: (x) => ours.quantile(x, SHARES), meanBy: (x) => ours.mean(x, { value: (r) => r.x }) };
  },
  async "simple-statistics"() {
    const peer = await import("simple-statistics");
    return {
      ...peer,
      variance: peer.sampleVariance,
      stdev: peer.sampleStandardDeviation,
      quantiles: (x) => peer.quantile(x, SHARES),
      covariance: peer.sampleCovariance,
      correlation: peer.sampleCorrelation,
      skewness: peer.sampleSkewness,
      mode: peer.modeFast,
      meanBy: (x) => peer.mean(x.map((r) => r.x)),
    };
  },
  async "d3-array"() {
    const peer = await import("d3-array");
    return {
      ...peer,
      sum: peer.fsum,
      stdev: peer.deviation,
      quantiles: (x) => SHARES.map((p) => peer.quantile(x, p)),
      meanBy: (x) => peer.mean(x, (r) => r.x),
    };
  },
  async jstat() {
    const { default: peer } = await import("jstat");
    return {
      sum: peer.sum,
      mean: peer.mean,
      variance: (x) => peer.variance(x, true),
      stdev: (x) => peer.stdev(x, true),
      median: peer.median,
      quantiles: (x) => SHARES.map((p) => peer.percentile(x, p)),
      medianAbsoluteDeviation: peer.meddev,
      geometricMean: peer.geomean,
      covariance: peer.covariance,
      correlation: peer.corrcoeff,
    };
  },
  async stdlib(container) {
    if (container !== "Float64Array") {
      const paths = ["array/mean", "array/variance", "array/stdev", "strided/covarmtk", "strided/dpcorr"];
      const [mean, variance, stdev, covarmtk, dpcorr] = await Promise.all(paths.map(stdlib));
      const covariance = (x, y) => covarmtk(x.length, 1, mean(x), x, 1, mean(y), y, 1);
      const correlation = (x, y) => dpcorr(x.length, Float64Array.from(x), 1, Float64Array.from(y), 1);
      return { mean, variance, stdev, covariance, correlation };
    }
    const [dmean, dvariance] = [await stdlib("strided/dmean"), await stdlib("strided/dvariance")];
    return { mean: (x) => dmean(x.length, x, 1), variance: (x) => dvariance(x.length, 1, x, 1) };
  },
};
