// The words of the help that surround the list of flags.
import type { CommandName } from "./call.ts";

interface CommandHelp {
  usage: string;
  summary: string;
  examples: string[];
}

const COMMAND_HELP: Record<CommandName, CommandHelp> = {
  describe: {
    usage: "[describe] [FILE...]",
    summary: "summarise each column of a table",
    examples: [
      "exactstats orders.csv",
      "exactstats orders.csv --group-by region --columns price,items",
      "exactstats orders.csv --stats mean,stdev,p99.9 --format json",
      "exactstats orders.xlsx --output report.html",
      "seq 100 | exactstats --stats median",
    ],
  },
  correlate: {
    usage: "correlate FILE",
    summary: "correlate each pair of number columns",
    examples: ["exactstats correlate orders.csv --method ranked"],
  },
  regress: {
    usage: "regress FILE --x A --y B",
    summary: "fit a line by least squares",
    examples: ["exactstats regress orders.csv --x items --y total"],
  },
  merge: {
    usage: "merge STATE...",
    summary: "summarise saved states together",
    examples: ["exactstats may.csv --save-state may.state", "exactstats merge may.state june.state"],
  },
};

const INPUTS = `Reads CSV, TSV, aligned text, lists of numbers, JSON, JSON Lines, xlsx, Parquet
and gzipped text. No FILE, or -, is standard input; several files are one table.`;

const indented = (lines: string[]): string => lines.map((line) => `  ${line}`).join("\n");

/** The help for some commands, around the text that lists their flags. */
export function helpText(commands: readonly CommandName[], flags: string): string {
  const entries = commands.map((command) => COMMAND_HELP[command]);
  const usageWidth = Math.max(...entries.map(({ usage }) => usage.length));
  const usages = entries.map(({ usage, summary }) => `exactstats ${usage.padEnd(usageWidth)}  ${summary}`);
  const paragraphs = [
    "Tells what is in a table. Every result is the exact value, rounded once.",
    `Usage:\n${indented(usages)}`,
    commands.some((command) => command !== "merge") && INPUTS,
    flags,
    `Examples:\n${indented(entries.flatMap(({ examples }) => examples))}`,
    "Exit status: 0 for success, 1 for bad data, 2 for a wrong call.",
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
