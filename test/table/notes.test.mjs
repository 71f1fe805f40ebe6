// Cells as people type them, and what is said of them.
import { expect, test } from "vitest";
import { run } from "../cli/in-process.mjs";
import { draws } from "../support/effort.mjs";
import { SEED } from "../support/properties.mjs";
import { Random, times } from "../support/random.mjs";
import { ask, column } from "./support.mjs";

const padded = (value) => String(value).padStart(2, "0");
const MARKERS = ["", "NA", "n/a", "#N/A", "NaN", "NULL", "None", "-", "---", ".", "..", ":", ": c", "?", "***"];

/** Each spells a whole number, and has the column's unit. */
const DRESSES = {
  flags: [(n, i) => n + ["", " p", "*", " e", ""][i % 5]],
  "one unit": [(n) => `${n} kg`, "kg"],
  multiples: [(n, i) => [`${n / 1000}K`, `${n / 1e6}M`, n][i % 3]],
  sizes: [(n, i) => [`${n / 1024} KiB`, `${n / 1000} kB`, `${n} B`][i % 3], "B"],
  clocks: [(n) => `${Math.floor(n / 3600)}:${padded(Math.floor(n / 60) % 60)}:${padded(n % 60)}`, "s"],
  "units of time": [(n, i) => [`${Math.floor(n / 60)}m ${n % 60}s`, `${n}000ms`, `PT${n}S`][i % 3], "s"],
};

test.each(Object.keys(DRESSES))("numbers dressed in %s give the plain numbers' figures", async (name) => {
  const [dress, unit] = DRESSES[name];
  for (let draw = 0; draw < draws(40); draw++) {
    const random = new Random(SEED, draw);
    const numbers = times(random.pick([5, 40, 1500]), (i) =>
      i > 3 && random.chance(0.1) ? "" : random.integer(1, 999_999),
    );
    const cells = numbers.map((n, i) => (n === "" ? random.pick(MARKERS) : dress(n, i)));
    const args = random.pick([[], ["--approximate"], ["--where", "v>500000"]]);
    const [dressed, clean] = [await ask(column(...cells), ...args), await ask(column(...numbers), ...args)];
    expect(dressed.last, cells.slice(0, 40).join()).toEqual({ ...clean.last, unit });
    expect(dressed.said).not.toMatch(/warning/);
  }
});

const READINGS = [12.1, 13.4, 11.8, 12.9, 14.2, 12.2];

/** The cells, the column as it is read, the note, and the column with the note's first flag. */
test.each([
  [["10.5 p", 20], { sum: 30.5 }, /a flag .* "10.5 p" is 10.5/, { type: "text" }],
  [["1.2K", "3M"], { sum: 3_001_200 }, /"1.2K" is 1200/, { type: "text" }],
  [["5 kg", "6 kg", 7], { sum: 18, unit: "kg" }, /no unit counts as kg/, { type: "text" }],
  [["4:30", "5:30"], { type: "text" }, /"4:30" reads two ways/, { sum: 36_000, unit: "s" }],
  [["4:30", "1:05:30"], { sum: 4200 }, /"4:30" is 270/, { sum: 20_130 }],
  [["2-3-11", "4-5-12"], { type: "text" }, /may be codes/, { type: "date", min: "2011-02-03" }],
  [["2009-10", "2010-11"], { type: "text" }, /may be codes/, { type: "date", min: "2009-10" }],
  [["1,2", 3, "2,4", 1], { sum: 7.6 }, /lists of choices/, { type: "text" }],
  [[...READINGS, -999], { min: -999 }, /has -999, far/, { min: 11.8, missing: 1 }],
  [[...READINGS, -9.99, 9999], { count: 8 }, /has -9.99 and 9999/, { min: 11.8 }],
  [[0, 4000, 9000, -999], { min: -999 }, /has -999/, { min: 0 }],
  [["male", "NA", "female"], { count: 3 }, /"NA" counts as a value/, { count: 2, missing: 1 }],
])("%j get a note whose flag does what it says", async (cells, read, note, changed) => {
  const first = await ask(column(...cells));
  expect(first).toMatchObject({ last: read, said: expect.stringMatching(note) });
  const flag = /(--(?:type|missing))[ =](\S+)/.exec(first.said);
  expect((await ask(column(...cells), `${flag[1]}=${flag[2]}`)).last).toMatchObject(changed);
});

test.each([
  [["12A", "3B", "7K"], "text"],
  [["1,2", 3, "1,3,4", ...times(9, () => "2,4")], "text"],
  [["1.2.3", ...times(10, (i) => `1.${i}`)], "text"],
  [["2-3-11", "17-45-12"], "text"],
  [["1998-99", "2000-01", "2001-02"], "text"],
  [["NA", "EU", "SA"], "text"],
  [["None", "Mild", "Severe"], "text"],
  [["2-3-11", "13-03-11"], "date"],
  [["1:23:45", "0:00:02"], "number"],
  [[120, 999, 640, 310], "number"],
  [[-99, -50, 20, 130], "number"],
  [[1.5, 2.5, 9.99], "number"],
])("%j are read as %s in silence", async (cells, type) => {
  expect(await ask(column(...cells))).toMatchObject({ last: { type }, said: "" });
});

test("a stray among units is the one that is quoted", async () => {
  const { last, said } = await ask(column(...times(20, (i) => `${i} kg`), "3 lb", "soon"));
  expect(last).toMatchObject({ count: 20, invalid: 2 });
  expect(said).toMatch(/line 22: "3 lb" .* 2 such cells/);
});

test("times of day are seconds, with a note that gives them back as text", async () => {
  const text = column("09:30:15", "13:00:00");
  expect((await ask(text)).said).toMatch(/after midnight, so "09:30:15" is 34215; --type v=text/);
  expect(await ask(text, "--type", "v=text")).toMatchObject({ last: { type: "text" }, said: "" });
});

test("mixed units are text, with a note", async () => {
  expect((await ask(column("3 kg", "4 g"))).said).toMatch(/mixes the units "kg", "g"/);
});

test("doubts are told for every question, and once", async () => {
  const numbers = column(...READINGS, -999, -999);
  for (const args of [["--approximate"], ["-g", "id"], ["-s", "mean"], ["histogram", "-c", "v"], ["correlate"]]) {
    expect((await ask(numbers, ...args)).said.match(/--missing=-999/g), args.join()).toHaveLength(1);
  }
  const words = column("New York", "new  york", "Oslo");
  for (const args of [[], ["--approximate"], ["-g", "v"], ["count", "-c", "v"]]) {
    expect((await ask(words, ...args)).said.match(/"New York" and "new {2}york"/g), args.join()).toHaveLength(1);
  }
});

test("an error names --type only where it would give values", async () => {
  const refusal = async (...cells) => (await run(["histogram", "-c", "v"], { input: column(...cells) })).stderr;
  expect(await refusal("2024-01-01", "2024-01-02")).toMatch(/is a date column, not numbers\n/);
  expect(await refusal("007", "008")).toContain("--type v=number");
});

test("a duration is a key as it was typed", async () => {
  const { counts } = await ask(column("12:30:45", "NA", "12:30:45"), "count", "-c", "v");
  expect(counts.map(({ key, count }) => [key.v, count])).toEqual([
    ["12:30:45", 2],
    [null, 1],
  ]);
});

test("currencies that are mixed among multiples get a warning, and no unit", async () => {
  const { last, said } = await ask(column("$1.2M", "€3.5M"));
  expect(last.unit).toBeUndefined();
  expect(said).toMatch(/warning: .*mixes the units "\$", "€"/);
});

test("months beside quarters get a warning, and either alone gets none", async () => {
  const [months, quarters] = [times(6, (i) => `2020M0${i + 1}`), ["2020 Q1", "2020 Q2"]];
  expect((await ask(column(...quarters, ...months))).said).toMatch(/warning: .*both months and quarters/);
  for (const cells of [months, quarters]) expect((await ask(column(...cells))).said).toBe("");
});
