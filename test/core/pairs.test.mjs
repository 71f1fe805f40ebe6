// Two variables from one list of records, with weights, and a line's standard errors.
import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { correlation, covariance, linearRegression } from "../../src/index.ts";
import { expectError } from "../support/errors.mjs";
import { times } from "../support/random.mjs";

const ERRORS = { errors: true };
const [X, Y] = [
  [1, 2, 3, 4, 5],
  [2, 4, 5, 4, 8],
];
const ROWS = X.map((x, i) => ({ x, y: Y[i], w: i + 1 }));
const repeated = (values) => values.flatMap((value, i) => times(i + 1, () => value));

test("a line's errors are those of the textbook", () => {
  expect(linearRegression(X, Y, ERRORS)).toEqual({
    slope: 1.2,
    intercept: 1,
    rSquared: 0.75,
    slopeError: 0.4,
    interceptError: 1.3266499161421599,
    residualStdev: 1.2649110640673518,
  });
});

test("through the origin they have the 15 digits that NIST certifies for NoInt1", () => {
  const x = times(11, (i) => 60 + i);
  const line = linearRegression(
    x,
    x.map((value) => value + 70),
    { ...ERRORS, proportional: true },
  );
  const digits = [line.slope, line.slopeError, line.residualStdev].map((value) => Number(value.toPrecision(15)));
  expect([...digits, line.interceptError]).toEqual([2.07438016528926, 0.0165289256198347, 3.56753034006338, 0]);
});

test("a perfect fit has errors of exactly 0", () => {
  expect(linearRegression([1, 2, 4], [0.5, 1, 2], ERRORS)).toMatchObject({ slopeError: 0, residualStdev: 0 });
});

test("the errors need a degree of freedom", () => {
  expectError(() => linearRegression([1, 2], [3, 5], ERRORS), "TOO_FEW_VALUES", "at least 3");
  expectError(() => linearRegression(X, Y, { ...ERRORS, weights: [1, 0.5, 0.5, 0, 0] }), "TOO_FEW_VALUES", "above 2");
  expect(linearRegression([1, 2], [3, 5], { ...ERRORS, weights: [2, 1] }).residualStdev).toBe(0);
});

test("the errors are roots: a number for Fractions, and a Decimal for Decimals", () => {
  const lineOf = (Class) =>
    linearRegression(
      X.map((x) => new Class(x)),
      Y,
      ERRORS,
    );
  expect([lineOf(Fraction).slope.toFraction(), lineOf(Fraction).slopeError]).toEqual(["6/5", 0.4]);
  expect(String(lineOf(Decimal).residualStdev)).toBe(String(new Decimal("1.6").sqrt()));
});

test.each([covariance, correlation, linearRegression])(
  "%o takes records, and weights that repeat them",
  (statistic) => {
    expect(statistic(ROWS, { x: "x", y: (row) => row.y })).toEqual(statistic(X, Y));
    const expected = statistic(repeated(X), repeated(Y));
    expect(statistic(ROWS, { x: "x", y: "y", weights: "w" })).toEqual(expected);
    expect(statistic([...X, 9, NaN], [...Y, 9, 1], { weights: [...X, 0, 3], missing: "skip" })).toEqual(expected);
    expect(statistic(ROWS, ROWS, { value: ["x", "y"], weights: "w" })).toEqual(expected);
  },
);

test("a call that mixes the two ways, or gives half of one, is refused", () => {
  expectError(() => covariance(ROWS, { x: "x" }), TypeError, "y must be a key or a function");
  expectError(() => covariance(ROWS, { x: "x", y: "y", value: "w" }), TypeError, '"value"', "valid options: x, y");
  expectError(() => covariance(X, Y, { x: "x" }), TypeError, 'no option "x"');
  expectError(() => correlation(X, Y, { method: "ranked", weights: X }), TypeError, "no weights");
  expectError(() => correlation(X, Y, { weights: [1, 2] }), "LENGTH_MISMATCH", "5 and 2");
});
