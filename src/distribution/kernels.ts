import { Rational, rational } from "../exact/rational.ts";
import type { Distances } from "./distances.ts";
import { invCdf } from "./normal.ts";
import { atanOver, exp, log, sinOver } from "./special/elementary.ts";
import type { Estimate } from "./special/estimate.ts";
import { bell, DENSITY_END, PEAK, TAIL_END, tail } from "./special/standard.ts";

/** Sets `term` to a function of |x - centre| / h that never rises. An exponent keeps tiny values from underflow. */
export type Profile = (term: Estimate, distances: Distances, x: number, index: number) => void;

/** A symmetric distribution about 0. */
export interface Kernel {
  readonly density: Profile;
  /** The area further out, on one side. */
  readonly tail: Profile;
  /** For 0 < p < 1. */
  readonly quantile: (p: number) => number;
  /** It is given π², to as many digits as are wanted. */
  readonly variance: (piSquared: Rational) => Rational;
}

/** The exponent of a term that is 0: below that of any other. */
export const VANISHED = -100000;

function vanish(term: Estimate): void {
  term.set(0);
  term.exponent = VANISHED;
}

/** The profile of a function of the z-score's magnitude, which is too small to matter from `end` on. */
function ofDistance(end: number, apply: (z: Estimate) => void): Profile {
  return (term, distances, x, index) => {
    distances.score(term, x, index);
    if (term.high < end) apply(term);
    else vanish(term);
  };
}

/** The profile e * shape(e), where e = exp(-|z|). */
function decaying(shape: (e: number) => number): Profile {
  return ofDistance((DENSITY_END * DENSITY_END) / 2, (term) => {
    term.negate();
    exp(term);
    term.high = (term.high + term.low) * shape(term.inUnits(0));
    term.low = 0;
  });
}

function power(x: number, order: number): number {
  let product = 1;
  for (let k = 0; k < order; k++) product *= x;
  return product;
}

/** The profile g^order * shape(g), where g = 1 - |z| is the gap to the edge. Forms in z would cancel there. */
function nearEdge(order: number, shape: (gap: number) => number): Profile {
  return (term, distances, x, index) => {
    distances.gap(term, x, index);
    const { high: gap, exponent } = term;
    if (gap > 0 || (gap === 0 && order === 0)) {
      term.set(power(gap, order) * shape(exponent ? 0 : gap));
      term.exponent = order * exponent;
    } else vanish(term);
  };
}

/** A kernel on [-1, 1] with the density g^order * height(g) and the tail g^(order + 1) * area(g). */
function bounded(
  order: number,
  variance: Kernel["variance"],
  height: (g: number) => number,
  area: (g: number) => number,
): Kernel {
  const quantile = (p: number): number => {
    const wanted = Math.min(p, 1 - p);
    // The tail is convex in the gap, so Newton's steps from the centre never overshoot.
    let gap = 1;
    for (let step = 1; step > 1e-9 * gap; gap -= step)
      step = (gap * area(gap) - wanted / power(gap, order)) / height(gap);
    return p > 0.5 ? 1 - gap : gap - 1;
  };
  return { density: nearEdge(order, height), tail: nearEdge(order + 1, area), quantile, variance };
}

function oneIn(parts: bigint): Kernel["variance"] {
  return () => new Rational(1n, parts);
}

function sinHalfPi(x: number): number {
  return (Math.PI / 2) * x * sinOver((Math.PI / 2) * x);
}

function rectangular(): Kernel {
  const half = (): number => 0.5;
  return bounded(0, oneIn(3n), half, half);
}

function normal(): Kernel {
  return {
    density: ofDistance(DENSITY_END, (term) => {
      bell(term);
      term.high *= PEAK;
      term.low *= PEAK;
    }),
    tail: ofDistance(TAIL_END, tail),
    quantile: (p) => invCdf(p, 0, 1),
    variance: oneIn(1n),
  };
}

function logistic(): Kernel {
  return {
    density: decaying((e) => 1 / ((1 + e) * (1 + e))),
    tail: decaying((e) => 1 / (1 + e)),
    quantile: (p) => log(p / (1 - p)),
    variance: (piSquared) => piSquared.over(3),
  };
}

function sigmoid(): Kernel {
  return {
    density: decaying((e) => 2 / Math.PI / (1 + e * e)),
    tail: decaying((e) => (2 / Math.PI) * atanOver(e)),
    quantile: (p) => log(sinHalfPi(p) / sinHalfPi(1 - p)),
    variance: (piSquared) => piSquared.over(4),
  };
}

function triangular(): Kernel {
  const height = (): number => 1;
  return bounded(1, oneIn(6n), height, () => 0.5);
}

function parabolic(): Kernel {
  const height = (g: number): number => (3 / 4) * (2 - g);
  return bounded(1, oneIn(5n), height, (g) => (3 - g) / 4);
}

function quartic(): Kernel {
  const height = (g: number): number => (15 / 16) * power(2 - g, 2);
  return bounded(2, oneIn(7n), height, (g) => (20 - g * (15 - 3 * g)) / 16);
}

function triweight(): Kernel {
  const height = (g: number): number => (35 / 32) * power(2 - g, 3);
  return bounded(3, oneIn(9n), height, (g) => (70 - g * (84 - g * (35 - 5 * g))) / 32);
}

function cosine(): Kernel {
  const height = (g: number): number => ((Math.PI * Math.PI) / 8) * sinOver((Math.PI / 2) * g);
  const variance = (piSquared: Rational): Rational => rational(-8).over(piSquared).plus(1);
  return bounded(1, variance, height, (g) => power((Math.PI / 4) * sinOver((Math.PI / 4) * g), 2));
}

/**
 * Python's kernels and their aliases. The first four reach everywhere; the others end one bandwidth from a value.
 *
 * @example
 * kde([0], 1, { kernel: "triangular" })(0.25); // 0.75
 */
export type KernelName =
  | "normal"
  | "gauss"
  | "logistic"
  | "sigmoid"
  | "rectangular"
  | "uniform"
  | "triangular"
  | "parabolic"
  | "epanechnikov"
  | "quartic"
  | "biweight"
  | "triweight"
  | "cosine";

/** The default comes first. */
export const KERNELS: Record<KernelName, () => Kernel> = {
  normal,
  gauss: normal,
  logistic,
  sigmoid,
  rectangular,
  uniform: rectangular,
  triangular,
  parabolic,
  epanechnikov: parabolic,
  quartic,
  biweight: quartic,
  triweight,
  cosine,
};
