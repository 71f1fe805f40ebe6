// What the page and its worker say to each other.
import type { ColumnSummary } from "../summary/table-summary.ts";
import type { Notice } from "../table/batch/notice.ts";

export type SavedFormat = "html" | "csv" | "json";

/** The user's choices, each under the name of its flag. */
export type Choices = Record<string, string | number | boolean | string[]>;

export type Request = { kind: "read"; files: File[]; choices: Choices } | { kind: "save"; format: SavedFormat };

export type ColumnName = Pick<ColumnSummary, "name" | "type">;

export type Reply =
  | { kind: "progress"; share: number | undefined }
  | { kind: "tables"; choices: NonNullable<Notice["choices"]> }
  | { kind: "report"; markup: string; caption: string; columns: ColumnName[] }
  | { kind: "saved"; format: SavedFormat; file: Blob }
  | { kind: "failure"; message: string };
