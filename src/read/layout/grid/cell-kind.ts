// What one cell looks like, as far as the layout needs to know.
import { parseDate } from "../../../cells/date.ts";
import { isMarker } from "../../../cells/marker.ts";
import { readNumber } from "../../../cells/number.ts";

/** A `figure` is mostly digits but no plain number: `12.3 p`,  `<0.5`, `1:23:45`, `15-64`. */
export type CellKind = "empty" | "marker" | "number" | "date" | "percent" | "figure" | "text";

const FIGURE = /^[-+<>≤≥~(\p{Sc}]{0,2} ?\.?\d(?:[\d.:/'+-]|,(?=\d))*(?: ?[\p{L}%°*#†+)/(]{1,5}[\d.²³]*){0,3}$/u;
const LONGEST_FIGURE = 24;

export function kindOf(cell: string | undefined): CellKind {
  if (!cell) return "empty";
  if (/^-?\d+(?:\.\d*)?$/.test(cell)) return "number";
  if (isMarker(cell)) return "marker";
  if (readNumber(cell)) return cell.endsWith("%") ? "percent" : "number";
  if (parseDate(cell)) return "date";
  return cell.length <= LONGEST_FIGURE && !/\p{L}{5}|\d(?:st|nd|rd|th)\b/u.test(cell) && FIGURE.test(cell)
    ? "figure"
    : "text";
}

export function isValue(kind: CellKind): boolean {
  return kind === "number" || kind === "date" || kind === "percent" || kind === "figure";
}

export function isSentence(cell: string): boolean {
  return /\p{L}\S* +\S+ +\S*\p{L}|\?$/u.test(cell.slice(0, 200));
}
