import { once } from "node:events";
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { DataError, describeFile, UsageError } from "../../../dist/node.js";
import { folderWith, json } from "../../cli/command.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random } from "../../support/random.mjs";
import { endless, ORDER_NAMES, orders, textOf } from "./tables.mjs";

const BYTES = Buffer.from(textOf([ORDER_NAMES, ...orders(new Random(SEED), 50_000)]));
const savedAs = (bytes) => join(folderWith({ table: bytes }), "table");
const numbers = () => endless("x\n", () => "1.5\n".repeat(100_000));

async function* inPieces(bytes) {
  const random = new Random(SEED);
  for (let at = 0, length = 0; at < bytes.length; at += length) {
    length = random.pick([0, 1, 7, 4096, 300_000]);
    yield bytes.subarray(at, at + length);
  }
}

test("every kind of input gives the command's JSON", async () => {
  const path = savedAs(BYTES);
  const expected = json([path]);
  const streams = [createReadStream(path), new Blob([BYTES]).stream(), inPieces(BYTES), inPieces(gzipSync(BYTES))];
  for (const input of [path, pathToFileURL(path), new Uint8Array(BYTES), ...streams])
    expect(await describeFile(input)).toEqual(expected);
});

test("the caller's bytes are left as they were", async () => {
  const bytes = Buffer.from(`a,b\n${'"say ""so""",1\n'.repeat(300_000)}`);
  const copy = Buffer.from(bytes);
  await describeFile(bytes, { threads: 2 });
  expect(bytes.equals(copy)).toBe(true);
});

test("progress rises to the size of the files, and a stream has no total", async () => {
  const packed = gzipSync(BYTES);
  const total = BYTES.length + packed.length;
  const onProgress = vi.fn();
  await describeFile([savedAs(BYTES), savedAs(packed)], { onProgress });
  const { calls } = onProgress.mock;
  expect(calls.length).toBeGreaterThan(3);
  expect(calls).toEqual(calls.map(([read]) => [read, total]).sort(([a], [b]) => a - b));
  expect(onProgress).toHaveBeenLastCalledWith(total, total);
  await describeFile(inPieces(BYTES), { onProgress });
  expect(onProgress).toHaveBeenLastCalledWith(BYTES.length, undefined);
});

test("an abort stops an endless input, its stream and its threads", async () => {
  const [controller, reason, input] = [new AbortController(), new Error("enough"), numbers()];
  const exited = once(process, "worker").then(([worker]) => once(worker, "exit"));
  const onProgress = (read) => read > 8e6 && controller.abort(reason);
  const options = { approximate: true, threads: 2, onProgress, signal: controller.signal };
  await expect(describeFile(input, options)).rejects.toBe(reason);
  await exited;
  await vi.waitFor(async () => expect((await input.next()).done).toBe(true));
});

test.each([
  ["an input that never gives the event loop a turn", numbers],
  ["an input that is waiting for bytes", () => new PassThrough()],
])("a timeout stops %s", async (_, input) => {
  const options = { approximate: true, threads: 1, signal: AbortSignal.timeout(50) };
  await expect(describeFile(input(), options)).rejects.toMatchObject({ name: "TimeoutError" });
});

test("a signal that is already aborted reads nothing", async () => {
  await expect(describeFile("no-such-file", { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: "AbortError",
  });
});

test("calls at the same time do not disturb each other", async () => {
  const calls = [{}, { groupBy: "region" }, { approximate: true }, { columns: "score", threads: 2 }];
  const inTurn = [];
  for (const options of calls) inTurn.push(await describeFile(BYTES, options));
  expect(await Promise.all(calls.map((options) => describeFile(inPieces(BYTES), options)))).toEqual(inTurn);
});

test.each([
  ["no-such-file.csv", {}, DataError, "cannot read no-such-file.csv"],
  [42, {}, UsageError, "an input must be"],
  [[], {}, UsageError, "no input"],
  [BYTES, { thread: 2 }, UsageError, "thread"],
  [BYTES, { threads: 0 }, UsageError, "threads must be"],
  [BYTES, { columns: "prize" }, UsageError, "price"],
  [BYTES, { approximate: "no" }, UsageError, "approximate must be true or false"],
  [BYTES, { onProgress: true }, UsageError, "onProgress must be a function"],
  [BYTES, { signal: new AbortController() }, UsageError, "signal must be an AbortSignal"],
])("bad call %# is refused by name", async (input, options, kind, reason) => {
  const call = describeFile(input, options);
  await expect(call).rejects.toThrow(kind);
  await expect(call).rejects.toThrow(reason);
});
