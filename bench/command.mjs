// The command beside DuckDB and Polars, as whole processes. A pattern picks among the jobs of tables.mjs, `start`,
// `questions` and `memory`. The pattern `scale` runs the command on up to 2.2 GB instead.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, createReadStream, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { atLeast, atMost, printTable, times } from "./print.mjs";
import { JOBS, tableIn } from "./tables.mjs";

const ROUNDS = 5;
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const [CLI, PEER] = ["../dist/cli.cjs", "table-peer.mjs"].map(pathOf);
const REPORTS_PEAK = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** One run's seconds, peak megabytes and output. `piped` is a file for its standard input. */
async function measure(args, piped) {
  const start = performance.now();
  const stdio = [piped ? "pipe" : "ignore", "pipe", "inherit", "pipe"];
  const child = spawn(process.execPath, ["--import", REPORTS_PEAK, ...args], { stdio });
  if (piped) createReadStream(piped, { highWaterMark: 2 ** 20 }).pipe(child.stdin);
  const [output, peak, [status]] = await Promise.all([text(child.stdout), text(child.stdio[3]), once(child, "close")]);
  if (status !== 0) throw new Error(`${args.join(" ")} ended with status ${status}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (peak * 1024) / 1e6, output };
}

const sizeOf = (file) => `${Math.round(statSync(file).size / 1e6).toLocaleString("en-US")} MB`;

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** Each call's median seconds and greatest peak. They take turns, so that other work on the machine hits them all. */
async function race(calls) {
  const runs = calls.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, args] of calls.entries()) runs[i].push(await measure(args));
  return runs.map((own) => ({
    seconds: median(own.map(({ seconds }) => seconds)),
    megabytes: Math.round(Math.max(...own.map(({ megabytes }) => megabytes))),
  }));
}

async function besidePeers(folder, names) {
  const rows = [];
  for (const name of names) {
    const { file, command = "describe", flags = [], target } = JOBS[name];
    const path = await tableIn(folder, file);
    const all = await race([
      [CLI, command, path, ...flags, "-f", "json"],
      [PEER, "duckdb", name, path],
      [PEER, "polars", name, path],
    ]);
    const [ours, duckdb, polars] = all;
    const [ratio, memory] = [
      Math.min(duckdb.seconds, polars.seconds) / ours.seconds,
      ours.megabytes / polars.megabytes,
    ];
    const figures = all.map(({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes} MB`);
    rows.push([
      name,
      sizeOf(path),
      ...figures,
      times(ratio),
      atLeast(ratio, target),
      times(memory),
      atMost(memory, 1.5),
    ]);
  }
  printTable(
    `The median of ${ROUNDS} runs, and the greatest peak`,
    [
      "Job",
      "File",
      "exactstats",
      "DuckDB",
      "Polars",
      "The faster peer's time over ours",
      "Target",
      "Our memory over Polars'",
      "Target",
    ],
    rows,
  );
}

async function questions(events) {
  const asked = [[], ["-w", "amount>=50"], ["-w", "country=US,DE"], ["-w", "time<2025-07-01"], ["-g", "time:month"]];
  const [plain, ...others] = await race(asked.map((flags) => [CLI, events, ...flags, "-f", "json"]));
  const ratios = others.map(({ seconds }) => seconds / plain.seconds);
  const rows = ratios.map((ratio, i) => [`\`${asked[i + 1].join(" ")}\``, times(ratio), atMost(ratio, 1.25)]);
  printTable("A condition or a period", ["Flags", "Time over the same run without", "Target"], rows);
}

async function memory(events) {
  const { megabytes } = await measure([
    CLI,
    events,
    "--approximate",
    "-g",
    "path",
    "-c",
    "amount,items,ms",
    "-f",
    "json",
  ]);
  const row = [String(Math.round(megabytes)), `at most 200${megabytes <= 200 ? "" : " MISSED"}`];
  printTable("`--approximate`, with 5,000 groups of three columns", ["Peak MB", "Target"], [row]);
}

async function scale(file, longer) {
  const table = readFileSync(file);
  const body = table.subarray(table.indexOf("\n") + 1);
  const rowCount = JSON.parse((await measure([CLI, file, "-f", "json"])).output).rows;
  const rows = [];
  writeFileSync(longer, table);
  let copies = 1;
  for (const wanted of [1, 10, 20]) {
    for (; copies < wanted; copies++) appendFileSync(longer, body);
    const cells = [sizeOf(longer)];
    for (const [args, piped] of [[[longer]], [[longer, "--approximate"]], [["--approximate"], longer]]) {
      const { seconds, megabytes, output } = await measure([CLI, ...args, "-f", "json"], piped);
      if (JSON.parse(output).rows !== copies * rowCount) throw new Error(`${args.join(" ")} lost rows`);
      cells.push(`${seconds.toFixed(1)} s, ${Math.round(megabytes).toLocaleString("en-US")} MB`);
    }
    rows.push(cells);
  }
  const header = ["File", "Exact", "`--approximate`", "`--approximate`, from a pipe"];
  printTable("The table's rows repeated: one run's time and peak memory.", header, rows);
}

/** `small` is a table of a few hundred rows. */
function startUp(small) {
  const calls = [
    ["-e", "0"],
    [CLI, small],
  ];
  const rounds = Array.from({ length: 8 * ROUNDS + 1 }, () =>
    calls.map((args) => {
      const start = performance.now();
      execFileSync(process.execPath, args);
      return performance.now() - start;
    }),
  );
  const [node, ours] = calls.map((_, i) => median(rounds.map((round) => round[i])));
  printTable(
    `A small file: the median of ${rounds.length} runs, in milliseconds. The target is at most 100 more than Node.`,
    ["`node -e 0`", "`exactstats FILE`", "More"],
    [[node, ours, ours - node].map((time) => time.toFixed(0))],
  );
}

export async function run(pattern = /^(?!scale)/) {
  if (pattern.test("start")) startUp(pathOf("../examples/orders.csv"));
  const folder = mkdtempSync(join(tmpdir(), "exactstats-bench-"));
  try {
    const names = Object.keys(JOBS).filter((name) => pattern.test(name));
    if (names.length > 0) await besidePeers(folder, names);
    if (pattern.test("questions")) await questions(await tableIn(folder, "events.csv"));
    if (pattern.test("memory")) await memory(await tableIn(folder, "events.csv"));
    if (pattern.test("scale")) await scale(await tableIn(folder, "orders.csv"), join(folder, "longer.csv"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
