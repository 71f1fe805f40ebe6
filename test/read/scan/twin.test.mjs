import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { KIND_BITS, KIND_MASK, LONG_INTEGER, PLAIN } from "../../../src/cells/kinds.ts";
import { scan } from "../../../src/read/scan/scan.ts";
import { Twin } from "../../../src/read/scan/twin/twin.ts";
import { Machine } from "../../../src/read/scan/wasm-scanner.ts";
import { json, ORDERS, output } from "../../cli/command.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { DIALECTS, noise, storedValue } from "./support.mjs";

const CLI = fileURLToPath(new URL("../../../dist/cli.cjs", import.meta.url));

/** Without what may differ: the rough sums, and how a value is parted into digits and an exponent. */
function comparable({ tags, values, integers, words, evidence }) {
  const valueAt = (tag, row) => {
    if (tag >> KIND_BITS === LONG_INTEGER) return integers[values[row]];
    if (!Number.isFinite(values[row])) return values[row];
    const value = storedValue(values[row], tag >> KIND_BITS);
    return value.times(1n << 1200n).floor();
  };
  return {
    cells: Array.from(tags, (tag, row) => [tag & KIND_MASK, (tag & KIND_MASK) >= PLAIN && valueAt(tag, row)]),
    words: words && Object.fromEntries(Object.entries(words).map(([name, array]) => [name, array.join()])),
    evidence: { ...evidence, sightings: evidence.sightings.map(({ sum, ...sighting }) => sighting) },
  };
}

test("the twin reads random bytes as the WebAssembly does", () => {
  const random = new Random(SEED);
  const engines = [new Twin(), new Machine()];
  for (let round = 0; round < 2500; round++) {
    const dialect = random.pick(DIALECTS);
    const bytes = noise(random, dialect);
    const fields = times(3, () => ({ spelled: random.chance(0.5) }));
    const [twin, machine] = engines.map((engine) => {
      const { blocks, ...end } = scan({ bytes, dialect, fields, required: 3, missing: [] }, engine);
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
