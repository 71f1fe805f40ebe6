// Finds the tables in a JSON object: an API's answer, or one of pandas' layouts.
import { cellText, holdsRows, JsonArray, JsonNumber, JsonObject, type JsonValue } from "./values.ts";

export interface JsonTable {
  /** The keys that lead to it. */
  path: string[];
  length: number;
  item(index: number): JsonValue;
  line(index: number): number;
  /** For items that are arrays. */
  names?: string[] | undefined;
  /** What a note should say of this reading, where another is possible. */
  doubt?: string | undefined;
}

/** The names that stand beside an array of arrays, as in `{ "columns": [...], "data": [[...]] }`. */
export function namesBeside(parent: JsonObject, first: JsonValue | undefined): string[] | undefined {
  if (!(first instanceof JsonArray)) return undefined;
  for (const key of ["columns", "fields", "header", "headers", "column_names"]) {
    const list = parent.get(key);
    if (!(list instanceof JsonArray) || list.values.length !== first.values.length) continue;
    const names = list.values.map((name) => (name instanceof JsonObject ? name.get("name") : name));
    if (names.every((name) => typeof name === "string" || name instanceof JsonNumber)) return names.map(cellText);
  }
  return undefined;
}

function recordAt(index: number, keys: string[], columns: readonly { values: JsonValue[] }[]): JsonObject {
  const values = columns.map((column) => column.values[index] ?? null);
  return new JsonObject(keys, values);
}

/** `{ "a": [1, 2], "b": [3, 4] }`, perhaps beside other members. */
function fromColumns(object: JsonObject, path: string[]): JsonTable | undefined {
  const isColumn = (value: JsonValue): value is JsonArray => value instanceof JsonArray && !holdsRows(value);
  const columns = object.values.filter(isColumn);
  const isAlone = columns.length === object.values.length;
  const hasNumber = ({ values }: JsonArray): boolean => values.some((value) => value instanceof JsonNumber);
  // A record with a list of tags is still a record.
  if (!columns.length || !(isAlone || columns.some(hasNumber))) return undefined;
  const keys = object.keys.filter((_, i) => isColumn(object.values[i]));
  const { lines } = columns.reduce((a, b) => (b.lines.length > a.lines.length ? b : a));
  const found: JsonTable = {
    path,
    length: lines.length,
    item: (i) => recordAt(i, keys, columns),
    line: (i) => lines[i],
  };
  if (!isAlone) found.doubt = "read the object's arrays as columns, and left its other members out";
  else if (columns.some((column) => column.lines.length < lines.length))
    found.doubt = "the columns differ in length; the shorter ones end in missing cells";
  return found;
}

/** An object of objects: pandas' columns, `{ "a": { "0": 1, "1": 2 } }`, or records under their names. */
function fromObjects({ keys, values }: JsonObject, path: string[], line: () => number): JsonTable | undefined {
  if (!values.length || !values.every((value) => value instanceof JsonObject)) return undefined;
  if (values.some((inner) => inner.values.some(holdsRows))) return undefined;
  const isIndex = (labels: string[]): boolean => labels.every((label) => /^\d+$|^\d{4}-\d\d-\d\d/.test(label));
  const index = values[0].keys;
  const isAligned = values.every(
    (inner) => inner.keys.length === index.length && inner.keys.every((key, i) => key === index[i]),
  );
  if (isAligned && isIndex(index) && !(isIndex(keys) && keys.length > index.length))
    return { path, length: index.length, item: (i) => recordAt(i, keys, values), line };
  const doubt = "read each member of the object as a row; save an array of records for another reading";
  return { path, length: values.length, item: (i) => values[i], line, doubt: isIndex(keys) ? undefined : doubt };
}

/** A list's only record, if it has at most one number of its own, as an answer that may hold several series has. */
export function wrapperIn({ values }: JsonArray): JsonObject | undefined {
  const [record] = values;
  if (values.length !== 1 || !(record instanceof JsonObject)) return undefined;
  return record.values.filter((value) => value instanceof JsonNumber).length < 2 ? record : undefined;
}

/** Every table in an object that starts on `line`, in the order of the file. */
export function findTables(object: JsonObject, line: number, path: string[] = []): JsonTable[] {
  const whole = fromObjects(object, path, () => line);
  if (whole && !whole.doubt) return [whole];
  const members = object.values.map((value, member): JsonTable[] => {
    const inner = [...path, object.keys[member]];
    if (value instanceof JsonObject) return findTables(value, line, inner);
    // pandas' "table" layout describes its columns there.
    if (!holdsRows(value) || inner.join(".") === "schema.fields") return [];
    const { values, lines } = value;
    const names = namesBeside(object, values[0]);
    const list: JsonTable = {
      path: inner,
      length: values.length,
      item: (i) => values[i],
      line: (i) => lines[i],
      names,
    };
    const wrapper = wrapperIn(value);
    const wrapped = wrapper ? findTables(wrapper, lines[0], inner) : [];
    // A record with a short list in it is still a record.
    const isWrapper = wrapped.some(({ length }) => length > (wrapper?.keys.length ?? 0));
    return isWrapper ? wrapped : [list];
  });
  // Members are no rows if just one of them holds a table that is longer than they are many.
  const holders = members.filter((tables) => tables.some(({ length }) => length > members.length));
  if (whole && whole.length > 1 && holders.length !== 1) return [whole];
  const found = members.flat();
  const columns = found.some((each) => each.path.length === path.length + 1) ? undefined : fromColumns(object, path);
  return columns ? [...found, columns] : found;
}
