// The scanner must read records just as the parser does, or leave them to it.
import { expect, test } from "vitest";
import { KIND_MASK, PLAIN } from "../../../src/cells/kinds.ts";
import { exactAt, textAt } from "../../../src/table/batch/values.ts";
import { draws } from "../../support/effort.mjs";
import { Random, times } from "../../support/random.mjs";
import { readJson } from "./json.mjs";

/** The parser reads this many records before the scanner gets any. */
const HEAD = 2048;
const FIRST = '{"a":1,"é":"x","at":{"x":1,"a key of more than sixteen bytes":2},"list":[]}';

const NUMBERS =
  "0 -0 7 1000 0.000001 007 -12 1.50 1.234 0.0000001 1E5 2e-3 1.5E+300 1e999 9007199254740993 0.1000000000000000000001 NaN -Infinity".split(
    " ",
  );
const LETTERS = [
  ..."ab 1.,-é€😀\u00a0\u2003\u3000",
  ...String.raw`\" \\ \/ \n \t \b \u00E9 \u20ac \ud83d\ude00 \u0020 2025-01-31 T08:30Z NA`.split(" "),
];
const UNUSUAL = ["e\u0301", "e\\u0301", "\u212b", "\\u0000", "\\u0022", "\\ud800", "\t"];

function writer(random, letters) {
  const space = () => (random.chance(0.1) ? random.pick([" ", "\t", "\n", "\r\n", "\r"]) : "");
  const list = (items) => items.map((item) => space() + item + space()).join(",") || space();
  const text = () => `"${times(random.integer(0, 5), () => random.pick(letters)).join("")}"`;
  const scalar = () => (random.chance(0.5) ? text() : random.pick([...NUMBERS, "true", "false", "null"]));
  const object = (members) => `{${list(members.map(([key, value]) => `${key}${space()}:${space()}${value}`))}}`;
  const array = (depth) =>
    `[${list(times(random.integer(0, 3), () => (depth && random.chance(0.3) ? nested(depth - 1) : scalar())))}]`;
  const nested = (depth) =>
    random.chance(0.5) ? array(depth) : object(times(random.integer(0, 2), () => [text(), array(depth)]));
  const some = (members) => object(random.shuffled(members).filter(() => random.chance(0.8)));
  return () =>
    some([
      ['"a"', scalar()],
      [random.pick(['"é"', '"\\u00e9"']), scalar()],
      [
        '"at"',
        random.chance(0.1)
          ? "null"
          : some([
              ['"x"', scalar()],
              ['"a key of more than sixteen bytes"', scalar()],
            ]),
      ],
      ['"list"', array(2)],
    ]);
}

function cellOf(cells, row) {
  const kind = (cells?.tags[row] ?? 0) & KIND_MASK;
  const { num, den } = kind >= PLAIN ? exactAt(cells, row) : {};
  return `${kind} ${textAt(cells, row)} ${den ? (num * 10n ** 40n) / den : ""}`;
}

const LAYOUTS = {
  lines: (records) => `${records.join("\n")}\n`,
  array: (records) => `[${records.join(",")}]`,
  wrapped: (records) => `{"data": [\n  ${records.join(",\n  ")}\n], "more": false}`,
};

async function outcome(text, options) {
  return readJson(text, { cellOf, ...options }).then(
    ({ names, rows, lines, notices, scanned }) => [
      { names, rows: rows.slice(HEAD).map(String), lines, notices },
      scanned,
    ],
    ({ message }) => [message],
  );
}

test.each(Object.keys(LAYOUTS))("usual records are all scanned, as %s", async (layout) => {
  const records = times(draws(10_000), writer(new Random(1), LETTERS)).with(9, "null");
  const text = LAYOUTS[layout]([...times(HEAD, () => FIRST.padStart(layout === "lines" ? 0 : 520)), ...records]);
  const [read, scanned] = await outcome(text);
  expect(read).toEqual((await outcome(text, { parsesAll: true }))[0]);
  expect(scanned).toBeGreaterThanOrEqual(records.length);
});

test("an unusual or damaged record is read, or refused, as the parser does it", async () => {
  const random = new Random(2);
  const head = `${FIRST}\n`.repeat(HEAD);
  for (let round = 0; round < draws(150); round++) {
    const characters = [...times(3, writer(random, [...LETTERS, random.pick(UNUSUAL)])).join("\n")];
    if (round % 3)
      characters.splice(
        random.integer(0, characters.length),
        random.integer(0, 2),
        random.pick(["", ...'{}[]",:\\e.-']),
      );
    const text = head + characters.join("");
    expect((await outcome(text))[0], characters.join("")).toEqual((await outcome(text, { parsesAll: true }))[0]);
  }
});

test("the batches do not depend on how far ahead the scanner works", async () => {
  const record = (i) =>
    `{"id":${i},"in":[{"id":0},{"id":1}],"text":"${"x".repeat(150)}"${i === 17_000 ? ',"late":1' : ""}}`;
  const text = LAYOUTS.array(times(30_000, record));
  const [one, many] = [await readJson(text, { columns: ["id"] }), await readJson(text, { columns: ["id"], depth: 6 })];
  expect(many.sizes).toEqual(one.sizes);
  expect(many.rows.join()).toBe(times(30_000, String).join());
});
