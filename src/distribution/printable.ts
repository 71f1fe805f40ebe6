function printable(): new () => object {
  return class {
    [Symbol.for("nodejs.util.inspect.custom")](): string {
      return this.toString();
    }
  };
}

/**
 * A base class whose instances `console.log` shows by their `toString`. A bundler keeps any class that has a
 * computed key, unless a pure call makes it.
 */
export const Printable: new () => object = /* @__PURE__ */ printable();
