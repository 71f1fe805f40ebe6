// A synthetic table, and what a plain reading of its cells gives.
import { describeFile } from "../../dist/node.js";
import { cellValue, digitsOf } from "../read/scan/support.mjs";
import { times } from "../support/random.mjs";

export const NAMES = ["time", "region", "price", "items", "share", "note"];

export function sales(random, count) {
  const price = () =>
    random.pick([
      () => (60 * random.bell()).toFixed(random.integer(0, 2)),
      () => random.pick(["10", "10.0", "0.3", "-20", "0"]),
      () => `${random.pick(["9.9999999999999999", "10.000000000000000"])}${digitsOf(random, random.integer(1, 8))}`,
    ])();
  return times(count, () => ({
    time: random.chance(0.05) ? "" : new Date(1.7e12 + 60_000 * random.integer(0, 900_000)).toISOString(),
    region: random.pick(["north", "south", "NA", "coast, islands", ""]),
    price: random.chance(0.1) ? random.pick(["", "NA"]) : price(),
    items: String(random.integer(0, 6)),
    share: (random.integer(1, 999) / 100).toFixed(2),
    note: random.pick(["Gift wrap", "no gift", "urgent", ""]),
  }));
}

export const csvOf = (records, names = NAMES) =>
  Buffer.from([names, ...records.map((record) => names.map((name) => `"${record[name]}"`))].join("\n"));

export const priceOf = ({ price }) => (price === "" || price === "NA" ? undefined : cellValue(price));

/** The summary and the messages. No row of these tables is a total. */
export async function read(input, options) {
  const notices = [];
  const onNotice = ({ message }) => notices.push(message);
  const bytes = typeof input === "string" ? Buffer.from(input) : input;
  return { ...(await describeFile(bytes, { keepTotals: true, ...options, onNotice })), notices };
}

export async function* streamOf(...texts) {
  for (const text of texts) yield Buffer.from(text);
}
