import type { Notice } from "../../table/results/reports.ts";

/** The input's name, for messages, and where its notes and warnings go. */
export interface FormatContext {
  name: string;
  notify(notice: Notice): void;
}

/** Rows in a batch, where the format does not suggest a size. */
export const BATCH_ROWS = 2048;
