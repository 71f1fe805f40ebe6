// Which values are the same, for counting and for grouping.
import { toDouble } from "../exact/round.ts";
import { exactValue } from "./number-type.ts";

/** A value's number, from 0 in the order first seen. */
export type Identify = (value: unknown) => number;

/**
 * Equal numbers are the same whatever their type and object, and with `joinsDates` so are equal Dates. Any other value
 * is the same only as itself. Each new one is added to `distinct`.
 */
export function identifier(name: string, distinct: unknown[], joinsDates: boolean = false): Identify {
  const byValue = new Map<unknown, number>();
  let byTime: Map<number, number> | undefined;
  // No bigint is ever a key: a Map hashes only its lowest word, which is 0 for every multiple of 2^64.
  let bySpelling: Map<string, number> | undefined;

  function idIn<Key>(ids: Map<Key, number>, key: Key, value: unknown): number {
    let id = ids.get(key);
    if (id === undefined) {
      id = distinct.push(value) - 1;
      ids.set(key, id);
    }
    return id;
  }

  return (value) => {
    if (typeof value === "string") return idIn(byValue, value, value);
    // As a small integer, which a Map hashes far more quickly than a double.
    if (typeof value === "number") return idIn(byValue, (value | 0) === value ? value | 0 : value, value);
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return idIn(byValue, Number(value), value);
    if (joinsDates && value instanceof Date) {
      byTime ??= new Map();
      return idIn(byTime, value.getTime(), value);
    }
    const exact = exactValue(name, value);
    if (!exact) return idIn(byValue, value, value);
    const double = toDouble(exact);
    if (!exact.isFinite() || exact.compare(double) === 0) return idIn(byValue, double, value);
    bySpelling ??= new Map();
    // A Fraction is in lowest terms and a Decimal has no trailing zeros, so equal ones are spelled alike.
    return idIn(bySpelling, `${exact.num.toString(32)}/${exact.den.toString(32)}`, value);
  };
}
