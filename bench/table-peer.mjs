// A peer does one job on a table, with exact quartiles: table-peer.mjs duckdb|polars JOB FILE
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { JOBS, quoted } from "./tables.mjs";

const [peer, job, file] = process.argv.slice(2);
const { numbers = [], texts = [], dates = [], by, command } = JOBS[job];

async function duckdb() {
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const connection = await (await DuckDBInstance.create()).connect();
  const each = (names, statistics) =>
    names.flatMap((name) => statistics.map((call) => call.replace("_X", `"${name}"`)));
  const figures = [
    ...(by ? [by] : []),
    ...each(
      numbers,
      ["count", "sum", "avg", "stddev_samp", "min", "max"].map((name) => `${name}(_X)`),
    ),
    ...each(numbers, ["quantile_cont(_X, [0.25, 0.5, 0.75])"]),
    ...each(texts, ["count(distinct _X)", "mode(_X)"]),
    ...each(dates, ["min(_X)", "max(_X)"]),
    ...(command === "count" ? ["count(*)"] : []),
  ];
  return (
    await connection.runAndReadAll(`select ${figures} from ${quoted(file)} ${by ? `group by ${by}` : ""}`)
  ).getRows();
}

async function polars() {
  const { default: pl } = await import("nodejs-polars");
  const readers = {
    csv: () => pl.scanCSV(file, { tryParseDates: true }),
    gz: () => pl.readCSV(gunzipSync(readFileSync(file)), { tryParseDates: true }).lazy(),
    jsonl: () => pl.scanJson(file),
    parquet: () => pl.scanParquet(file),
  };
  const each = (names, statistics) => names.flatMap((name) => statistics.map((call) => pl.col(name)[call]()));
  const figures = [
    ...each(numbers, ["count", "sum", "mean", "std", "min", "max"]),
    ...numbers.flatMap((name) => [0.25, 0.5, 0.75].map((p) => pl.col(name).quantile(p))),
    ...each(texts, ["nUnique"]),
    ...each(texts, ["mode"]).map((modes) => modes.first()),
    ...each(dates, ["min", "max"]),
    ...each(command === "count" ? [by] : [], ["count"]),
  ].map((figure, i) => figure.alias(`figure ${i}`));
  const table = readers[file.split(".").at(-1)]();
  return (await (by ? table.groupBy(by).agg(...figures) : table.select(...figures)).collect()).toRecords();
}

console.log((await { duckdb, polars }[peer]()).length);
