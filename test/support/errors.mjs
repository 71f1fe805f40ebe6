import { expect } from "vitest";

/** Expects a TypeError where `kind` is that class, and otherwise a StatisticsError with the code `kind`. */
export function expectError(action, kind, ...parts) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown, "the error").toBeInstanceOf(kind === TypeError ? TypeError : RangeError);
  if (kind !== TypeError) expect([thrown.name, thrown.code]).toEqual(["StatisticsError", kind]);
  for (const part of parts) expect(thrown.message).toMatch(part);
}
