// The caller's own missing markers. A number among them matches by value.

import { COMMA, EMPTY, KIND_MASK, PLAIN, POINT_OR_THOUSANDS } from "../../cells/kinds.ts";
import { type DecimalMark, readNumber, shiftUnder } from "../../cells/number.ts";
import { exactDecimal } from "../../cells/split-decimal.ts";
import type { Rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import type { Values } from "./batch.ts";
import type { RawCells } from "./raw-cells.ts";
import type { Field } from "./source.ts";
import { exactAt, nearestAt } from "./values.ts";

/** The markers that are numbers. */
export class MissingValues {
  readonly #exact: Rational[];
  readonly #doubles: number[];

  constructor(tokens: readonly string[], decimal: DecimalMark | undefined) {
    this.#exact = tokens.flatMap((token) => {
      const numeral = readNumber(token);
      if (!numeral || numeral.kind < PLAIN) return [];
      return exactDecimal(numeral, shiftUnder(numeral.kind, numeral.kind === COMMA ? "," : (decimal ?? ".")) || 0);
    });
    this.#doubles = this.#exact.map((value) => toDouble(value));
  }

  get isEmpty(): boolean {
    return this.#exact.length === 0;
  }

  has(value: Rational): boolean {
    return this.#exact.some((known) => known.overflow() === value.overflow() && known.compare(value) === 0);
  }

  hasAt(cells: Values, row: number, shift: number): boolean {
    return this.#doubles.includes(nearestAt(cells, row, shift)) && this.has(exactAt(cells, row, shift));
  }
}

/**
 * Empties the cells whose number is missing. The value of a cell like `1.234` is not known until the decimal mark is,
 * so here it matches by spelling, and by value once its column is judged.
 */
export function dropMissing(raw: RawCells, { missing: tokens, decimal }: Field): void {
  const missing = new MissingValues(tokens, decimal);
  const { tags, counts, sums } = raw;
  for (let row = 0; !missing.isEmpty && row < tags.length; row++) {
    const kind = tags[row] & KIND_MASK;
    const isUnsure = kind >= POINT_OR_THOUSANDS;
    if (kind < PLAIN || !(missing.hasAt(raw, row, 0) || (isUnsure && missing.hasAt(raw, row, 3)))) continue;
    if (isUnsure && !tokens.includes(raw.textAt(row))) continue;
    counts[kind]--;
    sums[kind] -= nearestAt(raw, row);
    tags[row] = EMPTY;
  }
}
