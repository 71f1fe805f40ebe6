// The rules that every table's summary follows, whether it comes from records or from a file.

/** In lower case. They mean "missing" in number and date columns, and are values like any other in text. */
export const MISSING_MARKERS: readonly string[] = ["na", "n/a", "#n/a", "nan", "null", "none", "-", ".", "?", "***"];

/** How many of a text column's most frequent values are given. */
export const TOP_VALUES = 5;

export function isMissingMarker(text: string): boolean {
  return MISSING_MARKERS.includes(text.trim().toLowerCase());
}

/** Whether enough of a column's present cells are of a type for it to be the column's type: nine in ten. */
export function isMostOf(matching: number, present: number): boolean {
  return 10 * matching >= 9 * present;
}
