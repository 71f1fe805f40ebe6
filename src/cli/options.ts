// Every flag: its help, how its value is read, and the commands that take it.
import { Option } from "commander";
import { FORMATS } from "../render/renderer.ts";
import { COMMANDS, type CommandName } from "./call.ts";
import * as value from "./option-values.ts";

export interface Flag {
  option: Option;
  commands: readonly CommandName[];
}

const READERS: CommandName[] = ["describe", "correlate", "regress"];
const SUMMARIES: CommandName[] = ["describe", "merge"];
// Seventeen significant digits tell any two doubles apart.
const MOST_DIGITS = 17;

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

/** The flags under their headings in the help. */
export const FLAG_GROUPS: Record<string, Flag[]> = {
  "What to compute:": [
    flag([...SUMMARIES, "correlate"], "-c, --columns <a,b>", "columns by name, or by position from 1", value.list),
    flag(["describe"], "-g, --group-by <a,b>", "a summary for each value of these columns", value.list),
    flag(SUMMARIES, "-s, --stats <mean,p99>", "statistics by name; pN is a percentile", value.list),
    flag(
      ["describe"],
      "--quantile-method <name>",
      "linear (default), or another of NumPy's names or R's numbers 1 to 9",
      value.quantileMethod,
    ),
    flag(["correlate"], "--method <name>", "correlate by linear (Pearson, default), ranked (Spearman) or kendall", [
      "linear",
      "ranked",
      "kendall",
    ]),
    flag(["regress"], "--x <column>", "the column that regress predicts from"),
    flag(["regress"], "--y <column>", "the column that regress predicts"),
    flag(["regress"], "--proportional", "regress through the origin"),
  ],
  "Output:": [
    flag(COMMANDS, "-f, --format <name>", "table (default), json, csv, markdown or html", FORMATS),
    flag(COMMANDS, "-o, --output <file>", "write to a file; its extension sets the default format", value.path),
    flag(
      COMMANDS,
      "--digits <n>",
      "significant digits to show; json and csv always carry every digit",
      value.wholeNumber(1, MOST_DIGITS),
    ),
  ],
  "Reading (each overrides what is detected):": [
    flag(READERS, "-d, --delimiter <char>", "the character between cells, or tab or space", value.delimiter),
    flag(READERS, "--decimal <mark>", "the decimal mark: . or ,", [".", ","]),
    flag(READERS, "--date-order <order>", "day-first or month-first, for dates like 01/02/2024", [
      "day-first",
      "month-first",
    ]),
    flag(READERS, "--encoding <name>", "such as utf-8, utf-16le, windows-1252, shift_jis"),
    flag(READERS, "--header", "the first row holds the columns' names"),
    flag(READERS, "--no-header", "the first row is data"),
    flag(READERS, "--skip <n>", "lines to pass over at the top", value.wholeNumber(0)),
    flag(READERS, "--sheet <name>", "a workbook's sheet, by name or by position from 1"),
    flag(READERS, "--table <name>", "one of several tables, by name or by position from 1"),
    flag(READERS, "--keep-totals", "keep the rows that sum up other rows"),
    flag(READERS, "--type <name=type>", "number, text, date, h:mm or m:ss; repeatable", value.columnType),
    flag(READERS, "--missing <token>", "a further missing marker; repeatable", value.repeated),
    flag(READERS, "--strict", "make any warning about the data an error"),
  ],
  "Large inputs:": [
    flag(READERS, "--threads <n>", "threads to read with; the result is the same", value.wholeNumber(1)),
    flag(["describe"], "--approximate", "use flat memory; quantiles, distinct counts and top values are estimated"),
    flag(SUMMARIES, "--save-state <file>", "also save a state that merge can join with others", value.path),
  ],
};
