import { expect } from "vitest";
import { run } from "../cli/in-process.mjs";

export const csv = (rows) =>
  rows.map((row) => `${row.map((cell) => (/[,"]/.test(cell) ? `"${cell}"` : cell)).join(",")}\n`).join("");

/** A table whose column `v` has these cells. */
export const column = (...cells) => csv([["id", "v"], ...cells.map((cell, i) => [101 + i, cell])]);

/** The command's JSON, its last column, and what it said. */
export async function ask(input, ...args) {
  const { status, stdout, stderr } = await run([...args, "--format", "json"], { input });
  expect(status, stderr).toBe(0);
  const result = JSON.parse(stdout);
  return { ...result, last: result.columns?.at(-1), said: stderr };
}
