/** The years 1 to 9999, as days since 1970. Beyond them lie the markers that some writers use for an infinite date. */
export const FIRST_DAY = -719162;
export const LAST_DAY = 2932896;

/** What stands in the cell of a stored date that has no such year. */
export function outsideYears(day: number): string | undefined {
  return day < FIRST_DAY ? "before the year 1" : day > LAST_DAY ? "after the year 9999" : undefined;
}
