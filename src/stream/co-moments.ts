import type { PairSums } from "../exact/power-sums.ts";
import { crossDeviations, squaredDeviations } from "../exact/power-sums.ts";
import { type Rational, rational } from "../exact/rational.ts";
import { readFlag } from "../input/arguments.ts";
import { checkCount, checkOptions } from "../input/checks.ts";
import { Column, subset } from "../input/column.ts";
import { indicesWhere } from "../input/kept.ts";
import { readPairs } from "../input/pairs.ts";
import { BASIC_KEYS } from "../input/sample.ts";
import type { Data, Given, Numeric, Readable, Selector } from "../input/types.ts";
import { exactProductSum } from "../stats/compute.ts";
import { CORRELATION } from "../stats/relation/correlation.ts";
import { COVARIANCE } from "../stats/relation/covariance.ts";
import { lineStatistic } from "../stats/relation/line.ts";
import { type Line, type LineOptions, namedLine } from "../stats/relation/linear-regression.ts";
import type { PairOptions } from "../stats/relation/pair-options.ts";
import { fromPairSums, type PairStatistic } from "../stats/relation/pair-sums.ts";
import { Ledger, notHeld, powerSums, type Sign, spoiled } from "./ledger.ts";
import { hasPossibleSpread } from "./possible.ts";
import { checkMergeable, isCount, openState, readSums, VERSION, writeFraction } from "./state.ts";
import { isFiniteAt, isFinitePoint, readOne } from "./values.ts";

/**
 * A saved {@link CoMoments}: what `toJSON` gives and `fromJSON` opens.
 *
 * @example
 * const saved: CoMomentsState = new CoMoments().add(1, 2).add(3, 6).toJSON();
 * CoMoments.fromJSON(saved).covariance(); // 4
 */
export interface CoMomentsState {
  type: "CoMoments";
  version: number;
  count: number;
  notFinite: number;
  sums: string[];
}

/** Σx, Σx², Σy, Σy² and Σxy. */
function sumsOf(x: Column, y: Column): Rational[] {
  return [...powerSums(x, 2), ...powerSums(y, 2), exactProductSum([x, y])];
}

function sumsOfQueue(pairs: Float64Array): Rational[] {
  const [x, y] = [new Float64Array(pairs.length / 2), new Float64Array(pairs.length / 2)];
  for (let i = 0; i < x.length; i++) {
    x[i] = pairs[2 * i];
    y[i] = pairs[2 * i + 1];
  }
  return sumsOf(new Column(x), new Column(y));
}

/** Undefined if no pairs have these sums. */
function pairSums(count: number, [x, xx, y, yy, products]: readonly Rational[]): PairSums<Rational> | undefined {
  const n = rational(count);
  const sums = { x: { origin: 0, sums: [n, x, xx] }, y: { origin: 0, sums: [n, y, yy] }, products };
  if (!hasPossibleSpread(sums.x.sums) || !hasPossibleSpread(sums.y.sums)) return undefined;
  if (!count) return products.num ? undefined : sums;
  // No correlation lies beyond ±1, and two pairs always lie on a line.
  const together = crossDeviations(sums);
  const excess = together.times(together).compare(squaredDeviations(sums.x).times(squaredDeviations(sums.y)));
  return excess === 0 || (excess < 0 && count > 2) ? sums : undefined;
}

/**
 * A running covariance, correlation and regression, in a small state. Pairs can be added, removed and merged in any
 * order, and each result has the bits that the function of the same name gives. Results are always numbers.
 *
 * @example
 * new CoMoments().addAll([1, 2], [3, 5]).add(3, 7).linearRegression(); // { slope: 2, intercept: 1, rSquared: 1 }
 */
export class CoMoments {
  readonly #ledger = new Ledger(5, sumsOfQueue);
  #finite = 0;
  #notFinite = 0;

  /** How many pairs are held, those with a NaN or an infinity too. */
  get count(): number {
    return this.#finite + this.#notFinite;
  }

  /** Adds one pair. */
  add(x: Numeric, y: Numeric): this {
    return this.#enter("CoMoments.add", x, y, 1);
  }

  /** Adds every pair, or none if it throws. */
  addAll<
    X,
    Y,
    const S extends Selector<X | Y, Readable<D>> = undefined,
    const SY extends Selector<X | Y, Readable<D>> = S,
    D extends boolean = false,
  >(
    x: Data<X, S, D>,
    y: Data<Y, S, D>,
    options?: Omit<PairOptions<Given<X | Y, S>, Given<X | Y, SY>, D>, "weights">,
  ): this {
    const name = "CoMoments.addAll";
    checkOptions(name, options, BASIC_KEYS);
    const pairs = readPairs(name, { isRecords: false, xData: x, yData: y, options }, true, 0);
    const count = pairs.x.doubles.length;
    const finite = pairs.allFinite
      ? undefined
      : indicesWhere(count, (i) => isFiniteAt(pairs.x, i) && isFiniteAt(pairs.y, i));
    this.#ledger.post(finite ? sumsOf(subset(pairs.x, finite), subset(pairs.y, finite)) : sumsOf(pairs.x, pairs.y));
    const added = finite?.length ?? count;
    this.#finite += added;
    this.#notFinite += count - added;
    return this;
  }

  /**
   * Takes out a pair that was added, and leaves no trace of it.
   *
   * @throws {StatisticsError} where the state shows that the pair is not held. It cannot always tell.
   */
  remove(x: Numeric, y: Numeric): this {
    return this.#enter("CoMoments.remove", x, y, -1);
  }

  /** Adds the pairs that another holds, and leaves that one as it is. */
  merge(other: CoMoments): this {
    checkMergeable("CoMoments", other instanceof CoMoments, other);
    this.#ledger.post(other.#ledger.totals());
    this.#finite += other.#finite;
    this.#notFinite += other.#notFinite;
    return this;
  }

  /** The covariance of a sample, which needs two pairs. */
  covariance(): number {
    return this.#results(COVARIANCE)[0];
  }

  /** Pearson's r. */
  correlation(): number {
    return this.#results(CORRELATION)[0];
  }

  /** The least-squares line of `y` on `x`, with the options of `linearRegression`. */
  linearRegression<E extends boolean = false>(options?: LineOptions<E>): Line<E> {
    checkOptions("linearRegression", options, ["proportional", "errors"]);
    const proportional = readFlag("linearRegression", "proportional", options?.proportional);
    const errors = readFlag("linearRegression", "errors", options?.errors);
    return namedLine(this.#results(lineStatistic(proportional, errors))) as Line<E>;
  }

  /** The state as a plain object, which survives `JSON.stringify` and which `fromJSON` opens. */
  toJSON(): CoMomentsState {
    this.#sums("CoMoments");
    const sums = this.#ledger.totals().map(writeFraction);
    return { type: "CoMoments", version: VERSION, count: this.count, notFinite: this.#notFinite, sums };
  }

  /**
   * Opens a state that `toJSON` gave.
   *
   * @throws {StatisticsError} if the state is damaged, or of a newer version.
   */
  static fromJSON(state: unknown): CoMoments {
    const check = openState("CoMoments", state);
    const { count, notFinite, sums } = state as CoMomentsState;
    check("notFinite", isCount(notFinite));
    check("count", isCount(count) && count >= notFinite);
    const totals = readSums(sums, 5, check);
    check("sums", pairSums(count - notFinite, totals));
    const moments = new CoMoments();
    moments.#finite = count - notFinite;
    moments.#notFinite = notFinite;
    moments.#ledger.post(totals);
    return moments;
  }

  #enter(name: string, xGiven: unknown, yGiven: unknown, sign: Sign): this {
    const x = readOne(name, xGiven);
    const y = readOne(name, yGiven);
    const isCounted = isFinitePoint(x) && isFinitePoint(y);
    if (sign < 0 && !(isCounted ? this.#finite : this.#notFinite)) throw notHeld("CoMoments", `(${xGiven}, ${yGiven})`);
    if (!isCounted) {
      this.#notFinite += sign;
      return this;
    }
    this.#finite += sign;
    if (typeof x === "number" && typeof y === "number") {
      this.#ledger.queue(x, sign);
      this.#ledger.queue(y, sign);
    } else {
      const [a, b] = [rational(x), rational(y)];
      this.#ledger.post([a, a.times(a), b, b.times(b), a.times(b)], sign);
    }
    return this;
  }

  #sums(name: string): PairSums<Rational> {
    const sums = pairSums(this.#finite, this.#ledger.totals());
    if (!sums) throw spoiled(name);
    return sums;
  }

  #results(statistic: PairStatistic): number[] {
    checkCount(statistic.name, this.count, statistic.atLeast);
    if (this.#notFinite) return new Array(statistic.width).fill(NaN);
    const { x, y, products } = this.#sums(statistic.name);
    return fromPairSums(statistic, x.sums, y.sums, products);
  }
}
