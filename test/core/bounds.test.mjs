// The bounds of docs/bounds.md themselves. A radius that is too small spoils only the rare result beside a tie, so a
// test of results would hardly notice it; here each estimate's ball must hold the exact value.

import { describe, expect, test, vi } from "vitest";
import { draws, IS_FULL } from "../support/effort.mjs";
import { expectRightEverywhere } from "../support/engines.mjs";
import { absolute, exact, floorRoot, logOfProduct, overCommonScale, Ratio } from "../support/exact.mjs";
import { Random, times } from "../support/random.mjs";
import { engineOf } from "../support/web-assembly.mjs";

const ROUNDS = draws(200);

/** The balls that passes which give only a result have asked to have rounded. */
const rounded = vi.hoisted(() => []);

vi.mock("../../src/exact/ball.ts", async (importOriginal) => {
  const original = await importOriginal();
  const roundWithin = (high, low, radius) => {
    rounded.push({ high, low, radius });
    return original.roundWithin(high, low, radius);
  };
  const certify = (outcome) => {
    if ("radius" in outcome) rounded.push(outcome);
    return original.certify(outcome);
  };
  return { ...original, roundWithin, certify };
});

function ballsRoundedBy(action) {
  rounded.length = 0;
  action();
  return [...rounded];
}

async function freshPasses() {
  vi.resetModules();
  return {
    ...(await import("../../src/exact/ball.ts")),
    ...(await import("../../src/exact/estimate-linear.ts")),
    ...(await import("../../src/exact/estimate-log.ts")),
    ...(await import("../../src/exact/estimate-quadratic.ts")),
    ...(await import("../../src/exact/estimate-shape.ts")),
    ...(await import("../../src/exact/estimate-weighted.ts")),
    ...(await import("../../src/exact/estimate-pairs.ts")),
    ...(await import("../../src/exact/estimate-root.ts")),
    ...(await import("../../src/exact/estimate-reciprocals.ts")),
    ...(await import("../../src/exact/estimate-sum.ts")),
    ...(await import("../../src/exact/root.ts")),
    ...(await import("../../src/exact/refine-shape.ts")),
    ...(await import("../../src/exact/short.ts")),
    ...(await import("../../src/exact/short-pairs.ts")),
    ...(await import("../../src/stats/spread/zscores.ts")),
    ...(await import("../../src/stream/rolling/sliding-sums.ts")),
  };
}

const ENGINES = {
  SIMD: engineOf(await freshPasses(), WebAssembly),
  "the twins": engineOf(await freshPasses(), undefined),
};

/** From 1 to 2. Runs of ones and of zeros make the parts of a split as large and as small as they can be. */
function mantissa(random) {
  const cut = 2 ** -random.pick([25, 25, 26, random.integer(0, 52)]);
  const head = random.chance(0.5) ? 1 : 1 + Math.floor(random.uniform() / cut) * cut;
  const tail = random.pick([0, random.uniform(), 1 - random.uniform() / 256, 0.5 - random.uniform() / 256]);
  return head + cut * tail;
}

const scaled = (x, exponent) => x * 2 ** Math.max(-1074, Math.min(exponent, 1022));

/** The middle of the range, and the places where a value, its square or its fourth power meets either end. */
const anyExponent = (random) =>
  random.pick([0, 0, 0, 0, 0, -1060, -1020, -890, -500, -250, 240, 470, 890, 1000]) + random.integer(-20, 20);

/** Mostly a few values that repeat, since the rounding errors of equal terms all point one way. */
function hardValues(random, length, signed = true) {
  const top = anyExponent(random);
  const span = random.pick([0, 3, 30, 45, 80, 600]);
  const offset = random.chance(0.25) ? scaled(mantissa(random), top + random.integer(0, 53)) : 0;
  const draw = () => offset + (signed ? random.sign() : 1) * scaled(mantissa(random), top - random.integer(0, span));
  const palette = times(random.pick([1, 2, 3, 50]), draw);
  const change = random.chance(0.5) ? random.integer(0, length) : length;
  const values = Float64Array.from({ length }, (_, i) => (i < change ? palette[i % palette.length] : draw()));
  for (let left = random.integer(0, 2); left > 0; left--) {
    values[random.pick([0, length - 1, random.integer(0, length - 1)])] = scaled(mantissa(random), top);
  }
  return values;
}

const anyLength = (random) => random.pick([2, 3, 7, 10, 32, 40, 257, 300, 1023, 1025, 2048, 2049, 4100]);

/** Σ of the columns' product. A column is its values, and the origin that is taken from each. */
function productSum(...columns) {
  const factors = columns.map(([values, origin = 0]) => overCommonScale([origin, ...values]));
  let total = 0n;
  for (let i = 1; i < factors[0].integers.length; i++) {
    total += factors.reduce((product, { integers }) => product * (integers[i] - integers[0]), 1n);
  }
  return new Ratio(
    total,
    factors.reduce((product, { scale }) => product * scale, 1n),
  );
}

const isFiniteBall = ({ high, low, radius }) => Number.isFinite(high + low + radius);

/** The same, where a column's origin may be a ball: that stands for the exact mean, which it must hold. */
function centredSum(weights, ...columns) {
  if (columns.every(([, origin]) => typeof origin === "number")) return productSum([weights], ...columns);
  const means = columns.map(([values]) => productSum([values]).over(values.length));
  const term = (i) =>
    columns.reduce((product, [values], k) => product.times(exact(values[i]).minus(means[k])), exact(1));
  return times(weights.length, term).reduce((sum, each) => sum.plus(each));
}

/** Each finite power sum, with its exact value. */
function powerClaims(moments, values, weights = values.map(() => 1)) {
  if (!moments) return [];
  const { origin, sums } = moments;
  const claims = sums.flatMap((ball, power) =>
    isFiniteBall(ball) && !Number.isNaN(origin.high ?? origin)
      ? [[ball, centredSum(weights, ...times(power, () => [values, origin]))]]
      : [],
  );
  return typeof origin === "number" ? claims : [...claims, [origin, productSum([values]).over(values.length)]];
}

/** The share of its radius that a ball's error takes, rounded up. */
function share({ high, low, radius }, value) {
  const error = value.minus(high).minus(low);
  if (error.sign === 0 || radius === 0) return error.sign === 0 ? 0 : Infinity;
  const { top, bottom } = error.over(radius);
  return Number(((absolute(top) << 40n) + bottom - 1n) / bottom) / 2 ** 40;
}

/** `claimsOf` gives pairs of a ball and the value that it must hold. */
function expectBallsHold(claimsOf, rounds = ROUNDS, strain = IS_FULL ? 0.001 : 0.00001) {
  let worst = 0;
  let held = 0;
  for (let seed = 0; seed < rounds; seed++) {
    for (const [ball, value] of claimsOf(new Random(seed)).filter(([each]) => isFiniteBall(each))) {
      const taken = share(ball, value);
      expect(taken, `seed ${seed}`).toBeLessThanOrEqual(1);
      worst = Math.max(worst, taken);
      held++;
    }
  }
  // The inputs must reach the pass, and strain it.
  expect(held).toBeGreaterThan(rounds / 3);
  expect(worst).toBeGreaterThan(strain);
}

/** To 400 bits. */
const rootOf = ({ top, bottom }) => new Ratio(floorRoot((top * bottom) << 800n), bottom << 400n);

function squaredDeviations(values) {
  const sum = productSum([values]);
  return productSum([values], [values]).minus(sum.times(sum).over(values.length));
}

const fixed = (integer) => new Ratio(integer, 1n << 256n);

function logOf(values) {
  const ratios = Array.from(values, exact);
  return fixed(logOfProduct(ratios.map(({ top }) => top)) - logOfProduct(ratios.map(({ bottom }) => bottom)));
}

/** Σ w / x, with each term cut off far below the least double. */
function reciprocalSum(values, weights) {
  const unit = 1n << 1300n;
  return new Ratio(
    values.reduce((sum, x, i) => sum + exact(weights[i]).times(unit).over(x).floor(), 0n),
    unit,
  );
}

const timesTwoTo = (ratio, exponent) =>
  exponent < 0 ? ratio.over(1n << BigInt(-exponent)) : ratio.times(1n << BigInt(exponent));

const clamped = (values, least, greatest) => values.map((x) => Math.max(least, Math.min(x, greatest)));

/** x, y and weights. Beside two ordinary pairs, many of the least weight, whose huge y magnifies what w x loses. */
function underflowingPairs(distance) {
  const mirrored = (ordinary, rest) => times(302, (i) => (i % 2 ? -1 : 1) * (i < 2 ? ordinary : rest));
  return [mirrored(2 ** -114, distance), mirrored(1, 2 ** 900), mirrored(1, Number.MIN_VALUE).map(Math.abs)];
}

/** Each takes the passes, a source of randomness and a length, and gives its claims. */
const PASSES = {
  "a sum"({ estimateSum }, random, length) {
    const values = hardValues(random, length);
    const sum = productSum([values]);
    return [false, true].map((careful) => [estimateSum(values, careful), sum]);
  },
  "a sum whose rests are all nearly half a step"({ estimateSum }, random) {
    const rest = (1 - random.uniform() / 64) * 2 ** -39;
    const values = Float64Array.from({ length: 2048 }, (_, i) => (i === 1 ? 1 : rest));
    return [[estimateSum(values), productSum([values])]];
  },
  "a weighted sum"({ estimateLinear }, random, length) {
    const [values, weights] = [hardValues(random, length), hardValues(random, length, false)];
    return powerClaims(estimateLinear(values, weights), values, weights);
  },
  squares({ estimateQuadratic }, random, length) {
    const values = hardValues(random, length);
    return powerClaims(estimateQuadratic(values), values);
  },
  "weighted squares"({ estimateQuadratic }, random, length) {
    const [values, weights] = [hardValues(random, length), hardValues(random, length, false)];
    return powerClaims(estimateQuadratic(values, weights), values, weights);
  },
  "third and fourth powers"({ estimateShape }, random, length) {
    const values = hardValues(random, length);
    return powerClaims(estimateShape(values, random.integer(3, 4)), values);
  },
  pairs({ estimatePairs }, random, length) {
    const [x, y] = times(2, () => clamped(hardValues(random, length), -1e140, 1e140));
    const sums = estimatePairs(x, y);
    const products = centredSum(
      x.map(() => 1),
      [x, sums.x.origin],
      [y, sums.y.origin],
    );
    return [[sums.products, products], ...powerClaims(sums.y, y)];
  },
  "a product whose rests all lean one way"({ estimatePairs }, random, length) {
    const leaning = () => {
      const rest = (0.5 - random.uniform() / 256) * 2 ** -random.integer(17, 26);
      return Float64Array.from({ length }, (_, i) => (i % 2 ? 1 + rest : -1 - rest));
    };
    const [x, y] = times(2, leaning);
    const sums = estimatePairs(x, y);
    return [
      [
        sums.products,
        centredSum(
          x.map(() => 1),
          [x, sums.x.origin],
          [y, sums.y.origin],
        ),
      ],
    ];
  },
  "weighted pairs"({ estimateWeightedPairs }, random, length) {
    const [x, y, weights] = [true, true, false].map((signed) => hardValues(random, length, signed));
    const sums = estimateWeightedPairs(x, y, weights);
    if (!sums || !isFiniteBall(sums.products)) return [];
    return [[sums.products, productSum([weights], [x, sums.x.origin], [y, sums.y.origin])]];
  },
  "pairs whose weighted distances underflow in both their parts"({ estimateWeightedPairs }, random) {
    const [x, y, weights] = underflowingPairs(2 ** 24 + 4 * random.uniform());
    const sums = estimateWeightedPairs(x, y, weights);
    return [[sums.products, productSum([weights], [x, sums.x.origin], [y, sums.y.origin])]];
  },
  reciprocals({ estimateReciprocals }, random, length) {
    const values = clamped(hardValues(random, length, false), 2e-270, Infinity);
    const weights = clamped(hardValues(random, length, false), 2e-270, Infinity);
    return [
      [estimateReciprocals(values, weights), reciprocalSum(values, weights)],
      [
        estimateReciprocals(values),
        reciprocalSum(
          values,
          values.map(() => 1),
        ),
      ],
    ];
  },
};

describe.each(Object.entries(ENGINES))("with %s, the ball holds", (label, engine) => {
  test("the nth root of a product: the powers of its ends lie on both sides of that", () => {
    for (let seed = 0; seed < ROUNDS / 4; seed++) {
      const random = new Random(seed);
      const values = clamped(hardValues(random, random.pick([1, 2, 10, 257, 300]), false), 2 ** -1022, Infinity);
      const { mantissa, exponent } = engine(({ estimateRoot }) => estimateRoot(values));
      const product = timesTwoTo(
        Array.from(values, exact).reduce((a, b) => a.times(b)),
        -exponent * values.length,
      );
      const sides = [-1, 1].map((side) => {
        const { top, bottom } = exact(mantissa.high)
          .plus(mantissa.low)
          .plus(side * mantissa.radius);
        return new Ratio(top ** BigInt(values.length), bottom ** BigInt(values.length)).compare(product);
      });
      expect([...sides, mantissa.radius < 2 ** -69], `seed ${seed}`).toEqual([-1, 1, true]);
    }
  });

  test.each(Object.entries(PASSES))("%s", (pass, claimsOf) => {
    // That twin finds each remainder exactly, and so stays far inside the bound that it shares.
    const strain = pass === "reciprocals" && label !== "SIMD" ? 1e-7 : undefined;
    expectBallsHold((random) => engine((passes) => claimsOf(passes, random, anyLength(random))), ROUNDS, strain);
  });
});

describe("the ball holds", () => {
  const passes = ENGINES.SIMD((all) => all);
  const { ball: ballOf, estimateWeightedMeanLog, SlidingSum } = passes;
  const claimsOf = (action, valueAt) =>
    ballsRoundedBy(action).flatMap((ball, i) => (isFiniteBall(ball) ? [[ball, valueAt(i)]] : []));
  const shortValues = (random) => hardValues(random, random.pick([2, 3, 4, 10, 256]));

  /** A ball, and a value at one of its ends. */
  function anyBall(random, exponent) {
    const part = (below) => (random.chance(0.3) ? 0 : scaled(mantissa(random), exponent - below));
    const low = random.sign() * part(random.integer(53, 60));
    const ball = ballOf(random.sign() * scaled(mantissa(random), exponent), low, part(random.integer(1, 200)));
    return [ball, exact(ball.radius).times(random.sign()).plus(ball.high).plus(ball.low)];
  }

  test.each(["plus", "minus", "times", "over"])("a.%s(b), from the ends of both", (operation) => {
    expectBallsHold((random) => {
      const exponent = anyExponent(random);
      const [a, inA] = anyBall(random, exponent);
      const [b, inB] = anyBall(random, random.chance(0.5) ? exponent : anyExponent(random));
      return inB.sign ? [[a[operation](b), inA[operation](inB)]] : [];
    }, 20 * ROUNDS);
  });

  test("a weighted mean logarithm, from the far ends of the steps", () => {
    expectBallsHold((random) => {
      const values = hardValues(random, 2, false);
      values[0] = 1 + (random.integer(0, 63) + 0.5 + random.bell() / 100) / 64;
      const weights = hardValues(random, 2, false);
      const logs = times(2, (i) => logOf([values[i]]).times(weights[i]));
      return [[estimateWeightedMeanLog(values, weights), logs[0].plus(logs[1]).over(productSum([weights]))]];
    }, 5 * ROUNDS);
  });

  test("a root", () => {
    expectBallsHold((random) => {
      const [square, value] = anyBall(random, anyExponent(random));
      return claimsOf(
        () => passes.sqrt(square).certify(),
        () => rootOf(value),
      );
    }, 10 * ROUNDS);
  });

  test("a short mean", () => {
    expectBallsHold((random) => {
      const values = shortValues(random);
      return claimsOf(
        () => passes.shortQuotient(values, values.length),
        () => productSum([values]).over(values.length),
      );
    }, 5 * ROUNDS);
  });

  test.each([
    ["of up to 26 bits", 1, 2 ** 26 - 1, 0.1],
    ["that is longer", 2 ** 26, 2 ** 31, undefined],
  ])("a short sum over a divisor %s", (_, least, most, strain) => {
    const claims = (random) => {
      const values = shortValues(random);
      const divisor = random.pick([least, most, random.integer(least, most)]);
      return claimsOf(
        () => passes.shortQuotient(values, divisor),
        () => productSum([values]).over(divisor),
      );
    };
    expectBallsHold(claims, 5 * ROUNDS, strain);
  });

  test("a short variance, and its root", () => {
    expectBallsHold((random) => {
      const values = shortValues(random);
      const variance = squaredDeviations(values).over(values.length - 1);
      return [false, true].flatMap((takesRoot) =>
        claimsOf(
          () => passes.shortVariance(values, values.length - 1, takesRoot),
          () => (takesRoot ? rootOf(variance) : variance),
        ),
      );
    }, 5 * ROUNDS);
  });

  test("third and fourth powers, taken again more closely", () => {
    const claimsOf = (random) => {
      const values = hardValues(random, anyLength(random));
      const rough = ENGINES.SIMD(({ estimateShape }) => estimateShape(values, 4));
      return powerClaims(rough && passes.refineShape(values, rough), values);
    };
    expectBallsHold(claimsOf, ROUNDS, 1e-6);
  });

  test("short pairs", () => {
    expectBallsHold((random) => {
      const length = random.pick([2, 3, 4, 10, 40]);
      const [x, y] = times(2, () => clamped(hardValues(random, length), -1e140, 1e140));
      const sums = passes.shortPairs(x, y);
      if (!sums) return [];
      const products = centredSum(
        x.map(() => 1),
        [x, sums.x.origin],
        [y, sums.y.origin],
      );
      return [[sums.products, products], ...powerClaims(sums.x, x), ...powerClaims(sums.y, y)];
    }, 5 * ROUNDS);
  });

  test("a short root mean square", () => {
    expectBallsHold((random) => {
      const values = shortValues(random);
      return claimsOf(
        () => passes.shortVariance(values, values.length, true, true),
        () => rootOf(productSum([values], [values]).over(values.length)),
      );
    }, 5 * ROUNDS);
  });

  test("a z-score", () => {
    expectBallsHold((random) => {
      const values = hardValues(random, random.integer(2, 7));
      const variance = squaredDeviations(values).over(values.length - 1);
      if (variance.sign === 0) return [];
      const [mean, deviation] = [productSum([values]).over(values.length), rootOf(variance)];
      return claimsOf(
        () => passes.zscores(values),
        (i) => exact(values[i]).minus(mean).over(deviation),
      );
    });
  });

  test("a sliding window's sum of squares, its variance and the root of that", () => {
    expectBallsHold((random) => {
      const values = hardValues(random, 40);
      const [origin, window] = [random.pick(values), random.integer(2, 20)];
      const [sum, squares] = times(2, () => Object.assign(new SlidingSum(), { high: 0, low: 0, radius: 0 }));
      const move = (x, sign) => {
        sum.add(sign * x, 0, 0);
        sum.add(-sign * origin, 0, 0);
        squares.addSquare(x, origin, sign);
      };
      values.forEach((x, i) => {
        move(x, 1);
        if (i >= window) move(values[i - window], -1);
      });
      const last = values.slice(-window);
      const variance = squaredDeviations(last).over(window);
      const scaledSpread = new SlidingSum();
      passes.setSpread(scaledSpread, sum, squares, window);
      const spread = (takesRoot) => () => passes.roundQuotient(scaledSpread, window * window, takesRoot);
      // A ball about a root is too wide to be rounded well before it fails to hold.
      const roots = claimsOf(spread(true), () => rootOf(variance)).filter(([{ high, radius }]) => radius < high / 4);
      return [
        [squares, productSum([last, origin], [last, origin])],
        ...claimsOf(spread(false), () => variance),
        ...roots,
      ];
    }, 5 * ROUNDS);
  });
});

test("a subnormal weight keeps all its bits where a huge term makes it count", () => {
  const ofLong = (first, rest) => times(300, (i) => (i ? rest : first));
  for (let k = 8; k < 16; k++) {
    expectRightEverywhere(["pvariance", ofLong((k / 7) * 1e150, 0), { weights: ofLong(1e-320, 1) }]);
    expectRightEverywhere(["harmonicMean", ofLong(1, (k / 7) * 1e-200), { weights: ofLong(1e-200, 1e-320) }]);
  }
});

test("a covariance is right where underflow in its weighted distances carries it across a tie", () => {
  const [x, y, weights] = underflowingPairs(2 ** 24 + 2.749);
  expectRightEverywhere(["covariance", x, y, { weights }]);
});
