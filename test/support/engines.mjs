// Separate copies of the library, each of which sees its own WebAssembly.
import { expect, vi } from "vitest";
import { FUNCTIONS, outcome, withArrays } from "./calls.mjs";
import { judge } from "./judge.mjs";

const REAL = Object.getOwnPropertyDescriptor(globalThis, "WebAssembly");

/** Runs `action` with a stand-in for WebAssembly, or with none at all. */
export function withWebAssembly(standIn, action) {
  if (standIn) globalThis.WebAssembly = standIn;
  else delete globalThis.WebAssembly;
  try {
    return action();
  } finally {
    Object.defineProperty(globalThis, "WebAssembly", REAL);
  }
}

/** A copy that has run nothing yet. */
export function freshLibrary() {
  vi.resetModules();
  return import("../../src/index.ts");
}

export async function libraryWith(standIn) {
  const library = await freshLibrary();
  const wrapped = (name) => [name, (...args) => withWebAssembly(standIn, () => library[name](...args))];
  return Object.fromEntries(FUNCTIONS.map(wrapped));
}

/** As under a content security policy: WebAssembly is there, but compiling throws. */
export const forbidden = (onAttempt = () => {}) =>
  Object.create(WebAssembly, {
    Module: {
      value: class {
        constructor() {
          onAttempt();
          throw new WebAssembly.CompileError("Wasm code generation disallowed by embedder");
        }
      },
    },
  });

export const ENGINES = {
  "with WebAssembly": await freshLibrary(),
  "with WebAssembly missing": await libraryWith(undefined),
  "with WebAssembly forbidden": await libraryWith(forbidden()),
};

/** Expects a call on doubles to be right on every engine, from Arrays and from Float64Arrays. */
export function expectRightEverywhere(call) {
  const faultIn = judge(call);
  const typed = withArrays(call, (values) => Float64Array.from(values));
  for (const [engine, library] of Object.entries(ENGINES)) {
    expect(faultIn(outcome(library, call)), `Array, ${engine}`).toBeUndefined();
    expect(faultIn(outcome(library, typed)), `Float64Array, ${engine}`).toBeUndefined();
  }
}
