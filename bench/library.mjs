// The library beside its peers, and beside itself on harder input. A ratio is the other's time over ours.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { atLeast, atMost, printTable, times } from "./print.mjs";

const ROUNDS = 3;
const SS = ["simple-statistics"];
const ALL = [...SS, "d3-array", "jstat", "stdlib"];
const TYPED = "Float64Array";
const job = (work, container = TYPED, shape = "bell", size = 1e6) => ({ work, container, shape, size });

/** [job, peers, the least ratio to the fastest of them] */
const AGAINST_PEERS = [
  [job("mean"), ALL, 0.9],
  [job("variance"), ALL, 1],
  [job("mean", "Array"), ALL, 0.45],
  [job("variance", "Array"), ALL, 0.7],
  [job("sum"), ["d3-array"], 10],
  ...[TYPED, "Array"].flatMap((container) => [
    [job("median", container), SS, 6],
    [job("quantiles", container), SS, 4],
  ]),
  ...[10, 100].flatMap((size) =>
    Object.entries({ mean: 0.5, variance: 0.4, median: 0.9 }).map(([work, least]) => [
      job(work, "Array", "money", size),
      SS,
      least,
    ]),
  ),
  ...["integers", "money", "offset", "centred", "constant"].flatMap((shape) =>
    ["mean", "variance"].map((work) => [job(work, TYPED, shape), SS, 0.6]),
  ),
  [job("correlation"), SS, 2],
  [job("covariance"), SS, 1],
  [job("medianAbsoluteDeviation"), SS, 5],
  [job("mode", TYPED, "integers"), SS, 1],
  [job("skewness"), SS, 0.4],
];

const MIXED = [
  ...["mean", "variance", "median"].flatMap((work) => [job(work), job(work, "Array"), job(work, "Array", "money", 10)]),
  job("meanBy", "records"),
].map((each) => [{ ...each, mixed: true }, each.work === "median" || each.work === "meanBy" ? ALL.slice(0, 2) : ALL]);

/** [job, the easy job, the most times as long] */
const AGAINST_OURSELVES = [
  ...["wide", "huge", "tiny", "tie"].flatMap((shape) =>
    ["mean", "variance"].map((work) => [job(work, TYPED, shape), job(work), 40]),
  ),
  ...["sorted", "ratings", "constant"].map((shape) => [job("median", TYPED, shape), job("median"), 2]),
  ...["mean", "variance", "median"].map((work) => [job(work, TYPED, "bell", 1e7), job(work), 2]),
  ...["geometricMean", "harmonicMean"].map((work) => [job(work), job("mean"), 10]),
];

function time(library, each) {
  const script = fileURLToPath(new URL("measure.mjs", import.meta.url));
  return Number(execFileSync(process.execPath, [script, library, JSON.stringify(each)], { encoding: "utf8" }));
}

/** Each contestant's best of a few processes. They take turns, so that a slow spell of the machine hits them alike. */
function bestTimes(contestants) {
  const rounds = Array.from({ length: ROUNDS }, () => contestants.map((contestant) => time(...contestant)));
  return contestants.map((_, i) => Math.min(...rounds.map((round) => round[i])));
}

const title = ({ work, container, size, shape }) => `${work}, ${container} of ${size.toLocaleString("en")} ${shape}`;

function table(heading, columns, rows, filter, cellsOf) {
  const chosen = rows.filter(([each]) => filter.test(`${heading}: ${title(each)}`));
  const cells = chosen.map(([each, ...rest]) => [title(each), ...cellsOf(each, ...rest)]);
  if (cells.length > 0) printTable(heading, ["Work", "Ours, ns a value", ...columns], cells);
}

function againstPeers(each, peers, least) {
  const [ours, ...theirs] = bestTimes(["exactstats", ...peers].map((library) => [library, each]));
  const ratio = Math.min(...theirs) / ours;
  const listed = peers.map((peer, i) => `${peer} ${theirs[i].toFixed(2)}`).join(", ");
  return [ours.toFixed(2), listed, times(ratio), ...(least ? [atLeast(ratio, least)] : [])];
}

export async function run(filter = /./) {
  table("Beside the peers", ["Peers", "Ratio", "Target"], AGAINST_PEERS, filter, againstPeers);
  table("After mixed use in one process", ["Peers", "Ratio"], MIXED, filter, againstPeers);
  table("Harder input", ["Against", "Times as long", "Target"], AGAINST_OURSELVES, filter, (each, easy, most) => {
    const [ours, easyTime] = bestTimes([each, easy].map((work) => ["exactstats", work]));
    const factor = ours / easyTime;
    return [ours.toFixed(2), title(easy), times(factor), atMost(factor, most)];
  });
}
