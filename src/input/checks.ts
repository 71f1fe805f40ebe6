import { StatisticsError } from "./errors.ts";

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  const kind = (value as object).constructor?.name || "Object";
  return kind === "Object"
    ? `{${Object.keys(value as object)
        .slice(0, 6)
        .join(", ")}}`
    : `an instance of ${kind}`;
}

function refuseOptions(name: string, options: unknown, valid: readonly string[], key?: string): never {
  const hint = typeof options === "number" && valid.includes("mean") ? ` such as { mean: ${options} }` : "";
  const isKeyWrong = key !== undefined && !(Symbol.iterator in (options as object));
  const problem = isKeyWrong ? `has no option ${show(key)}` : `takes an options object${hint}, got ${show(options)}`;
  throw new TypeError(`${name} ${problem}; valid options: ${valid.join(", ")}`);
}

/** Refuses options that are not a plain object, or that have a key outside `valid`. */
export function checkOptions(name: string, options: unknown, valid: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null) refuseOptions(name, options, valid);
  let isEmpty = true;
  for (const key in options) {
    // On ten values, a call of `includes` costs as much as the statistic.
    let at = 0;
    while (at < valid.length && valid[at] !== key) at++;
    if (at === valid.length) refuseOptions(name, options, valid, key);
    isEmpty = false;
  }
  if (isEmpty && Symbol.iterator in options) refuseOptions(name, options, valid);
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

export function checkCount(name: string, count: number, atLeast: number, hint: string = ""): void {
  if (count >= atLeast) return;
  const noun = atLeast === 1 ? "value" : "values";
  throw new StatisticsError("TOO_FEW_VALUES", `${name} needs at least ${atLeast} ${noun}, got ${count}${hint}`);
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
