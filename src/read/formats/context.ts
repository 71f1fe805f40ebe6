import type { Notice } from "../../table/results/reports.ts";
import type { Workers } from "../platform/workers.ts";

/** The input's name, for messages, where its notes and warnings go, and the threads that may help to read it. */
export interface FormatContext {
  name: string;
  notify(notice: Notice): void;
  workers: Workers;
}

/** Rows in a batch, where the format does not suggest a size. */
export const BATCH_ROWS = 2048;
