// Whether a last row that is labelled as a total is one.
import type { Evidence } from "./evidence.ts";
import { shiftUnder } from "./numeral.ts";
import { PLAIN } from "./scan/kinds.ts";

/** Totals are often added up before the rows are rounded. */
const TOLERANCE = 0.01;

function sumUnder({ sightings }: Evidence, mark: "." | ","): number {
  return sightings.reduce((total, { kind, sum }) => total + (sum * 10 ** shiftUnder(kind, mark) || 0), 0);
}

function hasNumber({ sightings }: Evidence): boolean {
  return sightings.some(({ kind }) => kind >= PLAIN);
}

/** Each pair is what one column has in the rows above, and in the last row. With no numbers, the label decides. */
export function isTotalOf(columns: readonly [above: Evidence, last: Evidence][]): boolean {
  const numbers = columns.filter(([above, last]) => hasNumber(above) && hasNumber(last));
  const agrees = ([above, last]: readonly Evidence[], mark: "." | ","): boolean => {
    const [sum, total] = [sumUnder(above, mark), sumUnder(last, mark)];
    const isRead = last.sightings.every(({ kind }) => !Number.isNaN(shiftUnder(kind, mark)));
    return isRead && Math.abs(total - sum) <= TOLERANCE * Math.abs(sum) + 1e-9;
  };
  return numbers.length === 0 || numbers.some((pair) => agrees(pair, ".") || agrees(pair, ","));
}
