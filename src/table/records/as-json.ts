// Records as their JSON would be read: a number counts as it is spelled, and a string may be a number or a date.
import type { Conversion, Row } from "./source.ts";

type Cell = string | number | bigint;

/** Deeper objects are taken as text, and so one that holds itself is an error and no endless table. */
const MOST_DEPTH = 32;

export function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_key, inner) => (typeof inner === "bigint" ? String(inner) : inner));
}

/** A `Date`, or a decimal of another library, stands for its text. */
function plainValue(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const { toJSON, toString: spell } = value as { toJSON?: () => unknown; toString?: () => unknown };
  if (typeof toJSON === "function") return toJSON.call(value);
  const text = typeof spell === "function" ? String(spell.call(value)) : "";
  return /^-?[\d.]+(?:e[+-]?\d+)?$/i.test(text) ? text : value;
}

function readInto(record: Row, prefix: string, depth: number, put: Parameters<Conversion<Cell>["read"]>[1]): void {
  for (const key of Object.keys(record)) {
    const [name, value] = [prefix + key, plainValue(record[key])];
    if (value === undefined || typeof value === "function" || typeof value === "symbol") continue;
    if (value === null || Number.isNaN(value)) put(name, undefined);
    else if (typeof value !== "object") put(name, typeof value === "boolean" ? String(value) : (value as Cell));
    else {
      const isNested = !Array.isArray(value) && depth < MOST_DEPTH;
      put(name, jsonOf(value), isNested);
      if (isNested) readInto(value as Row, `${name}.`, depth + 1, put);
    }
  }
}

export const AS_JSON: Conversion<Cell> = {
  read: (record, put) => readInto(record, "", 0, put),
  write(builder, row, cell): void {
    if (typeof cell === "string") builder.setText(row, cell);
    else if (typeof cell === "number") builder.setNumber(row, cell);
    else builder.setNumeral(row, String(cell));
  },
};
