// Finds the table in a JSON document that is one object: an API's answer, or one of pandas' layouts.
import { isNested, isNumber, JsonArray, JsonObject, type JsonValue } from "./json-value.ts";

export interface JsonTable {
  /** The keys that lead to it. */
  path: string[];
  length: number;
  /** The items from `start` up to `end`. */
  items(start: number, end: number): JsonArray;
  /** For items that are arrays. */
  names?: string[];
  /** What a note should say of this reading, where another is possible. */
  doubt?: string;
}

export function holdsRows(value: JsonValue): value is JsonArray {
  return value instanceof JsonArray && isNested(value.values.find((item) => item !== null));
}

/** The names that stand beside an array of arrays, as in `{ "columns": [...], "data": [[...]] }`. */
export function namesBeside(parent: JsonObject, first: JsonValue | undefined): string[] | undefined {
  if (!(first instanceof JsonArray)) return undefined;
  for (const key of ["columns", "fields", "header", "headers", "column_names"]) {
    const list = parent.get(key);
    if (!(list instanceof JsonArray) || list.values.length !== first.values.length) continue;
    const names = list.values.map((name) => (name instanceof JsonObject ? name.get("name") : name) ?? null);
    if (names.every((name) => typeof name === "string" || isNumber(name))) {
      return names.map((name) => (typeof name === "string" ? name : name.numeral));
    }
  }
  return undefined;
}

function table(path: string[], length: number, item: (i: number) => JsonValue, line: (i: number) => number): JsonTable {
  const items = (start: number, end: number): JsonArray => {
    const array = new JsonArray();
    for (let i = start; i < Math.min(end, length); i++) array.push(item(i), line(i));
    return array;
  };
  return { path, length, items };
}

/** `{ "a": [1, 2], "b": [3, 4] }`, perhaps beside other members. */
function fromColumns(object: JsonObject, path: string[]): JsonTable | undefined {
  const isColumn = (value: JsonValue): value is JsonArray => value instanceof JsonArray && !holdsRows(value);
  const columns = object.values.filter(isColumn);
  const alone = columns.length === object.values.length;
  // A record with a list of tags is still a record.
  if (!columns.length || !(alone || columns.some(({ values }) => values.some(isNumber)))) return undefined;
  const keys = object.keys.filter((_, i) => isColumn(object.values[i]));
  const { lines } = columns.reduce((a, b) => (b.lines.length > a.lines.length ? b : a));
  const record = (i: number): JsonValue =>
    new JsonObject(
      keys,
      columns.map(({ values }) => values[i] ?? null),
    );
  const found = table(path, lines.length, record, (i) => lines[i]);
  if (!alone) found.doubt = "read the object's arrays as columns, and left its other members out";
  else if (columns.some((column) => column.lines.length < lines.length)) {
    found.doubt = "the columns differ in length; the shorter ones end in missing cells";
  }
  return found;
}

/** An object of objects: pandas' columns, `{ "a": { "0": 1, "1": 2 } }`, or records under their names. */
function fromObjects({ keys, values }: JsonObject, path: string[], line: number): JsonTable | undefined {
  if (!values.length || !values.every((value) => value instanceof JsonObject)) return undefined;
  if (values.some((inner) => inner.values.some(holdsRows))) return undefined;
  const isIndex = (labels: string[]): boolean => labels.every((label) => /^\d+$|^\d{4}-\d\d-\d\d/.test(label));
  const index = values[0].keys;
  const aligned = values.every(
    (inner) => inner.keys.length === index.length && inner.keys.every((key, i) => key === index[i]),
  );
  if (aligned && isIndex(index) && !(isIndex(keys) && keys.length > index.length)) {
    const record = (i: number): JsonValue =>
      new JsonObject(
        keys,
        values.map((inner) => inner.values[i]),
      );
    return table(path, index.length, record, () => line);
  }
  const found = table(
    path,
    values.length,
    (i) => values[i],
    () => line,
  );
  if (!isIndex(keys))
    found.doubt = "read each member of the object as a row; save an array of records for another reading";
  return found;
}

/** Every table in an object that starts on `line`. */
export function findTables(object: JsonObject, line: number, path: string[] = []): JsonTable[] {
  const whole = fromObjects(object, path, line);
  if (whole && (!whole.doubt || whole.length > 1)) return [whole];
  const found: JsonTable[] = [];
  object.values.forEach((value, member) => {
    const inner = [...path, object.keys[member]];
    if (value instanceof JsonObject) for (const each of findTables(value, line, inner)) found.push(each);
    if (!holdsRows(value)) return;
    const { values, lines } = value;
    const rows = table(
      inner,
      values.length,
      (i) => values[i],
      (i) => lines[i],
    );
    found.push({ ...rows, names: namesBeside(object, values[0]) });
  });
  const columns = found.some((each) => each.path.length === path.length + 1) ? undefined : fromColumns(object, path);
  return columns ? [...found, columns] : found;
}
