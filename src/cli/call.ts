// What the arguments ask for.

import type { ReadOptions } from "../read/opening/options.ts";
import type { Format } from "../render/renderer.ts";
import type { SummaryOptions } from "../table/results/options.ts";

export const COMMANDS = [
  "describe",
  "count",
  "histogram",
  "outliers",
  "correlate",
  "regress",
  "merge",
  "page",
] as const;

export type CommandName = (typeof COMMANDS)[number];

/** The options' values, each under its flag's name. */
export interface Flags
  extends Omit<ReadOptions & SummaryOptions, "types" | "plots" | "saveState" | "onNotice" | "onProgress" | "signal"> {
  type?: ReadOptions["types"];
  bins?: number | string;
  width?: string;
  method?: "linear" | "ranked" | "kendall";
  x?: string;
  y?: string;
  proportional?: boolean;
  saveState?: string;
  format?: Format;
  output?: string;
  digits?: number;
}

export interface Call extends Flags {
  command: CommandName;
  /** Paths; `-` is standard input. Only `page` has none. */
  files: string[];
  format: Format;
}
