// Tells one column of numbers with commas or spaces in them from several columns.
import { isCommonUnit } from "../../../cells/unit.ts";
import type { ReadOptions } from "../../opening/options.ts";
import { isValue, kindOf } from "../grid/cell-kind.ts";
import { share, usualWidth } from "../grid/row.ts";
import type { Sample, SampleRow } from "./sample.ts";

/** A number or a date, or an amount such as `12.5 kg` or `1h 20m`. */
function isOneValue(text: string): boolean {
  const kind = kindOf(text);
  if (kind !== "figure") return isValue(kind);
  const unit = /^[-+]?[\d.,]*\d (\S+)$/.exec(text)?.[1];
  return unit ? isCommonUnit(unit) || /^[KMGT]i?B$/i.test(unit) : /^[^, ]+$|^\d+[dhm](?: [\d.]+[a-z]+)+$/.test(text);
}

const isWords = (text: string): boolean => !isOneValue(text) && kindOf(text) !== "marker" && text !== "";

/** Every line below the titles and the header is one value as it stands, though it may hold a comma or a space. */
export function isListOfValues(lines: readonly SampleRow[]): boolean {
  const texts = lines.map(({ cells }) => cells[0]);
  if (texts.slice(-10).every(isWords)) return false;
  const first = texts.slice(0, Math.ceil(texts.length / 2) + 1).findIndex((text) => !isWords(text));
  const header = texts[first - 1];
  const below = texts.slice(first < 0 ? 1 : first).filter((text) => text !== header);
  const present = below.slice(-50).filter((text) => kindOf(text) !== "marker");
  return share(present, isOneValue) >= 0.9;
}

/** As in the first half of `mass (kg, dry)`. */
function hasOpenBracket(cell: string): boolean {
  return /[([][^)\]]*$/.test(cell);
}

/** One of the first lines has a name for each of the cells that the lines under it split into. */
function hasNameForEach({ rows, dialect }: Sample, lines: readonly SampleRow[]): boolean {
  const width = usualWidth(rows.slice(rows.length >> 1).filter(({ cells }) => cells.length > 1));
  const isValues = ({ cells }: SampleRow): boolean => cells.every((cell) => kindOf(cell) !== "text");
  const top = rows.findIndex((row, i) => row.cells.length === width && !isValues(row) && isValues(rows[i + 1] ?? row));
  const first = rows.findIndex((row) => isValues(row) && row.cells.length === width);
  if (width < 2 || top < 0 || first < top || rows[top].cells.some(hasOpenBracket)) return false;
  const below = rows.slice(top + 1);
  // In one name, a comma is followed by a space.
  const isPlainlySplit =
    !dialect.aligned && !/, /.test(lines.find(({ line }) => line === rows[top].line)?.cells[0] ?? "");
  return (
    (isPlainlySplit || share(below, ({ cells }) => cells.length === width) >= 0.6) && share(below, isValues) >= 0.6
  );
}

/** Every line splits into as many plain numbers. */
function isNumberGrid({ rows }: Sample): boolean {
  const isBare = (cell: string): boolean => /^[-+]?(?:0|[1-9]\d*)?(?:\.\d*)?$/.test(cell);
  const width = rows[0].cells.length;
  const isRow = ({ cells }: SampleRow): boolean =>
    cells.length === width && cells.every((cell) => isBare(cell) || kindOf(cell) !== "number");
  // A number such as 1.200,50 is no 1.200 beside a 50.
  const isGrouped = ({ cells }: SampleRow): boolean => /^-?[1-9]\d{0,2}\.\d{3},\d\d$/.test(cells.join());
  const isNamed = rows[0].cells.every((cell) => kindOf(cell) === "text");
  return (
    width > 1 &&
    !isNamed &&
    rows.every(isRow) &&
    !rows.every(isGrouped) &&
    rows.some(({ cells }) => cells.every(isBare))
  );
}

export function listOrTable(lines: Sample, table: Sample, decimal: ReadOptions["decimal"]): Sample {
  if (hasNameForEach(table, lines.rows)) return table;
  const { dialect, rows } = table;
  const mark = dialect.aligned ? "space" : "comma";
  if (isNumberGrid(table) && (decimal === undefined || (dialect.aligned && decimal === "."))) {
    const doubt = `each ${mark} is read as a delimiter; with --decimal "," or --delimiter ";" each line is one number`;
    return { ...table, doubt };
  }
  const isSplit = ({ cells }: SampleRow): boolean => cells.length > 1 && cells.every((cell) => /^-?\d+$/.test(cell));
  const doubt = `each line is read as one number; with --delimiter ${mark} it is several`;
  return { ...lines, doubt: share(rows.slice(1), isSplit) >= 0.9 && decimal === undefined ? doubt : undefined };
}

/** The sample is one row, of numbers and nothing else. */
export function isRowOfNumbers({ rows, dialect }: Sample): boolean {
  if (rows.length !== 1 || rows[0].cells.length < 2 || dialect.delimiter.length > 2) return false;
  const kinds = rows[0].cells.slice(0, 1000).map(kindOf);
  return kinds.includes("number") && kinds.every((kind) => kind !== "text" && kind !== "date");
}
