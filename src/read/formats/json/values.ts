// JSON's values, with nothing lost that a table needs.

export class JsonNumber {
  /** As it was typed: `0.10`, `1e-7`, `9007199254740993` or `NaN`. */
  readonly numeral: string;

  constructor(numeral: string) {
    this.numeral = numeral;
  }
}

/** An object as two lists, so that any key is safe (`__proto__` too) and repeated keys show. */
export class JsonObject {
  readonly keys: string[];
  readonly values: JsonValue[];

  constructor(keys: string[], values: JsonValue[]) {
    this.keys = keys;
    this.values = values;
  }

  add(key: string, value: JsonValue): void {
    this.keys.push(key);
    this.values.push(value);
  }

  get(key: string): JsonValue | undefined {
    return this.values[this.keys.lastIndexOf(key)];
  }
}

/** An array, with the line on which each item starts. */
export class JsonArray {
  readonly values: JsonValue[] = [];
  readonly lines: number[] = [];

  add(line: number, value: JsonValue): this {
    this.lines.push(line);
    this.values.push(value);
    return this;
  }
}

export type JsonValue = string | boolean | null | JsonNumber | JsonArray | JsonObject;

export function isNested(value: JsonValue | undefined): value is JsonArray | JsonObject {
  return value instanceof JsonObject || value instanceof JsonArray;
}

export function holdsRows(value: JsonValue): value is JsonArray {
  return value instanceof JsonArray && isNested(value.values.find((item) => item !== null));
}

/** Without spaces, so that a value counts as the same however the file was laid out. */
function compact(value: JsonValue): string {
  if (value instanceof JsonArray) return `[${value.values.map(compact).join(",")}]`;
  if (value instanceof JsonObject)
    return `{${value.keys.map((key, i) => `${JSON.stringify(key)}:${compact(value.values[i])}`).join(",")}}`;
  return value instanceof JsonNumber ? value.numeral : JSON.stringify(value);
}

/** The text of the cell that holds the value. */
export function cellText(value: JsonValue): string {
  return typeof value === "string" ? value : value === null ? "" : compact(value);
}
