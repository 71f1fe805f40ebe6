// One round of the search: a few related calls, all drawn from the round's seed and number.
import { attempt, drawCall, FUNCTIONS, run, withArrays, withOptions } from "../../test/support/calls.mjs";
import { anyShift, anyWeights, doubles, partner, THRESHOLDS } from "../../test/support/data.mjs";
import { judge } from "../../test/support/judge.mjs";
import { TYPED_SETS } from "../../test/support/number-types.mjs";
import { Random, times } from "../../test/support/random.mjs";
import { streamedWays } from "../../test/support/streamed.mjs";
import { bySquares, interpolationTie, NEAR_TIES, shiftedCall, shuffledCall, TIES } from "../../test/support/ties.mjs";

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
  if (random.chance(0.1)) return random.integer(257, 300);
  if (random.chance(0.9)) return least + random.integer(0, random.pick([3, 8, 8, 30]));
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

const direct = (label, call) => [label, (library) => run(library, call)];

/** The ways to make a call on doubles, each as a label and a function of a library. */
const waysOf = (random, call) => [
  direct("Array", call),
  direct(
    "Float64Array",
    withArrays(call, (values) => Float64Array.from(values)),
  ),
  direct("accessor", withOptions(call, { value: (x) => x })),
  ...streamedWays(random, call),
];

/** Functions whose result lists or picks by the data's order. */
const KEEP_ORDER = new Set(["mode", "multimode", "frequencies", "outliers", "boxPlot", "rank", "zscores"]);

/** Runs a round on the engines. Each result that it judges is one case. */
export function runRound(engines, seed, number) {
  const random = new Random(seed, number);
  const draw = random.chance(0.04) ? callsOnOtherTypes : random.pick([callsOnOneTie, callsOnOneSet]);
  const faults = [];
  let cases = 0;
  for (const call of draw(random)) {
    const faultIn = judge(call);
    // A new order gives new rounding errors, and needs no new reference.
    const orders = KEEP_ORDER.has(call[0]) ? 1 : draw === callsOnOneTie ? 8 : call[1].length > 40 ? 3 : 1;
    for (let i = 0; i < orders; i++, cases++) {
      const ordered = i === 0 ? call : shuffledCall(random, call);
      const [way, compute] = draw === callsOnOtherTypes ? direct("Array", call) : random.pick(waysOf(random, ordered));
      const [label, engine] = random.pick(engines);
      const fault = faultIn(attempt(() => engine(compute)));
      if (fault) faults.push(`seed ${seed}, round ${number}, ${label}, ${way}, order ${i}: ${fault}`);
    }
  }
  return { cases, faults };
}
