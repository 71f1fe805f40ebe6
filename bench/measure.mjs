// Times one library on one job, in a process of its own, and prints nanoseconds a value: measure.mjs LIBRARY JOB_JSON
import { LIBRARIES } from "./libraries.mjs";
import { makeShape } from "./shapes.mjs";

const CONTAINERS = {
  Array: (values) => values,
  Float64Array: (values) => Float64Array.from(values),
  Float32Array: (values) => Float32Array.from(values),
  records: (values) => values.map((x) => ({ x })),
};
const WARM_UP_MS = 250;
const TIMED_MS = 400;

const { work, container, size, shape, mixed } = JSON.parse(process.argv[3]);
const functions = await LIBRARIES[process.argv[2]](mixed ? "Array" : container);
const run = functions[work];
const make = (seed) => CONTAINERS[container](makeShape(shape, size, seed));
// Short inputs come in many different copies, so that the processor cannot learn their branches.
const inputs = Array.from({ length: Math.ceil(1e5 / size) }, (_, i) => make(i + 1));
const partner = ["covariance", "correlation"].includes(work) ? make(0) : undefined;

/** Uses the library as a real program would, on every kind of input, so that its code is compiled for all of them. */
function mixUses() {
  const uses = [10, 1000, 20_000].flatMap((length) =>
    ["integers", "bell"].flatMap((kind) => Object.values(CONTAINERS).map((wrap) => wrap(makeShape(kind, length, 1)))),
  );
  for (let round = 0; round < 40; round++) {
    for (const data of uses) {
      const works = typeof data[0] === "object" ? ["meanBy"] : ["sum", "mean", "variance", "median"];
      for (const name of works) functions[name]?.(data);
    }
  }
}

let last;
function timesFor(milliseconds) {
  const times = [];
  for (const end = performance.now() + milliseconds; performance.now() < end || times.length < 5; ) {
    const start = performance.now();
    for (const data of inputs) last = partner ? run(data, partner) : run(data);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

if (mixed) mixUses();
timesFor(WARM_UP_MS);
const times = timesFor(TIMED_MS);
if (last === undefined) throw new Error(`${work} gave no result`);
// The lower quartile, since other work on the machine can only add time.
console.log((times[times.length >> 2] * 1e6) / (size * inputs.length));
