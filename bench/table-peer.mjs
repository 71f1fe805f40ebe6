// A peer's summary of the benchmark table, with exact quartiles, as JSON: table-peer.mjs duckdb|polars FILE [GROUP]
const NUMBERS = ["id", "price", "quantity", "latency", "temperature", "score"];
const [peer, file, group] = process.argv.slice(2);

async function duckdb() {
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const connection = await (await DuckDBInstance.create()).connect();
  const figures = NUMBERS.flatMap((name) => [
    ...["count", "sum", "avg", "stddev_samp", "min", "max"].map((statistic) => `${statistic}(${name})`),
    `quantile_cont(${name}, [0.25, 0.5, 0.75])`,
  ]);
  const table = `read_csv('${file.replaceAll("'", "''")}')`;
  const query = group
    ? `select ${group}, ${figures} from ${table} group by ${group}`
    : `select histogram(region), ${figures} from ${table}`;
  return (await connection.runAndReadAll(query)).getRowsJson();
}

async function polars() {
  const { default: pl } = await import("nodejs-polars");
  const figures = NUMBERS.flatMap((name) => [
    ...["count", "sum", "mean", "std", "min", "max"].map((statistic) =>
      pl.col(name)[statistic]().alias(`${name} ${statistic}`),
    ),
    ...[0.25, 0.5, 0.75].map((p) => pl.col(name).quantile(p).alias(`${name} ${p}`)),
  ]);
  const table = pl.readCSV(file);
  if (group) return table.lazy().groupBy(group).agg(figures).collectSync().toRecords();
  return [table.select(...figures).toRecords(), table.groupBy("region").len().toRecords()];
}

console.log(JSON.stringify(await { duckdb, polars }[peer]()));
