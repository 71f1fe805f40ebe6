// Each library's own way to do each piece of work. Only the library that is asked for is loaded.
const SHARES = [0.5, 0.9, 0.99];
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
    return { ...peer, sum: peer.fsum, meanBy: (x) => peer.mean(x, (r) => r.x) };
  },
  async jstat() {
    const { default: peer } = await import("jstat");
    return { mean: peer.mean, variance: (x) => peer.variance(x, true) };
  },
  async stdlib(container) {
    if (container !== "Float64Array")
      return { mean: await stdlib("array/mean"), variance: await stdlib("array/variance") };
    const [dmean, dvariance] = [await stdlib("strided/dmean"), await stdlib("strided/dvariance")];
    return { mean: (x) => dmean(x.length, x, 1), variance: (x) => dvariance(x.length, 1, x, 1) };
  },
};
