import { checkNumber, show } from "../input/checks.ts";

/** A point at which a function is taken. As in `Math`, NaN gives NaN. */
export function checkPoint(name: string, x: unknown): void {
  if (typeof x !== "number") throw new TypeError(`${name}: x must be a number, got ${show(x)}`);
}

export function checkFinite(name: string, argument: string, value: unknown): number {
  return checkNumber(name, argument, value, "a finite number", Number.isFinite);
}
