// The exports of the package's entries, as the source declares them.
import { posix } from "node:path";
import { parse } from "./claims.mjs";
import { read } from "./sources.mjs";

function docBefore(source, { start }) {
  return /\/\*\*((?:(?!\/\*\*|\*\/)[\s\S])*)\*\/\s*$/.exec(source.slice(0, start))?.[1].replace(/^\s*\*/gm, "") ?? "";
}

function membersOf(source, declaration) {
  if (declaration.type !== "ClassDeclaration") return [];
  // A constructor without a comment shows that of its class.
  return declaration.body.body
    .filter(
      ({ key, kind, accessibility }) => key.type !== "PrivateIdentifier" && kind !== "constructor" && !accessibility,
    )
    .map((member) => ({ name: member.key.name, doc: docBefore(source, member) }));
}

/** Each has its `name`, `doc` comment and public `members`. An overloaded function's comment is that of the first. */
function exportsOf(path) {
  const source = read(path);
  const found = parse(source).body.flatMap((node) => {
    if (node.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers } = node;
    if (declaration) {
      const { name } = declaration.id ?? declaration.declarations[0].id;
      return [{ name, doc: docBefore(source, node), members: membersOf(source, declaration) }];
    }
    const there = node.source ? exportsOf(posix.join(posix.dirname(path), node.source.value)) : [];
    return specifiers.map(({ local, exported }) => ({
      ...there.find(({ name }) => name === local.name),
      name: exported.name,
    }));
  });
  return found.filter(({ name }, index) => found.findIndex((other) => other.name === name) === index);
}

export const EXPORTS = {
  exactstats: exportsOf("src/index.ts"),
  "exactstats/node": exportsOf("src/node/index.ts"),
  "exactstats/file": exportsOf("src/file/index.ts"),
};
