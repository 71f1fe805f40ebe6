// Runs the batches of rounds that it is sent, on dist/index.js with WebAssembly and without.
import { parentPort } from "node:worker_threads";
import { engineOf } from "../../test/support/web-assembly.mjs";
import { runRound } from "./round.mjs";

// Many calls must throw, and a long stack takes more time than the call.
Error.stackTraceLimit = 2;

const load = (copy) => import(new URL(`../../dist/index.js?${copy}`, import.meta.url));

const engines = [
  ["WebAssembly", engineOf(await load("simd"), WebAssembly)],
  ["JavaScript", engineOf(await load("twins"), undefined)],
];

parentPort.on("message", ({ seed, first, count }) => {
  const rounds = Array.from({ length: count }, (_, i) => runRound(engines, seed, first + i));
  parentPort.postMessage({
    cases: rounds.reduce((sum, { cases }) => sum + cases, 0),
    faults: rounds.flatMap(({ faults }) => faults),
  });
});
