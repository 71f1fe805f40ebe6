// Separate copies of the library, each of which sees its own WebAssembly.

import { expect } from "vitest";
import { outcome, withArrays } from "./calls.mjs";
import { IS_FULL } from "./effort.mjs";
import { judge } from "./judge.mjs";
import { engineOf, forbidden } from "./web-assembly.mjs";

let copies = 0;

/** A copy of the built library that has run nothing yet. */
export const freshLibrary = () => import(new URL(`../../dist/index.js?copy=${copies++}`, import.meta.url));

/** Each takes an action, and runs it on its copy. */
export const ENGINES = {
  "with WebAssembly": engineOf(await freshLibrary(), WebAssembly),
  "with WebAssembly missing": engineOf(await freshLibrary(), undefined),
  // This one ends in the same twins as the one before.
  ...(IS_FULL && { "with WebAssembly forbidden": engineOf(await freshLibrary(), forbidden()) }),
};

/** Expects a call on doubles to be right on every engine, from Arrays and from Float64Arrays. */
export function expectRightEverywhere(call) {
  const faultIn = judge(call);
  const typed = withArrays(call, (values) => Float64Array.from(values));
  for (const [label, engine] of Object.entries(ENGINES)) {
    expect(faultIn(engine((library) => outcome(library, call))), `Array, ${label}`).toBeUndefined();
    expect(faultIn(engine((library) => outcome(library, typed))), `Float64Array, ${label}`).toBeUndefined();
  }
}
