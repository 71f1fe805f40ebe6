import { rational } from "../exact/rational.ts";
import { sqrt } from "../exact/root.ts";
import { toDouble } from "../exact/round.ts";
import { checkNumber, checkOptions, checkParts, show } from "../input/checks.ts";
import { StatisticsError } from "../input/errors.ts";
import { BASIC_KEYS } from "../input/sample.ts";
import type { Data, Given, Options, Readable, Selector } from "../input/types.ts";
import { fmean } from "../stats/centre/mean.ts";
import { stdev } from "../stats/spread/variance.ts";
import { checkFinite, checkPoint } from "./arguments.ts";
import { readFinite } from "./finite-sample.ts";
import { cdf, cutPoint, invCdf, pdf, zscore } from "./normal.ts";
import { overlap } from "./overlap.ts";
import { Printable } from "./printable.ts";
import { generator, type Seed } from "./random/seed.ts";

/**
 * A normal distribution, which cannot be changed. Its functions are correctly rounded for any `mu` and `sigma`, out to
 * the least double, so `cdf`, `sf` and `invCdf` are monotone.
 *
 * @example
 * const scores = new NormalDist(100, 15);
 * scores.cdf(130); // 0.9772498680518208
 * String(scores.add(new NormalDist(5, 8))); // "NormalDist(mu=105, sigma=17)"
 */
export class NormalDist extends Printable {
  /** The mean. */
  declare readonly mu: number;
  /** The standard deviation. */
  declare readonly sigma: number;

  /** @throws {StatisticsError} if `sigma` is negative, or either is not finite. */
  constructor(mu: number = 0, sigma: number = 1) {
    super();
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    this.mu = checkFinite("NormalDist", "mu", mu) + 0;
    this.sigma =
      checkNumber("NormalDist", "sigma", sigma, "finite and not negative", (x) => x >= 0 && x < Infinity) + 0;
    // A subclass has yet to add its own fields.
    const locked = { writable: false, configurable: false };
    if (new.target === NormalDist) Object.freeze(this);
    else Object.defineProperties(this, { mu: locked, sigma: locked });
  }

  /**
   * The distribution with the data's `mean` and `stdev`.
   *
   * @throws {StatisticsError} with fewer than two values, or one that is not finite.
   * @example
   * NormalDist.fromSamples([1, 3, 5]).toJSON(); // { mu: 3, sigma: 2 }
   */
  static fromSamples<
    T,
    const S extends Selector<T, Readable<D>> = undefined,
    Self extends NormalDist = NormalDist,
    D extends boolean = false,
  >(this: Maker<Self>, data: Data<T, S, D>, options?: Options<Given<T, S>, D>): Self {
    const column = readFinite("NormalDist.fromSamples", data, options, BASIC_KEYS, 2);
    // biome-ignore lint/complexity/noThisInStatic: a subclass makes its own instances
    return make(this, fmean(column), stdev(column));
  }

  /**
   * The distribution that `toJSON` described.
   *
   * @throws {StatisticsError} for anything but an object with a valid `mu` and `sigma`.
   * @example
   * NormalDist.fromJSON({ mu: 3, sigma: 2 }).variance; // 4
   */
  static fromJSON<Self extends NormalDist = NormalDist>(this: Maker<Self>, json: unknown): Self {
    const { mu, sigma } = Object(json);
    // biome-ignore lint/complexity/noThisInStatic: a subclass makes its own instances
    if (Number.isFinite(mu) && Number.isFinite(sigma) && sigma >= 0) return make(this, mu, sigma);
    const expected = "a finite mu and a finite sigma that is not negative";
    throw new StatisticsError(
      "BAD_STATE",
      `NormalDist.fromJSON: the state is damaged; it needs ${expected}, got ${show(json)}`,
    );
  }

  /** The same as `mu`. */
  get mean(): number {
    return this.mu;
  }

  /** The same as `mu`. */
  get median(): number {
    return this.mu;
  }

  /** The same as `mu`. */
  get mode(): number {
    return this.mu;
  }

  /** The same as `sigma`. */
  get stdev(): number {
    return this.sigma;
  }

  /** The square of `sigma`. */
  get variance(): number {
    return this.sigma * this.sigma;
  }

  /**
   * The density at `x`. Like `cdf`, `sf`, `zscore` and `overlap`, it throws a `StatisticsError` if `sigma` is 0.
   *
   * @example
   * new NormalDist().pdf(0); // 0.3989422804014327
   */
  pdf(x: number): number {
    checkQuery("NormalDist.pdf", this, x);
    return pdf(x, this.mu, this.sigma);
  }

  /**
   * The probability of a value at or below `x`.
   *
   * @example
   * new NormalDist().cdf(-10); // 7.619853024160525e-24
   */
  cdf(x: number): number {
    checkQuery("NormalDist.cdf", this, x);
    return cdf(x, this.mu, this.sigma);
  }

  /**
   * The probability of a value above `x`. It keeps the digits that `1 - cdf(x)` loses.
   *
   * @example
   * new NormalDist().sf(10); // 7.619853024160525e-24
   */
  sf(x: number): number {
    checkQuery("NormalDist.sf", this, x);
    return cdf(-x, -this.mu, this.sigma);
  }

  /**
   * The value with a probability `p` at or below it.
   *
   * @throws {StatisticsError} unless `0 < p < 1`.
   * @example
   * new NormalDist().invCdf(0.975); // 1.9599639845400538
   */
  invCdf(p: number): number {
    if (!(typeof p === "number" && p > 0 && p < 1)) refuseProbability(p);
    return invCdf(p, this.mu, this.sigma);
  }

  /**
   * The `n - 1` points that cut the distribution into `n` equally likely parts, at the exact `i / n`.
   *
   * @example
   * new NormalDist(1060, 195).quantiles().map(Math.round); // [928, 1060, 1192]
   */
  quantiles(n: number = 4): number[] {
    checkParts("NormalDist.quantiles", "n", n);
    return Array.from({ length: n - 1 }, (_, i) => cutPoint(i + 1, n, this.mu, this.sigma));
  }

  /**
   * How many standard deviations `x` lies above the mean.
   *
   * @example
   * new NormalDist(100, 15).zscore(70); // -2
   */
  zscore(x: number): number {
    checkQuery("NormalDist.zscore", this, x);
    return zscore(x, this.mu, this.sigma);
  }

  /**
   * The area that two densities share, from 0 to 1.
   *
   * @example
   * new NormalDist(5, 0.3).overlap(new NormalDist(6, 0.1 + 0.2)); // 0.09558070454562943
   */
  overlap(other: NormalDist): number {
    if (!(other instanceof NormalDist))
      throw new TypeError(`NormalDist.overlap needs a NormalDist, got ${show(other)}`);
    for (const each of [this, other]) checkQuery("NormalDist.overlap", each, 0);
    return overlap(this, other);
  }

  /**
   * `n` random values. With a seed they are those of Python 3.13 and later. They are not fit for cryptography.
   *
   * @example
   * new NormalDist(100, 15).samples(3, { seed: "happiness and joy" })[2].toFixed(9); // "124.103897760"
   */
  samples(n: number, options?: { seed?: Seed | undefined }): number[] {
    const name = "NormalDist.samples";
    checkNumber(name, "n", n, "a whole number from 0 to 100 million", (x) => Number.isInteger(x) && x >= 0 && x <= 1e8);
    checkOptions(name, options, ["seed"]);
    const random = generator(name, options?.seed);
    const draws: number[] = [];
    while (draws.length < n) draws.push(invCdf(random.uniform(), this.mu, this.sigma));
    return draws;
  }

  /**
   * The distribution of the sum with a constant, or with an independent normal variable.
   *
   * @example
   * new NormalDist(1, 3).add(new NormalDist(2, 4)).toJSON(); // { mu: 3, sigma: 5 }
   */
  add(x: number | NormalDist): NormalDist {
    return combine("NormalDist.add", this, 1, x);
  }

  /**
   * The distribution of the difference from a constant, or from an independent normal variable.
   *
   * @example
   * new NormalDist(1, 3).sub(new NormalDist(2, 4)).toJSON(); // { mu: -1, sigma: 5 }
   */
  sub(x: number | NormalDist): NormalDist {
    return combine("NormalDist.sub", this, -1, x);
  }

  /**
   * The distribution of the product with a constant.
   *
   * @example
   * new NormalDist(1, 3).mul(-2).toJSON(); // { mu: -2, sigma: 6 }
   */
  mul(k: number): NormalDist {
    checkFinite("NormalDist.mul", "k", k);
    return new NormalDist(this.mu * k, this.sigma * Math.abs(k));
  }

  /**
   * The distribution of the quotient by a constant, which must not be 0.
   *
   * @example
   * new NormalDist(1, 3).div(-2).toJSON(); // { mu: -0.5, sigma: 1.5 }
   */
  div(k: number): NormalDist {
    checkNumber("NormalDist.div", "k", k, "a finite number other than 0", (x) => Number.isFinite(x) && x !== 0);
    return new NormalDist(this.mu / k, this.sigma / Math.abs(k));
  }

  /** The mirror image about 0. */
  neg(): NormalDist {
    return this.mul(-1);
  }

  /** Whether the other is a `NormalDist`, or of a subclass, with the same `mu` and `sigma`. */
  equals(other: unknown): boolean {
    return other instanceof NormalDist && other.mu === this.mu && other.sigma === this.sigma;
  }

  /** The two parameters, which `fromJSON` reads back. */
  toJSON(): { mu: number; sigma: number } {
    return { mu: this.mu, sigma: this.sigma };
  }

  /** Such as `NormalDist(mu=37.5, sigma=5.625)`, with a subclass's own name. Node's `console.log` prints the same. */
  override toString(): string {
    // A minifier may have renamed this class.
    const name = (this.constructor !== NormalDist && this.constructor.name) || "NormalDist";
    return `${name}(mu=${this.mu}, sigma=${this.sigma})`;
  }
}

/** The class on which a static method was called, or nothing where the method was passed on alone. */
// biome-ignore lint/suspicious/noConfusingVoidType: void is the type of a missing `this`
type Maker<Self> = (new (mu: number, sigma: number) => Self) | void;

function make<Self>(maker: Maker<Self>, mu: number, sigma: number): Self {
  return typeof maker === "function" ? new maker(mu, sigma) : (new NormalDist(mu, sigma) as Self);
}

function checkQuery(name: string, { sigma }: NormalDist, x: unknown): void {
  checkPoint(name, x);
  if (sigma === 0) throw new StatisticsError("OUT_OF_DOMAIN", `${name} is not defined when sigma is 0`);
}

function refuseProbability(p: unknown): void {
  checkNumber("NormalDist.invCdf", "p", p, "a number above 0 and below 1", () => false);
}

function combine(name: string, { mu, sigma }: NormalDist, sign: number, x: unknown): NormalDist {
  if (x instanceof NormalDist) {
    const variance = rational(sigma).times(sigma).plus(rational(x.sigma).times(x.sigma));
    return new NormalDist(mu + sign * x.mu, toDouble(sqrt(variance)));
  }
  return new NormalDist(
    mu + sign * checkNumber(name, "x", x, "a finite number or a NormalDist", Number.isFinite),
    sigma,
  );
}
