// The caller's own missing markers. A number among them matches by value.

import { COMMA, EMPTY, KIND_BITS, KIND_MASK, LONG_INTEGER, PLAIN, POINT_OR_THOUSANDS } from "../../cells/kinds.ts";
import { type DecimalMark, nearest, readNumber, shiftUnder } from "../../cells/number.ts";
import type { RawCells } from "./engine.ts";

/** The values of the markers that are numbers. One too long for a double matches by its spelling alone. */
export function missingValues(tokens: readonly string[], decimal: DecimalMark | undefined): number[] {
  return tokens.flatMap((token) => {
    const numeral = readNumber(token);
    if (!numeral || numeral.kind < PLAIN || numeral.integer) return [];
    const shift = shiftUnder(numeral.kind, numeral.kind === COMMA ? "," : (decimal ?? ".")) || 0;
    return [nearest(numeral.value, numeral.exponent + shift)];
  });
}

/**
 * Empties the cells whose number is missing. The value of a cell like `1.234` is not known until the decimal mark is,
 * so here it matches by spelling, and by value when the column's numbers are gathered.
 */
export function dropMissing(raw: RawCells, tokens: readonly string[], decimal: DecimalMark | undefined): void {
  const missing = missingValues(tokens, decimal);
  const { tags, values, counts, sums } = raw;
  for (let row = 0; missing.length > 0 && row < tags.length; row++) {
    const [kind, exponent] = [tags[row] & KIND_MASK, tags[row] >> KIND_BITS];
    if (kind < PLAIN || exponent === LONG_INTEGER) continue;
    const value = nearest(values[row], exponent);
    const isUnsure = kind >= POINT_OR_THOUSANDS;
    if (!missing.includes(value) && !(isUnsure && missing.includes(nearest(values[row], exponent + 3)))) continue;
    if (isUnsure && !tokens.includes(raw.textAt(row))) continue;
    tags[row] = EMPTY;
    counts[kind]--;
    sums[kind] -= value;
  }
}
