// A value of a column, written as the column's cells are.
import { type Clock, showDuration } from "../../cells/duration.ts";
import type { Figure } from "../../summary/table-summary.ts";
import { formatFigure, formatWhole } from "./figure.ts";

/** All are enough for nanoseconds, up to a day. */
const DURATION_DIGITS = { usual: 5, all: 14 };

export interface Notation {
  clock?: Clock | undefined;
  digits?: number | undefined;
  /** How much the column's values differ. */
  spread?: number | undefined;
}

export function formatQuantity(figure: Figure, { clock, digits, spread }: Notation): string {
  return clock && typeof figure === "number"
    ? showDuration(figure, clock, digits ?? DURATION_DIGITS.usual)
    : formatFigure(figure, digits, spread);
}

export function formatExactly(value: number, clock: Clock | undefined): string {
  return clock ? showDuration(value, clock, DURATION_DIGITS.all) : formatWhole(value);
}
