import { expect, test } from "vitest";
import { flagsAsOptions } from "../../src/file/flags.ts";

test.each([
  ["--group-by a column with fewer values", "`groupBy` a column with fewer values"],
  ["--skip 3 --no-header reads it as data", "`skip: 3` `header: false` reads it as data"],
  ["--skip N changes this; --header too", "`skip: N` changes this; `header: true` too"],
  ['with --decimal "," or --delimiter ";" it is', 'with `decimal: ","` or `delimiter: ";"` it is'],
  ["with --delimiter , it is several", 'with `delimiter: ","` it is several'],
  ["with --delimiter ; it is several", 'with `delimiter: ";"` it is several'],
  ["choose fewer --columns, or --keep-totals.", "choose fewer `columns`, or `keepTotals`."],
  ["--date-order day-first changes this", '`dateOrder: "day-first"` changes this'],
  ["--missing=-9.99, or --missing NA", '`missing: -9.99`, or `missing: "NA"`'],
  ["--type lap=m:ss.", '`types: { "lap": "m:ss" }`.'],
  [`--type 'a b=text' or --type "a b=date"`, '`types: { "a b": "text" }` or `types: { "a b": "date" }`'],
  [`--type "Al's a=b=h:mm"`, `\`types: { "Al's a=b": "h:mm" }\``],
  ["a different --type for it", "a different `types` for it"],
  ["(an error under --strict)", "(an error under `strict`)"],
  ["full (--max-old-space-size)", "full (`--max-old-space-size`)"],
])("%s", (message, expected) => expect(flagsAsOptions(message, [])).toBe(expected));

test("the user's own text stays as it is", () => {
  const name = 'runs/a --skip "1.csv';
  expect(flagsAsOptions(`${name}: the cell "say \\"--strict\\"" in a--b; use --strict`, [name])).toBe(
    `${name}: the cell "say \\"--strict\\"" in a--b; use \`strict\``,
  );
});
