// The speed of NormalDist beside stdlib, and of a kde query beside simple-statistics. Each is timed in a process of its own.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { arrayBuffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { kde, NormalDist } from "../dist/index.js";

const require = createRequire(import.meta.url);
const file = fileURLToPath(import.meta.url);
const [MU, SIGMA] = [100, 15];
const dist = new NormalDist(MU, SIGMA);

const draws = (count) => dist.samples(count, { seed: 1 });
const uniforms = () => draws(200_000).map((x) => dist.cdf(x));
const between = (low, high) => () => uniforms().map((u) => MU + SIGMA * (low + (high - low) * u));

function besideStdlib(method, peerName, inputs, target) {
  const ours = { pdf: (x) => dist.pdf(x), cdf: (x) => dist.cdf(x), invCdf: (p) => dist.invCdf(p) }[method];
  function peer() {
    const theirs = require(`@stdlib/stats/base/dists/normal/${peerName}`);
    return (x) => theirs(x, MU, SIGMA);
  }
  return { inputs, target, peerName: "stdlib", ours: () => ours, peer };
}

const WORK = {
  "cdf, normal draws": besideStdlib("cdf", "cdf", () => draws(200_000), 1),
  "cdf, z from -8 to 8": besideStdlib("cdf", "cdf", between(-8, 8), 1),
  "cdf, z from -38 to -9": besideStdlib("cdf", "cdf", between(-38, -9), 1),
  "invCdf, uniform p": besideStdlib("invCdf", "quantile", uniforms, 1),
  "invCdf, p from 1e-15 to 1e-5": besideStdlib("invCdf", "quantile", () => uniforms().map((u) => 10 ** (-5 - 10 * u))),
  "pdf, normal draws": besideStdlib("pdf", "pdf", () => draws(200_000)),
  "kde query, 100,000 values, h = sigma / 100": {
    inputs: () => draws(20),
    peerName: "simple-statistics",
    ours: () => kde(draws(100_000), SIGMA / 100),
    peer: () => require("simple-statistics").kernelDensityEstimation(draws(100_000), "gaussian", SIGMA / 100),
  },
};

function total(call, inputs) {
  let sum = 0;
  for (let i = 0; i < inputs.length; i++) sum += call(inputs[i]);
  return sum;
}

/** Nanoseconds a call, in the best of several passes. */
function time(title, side, inputs) {
  const call = WORK[title][side]();
  let best = Infinity;
  for (let pass = 0; pass < 12; pass++) {
    const start = performance.now();
    if (Number.isNaN(total(call, inputs))) throw new Error(`${title} gave NaN`);
    best = Math.min(best, performance.now() - start);
  }
  return (best * 1e6) / inputs.length;
}

export async function run() {
  console.log("\n| Work | Ours, ns | Peer | Its ns | Ratio | Target |\n|---|--:|---|--:|--:|--:|");
  for (const [title, { inputs, peerName, target }] of Object.entries(WORK)) {
    const input = Float64Array.from(inputs());
    const [ours, peer] = ["ours", "peer"].map((side) =>
      Number(execFileSync(process.execPath, [file, title, side], { input })),
    );
    const cells = [title, ours.toFixed(0), peerName, peer.toFixed(0), `${(peer / ours).toFixed(2)}x`];
    console.log(`| ${cells.join(" | ")} | ${target ? `${target}x` : ""} |`);
  }
}

if (process.argv[1] === file) {
  const [title, side] = process.argv.slice(2);
  if (title) console.log(time(title, side, new Float64Array(await arrayBuffer(process.stdin))));
  else await run();
}
