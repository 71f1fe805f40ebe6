import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { KIND_MASK, PLAIN, TEXT } from "../../../src/cells/kinds.ts";
import { scan } from "../../../src/read/scan/scan.ts";
import { Twin } from "../../../src/read/scan/twin.ts";
import { WasmScanner } from "../../../src/read/scan/wasm-scanner.ts";
import { wordAt } from "../../../src/table/batch/dictionary.ts";
import { json, ORDERS, output } from "../../cli/command.mjs";
import { draws } from "../../support/effort.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { DIALECTS, fieldOf, noise, storedValue } from "./support.mjs";

const CLI = fileURLToPath(new URL("../../../dist/cli.cjs", import.meta.url));

/** Without what may differ: the rough sums, and how a value is parted into digits and an exponent. */
function comparable(cells) {
  const { tags, values, words, isSpelled, evidence } = cells;
  const valueAt = (row) =>
    Number.isFinite(values[row])
      ? storedValue(cells, row)
          .times(1n << 1200n)
          .floor()
      : values[row];
  const wordOf = (id) =>
    id >= 0 && [wordAt(words.dictionary, id), words.dictionary.hashes.slice(2 * id, 2 * id + 2).join()];
  return {
    cells: Array.from(tags, (tag, row) => [tag & KIND_MASK, (tag & KIND_MASK) >= PLAIN && valueAt(row)]),
    words: words && Array.from(words.ids, (id, row) => (isSpelled || tags[row] === TEXT) && wordOf(id)),
    evidence: { ...evidence, sightings: evidence.sightings.map(({ sum, ...sighting }) => sighting) },
  };
}

test("the twin reads random bytes as the WebAssembly does", () => {
  const random = new Random(SEED);
  const engines = [new Twin(), new WasmScanner()];
  for (let round = 0; round < draws(2500); round++) {
    const dialect = random.pick(DIALECTS);
    // The scanner is only ever given valid UTF-8.
    const bytes = Buffer.from(noise(random, dialect).toString());
    const fields = times(3, () => fieldOf(random.chance(0.5)));
    const [twin, machine] = engines.map((engine) => {
      const { blocks, ...end } = scan({ bytes, dialect, fields, required: 3 }, engine);
      const read = blocks.map((block) => ({ ...block, columns: block.columns.map(comparable) }));
      return { read, end, split: engine.split(bytes, dialect, 8) };
    });
    expect(twin, JSON.stringify([dialect, bytes.toString("latin1")])).toEqual(machine);
  }
});

const JITLESS = { NODE_OPTIONS: "--jitless" };

test("the command needs no WebAssembly", () => {
  const call = [ORDERS, "--approximate"];
  expect(output(call, { env: JITLESS })).toBe(output(call));
});

test.runIf(process.platform === "linux")("the command runs under a cap on address space", () => {
  const call = ["-c", 'ulimit -v 2000000; exec "$@"', "sh", process.execPath, CLI, "--threads", "8", "-s", "sum"];
  const input = `x\n${"0.1000000000\n".repeat(700_000)}`;
  expect(spawnSync("sh", call, { input, encoding: "utf8" })).toMatchObject({ status: 0, stdout: "70000\n" });
});

test.each([{}, JITLESS])("a stored number that is left to the slow reader has a decimal point, under %j", (env) => {
  const input = '[{"x":1.234},{"x":1.5e-300},{"x":9007199254740993.0}]';
  const [column] = json(["--decimal", ",", "-s", "min,median,max"], { input, env }).columns;
  expect(column).toMatchObject({ count: 3, min: 1.5e-300, median: 1.234, max: 2 ** 53 });
});
