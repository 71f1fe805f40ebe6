import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { describeFile, reportFile, UsageError } from "../../dist/file.js";
import * as nodeEntry from "../../dist/node.js";

const TEXT = "item,price\ntea,0.1\nmilk,0.2\n";
const BYTES = new TextEncoder().encode(TEXT);

test.each([
  ["an ArrayBuffer", () => BYTES.buffer],
  ["bytes from another realm", () => runInNewContext("Uint8Array.from(bytes)", { bytes: BYTES })],
  ["a Blob", () => new Blob([TEXT])],
  ["a Response", () => new Response(TEXT)],
  ["a stream", () => new Blob([TEXT]).stream()],
])("%s is read", async (_, input) => expect((await describeFile(input())).columns[1].sum).toBe(0.3));

test("a File is called by its name, and a note names an option", async () => {
  const page = await reportFile(new File(["0,1,2\n3,4,5\n6,7,8\n"], "counts.csv"), { digits: 3 });
  expect(page).toMatch(/counts\.csv[\s\S]*<svg/);
  expect(page).toContain("header: true");
  expect(page).not.toContain("--header");
});

test("an error names an option, in its stack too", async () => {
  const error = await describeFile(BYTES, { sheet: 2 }).catch((reason) => reason);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(/^`sheet`/);
  expect(error.stack).toContain(error.message);
});

test("a failed or used Response is refused", async () => {
  await expect(describeFile(new Response(TEXT, { status: 404 }))).rejects.toThrow(/status 404/);
  const used = new Response(TEXT);
  await used.text();
  await expect(describeFile(used)).rejects.toThrow(/already been read/);
});

test("a stream is cancelled when its table is refused", async () => {
  let isCancelled = false;
  const stream = new ReadableStream({
    pull: (controller) => controller.enqueue(new TextEncoder().encode("%PDF-1.7".padEnd(2 ** 18))),
    cancel() {
      isCancelled = true;
    },
  });
  await expect(describeFile(stream)).rejects.toThrow(/PDF/);
  await expect.poll(() => isCancelled).toBe(true);
});

test("only exactstats/node reads a path, and both throw the same classes", async () => {
  expect((await nodeEntry.describeFile("examples/orders.csv")).rows).toBe(200);
  await expect(describeFile("examples/orders.csv")).rejects.toThrow(nodeEntry.UsageError);
  await expect(reportFile(BYTES, { digits: 0 })).rejects.toThrow(/digits must be/);
});
