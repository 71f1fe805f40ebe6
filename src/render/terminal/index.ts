// The format `table`, for a terminal.
export { count, histogram } from "./frequencies.ts";
export { outliers } from "./outliers.ts";
export { correlate, regress } from "./relation.ts";
export { describe } from "./summary.ts";
