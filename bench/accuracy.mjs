// The peak error of the normal distribution's functions by range, in ulp, beside the peers, as a Markdown table.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { loadPyodide } from "pyodide";
import { NormalDist } from "../dist/index.js";
import * as reference from "../test/distribution/reference.mjs";

const require = createRequire(import.meta.url);
const POINTS = 500;
const [MU, SIGMA] = [100, 15];
const scores = new NormalDist(MU, SIGMA);
const standard = new NormalDist();

async function libraries() {
  const stdlib = (name) => require(`@stdlib/stats/base/dists/normal/${name}`);
  const { normal } = require("jstat").jStat;
  const simple = require("simple-statistics");
  const python = (await loadPyodide()).pyimport("statistics");
  const [pythonScores, pythonStandard] = [python.NormalDist(MU, SIGMA), python.NormalDist()];
  const fromFunctions = (pdf, cdf, invCdf) => ({
    pdf: (x) => pdf(x, MU, SIGMA),
    cdf: (x) => cdf(x, MU, SIGMA),
    invCdf: (p) => invCdf(p, 0, 1),
  });
  return {
    exactstats: { pdf: (x) => scores.pdf(x), cdf: (x) => scores.cdf(x), invCdf: (p) => standard.invCdf(p) },
    CPython: { pdf: pythonScores.pdf, cdf: pythonScores.cdf, invCdf: pythonStandard.inv_cdf },
    stdlib: fromFunctions(stdlib("pdf"), stdlib("cdf"), stdlib("quantile")),
    jstat: fromFunctions(normal.pdf, normal.cdf, normal.inv),
    "simple-statistics": {
      cdf: (x) => simple.cumulativeStdNormalProbability(simple.zScore(x, MU, SIGMA)),
      invCdf: simple.probit,
    },
  };
}

function byScore(name, truth, low, high) {
  const at = (u) => MU + SIGMA * (low + (high - low) * u);
  return { name, range: `z from ${low} to ${high}`, at, truth: (x) => truth(x, MU, SIGMA) };
}

/** Evenly spaced in the logarithm. */
function byProbability(low, high) {
  const at = (u) => low ** (1 - u) * high ** u;
  return {
    name: "invCdf",
    range: `p from ${low} to ${high}`,
    at,
    truth: (p) => reference.quantile(p, standard.invCdf(p)),
  };
}

const ROWS = [
  byScore("pdf", reference.pdf, -3, 3),
  byScore("pdf", reference.pdf, 3, 38),
  byScore("cdf", reference.cdf, 0, 9),
  byScore("cdf", reference.cdf, -3, 0),
  byScore("cdf", reference.cdf, -9, -3),
  byScore("cdf", reference.cdf, -38, -9),
  byProbability(0.05, 0.95),
  byProbability(1e-15, 0.05),
  byProbability(1e-300, 1e-15),
];

function show(ulps) {
  if (ulps >= 2 ** 52) return "no digits";
  return ulps < 1e4 ? ulps.toFixed(ulps < 10 ? 2 : 0) : ulps.toExponential(0).replace("+", "");
}

export async function run() {
  const all = await libraries();
  const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const header = ["Function", "Range", ...Object.keys(all)];
  print(header);
  print(header.map(() => "---"));
  const random = reference.uniforms(1);
  for (const { name, range, at, truth } of ROWS) {
    const inputs = Array.from({ length: POINTS }, () => at(random()));
    const truths = inputs.map(truth);
    const peak = (call) => show(Math.max(...inputs.map((x, i) => reference.ulpError(call(x), truths[i]))));
    print([
      `\`${name}\``,
      range,
      ...Object.values(all).map((library) => (library[name] ? peak(library[name]) : "none")),
    ]);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await run();
