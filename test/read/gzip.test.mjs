import { gzipSync } from "node:zlib";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { nodePlatform } from "../../src/node/platform.ts";
import { whole } from "../../src/read/bytes/chunks.ts";
import { gunzip } from "../../src/read/bytes/gzip.ts";
import { platform as current, usePlatform } from "../../src/read/platform/platform.ts";
import { portable } from "../../src/read/platform/portable.ts";

async function unpack(parts, size = Infinity) {
  const bytes = Buffer.concat(parts);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const notices = [];
  const text = await whole(gunzip(chunks(), { name: "log", notify: ({ message }) => notices.push(message) }));
  return [Buffer.from(text).toString(), ...notices];
}

const [ONE, TWO] = [gzipSync("1\n"), gzipSync("2\n")];
const zeros = (count) => Buffer.alloc(count);

const original = current;
afterAll(() => usePlatform(original));

describe.each(Object.entries({ node: nodePlatform, portable }))("%s", (_, platform) => {
  beforeEach(() => usePlatform(platform));

  test.each([1, 2, 5, ONE.length, ONE.length + 1, Infinity])("every member is read, in chunks of %d", async (size) => {
    expect(await unpack([ONE, TWO, zeros(1), gzipSync(""), zeros(70), ONE, zeros(3)], size)).toEqual(["1\n2\n1\n"]);
  });

  test("a member may be far longer than a chunk", async () => {
    const text = "0123456789\n".repeat(1e6);
    expect((await unpack([gzipSync(text), zeros(512), TWO]))[0] === `${text}2\n`).toBe(true);
  });

  test("other bytes after the zeros get a warning", async () => {
    expect(await unpack([ONE, zeros(4), Buffer.from("2\n")])).toEqual(["1\n", expect.stringMatching(/left out/)]);
  });

  test.each([
    ["cut off", [ONE.subarray(0, -3)]],
    ["cut off", [ONE, zeros(2), TWO.subarray(0, 12)]],
    ["damaged", [ONE.subarray(0, -8), zeros(4), ONE.subarray(-4)]],
    ["damaged", [ONE, Buffer.from("2\n3\n")]],
  ])("a file that is %s is refused (%#)", (fault, parts) => expect(unpack(parts)).rejects.toThrow(`file is ${fault}`));
});
