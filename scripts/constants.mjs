// esbuild declares a bundle's top-level names with `var` and `function`. Those could be assigned to, so an engine loads and
// checks one at each use, even of a function that it has inlined. With `const` it builds the value into the code.
import { transform } from "esbuild";

const FUNCTION = /^((?:async )?function\*?) ([\w$]+)(\(.*?^\})\n/gms;
const VARIABLE = /^var ([\w$]+) =/gm;

/** The text of a module that has one declaration for each variable, with `const` for all that are never assigned to. */
export async function withConstants(module) {
  const declare = (isConstant) => module.replace(VARIABLE, (all, name) => (isConstant(name) ? `const ${name} =` : all));
  const { warnings } = await transform(
    declare(() => true),
    { logOverride: { "assign-to-constant": "warning" } },
  );
  const assigned = new Set(warnings.map(({ text }) => text.match(/"([\w$]+)"/)[1]));
  // They move to the top, since a function can be called before its declaration.
  let functions = "";
  const rest = declare((name) => !assigned.has(name)).replace(FUNCTION, (_, kind, name, definition) => {
    functions += `const ${name} = ${kind} ${definition};\n`;
    return "";
  });
  return functions + rest;
}
