import { expect, test } from "vitest";
import { EMPTY, KIND_BITS, KIND_MASK, LONG_INTEGER, PLAIN } from "../../../src/cells/kinds.ts";
import { inline } from "../../../src/read/platform/workers.ts";
import { wordReader } from "../../../src/read/scan/block.ts";
import { scanInOrder } from "../../../src/read/scan/in-order.ts";
import { DataError } from "../../../src/table/batch/errors.ts";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { DIALECTS, noise } from "./support.mjs";

const WIDTH = 4;

/** The text in pieces that end at some of its line ends, inside quotes too. */
function cut(bytes, isCutHere) {
  const pieces = [];
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const endsLine = bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10);
    if (at < bytes.length - 1 && !(endsLine && isCutHere())) continue;
    pieces.push({ bytes: Buffer.from(bytes.subarray(start, at + 1)) });
    start = at + 1;
  }
  return pieces;
}

function cellAt({ tags, values, integers, words }, row) {
  const kind = tags[row] & KIND_MASK;
  const text = kind === EMPTY ? "" : wordReader(words)(words.ids[row]);
  return {
    text,
    tag: tags[row],
    value: kind < PLAIN ? undefined : (tags[row] >> KIND_BITS === LONG_INTEGER && integers[values[row]]) || values[row],
  };
}

/** Every cell and the count of ragged rows, or the message of a named error. */
async function outcomeOf(pieces, dialect) {
  const fields = times(WIDTH, () => ({ spelled: true }));
  const jobOf = (bytes) => ({ bytes, dialect, fields, required: WIDTH, missing: [] });
  const outcome = { rows: [], ragged: {} };
  try {
    for await (const { blocks } of scanInOrder({ firstLine: 1, pieces }, "noise", inline, jobOf)) {
      for (const block of blocks) {
        outcome.rows.push(...times(block.rows, (row) => block.columns.map((cells) => cellAt(cells, row))));
        for (const side of ["short", "long"].filter((name) => block[name])) {
          outcome.ragged[side] ??= { ...block[side], count: 0 };
          outcome.ragged[side].count += block[side].count;
        }
      }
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
      const pieces = cut(bytes, () => random.chance(share));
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
    expect(outcome.ragged).toEqual({});
  }
});
