import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, output } from "../../cli/command.mjs";
import { someOf } from "../../support/effort.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { ORDER_NAMES, orders, outcomeOf, textOf } from "./tables.mjs";

const MIB = 2 ** 20;

/** Holds the input back until a thread is ready, since one that starts late would be given nothing to do. */
async function onThreads(bytes, options) {
  let answers = 0;
  const ready = once(process, "worker").then(async ([worker]) => {
    await once(worker, "message");
    worker.on("message", () => answers++);
  });
  async function* held() {
    yield bytes.subarray(0, 4 * MIB);
    await ready;
    yield bytes.subarray(4 * MIB);
  }
  const outcome = await outcomeOf(held(), options);
  expect(answers).toBeGreaterThan(0);
  return outcome;
}

async function sameOnAnyThreads(text, options) {
  const bytes = Buffer.from(text);
  const alone = await outcomeOf(bytes, { ...options, threads: 1 });
  for (const threads of someOf([2, 4])) expect(await onThreads(bytes, { ...options, threads })).toEqual(alone);
  return alone;
}

const ORDER_ROWS = orders(new Random(SEED), 110_000, 5000);
const ORDERS = textOf([ORDER_NAMES, ...ORDER_ROWS]);
const ROWS = 100_000;
const FILLER = "a note that makes each row long enough to fill several blocks";

/** A table whose column `x` has the `usual` cells, and the `late` ones at its end. */
const endingIn = (usual, late, delimiter = ",") =>
  textOf([["x", "note"], ...times(ROWS, (i) => [usual(i), FILLER]), ...late.map((x) => [x, FILLER])], delimiter);

test.each([{}, { groupBy: "region" }, { approximate: true, groupBy: "region" }])(
  "threads change nothing under %j",
  async (options) => expect((await sameOnAnyThreads(ORDERS, options)).rows).toBe(110_000),
);

test("JSON Lines give the summary of the same table in CSV", async () => {
  const recordOf = (row) => Object.fromEntries(row.map((cell, i) => [ORDER_NAMES[i], cell]));
  const lines = ORDER_ROWS.map((row) => `${JSON.stringify(recordOf(row))}\n`);
  const outcome = await onThreads(Buffer.from(lines.join("")), { threads: 2 });
  expect(outcome).toEqual(await outcomeOf(Buffer.from(ORDERS)));
});

test("the command prints the same page for any --threads", () => {
  const file = join(folderWith({ "orders.csv": ORDERS }), "orders.csv");
  expect(output([file, "-f", "html", "--threads", "3"])).toBe(output([file, "-f", "html", "--threads", "1"]));
});

test.each(["\n", "\r\n"])("a quoted cell may hold lines that look like rows, ended by %j", async (end) => {
  const random = new Random(SEED);
  const note = (i) => `"${`7,""seven""${end}`.repeat(i === 9000 ? 250_000 : random.integer(0, 40))}end"`;
  const rows = times(18_000, (i) => `${i + 1},${note(i)}${end}`);
  const { columns } = await sameOnAnyThreads(`id,note${end}${rows.join("")}`);
  expect(columns).toMatchObject([
    { count: 18_000, invalid: 0, sum: 9000 * 18_001 },
    { count: 18_000, distinct: 42 },
  ]);
});

test.each([
  ["a decimal", endingIn(() => 2, ["0.1"]), { type: "number", sum: 200_000.1 }],
  ["a decimal comma", endingIn(() => 2, ["0,1"], ";"), { type: "number", sum: 200_000.1 }],
  ["a comma that makes points thousands", endingIn(() => "1.500", ["0,5"], ";"), { sum: 150_000_000.5 }],
  ["a long integer", endingIn(() => 1, ["9007199254740993"]), { sum: Number(9_007_199_254_840_993n) }],
  ["a first value", endingIn(() => "", [5]), { type: "number", count: 1, missing: ROWS }],
  ["a code", endingIn((i) => i % 10, ["007"]), { type: "text", distinct: 11 }],
  [
    "text",
    endingIn((i) => (i % 2 ? "1.5" : "1.50"), new Array(20_000).fill("word")),
    { type: "text", count: 120_000, distinct: 3 },
  ],
])("%s may first show late", async (_, text, expected) => {
  expect((await sameOnAnyThreads(text)).columns[0]).toMatchObject(expected);
  expect((await outcomeOf(Buffer.from(text), { approximate: true })).columns[0]).toMatchObject(expected);
});

test("a late fault is given with its line, counting those inside quotes", async () => {
  const start = textOf([["x", "note"], ...times(ROWS, () => [1, `"${FILLER}\nand a second line"`])]);
  const line = `line ${2 * ROWS + 2}`;
  const { notices } = await sameOnAnyThreads(`${start}oops,a\n1,b\n`);
  expect(notices).toEqual([expect.stringMatching(new RegExp(`${line}.*oops`))]);
  const { error } = await sameOnAnyThreads(`${start}1,"open\n1,b\n`);
  expect(error).toMatch(`DataError: the input, ${line}: a quote opens here and is never closed`);
});
