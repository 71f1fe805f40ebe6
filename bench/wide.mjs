// Every function that a peer also has. A ratio is the time of the faster of simple-statistics and d3-array over ours.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { atLeast, printTable, times } from "./print.mjs";
import { KINDS, MODULES } from "./wide-jobs.mjs";

const SHAPES = ["money", "bell", "longTail"];

/** The targets are for the geometric mean and for the worst ratio, over a comparison's jobs and sizes. */
const COMPARISONS = [
  { title: "Arrays of 10", kind: "arrays", sizes: [10], typical: 0.45, worst: 0.1 },
  { title: "Arrays of 1,000", kind: "arrays", sizes: [1000], typical: 1.2, worst: 0.5 },
  { title: "Arrays of a million", kind: "arrays", sizes: [1e6], typical: 2.2, worst: 0.7 },
  { title: "Records and gaps", kind: "records", sizes: [10, 1000, 1e5], typical: 0.8, worst: 0.3 },
  { title: "A dozen keys", kind: "keys", sizes: [10, 1000, 1e5], typical: 0.8, worst: 0.3, shapes: ["money"] },
];

function measure(who, ...args) {
  const script = fileURLToPath(new URL("wide-measure.mjs", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, who, ...args]));
}

/** One ratio for each job. */
function ratiosOf(kind, shape, size) {
  const jobs = Object.entries(KINDS[kind].jobs);
  const contestants = Object.keys(MODULES).filter((who) => jobs.some(([, calls]) => calls[who]));
  const [ours, ...peers] = contestants.map((who) => measure(who, kind, shape, size));
  return jobs.map(([job]) => Math.min(...peers.map((peer) => peer[job] ?? Infinity)) / ours[job]);
}

const geometricMean = (ratios) => 2 ** (ratios.reduce((total, ratio) => total + Math.log2(ratio), 0) / ratios.length);

/** The pattern is matched against a comparison's title and a shape: "Arrays of 10, money". */
export async function run(filter = /./) {
  for (const { title, kind, sizes, typical, worst, shapes: all = SHAPES } of COMPARISONS) {
    const shapes = all.filter((shape) => filter.test(`${title}, ${shape}`));
    if (shapes.length === 0) continue;
    const columns = shapes.map((shape) => sizes.flatMap((size) => ratiosOf(kind, shape, size)));
    const labels = sizes.flatMap((size) =>
      Object.keys(KINDS[kind].jobs).map((job) => (sizes.length > 1 ? `${job}, ${size.toLocaleString("en")}` : job)),
    );
    const summary = (label, ratios, target) => [label, ...ratios.map((r) => `${times(r)} (${atLeast(r, target)})`)];
    printTable(
      title,
      ["Work", ...shapes],
      [
        ...labels.map((label, i) => [label, ...columns.map((ratios) => times(ratios[i]))]),
        summary("**Geometric mean**", columns.map(geometricMean), typical),
        summary(
          "**Worst**",
          columns.map((ratios) => Math.min(...ratios)),
          worst,
        ),
      ],
    );
  }
}
