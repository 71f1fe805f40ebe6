import { readProportion } from "../input/arguments.ts";
import { checkCount, checkNumber, checkOptions } from "../input/checks.ts";
import { StatisticsError } from "../input/errors.ts";
import type { Data, Given, Numeric, Options, Readable, Selector } from "../input/types.ts";
import { position, readMethod } from "../stats/order/methods.ts";
import type { ForEach } from "../stats/order/quantile.ts";
import { bitsFor, bucketOf, bucketValue } from "./buckets.ts";
import { checkMergeable, isCount, openState, readDouble, VERSION, writeDouble } from "./state.ts";
import { forEachPiece, nearest, readOne } from "./values.ts";

/**
 * The options of {@link QuantileSketch}.
 *
 * @example
 * new QuantileSketch({ relativeError: 0.0001 }).addAll([3, 1001, 5000]).quantile(0.5); // 1001
 */
export interface QuantileSketchOptions {
  /** From 0.000001 to below 1; 0.005 by default. Halving it doubles the state's size. */
  relativeError?: number | undefined;
}

/**
 * A saved {@link QuantileSketch}: what `toJSON` gives and `fromJSON` opens.
 *
 * @example
 * const saved: QuantileSketchState = new QuantileSketch().addAll([1, 2, 3]).toJSON();
 * QuantileSketch.fromJSON(saved).quantile(0.5); // 2
 */
export interface QuantileSketchState {
  type: "QuantileSketch";
  version: number;
  relativeError: number;
  count: number;
  nan: number;
  min: string;
  max: string;
  buckets: [first: number, ...counts: number[]][];
}

/** Counts are kept in pages of neighbouring buckets, so that a far outlier costs one page. */
const PAGE_BITS = 5;
const PAGE = 32;
const RECENT = 64;
/** A sketch of fewer values does without its list of recent pages, to stay small. */
const FEW = 4096;

function isRelativeError(value: unknown): boolean {
  return typeof value === "number" && value >= 1e-6 && value < 1;
}

/**
 * Quantiles of any number of values, in bounded memory. Each is within `relativeError` of the `inverted_cdf` quantile.
 * The state depends only on the values, not on their order or on how they were split and merged.
 *
 * @example
 * new QuantileSketch().addAll([3, 20, 1001, 5000]).quantile([0.5, 0.75]); // [20, 1000]
 */
export class QuantileSketch {
  /** How far a quantile may lie from the true one, as a share of it. */
  readonly relativeError: number;
  readonly #bits: number;
  readonly #pages = new Map<number, Float64Array>();
  /** The pages last used, by the low bits of their numbers: a Map's look-up would take most of the time. */
  #recent: { readonly pages: Float64Array[]; readonly numbers: number[] } | undefined;
  #count = 0;
  #nan = 0;
  #min = Infinity;
  #max = -Infinity;

  constructor(options?: QuantileSketchOptions) {
    checkOptions("QuantileSketch", options, ["relativeError"]);
    const { relativeError = 0.005 } = options ?? {};
    this.relativeError = checkNumber(
      "QuantileSketch",
      "relativeError",
      relativeError,
      "from 0.000001 to below 1",
      isRelativeError,
    );
    this.#bits = bitsFor(relativeError);
  }

  /** How many values were added, NaN too. */
  get count(): number {
    return this.#count;
  }

  /** Adds one value. A `NaN` makes every result `NaN`. */
  add(x: Numeric): this {
    this.#add(nearest(readOne("QuantileSketch.add", x)));
    return this;
  }

  /** Adds every value, or none if it throws. */
  addAll<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
    data: Data<T, S, D>,
    options?: Options<Given<T, S>, D>,
  ): this {
    const mayFail = options !== undefined || !(data instanceof Float64Array);
    const part = mayFail ? new QuantileSketch({ relativeError: this.relativeError }) : this;
    forEachPiece("QuantileSketch.addAll", data, options, ({ doubles }) => {
      for (let i = 0; i < doubles.length; i++) part.#add(doubles[i]);
    });
    return mayFail ? this.merge(part) : this;
  }

  /**
   * Adds the values that another has seen, and leaves that one as it is.
   *
   * @throws {StatisticsError} if their `relativeError` differs.
   */
  merge(other: QuantileSketch): this {
    checkMergeable("QuantileSketch", other instanceof QuantileSketch, other);
    if (other.relativeError !== this.relativeError) {
      const found = `${this.relativeError} and ${other.relativeError}`;
      throw new StatisticsError("BAD_STATE", `QuantileSketch.merge needs the same relativeError, got ${found}`);
    }
    for (const [number, counts] of other.#pages) {
      const page = this.#page(number);
      for (let i = 0; i < PAGE; i++) page[i] += counts[i];
    }
    this.#count += other.#count;
    this.#nan += other.#nan;
    this.#min = Math.min(this.#min, other.#min);
    this.#max = Math.max(this.#max, other.#max);
    return this;
  }

  /**
   * The `inverted_cdf` quantile, to within `relativeError`.
   *
   * @param p from 0 to 1, or an array of such. The least and the greatest value are exact.
   * @throws {StatisticsError} with no values, or `p` out of range.
   */
  quantile<const P extends number | Iterable<number>>(p: P): ForEach<P, number> {
    const isList = typeof p === "object" && p !== null && Symbol.iterator in p;
    const shares = (isList ? [...(p as Iterable<number>)] : [p]).map((share) => readProportion("quantile", share, 1));
    checkCount("quantile", this.#count, 1);
    const runs = this.#runs();
    const method = readMethod("quantile", "inverted_cdf");
    const results = shares.map((share) =>
      this.#valueOfRank(Number(position(method, share, BigInt(this.#count)).floor()), runs),
    );
    return (isList ? results : results[0]) as ForEach<P, number>;
  }

  /** The state as a plain object, which survives `JSON.stringify` and which `fromJSON` opens. */
  toJSON(): QuantileSketchState {
    return {
      type: "QuantileSketch",
      version: VERSION,
      relativeError: this.relativeError,
      count: this.#count,
      nan: this.#nan,
      min: writeDouble(this.#min),
      max: writeDouble(this.#max),
      buckets: this.#runs(),
    };
  }

  /**
   * Opens a state that `toJSON` gave.
   *
   * @throws {StatisticsError} if the state is damaged, or of a newer version.
   */
  static fromJSON(state: unknown): QuantileSketch {
    const check = openState("QuantileSketch", state);
    const { relativeError, count, nan, min, max, buckets } = state as QuantileSketchState;
    check("relativeError", isRelativeError(relativeError));
    check("nan", isCount(nan));
    check("buckets", Array.isArray(buckets));
    const sketch = new QuantileSketch({ relativeError });
    let total = nan;
    let last = -Infinity;
    for (const run of buckets) {
      check(
        "buckets",
        Array.isArray(run) && Number.isInteger(run[0]) && run[0] > last && run[1] > 0 && run[run.length - 1] > 0,
      );
      for (let i = 1; i < run.length; i++) {
        check("buckets", isCount(run[i]));
        last = run[0] + i - 1;
        if (!run[i]) continue;
        // Among the subnormals there are more buckets than doubles.
        check("buckets", bucketOf(bucketValue(last, sketch.#bits), sketch.#bits) === last);
        sketch.#page(last >> PAGE_BITS)[last & (PAGE - 1)] = run[i];
        total += run[i];
      }
    }
    check("count", isCount(count) && count === total);
    const readEnd = (field: string, text: string, bucket: number, none: number): number => {
      const end = readDouble(text);
      check(field, buckets.length ? !Number.isNaN(end) && bucketOf(end, sketch.#bits) === bucket : end === none);
      return end;
    };
    sketch.#min = readEnd("min", min, buckets[0]?.[0], Infinity);
    sketch.#max = readEnd("max", max, last, -Infinity);
    const greater = total - nan > 1 ? Math.max(sketch.#min, sketch.#max) : sketch.#min;
    check("max", !buckets.length || Object.is(sketch.#max, greater));
    sketch.#count = count;
    sketch.#nan = nan;
    return sketch;
  }

  #add(x: number): void {
    this.#count++;
    if (!(x > this.#min && x < this.#max)) {
      if (Number.isNaN(x)) {
        this.#nan++;
        return;
      }
      this.#min = Math.min(this.#min, x);
      this.#max = Math.max(this.#max, x);
    }
    const bucket = bucketOf(x, this.#bits);
    const number = bucket >> PAGE_BITS;
    (this.#count < FEW ? this.#page(number) : this.#recentPage(number))[bucket & (PAGE - 1)]++;
  }

  #recentPage(number: number): Float64Array {
    this.#recent ??= { pages: new Array(RECENT), numbers: new Array(RECENT) };
    const { pages, numbers } = this.#recent;
    const slot = number & (RECENT - 1);
    if (numbers[slot] !== number) {
      numbers[slot] = number;
      pages[slot] = this.#page(number);
    }
    return pages[slot];
  }

  #page(number: number): Float64Array {
    let page = this.#pages.get(number);
    if (!page) {
      page = new Float64Array(PAGE);
      this.#pages.set(number, page);
    }
    return page;
  }

  /** The pages in order, without the zeros at their ends. */
  #runs(): QuantileSketchState["buckets"] {
    return [...this.#pages]
      .sort(([a], [b]) => a - b)
      .map(([number, page]) => {
        const first = page.findIndex(Boolean);
        return [number * PAGE + first, ...page.subarray(first, page.findLastIndex(Boolean) + 1)];
      });
  }

  /** Ranks count from 1. */
  #valueOfRank(rank: number, runs: QuantileSketchState["buckets"]): number {
    if (this.#nan) return NaN;
    if (rank <= 1) return this.#min + 0;
    let left = rank < this.#count ? rank : Infinity;
    for (const run of runs) {
      for (let i = 1; i < run.length; i++) {
        left -= run[i];
        if (left <= 0) return Math.min(Math.max(bucketValue(run[0] + i - 1, this.#bits), this.#min), this.#max) + 0;
      }
    }
    return this.#max + 0;
  }
}
