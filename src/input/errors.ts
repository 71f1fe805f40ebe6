/**
 * Why a {@link StatisticsError} was thrown. Codes are stable; messages may be reworded.
 *
 * @example
 * try {
 *   mean([]);
 * } catch (error) {
 *   (error as StatisticsError).code; // "TOO_FEW_VALUES"
 * }
 */
export type StatisticsErrorCode =
  | "TOO_FEW_VALUES"
  | "MISSING_VALUE"
  | "OUT_OF_DOMAIN"
  | "CONSTANT_DATA"
  | "LENGTH_MISMATCH"
  | "BAD_WEIGHTS"
  | "BAD_STATE";

/**
 * Too little data, or a value outside a statistic's domain. A value of the wrong type is a `TypeError` instead.
 *
 * @example
 * variance([1]); // throws StatisticsError: variance needs at least 2 values, got 1
 */
export class StatisticsError extends RangeError {
  /** The class's name, which a minifier leaves as it is. */
  override readonly name: "StatisticsError" = "StatisticsError";
  /** The cause, for a program to test. Codes are stable; messages may be reworded. */
  readonly code: StatisticsErrorCode;

  constructor(code: StatisticsErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
