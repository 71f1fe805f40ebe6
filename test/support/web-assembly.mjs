// Stand-ins for the WebAssembly of other engines.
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

/** Gives a function that runs an action on this copy of the library, which never sees another WebAssembly. */
export const engineOf = (library, standIn) => (action) =>
  standIn === globalThis.WebAssembly ? action(library) : withWebAssembly(standIn, () => action(library));
