// docs/from-python.md, held against both languages.
import { readFileSync } from "node:fs";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { attempt } from "../support/calls.mjs";
import { python } from "../support/python.mjs";

const PAGE = readFileSync(new URL("../../docs/from-python.md", import.meta.url), "utf8");
const [NAMES, DIFFERENCES] = ["## Names", "## Where we differ"].map(
  (heading) => PAGE.split(heading)[1].split("\n## ")[0],
);
const rowsOf = (section) => section.match(/^\| `.*/gm).map((row) => row.slice(2, -2).split(" | "));

test("maps every public name of the module and of NormalDist to one of ours", () => {
  const rows = rowsOf(NAMES);
  const members = python("[name for name in dir(NormalDist) if name[0] != '_']");
  for (const name of [...python("statistics.__all__"), ...members]) {
    const ours = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    const [, mapped] =
      rows.find(([theirs]) => new RegExp(`${members.includes(name) ? "[`.]" : "`"}${name}\\b`).test(theirs)) ?? [];
    expect(mapped, name).toMatch(new RegExp(`\\b${ours}\\b|^the same$`));
    const owners = members.includes(name) ? [library.NormalDist, new library.NormalDist()] : [library];
    expect(
      owners.some((owner) => ours in owner),
      ours,
    ).toBe(true);
  }
});

test.each(rowsOf(DIFFERENCES).map((cells) => cells.map((cell) => cell.slice(1, -1))))(
  "%s gives %s, and %s gives %s",
  (theirs, theirResult, ours, ourResult) => {
    const found = python(`repr(${theirs})`);
    expect(found.raises ?? found).toBe(theirResult);
    const scope = { ...library, Fraction };
    const result = attempt(() => new Function(...Object.keys(scope), `return ${ours}`)(...Object.values(scope)));
    expect(result instanceof Error ? result.name : String(result)).toBe(ourResult);
  },
);
