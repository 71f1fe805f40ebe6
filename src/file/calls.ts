// What `describeFile` and `reportFile` do, in either entry.
import { nameOf } from "../read/bytes/source.ts";
import type { Input } from "../read/opening/options.ts";
import { type DescribeOptions, describeInputs } from "../read/questions.ts";
import { MOST_DIGITS } from "../render/present/view.ts";
import { DataError, UsageError } from "../table/batch/errors.ts";
import type { Notice } from "../table/batch/notice.ts";
import type { DescribeReport } from "../table/results/reports.ts";
import { flagsAsOptions } from "./flags.ts";
import { type DescribeFileOptions, listOf, type ReportFileOptions, readerOptions, type Some } from "./options.ts";

/** The reader's report, with its notices and errors in the library's words. */
async function read(
  input: Some<Input>,
  options: DescribeOptions,
): Promise<DescribeReport & { files: string[]; notices: Notice[] }> {
  const inputs = listOf(input) ?? [];
  const files = inputs.map(nameOf);
  const notices: Notice[] = [];
  const { onNotice = (): void => {} } = options;
  if (typeof onNotice !== "function")
    throw new UsageError(`onNotice must be a function, got ${JSON.stringify(onNotice)}`);
  const reword = (notice: Notice): void => {
    const reworded = { ...notice, message: flagsAsOptions(notice.message, files) };
    notices.push(reworded);
    onNotice(reworded);
  };
  try {
    return { ...(await describeInputs(inputs, { ...options, onNotice: reword })), files, notices };
  } catch (error) {
    if (error instanceof DataError || error instanceof UsageError) {
      const message = flagsAsOptions(error.message, files);
      Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message });
    }
    throw error;
  }
}

export async function summaryOf(input: Some<Input>, options: DescribeFileOptions): Promise<DescribeReport["summary"]> {
  return (await read(input, readerOptions("describeFile", options, []))).summary;
}

export async function pageOf(input: Some<Input>, options: ReportFileOptions): Promise<string> {
  const reading = readerOptions("reportFile", options, ["digits"]);
  const { digits } = options;
  if (digits !== undefined && !(Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS))
    throw new UsageError(`digits must be a whole number from 1 to ${MOST_DIGITS}, got ${JSON.stringify(digits)}`);
  const { files, notices, ...report } = await read(input, { ...reading, plots: true });
  return (await import("../render/html/index.ts")).describe(report, { files, notices, digits });
}
