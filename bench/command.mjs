// The command beside DuckDB and Polars, as whole processes. The pattern `scale` runs it on 2.2 GB instead.
// TABLE names a file with the columns of table.mjs, to be used in place of its table.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, createReadStream, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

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

function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

const sizeOf = (file) => `${Math.round(statSync(file).size / 1e6).toLocaleString("en-US")} MB`;

/** The programs take turns, so that other work on the machine hits them all. */
async function race(title, file, group, variants) {
  const ours = (flags) => [`\`exactstats ${["FILE", ...flags].join(" ")}\``, [CLI, file, ...flags]];
  const entrants = [
    ["DuckDB", [PEER, "duckdb", file, ...group]],
    ["Polars", [PEER, "polars", file, ...group]],
    ...variants.map((flags) => ours([...group.flatMap((name) => ["-g", name]), ...flags])),
  ].map(([name, args]) => ({ name, args, runs: [] }));
  for (let round = 0; round < ROUNDS; round++) for (const { args, runs } of entrants) runs.push(await measure(args));
  const seconds = entrants.map(({ runs }) => runs.map((one) => one.seconds).sort((a, b) => a - b)[ROUNDS >> 1]);
  printTable(
    `${title}, ${sizeOf(file)}: the median of ${ROUNDS} runs, the greatest peak, and each peer's time over this one.`,
    ["Program", "Seconds", "Peak MB", "DuckDB", "Polars"],
    entrants.map(({ name, runs }, i) => [
      name,
      seconds[i].toFixed(2),
      Math.round(Math.max(...runs.map(({ megabytes }) => megabytes))),
      ...[0, 1].map((peer) => `${(seconds[peer] / seconds[i]).toFixed(2)}x`),
    ]),
  );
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
  const [node, ours] = calls.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[rounds.length >> 1]);
  printTable(
    `A small file: the median of ${rounds.length} runs, in milliseconds. The target is at most 100 more than Node.`,
    ["`node -e 0`", "`exactstats FILE`", "More"],
    [[node, ours, ours - node].map(Math.round)],
  );
}

export async function run(pattern = /start|summary|groups/) {
  if (pattern.test("start")) startUp(pathOf("../examples/orders.csv"));
  if (!["summary", "groups", "scale"].some((name) => pattern.test(name))) return;
  const folder = mkdtempSync(join(tmpdir(), "exactstats-bench-"));
  try {
    const file = process.env.TABLE ?? join(folder, "table.csv");
    if (!process.env.TABLE) writeFileSync(file, (await measure([pathOf("table.mjs")])).output);
    const json = ["-f", "json"];
    if (pattern.test("summary")) await race("A summary", file, [], [json, [], [...json, "--threads", "1"]]);
    if (pattern.test("groups")) await race("A summary of five groups", file, ["region"], [json]);
    if (pattern.test("scale")) await scale(file, join(folder, "longer.csv"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
