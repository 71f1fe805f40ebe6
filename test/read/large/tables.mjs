// Synthetic tables for the tests of large inputs.
import { describeFile } from "../../../dist/node.js";
import { times } from "../../support/random.mjs";

export const textOf = (rows, delimiter = ",") => rows.map((row) => `${row.join(delimiter)}\n`).join("");

export const ORDER_NAMES = ["region", "price", "items", "score", "day", "buyer"];

export function orders(random, count, buyers = 50) {
  return times(count, () => [
    random.pick(["north", "south", "east"]),
    random.chance(0.05) ? random.pick(["", "NA"]) : (100 * random.uniform() ** 3).toFixed(random.pick([1, 2])),
    random.integer(-3, 200),
    random.bell() * 2 ** random.integer(-20, 20),
    `2024-0${random.integer(1, 9)}-${random.integer(10, 28)}`,
    `buyer ${Math.floor(buyers * random.uniform() ** 4)}`,
  ]);
}

/** The summary and the notices, or the error's message. */
export async function outcomeOf(input, options) {
  const notices = [];
  try {
    const summary = await describeFile(input, { ...options, onNotice: ({ message }) => notices.push(message) });
    return { ...summary, notices };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

/** A stream that never ends. `chunkAt` is given the count of chunks so far. */
export async function* endless(header, chunkAt) {
  yield Buffer.from(header);
  for (let count = 0; ; count++) yield Buffer.from(chunkAt(count));
}
