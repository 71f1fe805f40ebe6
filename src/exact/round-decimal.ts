import { decimal, type Rational } from "./rational.ts";
import type { Outcome } from "./real.ts";
import { roughLog2, scaledFloor, special } from "./round.ts";

/**
 * A numeral that rounds as the outcome does, to `digits` significant digits in any rounding mode: it has more digits
 * than that, and a last one that is not zero if anything was cut off.
 */
export function toNumeral(outcome: Outcome<Rational>, digits: number): string {
  const unusual = special(outcome);
  if (unusual !== undefined) return String(unusual);
  const places = digits + 3 - Math.floor(roughLog2(outcome) * Math.LOG10E * Math.LN2);
  const [kept, inexact] = scaledFloor(outcome, decimal(1n, places));
  return `${outcome.sign() < 0 ? "-" : ""}${kept}${+inexact}e${-places - 1}`;
}
