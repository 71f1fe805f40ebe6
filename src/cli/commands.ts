// Each command: ask the reader, and hand its report to the format. Only the modules that a call needs are loaded.
import { readFileSync } from "node:fs";

import type { ScreenView } from "../render/present/view.ts";
import { RENDERERS } from "../render/renderer.ts";
import { UsageError } from "../table/batch/errors.ts";
import type { DescribeReport, ReadOptions } from "../table/results/reports.ts";
import { bareValue, wantsBareValue } from "./bare-value.ts";
import type { Call } from "./call.ts";

export interface Product {
  text: string;
  /** The text of the state file, if one was asked for. */
  state?: string;
}

export async function perform(call: Call, listeners: ReadOptions, view: ScreenView): Promise<Product> {
  // Bundled, this code stands in dist/, beside the page.
  if (call.command === "page") return { text: readFileSync(new URL("page.html", import.meta.url), "utf8") };
  const asked = ["where", "byFile", "sort", "top", "weights"].find((name) => name in call);
  if (asked || ["count", "histogram", "outliers"].includes(call.command))
    throw new UsageError(`the reader cannot answer ${asked ?? call.command}`);
  const { command, files, format, output, digits, saveState, type: types, ...options } = call;
  const { columns } = options;
  const reading = { ...options, types, ...listeners };
  const renderer = await RENDERERS[call.format]();

  if (call.command === "correlate") {
    const { correlateInputs } = await import("../read/relate.ts");
    const report = await correlateInputs(call.files, { ...reading, columns, method: call.method });
    return { text: await renderer.correlate(report, view) };
  }
  if (call.command === "regress") {
    const { regressInputs } = await import("../read/relate.ts");
    const { x = "", y = "", proportional } = call;
    return { text: await renderer.regress(await regressInputs(call.files, { ...reading, x, y, proportional }), view) };
  }
  const report = await summarise(call, reading);
  const text = bareValue(call, report, listeners.onNotice) ?? (await renderer.describe(report, view));
  return { text, state: report.state };
}

async function summarise(call: Call, reading: ReadOptions): Promise<DescribeReport> {
  const { files, columns, stats, groupBy, quantileMethod, approximate } = call;
  const forPrograms = call.format === "json" || call.format === "csv";
  const plots = !forPrograms && !(wantsBareValue(call) && columns?.length === 1);
  const wanted = { columns, stats, plots, saveState: call.saveState !== undefined };
  if (call.command === "merge") {
    const { mergeStates } = await import("../read/merge.ts");
    return mergeStates(files, { ...wanted, onNotice: reading.onNotice });
  }
  const { describeInputs } = await import("../read/describe.ts");
  return describeInputs(files, { ...reading, ...wanted, groupBy, quantileMethod, approximate });
}
