import type { Cell, StoredNumber } from "../rows.ts";

/** An object as two lists, so that any key is safe (`__proto__` too) and repeated keys show. */
export class JsonObject {
  readonly keys: string[];
  readonly values: JsonValue[];

  constructor(keys: string[], values: JsonValue[]) {
    this.keys = keys;
    this.values = values;
  }

  get(key: string): JsonValue | undefined {
    return this.values[this.keys.lastIndexOf(key)];
  }
}

/** An array, with the line on which each item starts. */
export class JsonArray {
  readonly values: JsonValue[] = [];
  readonly lines: number[] = [];

  push(value: JsonValue, line: number): void {
    this.values.push(value);
    this.lines.push(line);
  }
}

export type JsonValue = Cell | boolean | JsonArray | JsonObject;

export function isNested(value: JsonValue | undefined): value is JsonArray | JsonObject {
  return value instanceof JsonObject || value instanceof JsonArray;
}

export function isNumber(value: JsonValue): value is StoredNumber {
  return typeof value === "object" && value !== null && !isNested(value);
}

export function toCell(value: JsonValue): Cell {
  return typeof value === "boolean" || isNested(value) ? toText(value) : value;
}

/** Without spaces, so that a value counts as the same however the file was laid out. */
function toText(value: JsonValue): string {
  if (value instanceof JsonArray) return `[${value.values.map(toText).join(",")}]`;
  if (value instanceof JsonObject) {
    return `{${value.keys.map((key, i) => `${JSON.stringify(key)}:${toText(value.values[i])}`).join(",")}}`;
  }
  return isNumber(value) ? value.numeral : JSON.stringify(value);
}
