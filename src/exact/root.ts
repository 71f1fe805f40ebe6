import { remainder } from "../kernel/error-free.ts";
import { type Ball, ball, certify, UNDERFLOW } from "./ball.ts";
import { integerSqrt } from "./integer.ts";
import type { Rational } from "./rational.ts";
import { roughLog2, scaledFloor, special } from "./round.ts";

function squareRoot(square: Ball): Ball {
  if (square.sign() !== 1) return ball(square.sign() === 0 ? 0 : NaN);
  const { high, low, radius } = square;
  const guess = Math.sqrt(high);
  // What the rounded root leaves of `high` is a double, but for underflow.
  const step = (remainder(high, guess, guess) + low) / (2 * guess);
  const slack = (radius + UNDERFLOW) / (2 * guess) + Number.EPSILON * Math.abs(step);
  // One step of Newton's method overshoots by at most 2 step² / guess.
  const longest = Math.abs(step) + slack;
  return ball(guess, step, slack + 2 * longest * (longest / guess) + UNDERFLOW);
}

/**
 * `sign * sqrt(square)`, kept unevaluated so that it is rounded only once. It brings its own steps of rounding, so
 * that a bundle with no root in it leaves them out.
 */
export class Root<R> {
  readonly square: R;
  readonly #sign: number;

  constructor(square: R, sign: number) {
    this.square = square;
    this.#sign = sign;
  }

  sign(): number {
    return this.#sign;
  }

  certify(this: Root<Ball>): number {
    return this.#sign * certify(squareRoot(this.square)) + 0;
  }

  special(this: Root<Rational>): number | undefined {
    const square = special(this.square);
    return square && this.#sign * Math.sqrt(square);
  }

  roughLog2(this: Root<Rational>): number {
    return roughLog2(this.square) >> 1;
  }

  scaledFloor(this: Root<Rational>, scale: Rational): [floor: bigint, inexact: boolean] {
    const [square, inexact] = scaledFloor(this.square, scale.times(scale));
    const floor = integerSqrt(square);
    return [floor, inexact || floor * floor !== square];
  }
}

export function sqrt<R>(square: R, sign: number = 1): Root<R> {
  return new Root(square, sign);
}
