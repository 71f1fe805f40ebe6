import { describe, expect, test } from "vitest";
import * as fileEntry from "../../dist/file.js";
import * as library from "../../dist/index.js";
import * as nodeEntry from "../../dist/node.js";
import { EXPORTS } from "./exports.mjs";
import { read, withoutBlocks } from "./sources.mjs";

const namesOf = (items) => items.map(({ name }) => name);
const lacksText = ({ doc }) => !/^\s*[^@\s]/.test(doc);

describe.each([
  ["exactstats", library],
  ["exactstats/node", nodeEntry],
  ["exactstats/file", fileEntry],
])("%s", (entry, built) => {
  const exports = EXPORTS[entry];
  const members = exports.flatMap((owner) =>
    owner.members.map(({ name, doc }) => ({ name: `${owner.name}.${name}`, doc })),
  );

  test("has no export that these tests overlook", () => {
    expect(namesOf(exports)).toEqual(expect.arrayContaining(Object.keys(built)));
  });

  test("says what each export and each public member is", () => {
    expect(namesOf([...exports, ...members].filter(lacksText))).toEqual([]);
  });

  test("has each export in the reference", () => {
    const reference = withoutBlocks(read("docs/reference.md"));
    const isListed = (name) => new RegExp(`\`(new )?${name}[\`(<]`).test(reference);
    expect(namesOf(exports).filter((name) => !isListed(name))).toEqual([]);
  });

  test("has an example that shows a value for each export", () => {
    expect(namesOf(exports.filter(({ doc }) => !/@example[\s\S]*;\s*\/\/ /.test(doc)))).toEqual([]);
  });
});
