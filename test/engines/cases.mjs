// Seeded calls of everything in the library. They are made once, in Node, so that every engine gets the same input.
import { drawCall, FUNCTIONS } from "../support/calls.mjs";
import { anyWeights, doubles, partner } from "../support/data.mjs";
import { sampleFiles } from "../support/files.mjs";
import { Random, times } from "../support/random.mjs";

/** Both sides of the length at which the kernels take over, and more than one block. */
const LENGTHS = [1, 2, 3, 4, 8, 10, 37, 100, 256, 257, 700, 2049, 5000];
const KERNELS = ["normal", "logistic", "sigmoid", "rectangular", "triangular", "parabolic", "quartic", "triweight"];
const ROLLING = ["sum", "mean", "variance", "stdev", "min", "max", "median"];

function callsOfLength(random, length) {
  const set = () => {
    const data = doubles(random, length);
    return { data, partner: partner(random, data), weights: anyWeights(random, length) };
  };
  const { data, partner: y } = set();
  const tame = doubles(random, length, "bell");
  const points = times(40, () => 25 * random.bell());
  const shares = times(40, () => random.uniform() * 2 ** -random.pick([0, 0, 0, 10, 100, 1000]));
  return [
    ...FUNCTIONS.map((name) => drawCall(random, name, set())),
    ["histogram", tame, { bins: random.pick(["auto", "sturges", "scott", "fd"]) }],
    ["rolling", data, random.integer(2, 40), random.pick(ROLLING)],
    ["streams", data, y],
    ["report", data],
    ["normal", random.pick([0, random.bell()]), random.pick([1, 0.1 + random.uniform()]), points, shares, length],
    ["density", times(length, () => 20 * random.bell()), random.pick([...KERNELS, "cosine"]), points],
  ];
}

function fileCalls() {
  return Object.values(sampleFiles()).flatMap((bytes) =>
    ["bytes", "Blob", "File", "Response", "stream"].map((kind, i) => [
      "file",
      bytes.toString("base64"),
      kind,
      { approximate: i === 4 },
    ]),
  );
}

export function makeCalls() {
  const random = new Random(7);
  return [...times(3, () => LENGTHS.flatMap((length) => callsOfLength(random, length))).flat(), ...fileCalls()];
}
