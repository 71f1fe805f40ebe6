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

/** `sign * sqrt(square)`, kept unevaluated so that it is rounded only once. */
export class Root<R> {
  readonly square: R;
  readonly sign: number;

  constructor(square: R, sign: number) {
    this.square = square;
    this.sign = sign;
  }
}

export function sqrt<R>(square: R, sign: number = 1): Root<R> {
  return new Root(square, sign);
}

/** What a formula gives. */
export type Outcome<R> = R | Root<R>;
