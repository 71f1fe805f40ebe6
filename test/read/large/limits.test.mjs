import { describe, expect, test } from "vitest";
import { correlate } from "../../../src/table/questions/relate.ts";
import { AS_JSON } from "../../../src/table/records/as-json.ts";
import { Records } from "../../../src/table/records/source.ts";
import { run } from "../../cli/command.mjs";
import { times } from "../../support/random.mjs";
import { endless, outcomeOf, textOf } from "./tables.mjs";

const MIB = 2 ** 20;
const errorOf = async (input, options) =>
  (await outcomeOf(typeof input === "string" ? Buffer.from(input) : input, options)).error;
const lines = (count, lineAt) => (chunk) => times(count, (i) => `${lineAt(chunk * count + i)}\n`).join("");

describe("a limit is refused by name, though the input never ends", () => {
  test.each([
    ["a cell", "a,b\n1,2\n3,", () => "x".repeat(MIB), {}, /line 3: this row is longer than the limit of 16 MiB/],
    ["a first line", "", () => "x".repeat(MIB), {}, /line 1: .* limit of 16 MiB/],
    ["an open quote", 'a,b\n1,2\n3,"', () => "4,5\n".repeat(MIB / 4), {}, /line 3: a quote .* limit of 16 MiB/],
    ["columns", "", () => `${"1,".repeat(100_000)}1\n`, {}, /more columns than the limit of 100,000/],
    ["groups", "k,x\n", lines(10_000, (i) => `k${i},1`), { groupBy: "k" }, /more groups than the limit of 100,000/],
    [
      "groups times columns",
      textOf([["k", ...times(50, (i) => `x${i}`)]]),
      lines(1000, (i) => `k${i}${",1".repeat(50)}`),
      { groupBy: "k" },
      /groups times columns .* limit of 1,000,000/,
    ],
  ])("%s", async (_, header, chunkAt, options, reason) => {
    expect(await errorOf(endless(header, chunkAt), options)).toMatch(new RegExp(`^DataError: .*${reason.source}`));
  });
});

test.each([
  ["digits", "7".repeat(1001), "7".repeat(1000)],
  ["an exponent", "1e1001", "1e1000"],
])("a number is refused for %s beyond the limit, and taken at it", async (_, beyond, within) => {
  expect(await errorOf(`x\n1\n${beyond}\n`)).toMatch(/^DataError: .*line 3.*limit/);
  expect((await outcomeOf(Buffer.from(`x\n1\n${within}\n`))).columns[0]).toMatchObject({ count: 2, max: "Infinity" });
});

test("a cell just within the limit is read", async () => {
  const { columns } = await outcomeOf(Buffer.from(`a,b\n1,"${"long\n".repeat(3 * MIB)}"\n2,short\n`));
  expect(columns).toMatchObject([{ sum: 3 }, { count: 2, distinct: 2 }]);
});

test("a long row is not cut for the rows before it, where a wide table is read in long runs", async () => {
  const row = (last) => [...new Array(7999).fill("1".repeat(12)), last];
  const rows = [times(8000, (i) => `x${i}`), ...times(50, () => row("a")), row("b".repeat(15 * MIB)), row("a")];
  expect(await outcomeOf(Buffer.from(textOf(rows)), { columns: "x7999" })).toMatchObject({ rows: 52, notices: [] });
});

describe("an exact run that does not fit in memory names --approximate", () => {
  const FULL = /this run does not fit in memory: .*approximate/;
  const withRoomFor = (bytes) => ({ maxMemory: process.memoryUsage.rss() + bytes, threads: 1 });

  test.each([
    ["numbers", "x,y\n", () => "1.5,2\n".repeat(100_000)],
    ["text in which every value differs", "key\n", lines(20_000, (i) => `user-${i.toString(36)}@example.com`)],
  ])("on a stream of %s", async (_, header, chunkAt) => {
    expect(await errorOf(endless(header, chunkAt), withRoomFor(100 * MIB))).toMatch(FULL);
  });

  test("near the start of a file", async () => {
    const bytes = Buffer.alloc(100 * MIB, "1,2\n");
    let share;
    const onProgress = (read, total) => {
      share = read / total;
    };
    expect(await errorOf(bytes, { ...withRoomFor(300 * MIB), onProgress })).toMatch(FULL);
    expect(share).toBeLessThan(0.1);
  });

  test("where Node's heap is what runs out", () => {
    const input = `id\n${lines(900_000, (i) => 10n ** 30n + BigInt(i))(0)}`;
    const { status, stderr } = run(["--threads", "1"], { input, env: { NODE_OPTIONS: "--max-old-space-size=32" } });
    expect(stderr).toMatch(FULL);
    expect(status).toBe(1);
  });
});

test("a matrix of correlations asks for the memory of all its columns", () => {
  const records = new Records(AS_JSON);
  for (let row = 0; row < 100; row++) records.add({ ...Array.from({ length: 20 }, (_, i) => (row * i) % 23) });
  const check = (_, working) => {
    if (working > 10_000) throw new RangeError("no room");
  };
  const context = { missing: [], name: "records", notify() {}, isRepeatable: true, memory: { check } };
  const matrixOf = (columns) => records.answer(correlate({ ...context, options: { columns } }, {})).matrix;
  expect(matrixOf(["2", "3"])).toHaveLength(2);
  expect(() => matrixOf(undefined)).toThrow("no room");
});
