// The synthetic tables that the command is timed on, and the jobs that are done with them.
import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";

const REGIONS = ["north", "south", "east", "west", "coast, islands"];
const ROWS_A_CHUNK = 10_000;

const SEED = 0x2545f491;

let state = SEED;
/** Above 0 and below 1. */
function uniform() {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) / 2 ** 32;
}

const bell = () => Math.sqrt(-2 * Math.log(uniform())) * Math.sin(2 * Math.PI * uniform());

const ORDERS = {
  id: (row) => row + 1,
  region: () => REGIONS[Math.floor(uniform() * REGIONS.length)],
  price: () => (20 * Math.exp(bell())).toFixed(2),
  quantity: () => Math.ceil(20 * uniform()),
  latency: () => (-80 * Math.log(uniform())).toFixed(3),
  temperature: () => (uniform() < 0.02 ? "" : (12 + 9 * bell()).toFixed(1)),
  // Every digit of a double, which is the hardest kind of number to read.
  score: bell,
};

const below = (count) => Math.floor(count * uniform());
const hex = () =>
  below(2 ** 32)
    .toString(16)
    .padStart(8, "0");
const COUNTRIES = "US DE IN BR JP FR GB NG MX ID PL KR".split(" ");
const NOTES = [null, null, null, "gift wrap", "ring twice, then wait", 'marked "fragile"', "für die Großmutter"];

/** What most real tables have: timestamps, identifiers, long texts and flags. */
const EVENTS = {
  time: (row) => new Date(Date.UTC(2025, 0) + 30_000 * row + below(30_000)).toISOString(),
  order: () => `${hex()}-${hex()}`,
  customer: () => `c${below(50_000)}`,
  country: () => COUNTRIES[below(COUNTRIES.length * uniform())],
  path: () => `/shop/item/${Math.floor(5000 * uniform() ** 3)}`,
  paid: () => uniform() < 0.9,
  amount: () => Number((8 * 20 ** uniform()).toFixed(2)),
  items: () => 1 + below(9),
  ms: () => (uniform() < 0.01 ? null : Number((-120 * Math.log(uniform())).toFixed(1))),
  note: () => NOTES[below(NOTES.length)],
};

const TABLES = { orders: { columns: ORDERS, rows: 2_000_000 }, events: { columns: EVENTS, rows: 1_000_000 } };

const csvCell = (value) => (/[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);

function* chunks({ columns, rows }, isJson) {
  const makers = Object.entries(columns);
  state = SEED;
  if (!isJson) yield `${Object.keys(columns)}\n`;
  for (let start = 0; start < rows; start += ROWS_A_CHUNK) {
    let text = "";
    for (let row = start; row < start + ROWS_A_CHUNK; row++) {
      const cells = makers.map(([name, make]) => [name, make(row)]);
      text += `${isJson ? JSON.stringify(Object.fromEntries(cells)) : cells.map(([, value]) => csvCell(value))}\n`;
    }
    yield text;
  }
}

/** The path of a table such as `events.csv.gz`, which is written into the folder if it is not there. */
export async function tableIn(folder, name) {
  const [path, [table, format, packing]] = [join(folder, name), name.split(".")];
  if (existsSync(path)) return path;
  if (!packing && format !== "parquet")
    await pipeline(chunks(TABLES[table], format === "jsonl"), createWriteStream(path));
  else if (packing)
    await pipeline(createReadStream(await tableIn(folder, `${table}.csv`)), createGzip(), createWriteStream(path));
  else {
    const { DuckDBInstance } = await import("@duckdb/node-api");
    const connection = await (await DuckDBInstance.create()).connect();
    await connection.run(`copy (from ${quoted(await tableIn(folder, `${table}.csv`))}) to ${quoted(path)}`);
  }
  return path;
}

export const quoted = (text) => `'${text.replaceAll("'", "''")}'`;

const OF_ORDERS = { numbers: Object.keys(ORDERS).filter((name) => name !== "region"), texts: ["region"] };
const OF_EVENTS = {
  numbers: ["amount", "items", "ms"],
  texts: ["order", "customer", "country", "path", "paid", "note"],
  dates: ["time"],
};

/** The columns that the peers summarise, our flags for the same, and the least ratio that we want. */
export const JOBS = {
  numbers: { file: "orders.csv", ...OF_ORDERS, target: 1 },
  events: { file: "events.csv", ...OF_EVENTS, target: 0.9 },
  gzip: { file: "events.csv.gz", ...OF_EVENTS, target: 1 },
  jsonl: { file: "events.jsonl", ...OF_EVENTS, target: 0.6 },
  groups: {
    file: "events.csv",
    numbers: ["amount"],
    by: "customer",
    flags: ["-g", "customer", "-c", "amount"],
    target: 0.5,
  },
  count: { file: "events.csv", by: "country", command: "count", flags: ["-c", "country"], target: 0.7 },
  parquet: { file: "events.parquet", ...OF_EVENTS, target: 0.4 },
  "parquet-numbers": { file: "orders.parquet", ...OF_ORDERS, target: 0.5 },
  "parquet-column": { file: "events.parquet", numbers: ["ms"], flags: ["-c", "ms"], target: 0.5 },
};
