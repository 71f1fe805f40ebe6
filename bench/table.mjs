// Writes a synthetic table of orders to standard output: table.mjs [ROWS]. Two million rows come to 110 MB.
import { pipeline } from "node:stream/promises";

const REGIONS = ["north", "south", "east", "west", '"coast, islands"'];
const ROWS_A_CHUNK = 10_000;

let state = 0x2545f491;
/** Above 0 and below 1. */
function uniform() {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) / 2 ** 32;
}

const bell = () => Math.sqrt(-2 * Math.log(uniform())) * Math.sin(2 * Math.PI * uniform());

const COLUMNS = {
  id: (row) => row + 1,
  region: () => REGIONS[Math.floor(uniform() * REGIONS.length)],
  price: () => (20 * Math.exp(bell())).toFixed(2),
  quantity: () => Math.ceil(20 * uniform()),
  latency: () => (-80 * Math.log(uniform())).toFixed(3),
  temperature: () => (uniform() < 0.02 ? "" : (12 + 9 * bell()).toFixed(1)),
  // Every digit of a double, which is the hardest kind of number to read.
  score: bell,
};

function* chunks(rows) {
  const makers = Object.values(COLUMNS);
  yield `${Object.keys(COLUMNS)}\n`;
  for (let start = 0; start < rows; start += ROWS_A_CHUNK) {
    let text = "";
    for (let row = start; row < Math.min(rows, start + ROWS_A_CHUNK); row++)
      text += `${makers.map((make) => make(row))}\n`;
    yield text;
  }
}

await pipeline(chunks(Number(process.argv[2] ?? 2_000_000)), process.stdout);
