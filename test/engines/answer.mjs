// Runs calls on the built library, in whichever engine loads this file. It uses nothing but the web's standard objects.
import { describeFile, reportFile } from "../../dist/file.js";
import * as library from "../../dist/index.js";

/** JSON that also carries NaN, the infinities, -0 and Maps. A double's shortest spelling tells its bits. */
export const encode = (value) =>
  JSON.stringify(value, (_, item) => {
    if (Object.is(item, -0)) return { number: "-0" };
    if (typeof item === "number" && !Number.isFinite(item)) return { number: String(item) };
    return item instanceof Map || ArrayBuffer.isView(item) ? [...item] : item;
  });

const decode = (text) => JSON.parse(text, (_, item) => (item?.number ? Number(item.number) : item));

const INPUTS = {
  bytes: (bytes) => bytes,
  Blob: (bytes) => new Blob([bytes]),
  File: (bytes) => new File([bytes], "table"),
  Response: (bytes) => new Response(bytes),
  stream: (bytes) => new Blob([bytes]).stream(),
};

const CALLS = {
  ...library,
  async file(base64, kind, options) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const notices = [];
    const summary = await describeFile(INPUTS[kind](bytes), { ...options, onNotice: (notice) => notices.push(notice) });
    return [summary, notices, await reportFile(INPUTS[kind](bytes), options)];
  },
  report: (data) => new library.DescriptiveStats(data).toJSON(),
  streams(x, y) {
    const pairs = new library.CoMoments();
    for (let i = 0; i < x.length; i++) pairs.add(x[i], y[i]);
    const moments = new library.Moments({ shape: true }).addAll(x);
    const sketch = new library.QuantileSketch().addAll(x);
    return [pairs, moments, sketch, moments.pstdev(), sketch.quantile(0.3)];
  },
  normal(mu, sigma, points, shares, seed) {
    const dist = new library.NormalDist(mu, sigma);
    return [
      points.map((x) => [dist.pdf(x), dist.cdf(x), dist.sf(x), dist.overlap(new library.NormalDist(x, 2))]),
      shares.map((p) => dist.invCdf(p)),
      [seed, `seed ${seed}`].map((each) => dist.samples(10, { seed: each })),
    ];
  },
  density(data, kernel, points) {
    const [density, share] = [false, true].map((cumulative) => library.kde(data, 1.5, { kernel, cumulative }));
    const draw = library.kdeRandom(data, 1.5, { kernel, seed: 1 });
    return points.map((x) => [density(x), share(x), draw()]);
  },
};

async function outcome([name, ...args]) {
  try {
    return encode(await CALLS[name](...args));
  } catch (error) {
    if (!(error instanceof library.StatisticsError)) throw error;
    return String(error);
  }
}

/** The result of each encoded call, and how many kernels the library got running in WebAssembly. */
export async function answer(encodedCalls) {
  let kernels = 0;
  WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...args) {
      super(...args);
      kernels++;
    }
  };
  const results = [];
  for (const call of decode(encodedCalls)) results.push(await outcome(call));
  return { results, kernels };
}
