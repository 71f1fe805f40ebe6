import { StatisticsError } from "./errors.ts";

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (kind !== "Object") return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
  return `{${Object.keys(value).slice(0, 6).join(", ")}}`;
}

/** Refuses options that are not a plain object, or that have a key outside `valid`. */
export function checkOptions(name: string, options: unknown, valid: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    const key = typeof options === "object" ? "weights" : typeof options === "number" ? "mean" : "value";
    const hint = valid.includes(key) ? `, such as { ${key}: ${key === "mean" ? options : "…"} }` : "";
    throw new TypeError(
      `${name} takes an options object${hint}, got ${show(options)}; valid options: ${valid.join(", ")}`,
    );
  }
  for (const key in options) {
    if (!valid.includes(key))
      throw new TypeError(`${name} has no option ${show(key)}; valid options: ${valid.join(", ")}`);
  }
}

/** An option's value if it is one of `valid`, or the first of those if it was left out. */
export function choose<Choice>(name: string, option: string, value: unknown, valid: readonly Choice[]): Choice {
  if (value === undefined) return valid[0];
  if (valid.includes(value as Choice)) return value as Choice;
  throw new TypeError(`${name}: ${option} must be one of ${valid.map(show).join(", ")}, got ${show(value)}`);
}

/** A numeric argument: a `TypeError` if it is no number, a `StatisticsError` if it is not what `expected` says. */
export function checkNumber(
  name: string,
  argument: string,
  value: unknown,
  expected: string,
  accepts: (value: number) => boolean,
): number {
  if (typeof value === "number" && accepts(value)) return value;
  const message = `${name}: ${argument} must be ${expected}, got ${show(value)}`;
  throw typeof value === "number" ? new StatisticsError("OUT_OF_DOMAIN", message) : new TypeError(message);
}

export function checkCount(name: string, count: number, atLeast: number): void {
  if (count >= atLeast) return;
  const noun = atLeast === 1 ? "value" : "values";
  throw new StatisticsError("TOO_FEW_VALUES", `${name} needs at least ${atLeast} ${noun}, got ${count}`);
}

/** Refuses constant data, given the sign of their spread. */
export function checkVaries(name: string, what: string, spreadSign: number): void {
  if (spreadSign === 0) throw new StatisticsError("CONSTANT_DATA", `${name} needs ${what} that are not constant`);
}

/** A number of intervals or bins. */
export function checkParts(name: string, argument: string, value: unknown): number {
  const expected = "a whole number from 1 to 10 million";
  return checkNumber(name, argument, value, expected, (n) => Number.isInteger(n) && n >= 1 && n <= 1e7);
}
