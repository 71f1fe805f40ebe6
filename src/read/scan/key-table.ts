// The keys of JSON records, as the scanner looks them up.
import { join } from "../bytes/chunks.ts";
import { encodeUtf8 } from "../bytes/text.ts";

export interface RecordKey {
  name: string;
  /** Its place among the fields. */
  index: number;
  /** Its objects are text, and their keys are no columns. */
  isMap: boolean;
  /** It has held nothing but objects. */
  isHidden: boolean;
  children: RecordKey[];
}

/** The size of a `Key` in assembly/_records.ts, whose fields are written here in their order. */
const KEY_BYTES = 40;

/** The table as it must lie at the address `start`. `columns` has the address of each field's cells, or 0. */
export function keyTable(outermost: RecordKey[], columns: readonly number[], start: number): Uint8Array {
  const keys: RecordKey[] = [{ name: "", index: -1, isMap: false, isHidden: false, children: outermost }];
  for (const { children } of keys) keys.push(...children);
  const names = keys.map(({ name }) => encodeUtf8(name));
  const table = new Uint32Array((keys.length * KEY_BYTES) / 4);
  const lastChildren = new Set([keys[0], ...keys.map(({ children }) => children.at(-1))]);
  let [nameAt, childAt] = [start + table.byteLength, start + KEY_BYTES];
  keys.forEach((key, i) => {
    const { index, isMap, isHidden, children } = key;
    const sibling = lastChildren.has(key) ? 0 : start + (i + 1) * KEY_BYTES;
    const fields = [nameAt, names[i].length, columns[index] ?? 0, children.length && childAt, sibling];
    table.set([...fields, Number(isMap), Number(isHidden)], (i * KEY_BYTES) / 4);
    nameAt += names[i].length;
    childAt += children.length * KEY_BYTES;
  });
  return join([new Uint8Array(table.buffer), ...names]);
}
