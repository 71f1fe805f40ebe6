import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { describeFile } from "../../../../dist/file.js";
import { openParquet } from "../../../../src/read/formats/parquet/source.ts";
import { inline } from "../../../../src/read/platform/workers.ts";
import { FOOT_ROWS, HEAD_ROWS } from "../../../../src/table/batch/source.ts";
import { json, output, run } from "../../../cli/in-process.mjs";
import { Random, times } from "../../../support/random.mjs";
import { INT32, parquet } from "./write.mjs";

const COMMAND = fileURLToPath(new URL("../../../../dist/cli.cjs", import.meta.url));

function file(columns, options) {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return Buffer.from(parquetWriteBuffer({ columnData, ...options }));
}

const VERSIONS = file({ version: ["1.10", "1.1", "1.10"], n: [1, 2, 4] });

test("declared strings stay text as keys", async () => {
  const { stdout, stderr } = await run(["-g", "version", "-f", "json"], { input: VERSIONS });
  const { groups } = JSON.parse(stdout);
  expect(stderr).toBe("");
  expect(groups.map(({ key, columns }) => [key.version, columns[0].sum])).toEqual([
    ["1.10", 5],
    ["1.1", 2],
  ]);
});

test("declared strings that are read as numbers get a note, whose flag gives them back", async () => {
  expect((await run([], { input: VERSIONS })).stderr).toContain("--type version=text");
  const { stdout, stderr } = await run(["--type", "version=text", "-f", "json"], { input: VERSIONS });
  expect([JSON.parse(stdout).columns[0].distinct, stderr]).toEqual([2, ""]);
});

test("a struct's fields are columns, and the struct is text when it is asked for", async () => {
  const group = (name, count) => ({ name, repetition_type: "OPTIONAL", num_children: count });
  const schema = [
    { name: "root", num_children: 1 },
    group("p", 1),
    group("at", 1),
    { name: "x", type: "DOUBLE", repetition_type: "OPTIONAL" },
  ];
  const input = file({ p: [{ at: { x: 1.5 } }, null, { at: null }, { at: { x: 2.5 } }] }, { schema });
  expect((await json([], { input })).columns).toMatchObject([{ name: "p.at.x", missing: 2, mean: 2 }]);
  expect((await json(["-c", "p.at"], { input })).columns[0].top.map(({ value }) => value)).toEqual([
    '{"x":1.5}',
    '{"x":2.5}',
  ]);
});

test("a file of no rows says so, with no hint about a header", async () => {
  const { status, stderr } = await run([], { input: parquet({ 1: INT32 }, 0, []) });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/has no data(?!.*header)/)]);
});

const random = new Random(1);
const ROWS = HEAD_ROWS + 3000;
const LARGE = {
  price: times(ROWS, () => (random.chance(0.1) ? null : random.integer(1, 99999) / 100)),
  score: times(ROWS, () => random.bell()),
  town: times(ROWS, () => random.pick(["York", "Bath", "Köln"])),
};
const large = file(LARGE, { rowGroupSize: 4000 });

test("the figures are those of the same table as CSV, whichever columns are chosen", async () => {
  const csv = `price,score,town\n${times(ROWS, (i) => [LARGE.price[i], LARGE.score[i], LARGE.town[i]].join()).join("\n")}`;
  for (const args of [[], ["-c", "score"], ["-g", "town"]]) {
    expect(await json(args, { input: large })).toEqual(await json(args, { input: csv }));
  }
});

test("progress follows the row groups to the end", async () => {
  const input = file(
    { x: Float64Array.from({ length: 300_000 }, (_, i) => i) },
    { rowGroupSize: 50_000, codec: "UNCOMPRESSED" },
  );
  const steps = [];
  await describeFile(input, { onProgress: (read) => steps.push(read) });
  expect([steps.length > 3, steps.at(-1)]).toEqual([true, input.length]);
});

test("a column that is not chosen is read only at the top and at the foot", async () => {
  const source = await openParquet(
    { size: large.length, slice: async (...span) => large.subarray(...span) },
    { workers: inline },
  );
  const field = { spelled: false, thorough: false, missing: [] };
  let rows = 0;
  for await (const batch of source.batches((isEdge) => [field, isEdge ? field : null, null]))
    rows += batch.columns[1] ? batch.rows : 0;
  expect(rows).toBe(HEAD_ROWS + 1 + FOOT_ROWS);
});

test.each([
  ["with no WebAssembly", ["--no-expose-wasm", COMMAND]],
  ["on several threads", [COMMAND, "--threads", "3"]],
])("the figures are the same %s", async (_, args) => {
  const input = file(Object.fromEntries(times(9, (i) => [`c${i}`, Object.values(LARGE)[i % 3]])), {
    rowGroupSize: 500,
  });
  const { stdout } = spawnSync(process.execPath, [...args, "-f", "json"], { input, encoding: "utf8" });
  expect(stdout).toBe(await output(["-f", "json"], { input }));
});
