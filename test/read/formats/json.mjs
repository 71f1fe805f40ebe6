import { openJson } from "../../../src/read/formats/json/source.ts";
import { inline } from "../../../src/read/platform/workers.ts";
import { textAt } from "../../../src/table/batch/values.ts";

/**
 * The table's cells as `cellOf` gives them, in the columns that would be shown. With `parsesAll` the scanner is given no
 * record; `scanned` counts those that it read.
 */
export async function readJson(text, { columns, table, parsesAll = false, depth = 0, cellOf = textAt } = {}) {
  const result = { notices: [], scanned: 0 };
  async function run(task, job) {
    const output = parsesAll ? { batches: [], bytes: job.bytes, bytesRead: 0, linesRead: 0 } : task.run(job);
    for (const { rows } of output.batches) result.scanned += rows;
    return output;
  }
  async function* chunks() {
    yield Buffer.from(text);
  }
  const context = {
    name: "input",
    notify: ({ message }) => result.notices.push(message),
    workers: { ...inline, depth, run },
  };
  const { names, hidden, batches } = openJson(chunks(), { table }, context);
  const isShown = (i) => columns?.includes(names[i]) ?? !hidden.has(i);
  const fields = () => names.map((_, i) => (isShown(i) ? { spelled: true, thorough: true, missing: [] } : null));
  const all = [];
  for await (const batch of batches(fields)) all.push(batch);
  const shown = [...names.keys()].filter(isShown);
  const each = (of) => all.flatMap((batch) => Array.from({ length: batch.rows }, (_, row) => of(batch, row)));
  return {
    ...result,
    names: shown.map((i) => names[i]),
    sizes: all.map(({ rows }) => rows),
    rows: each((batch, row) => shown.map((i) => cellOf(batch.columns[i], row))),
    lines: each((batch, row) => batch.firstLine + batch.lines[row]),
  };
}
