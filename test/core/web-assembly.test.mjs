// That every engine gives the right bits is tested wherever `expectRightEverywhere` is. This is when WebAssembly is used.
import { afterEach, expect, test, vi } from "vitest";
import { FUNCTIONS, run, simpleCall } from "../support/calls.mjs";
import { freshLibrary } from "../support/engines.mjs";
import { times } from "../support/random.mjs";
import { engineOf, forbidden } from "../support/web-assembly.mjs";

const valuesOf = (n) => times(n, (i) => 0.1 + ((i * 7919) % 1009));

function runEverything(library, n) {
  for (const name of FUNCTIONS) run(library, simpleCall(name, valuesOf(n)));
  new library.Moments().addAll(valuesOf(n));
}

/** Puts the real WebAssembly behind a proxy, and gives the names of the members used so far. */
function watchWebAssembly() {
  const used = [];
  const get = (target, member) => used.push(member) && target[member];
  vi.stubGlobal("WebAssembly", new Proxy(WebAssembly, { get }));
  return used;
}

afterEach(() => vi.unstubAllGlobals());

test("nothing is compiled on import, nor for short data", async () => {
  const used = watchWebAssembly();
  runEverything(await freshLibrary(), 100);
  expect(used).toEqual([]);
});

test("long data compile only the kernel that they need, each once, into one memory", async () => {
  const library = await freshLibrary();
  const used = watchWebAssembly();
  const count = (member) => used.filter((each) => each === member).length;
  library.mean(valuesOf(5000));
  expect(count("Instance")).toBe(1);
  runEverything(library, 5000);
  const kernels = count("Instance");
  expect(kernels).toBeGreaterThan(1);
  runEverything(library, 5000);
  expect([count("Module"), count("Instance"), count("Memory")]).toEqual([kernels, kernels, 1]);
});

test("where compiling is forbidden, a kernel is tried once, since a browser reports each attempt", async () => {
  let attempts = 0;
  const engine = engineOf(
    await freshLibrary(),
    forbidden(() => attempts++),
  );
  const means = engine(({ mean }) => times(3, () => mean(valuesOf(5000))));
  expect([attempts, ...new Set(means)]).toEqual([1, (await freshLibrary()).mean(valuesOf(5000))]);
});
