// Each command: ask the reader, and hand its report to the format. Only the modules that a call needs are loaded.
import { readFileSync } from "node:fs";
import type { ReadOptions } from "../read/opening/options.ts";
import type { ScreenView } from "../render/present/view.ts";
import { RENDERERS } from "../render/renderer.ts";
import { bareValue, wantsBareValue } from "./bare-value.ts";
import type { Call } from "./call.ts";

export interface Product {
  text: string;
  /** The text of the state file, if one was asked for. */
  state?: string;
}

export async function perform(call: Call, listeners: ReadOptions, view: ScreenView): Promise<Product> {
  const { command, files, format, output, digits, saveState, type: types, ...options } = call;
  // Bundled, this code stands in dist/, beside the page.
  if (command === "page") return { text: readFileSync(new URL("page.html", import.meta.url), "utf8") };
  const asked = { ...options, types, ...listeners, saveState: saveState !== undefined };
  const renderer = await RENDERERS[format]();
  if (command === "describe" || command === "merge") {
    const plots = format !== "json" && format !== "csv" && !(wantsBareValue(call) && options.columns?.length === 1);
    const summarise =
      command === "merge"
        ? (await import("../read/merge.ts")).mergeStates
        : (await import("../read/questions.ts")).describeInputs;
    const report = await summarise(files, { ...asked, plots });
    const text = bareValue(call, report, listeners.onNotice) ?? (await renderer.describe(report, view));
    return { text, state: report.state };
  }
  const reader = await import("../read/questions.ts");
  const { x = "", y = "" } = call;
  const answers = {
    count: async () => renderer.count(await reader.countInputs(files, asked), view),
    histogram: async () => renderer.histogram(await reader.histogramInputs(files, asked), view),
    outliers: async () => renderer.outliers(await reader.outliersInputs(files, asked), view),
    correlate: async () => renderer.correlate(await reader.correlateInputs(files, asked), view),
    regress: async () => renderer.regress(await reader.regressInputs(files, { ...asked, x, y }), view),
  };
  return { text: await answers[command]() };
}
