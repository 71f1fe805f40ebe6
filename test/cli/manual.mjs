import { readFileSync } from "node:fs";

export const MANUAL = readFileSync(new URL("../../docs/command.md", import.meta.url), "utf8");

/** The arguments in one of the manual's lines, which use no quotes but single ones. */
export const wordsOf = (line) => [...line.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
