import type { QuartileMethod } from "../../stats/order/methods.ts";

/** What to compute. */
export interface SummaryOptions {
  groupBy?: readonly (string | number)[];
  /** Makes a group of each input, under the key `file`. */
  byFile?: boolean;
  /** Orders the groups, greatest first: by a statistic of the first number column, by `rows`, or ascending by `key`. */
  sort?: string;
  ascending?: boolean;
  /** Keeps this many of the first groups. */
  top?: number;
  stats?: readonly string[];
  /** `"linear"` by default. */
  quantileMethod?: QuartileMethod;
  /** Uses flat memory. Quantiles, distinct counts and top values are then estimates, listed in `approximate`. */
  approximate?: boolean;
  plots?: boolean;
  saveState?: boolean;
}
