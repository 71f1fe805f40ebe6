// A seeded search for a wrong result in dist/index.js: node scripts/fuzz.mjs [cases] [seed] [first round]
// A case is one call compared with the exact reference. A fault names its seed and round, which repeat it.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

const ROUNDS_IN_BATCH = 100;
const MOST_FAULTS = 20;
const REPORT_EVERY = 500_000;

const [wanted = 10_000_000, seed = 1, firstRound = 0, ...extra] = process.argv.slice(2).map(Number);
if (extra.length > 0 || wanted < 1 || ![wanted, seed, firstRound].every((n) => Number.isSafeInteger(n) && n >= 0)) {
  console.error("usage: node scripts/fuzz.mjs [cases] [seed] [first round], each a whole number");
  process.exit(2);
}

const started = performance.now();
let nextRound = firstRound;
let cases = 0;
let faults = 0;

function report() {
  const seconds = (performance.now() - started) / 1000;
  const [count, rate] = [cases, Math.round(cases / seconds)].map((n) => n.toLocaleString("en"));
  console.log(`seed ${seed}: ${count} cases, ${faults} wrong, ${seconds.toFixed(0)} s, ${rate} cases a second`);
}

async function search() {
  const worker = new Worker(new URL("fuzz/worker.mjs", import.meta.url));
  while (cases < wanted && faults < MOST_FAULTS) {
    worker.postMessage({ seed, first: nextRound, count: ROUNDS_IN_BATCH });
    nextRound += ROUNDS_IN_BATCH;
    const [batch] = await once(worker, "message");
    for (const fault of batch.faults.slice(0, MOST_FAULTS)) console.error(fault);
    faults += batch.faults.length;
    cases += batch.cases;
    if (cases % REPORT_EVERY < batch.cases && cases < wanted) report();
  }
  await worker.terminate();
}

await Promise.all(Array.from({ length: availableParallelism() }, search));
report();
process.exitCode = faults > 0 ? 1 : 0;
