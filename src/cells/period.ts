// Months and quarters: `2020-01`, `2020M01`, `Jan 2020`, `2020 Q1`.
import { fullYear } from "./calendar.ts";
import { monthNamed } from "./month-names.ts";

export type Period = "month" | "quarter";

const YEAR = "(?<year>1[6-9]\\d\\d|2[01]\\d\\d)";
const NAME = "(?<name>[a-zà-û]{3,10})\\.?";
/** T is French and Spanish, and K Nordic and Dutch. */
const SPELLINGS = /* @__PURE__ */ [
  `${YEAR}[-/](?<month>\\d\\d)`,
  `${YEAR}(?:[- ]?m|[年년] ?)(?<month>\\d\\d?)[月월]?`,
  `(?<month>\\d\\d?)[-/]${YEAR}`,
  `${NAME}[-/, ]*(?:de )?${YEAR}`,
  `${NAME}-(?<year>\\d\\d)`,
  `${YEAR}[-/ ]?${NAME}`,
  `${YEAR}[-/: ]?[qtk](?<quarter>[1-4])`,
  `[qt](?<quarter>[1-4])[-/, ]*${YEAR}`,
  `(?<quarter>[1-4])q[- ]?${YEAR}`,
].map((spelling) => new RegExp(`^${spelling}$`, "i"));

const LONGEST = "septiembre de 2020".length;
/** A year at one end: most text fails this at once. */
const PERIOD_LIKE = /^[12]\d{3}\D|(?:\D|^q\d)[12]\d{3}$|\D-\d\d$/i;

/** `month` is the period's first. */
export function parsePeriod(
  text: string,
): { period: Period; year: number; month: number; mayBeCode: boolean } | undefined {
  if (text.length > LONGEST || !PERIOD_LIKE.test(text)) return undefined;
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (!parts) continue;
    const year = fullYear(parts.year);
    const month = parts.quarter
      ? 3 * Number(parts.quarter) - 2
      : parts.name
        ? monthNamed(parts.name)
        : Number(parts.month);
    if (!(month >= 1 && month <= 12)) return undefined;
    // The season 2010-11, the fraction 1/2000, and Jan-20 as a day.
    const mayBeCode =
      (/^\d{4}[-/]\d/.test(text) && month === (year + 1) % 100) || /^\d[-/]|\D-(?!00)(?:[0-2]\d|3[01])$/.test(text);
    return { period: parts.quarter ? "quarter" : "month", year, month, mayBeCode };
  }
  return undefined;
}
