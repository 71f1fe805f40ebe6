// A bundler keeps a top-level value such as `new RegExp(...)` or `2 ** 32` even where nothing uses it, since making it
// might have an effect. None of the library's has one, so each is marked as pure.
import { transform } from "esbuild";

/** A declaration ends where the next line that is neither indented nor a closing bracket starts. */
const DECLARATION = /^var ([\w$]+) = (.*?);\n(?=[^\s)\]}])/gms;

/** The module's text, of which a bundler keeps only what a program uses. */
export async function withPureValues(module) {
  // Printed this way, each variable has a declaration of its own.
  const print = async (text) => (await transform(text, { format: "esm", treeShaking: true, target: "es2022" })).code;
  const unused = await print(`${module.replace(/^export \{.*/ms, "")}\nexport {};`);
  const kept = new Set([...`${unused}export`.matchAll(DECLARATION)].map(([, name]) => name));
  return (await print(module)).replace(DECLARATION, (declaration, name, value) =>
    kept.has(name) ? `var ${name} = /* @__PURE__ */ (() => (${value}))();\n` : declaration,
  );
}
