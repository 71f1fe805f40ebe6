// What the arguments ask for.
import type { describeInputs } from "../read/describe.ts";
import type { correlateInputs } from "../read/relate.ts";
import type { Format } from "../render/renderer.ts";
import type { ReadOptions } from "../table/results/reports.ts";

export const COMMANDS = ["describe", "correlate", "regress", "merge"] as const;

export type CommandName = (typeof COMMANDS)[number];

/** The options' values, each under its flag's name. */
export interface Flags extends Omit<ReadOptions, "types" | "onNotice" | "onProgress" | "signal"> {
  type?: ReadOptions["types"];
  groupBy?: string[];
  stats?: string[];
  quantileMethod?: NonNullable<Parameters<typeof describeInputs>[1]>["quantileMethod"];
  method?: NonNullable<Parameters<typeof correlateInputs>[1]>["method"];
  x?: string;
  y?: string;
  proportional?: boolean;
  approximate?: boolean;
  saveState?: string;
  format?: Format;
  output?: string;
  digits?: number;
}

export interface Call extends Flags {
  command: CommandName;
  /** At least one path; `-` is standard input. */
  files: string[];
  format: Format;
}
