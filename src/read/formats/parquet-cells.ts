// Parquet's types as cells, with none of the rounding that JavaScript's numbers and dates would bring.
import type { ParquetParsers, SchemaElement } from "hyparquet";
import { DAY_SECONDS, isoClock, isoDay, isoMoment } from "../../cells/calendar.ts";
import type { Cell } from "../rows.ts";

/** Takes a value that is not null. */
export type ToCell = (value: unknown) => Cell;

const PER_SECOND = { MILLIS: 1_000n, MICROS: 1_000_000n, NANOS: 1_000_000_000n };
type Unit = keyof typeof PER_SECOND;

/** The years 1 to 9999. Beyond them lie the markers that some writers use for an infinite date. */
const [FIRST_DAY, LAST_DAY] = [-719162, 2932896];

function split(ticks: bigint, unit: Unit): [seconds: number, nanos: number] {
  const rate = PER_SECOND[unit];
  const rest = ((ticks % rate) + rate) % rate;
  return [Number((ticks - rest) / rate), Number(rest) * (1e9 / Number(rate))];
}

function outOfRange(days: number): string | undefined {
  return days < FIRST_DAY ? "before the year 1" : days >= LAST_DAY + 1 ? "after the year 9999" : undefined;
}

function timestamp(ticks: bigint, unit: Unit): string {
  const [seconds, nanos] = split(ticks, unit);
  return outOfRange(seconds / DAY_SECONDS) ?? isoMoment(seconds, nanos);
}

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Old writers do not mark text as text. Bytes that are not UTF-8 are shown in hexadecimal. */
function bytesAsText(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return `\\x${Buffer.from(bytes).toString("hex")}`;
  }
}

export const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (ticks) => timestamp(ticks, "MILLIS"),
  timestampFromMicroseconds: (ticks) => timestamp(ticks, "MICROS"),
  timestampFromNanoseconds: (ticks) => timestamp(ticks, "NANOS"),
  dateFromDays: (days) => outOfRange(days) ?? isoDay(days),
  jsonFromBytes: (bytes) => bytes && bytesAsText(bytes),
};

function decimalNumeral(value: unknown, scale: number): string {
  const unscaled =
    value instanceof Uint8Array
      ? BigInt.asIntN(8 * value.length, BigInt(`0x0${Buffer.from(value).toString("hex")}`))
      : (value as number | bigint);
  if (scale <= 0) return scale ? `${unscaled}e${-scale}` : String(unscaled);
  const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, "0");
  // The zeros that pad it to the column's scale are not significant digits.
  const fraction = digits.slice(-scale).replace(/0+$/, "");
  return `${unscaled < 0 ? "-" : ""}${digits.slice(0, -scale)}${fraction && "."}${fraction}`;
}

/** The shortest spelling of a 32-bit float: 0.1, where the same value as a double is 0.10000000149011612. */
function floatNumeral(value: number): string {
  // A normal float tells apart all decimals of six digits, so a shorter spelling shows there with trailing zeros.
  for (let digits = Math.abs(value) < 2 ** -126 ? 1 : 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(Number(value.toPrecision(9)));
}

function nestedPart(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Uint8Array) return bytesAsText(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

function plainCell(value: unknown): Cell {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint") return { numeral: String(value) };
  return value instanceof Uint8Array ? bytesAsText(value) : JSON.stringify(value, nestedPart);
}

/** How to read a column. Where hyparquet would round or refuse its type, the type is taken off `element`. */
export function claimColumn(element: SchemaElement): ToCell {
  const { type, converted_type: converted, logical_type: logical } = element;
  if (element.repetition_type === "REPEATED") return plainCell;
  if (converted === "DECIMAL" || logical?.type === "DECIMAL") {
    const scale = logical?.type === "DECIMAL" ? logical.scale : (element.scale ?? 0);
    if (Math.abs(scale) > 1000) throw new Error(`a decimal column has a scale of ${scale}`);
    element.converted_type = element.logical_type = undefined;
    return (value) => ({ numeral: decimalNumeral(value, scale) });
  }
  if (converted === "INTERVAL") {
    element.converted_type = element.logical_type = undefined;
    return (value) => {
      const [months, days, millis] = [0, 4, 8].map((at) => Buffer.from(value as Uint8Array).readUInt32LE(at));
      return `P${months}M${days}DT${millis / 1000}S`;
    };
  }
  if (converted === "BSON") element.converted_type = element.logical_type = undefined;
  if (logical?.type === "DATE") element.converted_type = "DATE";
  if (logical?.type === "TIME" || converted === "TIME_MILLIS" || converted === "TIME_MICROS") {
    const unit = logical?.type === "TIME" ? logical.unit : converted === "TIME_MILLIS" ? "MILLIS" : "MICROS";
    return (value) => isoClock(...split(BigInt(value as number | bigint), unit));
  }
  if (logical?.type === "TIMESTAMP" && logical.isAdjustedToUTC) {
    return (value) => (/^\d/.test(value as string) ? `${value}Z` : (value as string));
  }
  return type === "FLOAT" ? (value) => ({ numeral: floatNumeral(value as number) }) : plainCell;
}
