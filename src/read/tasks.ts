// The tasks that a thread can be given, by name. Each is loaded when it is first needed.
import type { Task } from "./platform/workers.ts";

export const TASKS: Record<string, () => Promise<Task<never, unknown>>> = {
  scan: async () => (await import("./scan/scan.ts")).scanTask,
  parquet: async () => (await import("./formats/parquet/task.ts")).parquetTask,
  records: async () => (await import("./scan/records.ts")).recordsTask,
};
