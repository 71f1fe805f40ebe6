import { expect, test } from "vitest";
import { parseDate } from "../../src/cells/date.ts";
import { isIdentifier } from "../../src/cells/identifier.ts";
import { readNumber } from "../../src/cells/number.ts";
import { draws } from "../support/effort.mjs";
import { SEED } from "../support/properties.mjs";
import { Random, times } from "../support/random.mjs";

test("no identifier is a number or a date", () => {
  const random = new Random(SEED);
  const parts = ["2024", "01", "7", "123456", "-", "-", "e", "d", "a", "b", "F", "feb", "DEC"];
  const words = times(draws(100_000), () => times(random.integer(3, 8), () => random.pick(parts)).join(""));
  const identifiers = words.filter(isIdentifier);
  expect(identifiers.filter((word) => readNumber(word) ?? parseDate(word))).toEqual([]);
  expect(identifiers.length).toBeGreaterThan(words.length / 50);
  expect(isIdentifier("123e4567-e89b-12d3-a456-426614174000")).toBe(true);
});
