// The help: about one screen for each command, with the examples first.
import type { Option } from "commander";
import { wrap } from "../render/present/width.ts";
import { COMMANDS, type CommandName } from "./call.ts";
import { ABOUT, FLAG_GROUPS } from "./options.ts";

interface CommandHelp {
  usage: string;
  summary: string;
  examples: string[];
}

type Group = [heading: string, options: Option[]];

const COMMAND_HELP: Record<CommandName, CommandHelp> = {
  describe: {
    usage: "[describe] [FILE...]",
    summary: "summarise each column of a table",
    examples: [
      "orders.csv",
      "orders.csv -w 'price>=10' -g date:month -c total",
      "orders.csv -g product -c total --sort sum --top 3",
      "orders.xlsx -o report.html",
    ],
  },
  count: {
    usage: "count FILE -c A[,B]",
    summary: "count each value; two columns give a cross table",
    examples: ["count orders.csv -c product --top 10", "count orders.csv -c date:month,region"],
  },
  histogram: {
    usage: "histogram FILE -c A",
    summary: "draw one column large",
    examples: ["histogram orders.csv -c total", "histogram orders.csv -c price --width 2.5 -o price.html"],
  },
  outliers: {
    usage: "outliers FILE -c A",
    summary: "list the rows beyond 1.5 × IQR from the quartiles",
    examples: ["outliers orders.csv -c total", "outliers orders.csv -c days -w region=north -o late.csv"],
  },
  correlate: {
    usage: "correlate FILE",
    summary: "correlate each pair of number columns",
    examples: ["correlate orders.csv", "correlate orders.csv -c price,days --method ranked"],
  },
  regress: {
    usage: "regress FILE --x A --y B",
    summary: "fit a line by least squares",
    examples: ["regress orders.csv --x items --y total"],
  },
  merge: {
    usage: "merge STATE...",
    summary: "summarise saved states together",
    examples: ["may.csv --save-state may.state", "merge may.state june.state"],
  },
  page: {
    usage: "page -o FILE",
    summary: "write an offline page to drop tables on",
    examples: ["page -o exactstats.html"],
  },
};

const INPUTS =
  "FILE is CSV, TSV, text, JSON, xlsx, Parquet or gzip. No FILE, or -, is standard input. Several files are one table.";
const STATUS = "Exit status: 0 for success, 1 for bad data, 2 for a wrong call.";
const NARROWEST_TEXT = 20;

/** Each term, with its text wrapped beside it. */
function definitions(entries: [term: string, text: string][], width: number): string[] {
  const indent = Math.max(...entries.map(([term]) => term.length)) + 2;
  return entries.flatMap(([term, text]) =>
    wrap(text, Math.max(NARROWEST_TEXT, width - indent)).map(
      (line, at) => (at === 0 ? term : "").padEnd(indent) + line,
    ),
  );
}

function explained([heading, options]: Group, width: number): string[] {
  return [
    heading,
    ...definitions(
      options.map(({ flags, description }) => [`  ${flags}`, description]),
      width,
    ),
  ];
}

function usageLines(command: CommandName | undefined, width: number): string[] {
  if (command) return [`Usage: exactstats ${COMMAND_HELP[command].usage}`, `  ${COMMAND_HELP[command].summary}`];
  const entries = COMMANDS.map((name): [string, string] => [
    `  ${COMMAND_HELP[name].usage}`,
    COMMAND_HELP[name].summary,
  ]);
  return ["Usage: exactstats COMMAND, and each has its own --help", ...definitions(entries, width)];
}

function groupsFor(commands: readonly CommandName[]): Group[] {
  const groups = Object.entries(FLAG_GROUPS).map(([heading, flags]): Group => {
    const taken = flags.filter((flag) => flag.commands.some((command) => commands.includes(command)));
    return [heading, taken.map(({ option }) => option)];
  });
  return [...groups.filter(([, options]) => options.length > 0), ["About:", ABOUT]];
}

function onlyNamed(groups: Group[], width: number): string[] {
  const names = groups.flatMap(([, options]) => options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat()));
  return ["More, which --help-all explains:", ...definitions([["", names.join(" ")]], width)];
}

/** Without a command, the help lists all commands, and the flags of the default one. `isFull` explains every flag. */
export function helpText(command: CommandName | undefined, isFull: boolean, width: number): string {
  const shown = command ?? "describe";
  const [main, ...others] = groupsFor(isFull && !command ? COMMANDS : [shown]);
  const rest = isFull
    ? [...others.map((group) => explained(group, width)), wrap(INPUTS, width), wrap(STATUS, width)]
    : [onlyNamed(others, width)];
  const examples = ["Examples:", ...COMMAND_HELP[shown].examples.map((example) => `  exactstats ${example}`)];
  const paragraphs = [examples, usageLines(command, width), explained(main, width), ...rest];
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
