// One round of the search: a few related calls, all drawn from the round's seed and number.
import { attempt, COUNTING, drawCall, FUNCTIONS, NUMERIC, withOptions } from "../../test/support/calls.mjs";
import { anyShift, anyWeights, doubles, partner, THRESHOLDS } from "../../test/support/data.mjs";
import { judge } from "../../test/support/judge.mjs";
import { TYPED_SETS, textSet } from "../../test/support/number-types.mjs";
import { Random, times } from "../../test/support/random.mjs";
import { STREAMED_WAYS } from "../../test/support/streamed.mjs";
import { SUMMARISED_WAYS } from "../../test/support/summarised.mjs";
import { bySquares, interpolationTie, NEAR_TIES, shiftedCall, shuffledCall, TIES } from "../../test/support/ties.mjs";
import { WAYS } from "../../test/support/ways.mjs";

/** Drawn more often, since they rest on an error bound. */
const CERTIFIED = [
  ..."sum mean variance pvariance stdev pstdev standardError coefficientOfVariation rootMeanSquare".split(" "),
  ..."skewness kurtosis covariance correlation linearRegression harmonicMean geometricMean zscores".split(" "),
];
/** Drawn more often on long data, where they work from a sample. */
const SAMPLING = ["median", "quantile", "quartiles", "medianAbsoluteDeviation", "trimmedMean"];
const SPREADS = ["variance", "pvariance", "stdev", "pstdev", "standardError", "rootMeanSquare"];

/** Mostly short or just long enough for SIMD, with the thresholds in inverse proportion to their cost. */
function drawLength(random, least) {
  if (random.chance(0.06)) return random.integer(257, 300);
  if (random.chance(0.94)) return least + random.integer(0, random.pick([3, 8, 16, 39]));
  const threshold = THRESHOLDS.findLast((n) => random.uniform() < 0.5 * (256 / n) ** 1.3);
  if (!threshold) return random.integer(least, 300);
  return threshold + (random.chance(0.7) ? random.integer(-1, 2) : random.integer(3, 200));
}

function callsOnOneSet(random) {
  const n = drawLength(random, 1);
  const data = doubles(random, n);
  const set = { data, partner: partner(random, data), weights: anyWeights(random, n) };
  const lists = n > 1000 ? [CERTIFIED, SAMPLING, FUNCTIONS] : [CERTIFIED, CERTIFIED, FUNCTIONS];
  return times(n > 40 ? 12 : 40, () => drawCall(random, random.pick(random.pick(lists)), set));
}

function drawTie(random) {
  if (random.chance(0.25)) return interpolationTie(random, drawLength(random, 2));
  if (random.chance(0.2)) return random.pick(Object.values(TIES))(random, drawLength(random, 32));
  if (random.chance(0.3)) {
    const size = random.integer(4, 50);
    const centre = random.sign() * random.integer(0, 2 ** random.integer(0, 52));
    const nudge = BigInt(random.sign()) * random.bigint(random.integer(0, size));
    return bySquares(random, random.pick(SPREADS), drawLength(random, 32), { size, centre, nudge });
  }
  // An error bound that is too small shows between the true error and the bound, so every distance is tried.
  return random.pick(Object.values(NEAR_TIES))(random, drawLength(random, 8), random.integer(56, 125));
}

function callsOnOneTie(random) {
  const call = drawTie(random);
  return [call, shiftedCall(call, anyShift(random))];
}

function callsOnOtherTypes(random) {
  const set = random.pick(Object.values(TYPED_SETS))(random, random.integer(1, 12));
  return times(20, () => drawCall(random, random.pick(FUNCTIONS), set));
}

function callsOnDecimals(random) {
  const n = drawLength(random, 1);
  const [places, digits] = [random.integer(0, 8), random.integer(1, 16)];
  // A late value may need more places than the first ones suggest.
  const finer = random.pick([0, 0, 1 / n, 0.3]);
  const price = () =>
    `${random.integer(-(10 ** (digits - 2)), 10 ** digits)}e-${places + (random.chance(finer) ? random.integer(1, 9) : 0)}`;
  const prices = () => times(n, () => Number(price()));
  const data = random.chance(0.7) ? prices() : doubles(random, n).map((x) => x + 0);
  const numbers = {
    data,
    partner: prices(),
    weights: random.chance(0.5) ? prices().map(Math.abs) : anyWeights(random, n),
  };
  const set = random.chance(0.15) ? textSet(random, Math.min(n, 12)) : numbers;
  return times(n > 40 ? 8 : 20, () =>
    withOptions(drawCall(random, random.pick(random.pick([CERTIFIED, NUMERIC])), set), { asDecimal: true }),
  );
}

function callsForCharts(random) {
  const data = doubles(random, 2 * random.integer(0, 20) + 1);
  const width = Number(
    ((Math.max(...data) - Math.min(...data)) / random.integer(1, 12)).toPrecision(random.integer(1, 3)),
  );
  const intervals = [undefined, 0.5, 0.999].map((level) => ["confidenceInterval", data, { level }]);
  return width > 0 && width < Infinity ? [...intervals, ["histogram", data, { width }]] : intervals;
}

/** Each kind of round: its share of them, and how many times each of its calls is made. */
const KINDS = [
  { draw: callsOnOneSet, share: 0.42, repeats: 4 },
  { draw: callsOnOneTie, share: 0.38, repeats: 12 },
  { draw: callsOnDecimals, share: 0.11, repeats: 3 },
  { draw: callsOnOtherTypes, share: 0.04, repeats: 2 },
  { draw: callsForCharts, share: Infinity, repeats: 2 },
];

function drawKind(random) {
  let left = random.uniform();
  for (const kind of KINDS) {
    left -= kind.share;
    if (left < 0) return kind;
  }
}

/** Arrays and typed arrays come more often, since they reach the kernels directly. */
const ALL_WAYS = [
  ...Object.entries({ ...WAYS, ...STREAMED_WAYS, ...SUMMARISED_WAYS }),
  ...times(6, (i) => Object.entries(WAYS)[i % 2]),
];

function drawWay(random, call) {
  for (;;) {
    const [label, way] = random.pick(ALL_WAYS);
    const compute = way(random, call);
    if (compute) return [label, compute];
  }
}

/** Functions whose result lists or picks by the data's order. */
const KEEP_ORDER = new Set([...COUNTING, ..."outliers boxPlot rank zscores minIndex maxIndex".split(" ")]);

/** Runs a round on one of the engines. Each result that it judges is one case. */
export function runRound(engines, seed, number) {
  const random = new Random(seed, number);
  const { draw, repeats } = drawKind(random);
  const [label, engine] = random.pick(engines);
  const calls = draw(random);
  const faults = [];
  engine((library) => {
    for (const call of calls) {
      const faultIn = judge(call);
      for (let i = 0; i < repeats; i++) {
        // A new order gives new rounding errors, and needs no new reference.
        const [way, compute] = drawWay(random, i === 0 || KEEP_ORDER.has(call[0]) ? call : shuffledCall(random, call));
        const fault = faultIn(attempt(() => compute(library)));
        if (fault) faults.push(`seed ${seed}, round ${number}, ${label}, ${way}, order ${i}: ${fault}`);
      }
    }
  });
  return { cases: calls.length * repeats, faults };
}
