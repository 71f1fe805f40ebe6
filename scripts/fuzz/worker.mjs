// Runs the batches of rounds that it is sent, on dist/index.js with WebAssembly and without.
import { parentPort } from "node:worker_threads";
import { FUNCTIONS } from "../../test/support/calls.mjs";
import { runRound } from "./round.mjs";

const real = WebAssembly;
const load = (copy) => import(new URL(`../../dist/index.js?${copy}`, import.meta.url));

function withoutWebAssembly(library) {
  const hidden =
    (name) =>
    (...args) => {
      globalThis.WebAssembly = undefined;
      try {
        return library[name](...args);
      } finally {
        globalThis.WebAssembly = real;
      }
    };
  return Object.fromEntries(FUNCTIONS.map((name) => [name, hidden(name)]));
}

const libraries = [
  ["WebAssembly", await load("simd")],
  ["JavaScript", withoutWebAssembly(await load("twins"))],
];

parentPort.on("message", ({ seed, first, count }) => {
  const rounds = Array.from({ length: count }, (_, i) => runRound(libraries, seed, first + i));
  parentPort.postMessage({
    cases: rounds.reduce((sum, { cases }) => sum + cases, 0),
    faults: rounds.flatMap(({ faults }) => faults),
  });
});
