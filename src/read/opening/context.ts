import type { Notice } from "../../table/batch/notice.ts";
import type { Workers } from "../platform/workers.ts";

/** The input's name, for messages, where its notes and warnings go, and the threads that may help to read it. */
export interface FormatContext {
  name: string;
  notify(notice: Notice): void;
  workers: Workers;
}
