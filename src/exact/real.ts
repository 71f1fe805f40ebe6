import type { Root } from "./root.ts";

/**
 * The arithmetic that formulas are written in. `Rational` does it exactly and `Ball` does it quickly with an error
 * bound, so one formula serves the fast pass and the exact one.
 */
export interface Real<R> {
  plus(other: R | number): R;
  minus(other: R | number): R;
  times(other: R | number): R;
  over(other: R | number): R;
  /** -1, 0 or 1; NaN where the sign is not known or the value is not a number. */
  sign(): number;
  isFinite(): boolean;
}

/** What a formula gives. */
export type Outcome<R> = R | Root<R>;

export function isRoot<R extends object>(outcome: Outcome<R>): outcome is Root<R> {
  return "square" in outcome;
}
