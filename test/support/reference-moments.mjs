// Sums, means, spread, shape and relations by their textbook definitions, in integers.
import {
  absolute,
  bitLength,
  Exponential,
  exact,
  logOfProduct,
  overCommonScale,
  Ratio,
  Root,
  signOf,
} from "./exact.mjs";

/** Thrown where a statistic has no value, so that the library must throw a StatisticsError. */
export class Undefined extends Error {}

export function need(condition) {
  if (!condition) throw new Undefined();
}

/** Keeps the results for each array, since many statistics are asked of one data set. */
export function remembered(compute) {
  const results = new WeakMap();
  return (data) => {
    if (!results.has(data)) results.set(data, compute(data));
    return results.get(data);
  };
}

export const scaled = remembered(overCommonScale);
export const total = (integers) => integers.reduce((a, b) => a + b, 0n);
const dot = (a, b) => a.reduce((result, x, i) => result + x * b[i], 0n);

/** The values that have weight, as integers over `scale`, with their weights as integers over `unit`. */
export function weighted(data, weights) {
  const { integers, scale } = scaled(data);
  const { integers: all, scale: unit } = weights ? scaled(weights) : { integers: data.map(() => 1n), scale: 1n };
  const counts = all.filter((w) => w > 0n);
  need(counts.length > 0);
  return { integers: integers.filter((_, i) => all[i] > 0n), scale, counts, unit, count: total(counts) };
}

/** Each value's distance from the mean, as integers over `scale`. */
const deviations = remembered((data) => {
  const { integers, scale } = scaled(data);
  const [n, all] = [BigInt(data.length), total(integers)];
  const distances = integers.map((x) => n * x - all);
  const squares = distances.map((d) => d * d);
  return { distances, squares, sumOfSquares: total(squares), scale: n * scale };
});

export const sum = (data) => new Ratio(total(scaled(data).integers), scaled(data).scale);

export function mean(data, { weights } = {}) {
  const { integers, scale, counts, count } = weighted(data, weights);
  return new Ratio(dot(integers, counts), count * scale);
}

export const fmean = mean;

export function geometricMean(data, { weights } = {}) {
  const { integers, scale, counts, count } = weighted(data, weights);
  need(integers.every((x) => x >= 0n));
  if (integers.includes(0n)) return exact(0);
  const byWeight = new Map(counts.map((w) => [w, []]));
  for (const [i, x] of integers.entries()) byWeight.get(counts[i]).push(x);
  const logs = [...byWeight].map(([w, values]) => w * logOfProduct(values));
  return new Exponential(total(logs) / count - logOfProduct([scale]));
}

function addByHalves(ratios) {
  if (ratios.length === 1) return ratios[0];
  const half = ratios.length >> 1;
  return addByHalves(ratios.slice(0, half)).plus(addByHalves(ratios.slice(half)));
}

export function harmonicMean(data, { weights } = {}) {
  const { integers, scale, counts, count } = weighted(data, weights);
  need(integers.every((x) => x >= 0n));
  if (integers.includes(0n)) return exact(0);
  // The powers of two are taken out of the denominators, which would otherwise grow by 2,000 bits a value.
  const twos = integers.map((x) => x & -x);
  const most = 1n << BigInt(bitLength(twos.reduce((a, b) => a | b)) - 1);
  const reciprocals = addByHalves(integers.map((x, i) => new Ratio(counts[i] * (most / twos[i]), x / twos[i])));
  return new Ratio(count * most, scale).over(reciprocals);
}

export const rootMeanSquare = (data) => pstdev(data, { mean: 0 });

function spread(data, { weights, mean: centre } = {}, lost) {
  const { integers, scale, counts, unit, count } = weighted(data, weights);
  need(count > lost * unit);
  const { top, bottom } = centre === undefined ? new Ratio(dot(integers, counts), count) : exact(centre).times(scale);
  const squares = integers.map((x) => (x * bottom - top) ** 2n);
  return new Ratio(dot(squares, counts), (bottom * scale) ** 2n * (count - lost * unit));
}

export const variance = (data, options) => spread(data, options, 1n);
export const pvariance = (data, options) => spread(data, options, 0n);
export const stdev = (data, options) => new Root(variance(data, options));
export const pstdev = (data, options) => new Root(pvariance(data, options));
export const standardError = (data) => new Root(variance(data).over(data.length));

export function coefficientOfVariation(data) {
  const centre = mean(data);
  need(centre.sign !== 0);
  return new Root(variance(data).over(centre).over(centre), centre.sign);
}

export function meanAbsoluteDeviation(data) {
  need(data.length > 0);
  const { distances, scale } = deviations(data);
  return new Ratio(total(distances.map(absolute)), scale).over(data.length);
}

export function skewness(data, { population = false } = {}) {
  const { distances, squares, sumOfSquares } = deviations(data);
  const n = BigInt(data.length);
  need(sumOfSquares > 0n && (population || n >= 3n));
  const cubes = dot(distances, squares);
  const square = new Ratio(n * cubes * cubes, sumOfSquares ** 3n);
  return new Root(population ? square : square.times(n * (n - 1n)).over((n - 2n) ** 2n), signOf(cubes));
}

export function kurtosis(data, { population = false } = {}) {
  const { squares, sumOfSquares } = deviations(data);
  const n = BigInt(data.length);
  need(sumOfSquares > 0n && (population || n >= 4n));
  const excess = new Ratio(n * dot(squares, squares), sumOfSquares ** 2n).minus(3n);
  if (population) return excess;
  return excess
    .times(n + 1n)
    .plus(6n)
    .times(new Ratio(n - 1n, (n - 2n) * (n - 3n)));
}

export function zscores(data) {
  const { distances, squares, sumOfSquares } = deviations(data);
  need(sumOfSquares > 0n);
  const lessOne = BigInt(data.length - 1);
  return distances.map((d, i) => new Root(new Ratio(squares[i] * lessOne, sumOfSquares), signOf(d)));
}

/** Σw u v for each two of the variables, measured from their means or, if `aboutZero`, from 0; and Σw. */
function pairProducts(x, y, weights, aboutZero) {
  const sides = [x, y].map((data) => {
    const { integers, scale, counts, unit, count } = weighted(data, weights);
    const all = dot(integers, counts);
    const distances = aboutZero ? integers : integers.map((value) => count * value - all);
    return { distances, scale: aboutZero ? scale : scale * count, counts, unit, count };
  });
  const { counts, unit, count } = sides[0];
  const product = (a, b) =>
    new Ratio(
      dot(weights ? a.distances.map((d, i) => d * counts[i]) : a.distances, b.distances),
      a.scale * b.scale * unit,
    );
  const [a, b] = sides;
  need(counts.length > 1 || count >= 2n * unit);
  return { xx: product(a, a), xy: product(a, b), yy: product(b, b), n: new Ratio(count, unit) };
}

export function covariance(x, y, { weights } = {}) {
  const { xy, n } = pairProducts(x, y, weights);
  need(n.compare(1n) > 0);
  return xy.over(n.minus(1n));
}

export function pearson(x, y, weights) {
  const { xx, xy, yy } = pairProducts(x, y, weights);
  need(xx.sign > 0 && yy.sign > 0);
  return new Root(xy.times(xy).over(xx.times(yy)), xy.sign);
}

export function linearRegression(x, y, { proportional = false, errors = false, weights } = {}) {
  const { xx, xy, yy, n } = pairProducts(x, y, weights, proportional);
  need(xx.sign > 0);
  const slope = xy.over(xx);
  const centre = mean(x, { weights });
  const line = {
    slope,
    intercept: proportional ? exact(0) : mean(y, { weights }).minus(slope.times(centre)),
    rSquared: yy.sign === 0 ? NaN : slope.times(xy).over(yy),
  };
  if (!errors) return line;
  const degrees = n.minus(proportional ? 1n : 2n);
  need(degrees.sign > 0);
  const residual = yy.minus(slope.times(xy)).over(degrees);
  const ofIntercept = proportional ? exact(0) : residual.over(n).plus(residual.times(centre).times(centre).over(xx));
  return {
    ...line,
    slopeError: new Root(residual.over(xx)),
    interceptError: new Root(ofIntercept),
    residualStdev: new Root(residual),
  };
}
