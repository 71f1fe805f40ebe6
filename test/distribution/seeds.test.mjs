import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { KERNELS } from "../../src/distribution/kernels.ts";
import { generator } from "../../src/distribution/random/seed.ts";
import { sha512 } from "../../src/distribution/random/sha512.ts";
import { kde, kdeRandom, NormalDist } from "../../src/index.ts";
import { python } from "../support/python.mjs";

const INTEGERS = [0, -0, 1, -1, 2 ** 31, 2 ** 32 - 1, 2 ** 32, -(2 ** 53), 1e30, 42n, -(7n ** 90n), 3n ** 14_000n];
const STRINGS = ["", "a", "42", "\0\0x", "naïve 統計 🎲", "x".repeat(111), "x".repeat(112), "long ".repeat(600)];
const DATA = [5.1, -2.1, 6.2, -1.3, -0.4, 1.9, 1.9];

const greatestGap = (ours, theirs) => Math.max(...theirs.map((x, i) => Math.abs(x - ours[i])));

function literal(seed) {
  return typeof seed === "string" ? JSON.stringify(seed) : `int("${BigInt(seed).toString(16)}", 16)`;
}

test("SHA-512 matches Node's at every length across two blocks", () => {
  for (let length = 0; length <= 260; length++) {
    const message = Uint8Array.from({ length }, (_, i) => i * 151 + length);
    expect(sha512(message)).toBe(createHash("sha512").update(message).digest("hex"));
  }
});

test("every seed gives Python's uniform numbers to the bit, through several turns of the state", () => {
  for (const seed of [...INTEGERS, ...STRINGS]) {
    const random = generator("test", seed);
    const theirs = python(`[r.random() for r in [random.Random(${literal(seed)})] for _ in range(1000)]`);
    expect(theirs.map(() => random.uniform())).toEqual(theirs);
  }
});

test("samples are Python's to 1e-14 of sigma", () => {
  for (const seed of [7, -(7n ** 90n), "happiness and joy"]) {
    const theirs = python(`statistics.NormalDist(100, 15).samples(2000, seed=${literal(seed)})`);
    expect(greatestGap(new NormalDist(100, 15).samples(2000, { seed }), theirs)).toBeLessThan(15e-14);
  }
});

test.each(Object.keys(KERNELS))("the %s kernel gives Python's draws, density and distribution function", (kernel) => {
  for (const data of [DATA, [3], DATA.slice(0, 4)]) {
    const theirs = python(
      `[f() for f in [statistics.kde_random([${data}], 1.5, "${kernel}", seed="s")] for _ in range(300)]`,
    );
    // Python solves for the quartic and triweight quantiles only to 1e-12 in probability.
    const tolerance = /quartic|weight/.test(kernel) ? 1e-9 : 1e-12;
    expect(greatestGap(theirs.map(kdeRandom(data, 1.5, { kernel, seed: "s" })), theirs)).toBeLessThan(tolerance);
  }
  const points = Array.from({ length: 60 }, (_, i) => i / 4 - 5.03);
  for (const cumulative of [false, true]) {
    const theirs = python(
      `list(map(statistics.kde([${DATA}], 1.5, "${kernel}", cumulative=${+cumulative}), [${points}]))`,
    );
    expect(greatestGap(points.map(kde(DATA, 1.5, { kernel, cumulative })), theirs)).toBeLessThan(1e-14);
  }
});
