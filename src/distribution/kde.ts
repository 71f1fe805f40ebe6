import { rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { readFlag } from "../input/arguments.ts";
import { choose } from "../input/checks.ts";
import type { Column, Point } from "../input/column.ts";
import { BASIC_KEYS } from "../input/sample.ts";
import type { Data, Given, Options, Readable, Selector } from "../input/types.ts";
import { checkPoint } from "./arguments.ts";
import { type Bandwidth, readBandwidth } from "./bandwidth.ts";
import { readFinite } from "./finite-sample.ts";
import { KERNELS, type Kernel, type KernelName } from "./kernels.ts";
import { Mixture } from "./mixture.ts";
import { generator, type Seed } from "./random/seed.ts";

interface KernelOptions<S, D extends boolean> extends Options<S, D> {
  /** The shape that is put about each value; `"normal"` by default. It matters far less than the bandwidth. */
  kernel?: KernelName | undefined;
}

/**
 * The options of {@link kde}.
 *
 * @example
 * kde([0], 1, { kernel: "uniform", cumulative: true })(0.5); // 0.75
 */
export interface KdeOptions<S = undefined, D extends boolean = false> extends KernelOptions<S, D> {
  /** Gives the distribution function instead of the density. */
  cumulative?: boolean | undefined;
}

/**
 * The options of {@link kdeRandom}.
 *
 * @example
 * kdeRandom([0], 1, { kernel: "uniform", seed: 5 })(); // 0.4835739785214588
 */
export interface KdeRandomOptions<S = undefined, D extends boolean = false> extends KernelOptions<S, D> {
  /** Makes the draws repeatable, and the same as Python's. */
  seed?: Seed | undefined;
}

function readEstimate(
  name: string,
  data: unknown,
  h: unknown,
  options: KernelOptions<unknown, boolean> | undefined,
  ownKey: string,
): [values: Column, kernel: Kernel, h: Point] {
  const column = readFinite(name, data, options, [...BASIC_KEYS, "kernel", ownKey], 1);
  const kernel = KERNELS[choose(name, "kernel", options?.kernel, Object.keys(KERNELS) as KernelName[])]();
  return [column, kernel, readBandwidth(name, h, column, kernel)];
}

/**
 * A kernel density estimate: a smooth density, or distribution function, from a sample. A small bandwidth `h` shows
 * detail and a large one smooths it away. Results keep 12 digits, also in the tails and at a kernel's edge. Each costs
 * a binary search and the values near enough to matter.
 *
 * @throws {StatisticsError} with no values, a value that is not finite, or a bandwidth that is not above 0.
 * @example
 * const density = kde([1, 2, 2, 5], 2, { kernel: "triangular" });
 * density(2); // 0.3125
 * kde([1, 2, 2, 5], 2, { kernel: "triangular", cumulative: true })(2); // 0.46875
 * kde([1, 2, 2, 5], "silverman")(2).toFixed(3); // "0.420"
 */
export function kde<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  h: Bandwidth,
  options?: KdeOptions<Given<T, S>, D>,
): (x: number) => number {
  const mixture = new Mixture(...readEstimate("kde", data, h, options, "cumulative"));
  const cumulative = readFlag("kde", "cumulative", options?.cumulative);
  return (x) => {
    checkPoint("kde", x);
    if (Number.isNaN(x)) return NaN;
    return cumulative ? mixture.cumulative(x) : mixture.density(x);
  };
}

/**
 * A function that draws from the density of {@link kde}: a value of the data at random, plus noise from the kernel.
 * With a seed, the draws are those of Python's `kde_random`. They are not fit for cryptography.
 *
 * @throws {StatisticsError} with no values, a value that is not finite, or a bandwidth that is not above 0.
 * @example
 * const draw = kdeRandom([-2.1, -1.3, -0.4, 1.9, 5.1, 6.2], 1.5, { seed: 8675309 });
 * draw().toFixed(6); // "0.711695"
 */
export function kdeRandom<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  h: Bandwidth,
  options?: KdeRandomOptions<Given<T, S>, D>,
): () => number {
  const [column, kernel, bandwidth] = readEstimate("kdeRandom", data, h, options, "seed");
  const values = new Float64Array(column.doubles);
  const width = toDouble(rational(bandwidth));
  const random = generator("kdeRandom", options?.seed);
  return () => {
    const centre = values[random.index(values.length)];
    const noise = kernel.quantile(random.uniform());
    const draw = centre + width * noise;
    // The product alone may overflow.
    return Number.isFinite(draw) ? draw : toDouble(rational(width).times(noise).plus(centre));
  };
}
