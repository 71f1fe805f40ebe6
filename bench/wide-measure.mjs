// Times one library on all its jobs in one process, as a program would use it: wide-measure.mjs LIBRARY KIND SHAPE SIZE
// Prints each job's nanoseconds a call, as JSON.
import { KINDS, MODULES } from "./wide-jobs.mjs";

const MILLISECONDS_A_TURN = 50;
/** Short inputs come in many different copies, so that the processor cannot learn their branches. */
const VALUES_A_PASS = 20_000;

const [who, kind, shape, size] = process.argv.slice(2);
const library = await import(MODULES[who]);
const { makeSet, jobs } = KINDS[kind];
const sets = Array.from({ length: Math.ceil(VALUES_A_PASS / size) }, (_, i) => makeSet(shape, Number(size), i + 1));

function quickestPass(call) {
  let quickest = Infinity;
  const deadline = performance.now() + MILLISECONDS_A_TURN;
  do {
    const start = performance.now();
    for (const set of sets) if (call(library, set) === undefined) throw new Error(`${call} gave no result`);
    quickest = Math.min(quickest, performance.now() - start);
  } while (performance.now() < deadline);
  return (quickest * 1e6) / sets.length;
}

// The first turn does not count, so that each job is timed in code that has met all the others.
const own = Object.entries(jobs).filter(([, calls]) => calls[who]);
const [, ...turns] = [0, 1, 2].map(() => own.map(([, calls]) => quickestPass(calls[who])));
console.log(
  JSON.stringify(Object.fromEntries(own.map(([job], i) => [job, Math.min(...turns.map((turn) => turn[i]))]))),
);
