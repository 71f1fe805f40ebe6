// Dates in the usual spellings, and the range of a column of them. Nothing here depends on the machine's time zone.
export { type DateBounds, type DateOrder, DateRange, type DateRangeState } from "./dates/range.ts";
export { type DateReading, parseDate } from "./dates/spellings.ts";
