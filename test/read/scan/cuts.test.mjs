import { expect, test } from "vitest";
import { KIND_MASK, PLAIN } from "../../../src/cells/kinds.ts";
import { inline } from "../../../src/read/platform/workers.ts";
import { scannedSource } from "../../../src/read/scan/source.ts";
import { lineOf } from "../../../src/table/batch/batch.ts";
import { DataError } from "../../../src/table/batch/errors.ts";
import { nearestAt, textAt } from "../../../src/table/batch/values.ts";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { DIALECTS, fieldOf, noise } from "./support.mjs";

const WIDTH = 4;

/** The text in pieces that end at some of its line ends, inside quotes too. */
function cut(bytes, isCutHere, loneReturns = false) {
  const pieces = [];
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const endsLine = bytes[at] === 10 || (!loneReturns && bytes[at] === 13 && bytes[at + 1] !== 10);
    if (at < bytes.length - 1 && !(endsLine && isCutHere())) continue;
    pieces.push({ bytes: Buffer.from(bytes.subarray(start, at + 1)) });
    start = at + 1;
  }
  return pieces;
}

function cellAt(cells, row) {
  const tag = cells.tags[row];
  return { text: textAt(cells, row), tag, value: (tag & KIND_MASK) < PLAIN ? undefined : nearestAt(cells, row) };
}

/** Every cell with its line and the warnings about ragged rows, or the message of a named error. */
async function outcomeOf(pieces, dialect) {
  const outcome = { rows: [], lines: [], warnings: [] };
  const context = { name: "noise", notify: ({ message }) => outcome.warnings.push(message), workers: inline };
  const source = scannedSource({ names: times(WIDTH, String), firstLine: 1, dialect, pieces }, false, context);
  try {
    for await (const batch of source.batches(() => times(WIDTH, () => fieldOf(true)))) {
      outcome.rows.push(...times(batch.rows, (row) => batch.columns.map((cells) => cellAt(cells, row))));
      outcome.lines.push(...times(batch.rows, (row) => lineOf(batch, row)));
    }
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { error: error.message };
  }
  return outcome;
}

test("random bytes give a result or a named error, the same wherever they are cut", async () => {
  const random = new Random(SEED);
  const seen = { results: 0, errors: 0 };
  for (let round = 0; round < 2500; round++) {
    const dialect = random.pick(DIALECTS);
    const bytes = noise(random, dialect);
    const whole = await outcomeOf([{ bytes: Buffer.from(bytes) }], dialect);
    if (whole.error) expect(whole.error).toMatch(/^noise, line \d+: a quote opens here and is/);
    seen[whole.error ? "errors" : "results"]++;
    for (const share of [1, 0.2]) {
      const pieces = cut(bytes, () => random.chance(share), dialect.loneReturns);
      expect(await outcomeOf(pieces, dialect), JSON.stringify([dialect, bytes.toString("latin1")])).toEqual(whole);
    }
  }
  expect(Math.min(seen.results, seen.errors)).toBeGreaterThan(100);
});

test("cells that are written as RFC 4180 says come back as they were, wherever they are cut", async () => {
  const random = new Random(SEED, 1);
  for (let round = 0; round < 300; round++) {
    const delimiter = random.pick([",", ";", "\t", "|", "||", "¦"]);
    const characters = [...'ab1.-é語 "\n\r\\#', delimiter];
    const word = () =>
      times(random.pick([0, 1, 3, 15, 63, 64, 130]), () => random.pick(random.chance(0.9) ? "xy" : characters));
    const rows = times(random.integer(1, 150), () => ["row", ...times(WIDTH - 1, () => word().join("").trim())]);
    const needsQuotes = (cell) => /["\r\n]/.test(cell) || cell.includes(delimiter) || random.chance(0.2);
    const written = (cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const text = rows.map((row) => row.map(written).join(delimiter)).join(random.pick(["\n", "\r\n", "\r"]));
    const pieces = cut(Buffer.from(text), () => random.chance(round % 2 ? 0.3 : 0));
    const outcome = await outcomeOf(pieces, { delimiter });
    expect(outcome.rows.map((row) => row.map((cell) => cell.text))).toEqual(rows);
    expect(outcome.warnings).toEqual([]);
  }
});
