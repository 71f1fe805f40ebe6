import type { Notice } from "../../table/batch/notice.ts";

/** Where text will be shown. */
export interface Screen {
  /** In character cells; infinite for a file or a pipe. */
  width: number;
  colour: boolean;
}

/** What a format needs to know beside the results. */
export interface View {
  /** The inputs' names or paths; `-` is standard input. */
  files: readonly string[];
  notices: readonly Notice[];
  digits?: number | undefined;
  /** Of a correlation. */
  method?: "linear" | "ranked" | "kendall" | undefined;
  /** The line of a regression goes through the origin. */
  proportional?: boolean | undefined;
  /** The conditions that the rows meet. */
  where?: readonly string[] | undefined;
  /** The column that weights the rows. */
  weights?: string | number | undefined;
  sort?: string | undefined;
  ascending?: boolean | undefined;
  /** Only so many groups or counts are in the result. */
  top?: number | undefined;
}

/** A double has no more. */
export const MOST_DIGITS = 17;

export interface ScreenView extends View {
  screen: Screen;
}
