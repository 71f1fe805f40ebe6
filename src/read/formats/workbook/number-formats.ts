// A date or a duration is stored as a number of days. Only the cell's number format tells it from other numbers.
import { type Token, tokenize } from "../../libraries/xlsx.ts";
import type { Parts } from "./parts.ts";

/** `clock` shows a time of day, and `elapsed` a time that may pass 24 hours. */
export type Shown = "number" | "date" | "clock" | "elapsed";

/** The formats that have an id and no pattern, with those of East Asia and Thailand (ECMA-376, part 1, 18.8.30). */
const BUILT_IN: [first: number, last: number, shown: Shown][] = [
  [14, 17, "date"],
  [18, 21, "clock"],
  [22, 22, "date"],
  [27, 31, "date"],
  [32, 35, "clock"],
  [36, 36, "date"],
  [45, 45, "clock"],
  [46, 46, "elapsed"],
  [47, 47, "clock"],
  [50, 58, "date"],
  [71, 74, "date"],
  [75, 76, "clock"],
  [77, 77, "date"],
  [78, 78, "clock"],
  [79, 79, "elapsed"],
  [80, 80, "clock"],
  [81, 81, "date"],
];

/** Excel's own limit is 255. */
const LONGEST_PATTERN = 1000;
const SHOWS_VALUE = /^(?:GENERAL|HASH|ZERO|QMARK|DATETIME|DURATION)$/;

/** The first section that shows the value, from where it starts to. Those before it show only a fixed text. */
function mainSection(pattern: string): Token[] {
  const tokens = tokenize(pattern.slice(0, LONGEST_PATTERN));
  const start = tokens.findIndex(({ type }) => SHOWS_VALUE.test(type));
  const end = tokens.findIndex(({ type }, i) => i > start && type === "BREAK");
  return start < 0 ? [] : tokens.slice(start, end < 0 ? undefined : end);
}

export function shownBy(pattern: string): Shown {
  const tokens = mainSection(pattern);
  if (tokens.some(({ type }) => type === "DURATION")) return "elapsed";
  // Some programs leave the quotes off a text, as in `0.0 h`, `USD 0.00` and `Standard`. Zeros may follow only seconds.
  const fields = tokens.flatMap(({ type, value }) =>
    type === "DATETIME" ? String(value).toLowerCase() : SHOWS_VALUE.test(type) || type === "ERROR" ? "0" : [],
  );
  const spelled = fields.join(" ").replace(/^((?:.* )?ss|.+ s)( 0)+/, "$1");
  if (!spelled || spelled.includes("0")) return "number";
  // Beside hours or seconds, `m` is the minutes.
  const calendar = spelled.replace(/h+( mm?\b)?|(\bmm? )?s+| /g, "");
  if (calendar === "") return "clock";
  return /^dd? h/.test(spelled) && /^dd?$/.test(calendar) ? "elapsed" : "date";
}

/** What each cell style shows a number as. */
export function readStyles(parts: Parts, path: string): Shown[] {
  const custom = new Map<number, Shown>();
  const ids: number[] = [];
  // Conditional formats have `numFmt` elements too, and named styles have `xf`.
  let list = "";
  parts.read(path, {
    open(name, { numFmtId: id = "0", formatCode: pattern = "" }) {
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (name === "numFmt" && list === "numFmts") custom.set(Number(id), shownBy(pattern));
      else if (name === "xf" && list === "cellXfs") ids.push(Number(id));
    },
    close(name) {
      if (name === list) list = "";
    },
  });
  return ids.map(
    (id) => custom.get(id) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "number",
  );
}
