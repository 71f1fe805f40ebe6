// Every flag: its help, how its value is read, and the commands that take it.
import { Option } from "commander";
import { MOST_DIGITS } from "../render/present/view.ts";
import { FORMATS } from "../render/renderer.ts";
import { COMMANDS, type CommandName } from "./call.ts";
import * as value from "./option-values.ts";

export interface Flag {
  option: Option;
  commands: readonly CommandName[];
}

const READERS: CommandName[] = ["describe", "count", "histogram", "outliers", "correlate", "regress"];
const RESULTS: CommandName[] = [...READERS, "merge"];
const SUMMARIES: CommandName[] = ["describe", "merge"];
const GROUPING: CommandName[] = ["describe", "count"];
const SORTING: CommandName[] = [...GROUPING, "merge"];

const without = (commands: CommandName[], one: CommandName): CommandName[] => commands.filter((name) => name !== one);

/** `accepts` is a parser, or the list of valid values. */
function flag<T>(
  commands: readonly CommandName[],
  spelling: string,
  help: string,
  accepts?: readonly string[] | ((text: string, earlier: T) => T),
): Flag {
  const option = new Option(spelling, help);
  if (typeof accepts === "function") option.argParser(accepts);
  else if (accepts) option.choices(accepts);
  return { option, commands };
}

/** The flags under their headings in the help. The short help explains only those under the first. */
export const FLAG_GROUPS: Record<string, Flag[]> = {
  "Options:": [
    flag(without(RESULTS, "regress"), "-c, --columns <a,b>", "columns, by name or by position from 1", value.list),
    flag(["regress"], "--x <column>", "the column to predict from", value.name),
    flag(["regress"], "--y <column>", "the column to predict", value.name),
    flag(["regress"], "--proportional", "fit the line through the origin"),
    flag(["correlate"], "--method <name>", "linear (Pearson), ranked (Spearman) or kendall", [
      "linear",
      "ranked",
      "kendall",
    ]),
    flag(["histogram"], "--bins <n>", "about this many bins, on round edges", value.numberOrName),
    flag(["histogram"], "--width <size>", "bins of this width", value.positive),
    flag(READERS, "-w, --where <condition>", "keep rows by = != < <= > >= or ~ (contains)", value.repeated),
    flag(GROUPING, "-g, --group-by <a,b>", "groups by value, by day:month or by age:10", value.list),
    flag(GROUPING, "--by-file", "a group for each file"),
    flag(SORTING, "--sort <by>", "order the groups by a statistic, rows or key"),
    flag(SORTING, "--ascending", "sort from the least"),
    flag(SORTING, "--top <n>", "only the first n groups", value.wholeNumber(1)),
    flag(without(READERS, "outliers"), "--weights <column>", "how much each row counts", value.name),
    flag(SUMMARIES, "-s, --stats <mean,p99>", "statistics by name; pN is a percentile", value.list),
    flag(RESULTS, "-f, --format <name>", "table (default), json, csv, markdown or html", FORMATS),
    flag(COMMANDS, "-o, --output <file>", "write to a file; its extension sets the format", value.path),
  ],
  "Figures:": [
    flag(
      RESULTS,
      "--digits <n>",
      "significant digits to show; json and csv always have every digit",
      value.wholeNumber(1, MOST_DIGITS),
    ),
    flag(
      [...SUMMARIES, "outliers"],
      "--quantile-method <name>",
      "linear (default), or another of NumPy's names or R's numbers 1 to 9",
      value.numberOrName,
    ),
  ],
  "Reading:": [
    flag(READERS, "-d, --delimiter <char>", "the character between cells, or tab or space", value.delimiter),
    flag(READERS, "--decimal <mark>", "the decimal mark: . or ,", [".", ","]),
    flag(READERS, "--date-order <order>", "day-first or month-first, for dates like 01/02/2024", [
      "day-first",
      "month-first",
    ]),
    flag(READERS, "--encoding <name>", "such as utf-8, utf-16le, windows-1252, shift_jis"),
    flag(READERS, "--header", "the first row holds the columns' names"),
    flag(READERS, "--no-header", "the first row is data"),
    flag(READERS, "--skip <n>", "lines to skip at the top", value.wholeNumber(0)),
    flag(READERS, "--sheet <name>", "a workbook's sheet, by name or by position from 1"),
    flag(READERS, "--table <name>", "one of several tables, by name or by position from 1"),
    flag(READERS, "--keep-totals", "keep the rows that sum up other rows"),
    flag(READERS, "--type <name=type>", "number, text, date, h:mm or m:ss; repeatable", value.columnType),
    flag(READERS, "--missing <token>", "another text or number that means missing; repeatable", value.repeated),
    flag(READERS, "--strict", "make any warning about the data an error"),
  ],
  "Large inputs:": [
    flag(READERS, "--threads <n>", "threads to read with; the result is the same", value.wholeNumber(1)),
    flag(["describe"], "--approximate", "use little memory; quantiles, distinct counts and top values are estimated"),
    flag(SUMMARIES, "--save-state <file>", "also save a state that merge can join with others", value.path),
  ],
};

export const ABOUT: Option[] = [
  new Option("-h, --help", "show the short help"),
  new Option("--help-all", "show this help"),
  new Option("-V, --version", "show the version"),
];
