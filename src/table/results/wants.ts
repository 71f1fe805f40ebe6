// Which statistics a summary holds.
import { checkStatistics, DEFAULT_STATISTICS, momentNamed } from "../../summary/statistics.ts";
import { UsageError } from "../batch/errors.ts";
import type { Notice } from "../batch/notice.ts";
import type { SummaryOptions } from "./options.ts";

/** Every summary has these, so asking for them adds nothing. */
export const COUNTS: readonly string[] = ["count", "missing", "invalid", "weight"];

export interface Wants {
  stats: string[];
  method: unknown;
  /** The highest power sum that they and the order of the groups need. */
  order: number;
  isWeighted: boolean;
  plots: boolean;
  /** The first and the last date stand as they were typed. */
  datesAsTyped?: boolean;
}

/** The statistic that the groups are sorted by, if they are by one. */
export function sortStatistics({ sort }: SummaryOptions): string[] {
  return sort === undefined || ["key", "rows", ...COUNTS].includes(sort) ? [] : [sort];
}

/** @throws {UsageError} that lists the valid statistics or methods. */
export function wantsOf(options: SummaryOptions, isWeighted: boolean): Wants {
  const { quantileMethod: method, plots = false } = options;
  const stats = [...new Set(options.stats ?? DEFAULT_STATISTICS)].filter((name) => !COUNTS.includes(name));
  const all = [...stats, ...sortStatistics(options)];
  if (!isWeighted && [options.sort, ...(options.stats ?? [])].includes("weight"))
    throw new UsageError("weight is the total of the weights, and there are none; --weights names their column");
  try {
    checkStatistics([...all, "q1"], method, isWeighted);
  } catch (cause) {
    const message = (cause as Error).message.replace(/^\S+: method/, "the quantile method");
    const isOfSort = all.length > stats.length && message.includes(JSON.stringify(options.sort));
    throw new UsageError(isOfSort ? `--sort takes key, rows or a statistic, and ${message}` : message, { cause });
  }
  const order = Math.max(2, ...all.map((name) => momentNamed(name)?.order ?? 0));
  return { stats, method, order, isWeighted, plots };
}

const FOR_ANY_WEIGHTS: readonly unknown[] = [1, 2, "inverted_cdf", "averaged_inverted_cdf"];

/** The other methods count the values, which weights that are not whole do not allow. */
export function forFractionalWeights(wants: Wants, notify: (notice: Notice) => void): Wants {
  if (FOR_ANY_WEIGHTS.includes(wants.method)) return wants;
  const message =
    "the weights are not all whole, so quantiles use method 2 (averaged_inverted_cdf); --quantile-method 1 is the other choice";
  if (wants.stats.some((name) => /^(?:q[13]|iqr|p[\d.]+)$/.test(name))) notify({ level: "note", message });
  return { ...wants, method: 2 };
}
