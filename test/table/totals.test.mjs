import { expect, test } from "vitest";
import { draws, someOf } from "../support/effort.mjs";
import { SEED } from "../support/properties.mjs";
import { Random, times } from "../support/random.mjs";
import { ask, csv } from "./support.mjs";

/** Rows are parted by `|`, and those that must be left out start with `!`. */
function tablesOf(text) {
  const rows = text.split("|");
  const header = `${times(rows[0].split(",").length, (i) => `c${i}`).join(",")}\n`;
  const kept = rows.filter((row) => row[0] !== "!");
  return [rows, kept].map((some) => `${header + some.join("\n").replaceAll("!", "")}\n`);
}

test.each(
  Object.entries({
    "any label": "A,110.5|B,220.3|C,329.5|!Portfolio,660.3",
    "another language": "a,10|b,20|c,30|!合計,60",
    "rounded parts": "a,0.4|b,0.4|c,1.4|!Total,2.3",
    "rates beside the sums": "a,120,5.5|b,237,7.5|c,400,1.5|!All,757,4.1",
    "amounts that cancel": "a,10|b,-4|c,-6|!Total,0",
    "a word among years": "2019,101|2020,202|2021,355|!2019 to 2021,658",
    "a total of rates among dates": "2024-01-13,5.1|2024-01-14,4.3|2024-01-15,9.9|!Total,4.9",
    "a total in the middle": "a,12341|b,50212|!World,90016|z,27463",
    "subtotals with no word": "!World,1269,118|!North,357,41|a,120,11|b,237,30|!South,912,77|c,400,20|d,312,50|e,200,7",
    "subtotals with no label": "N,a,12|N,b,23|!N,,35|S,c,40|S,d,31|!S,,71|!,,106",
    "subtotals that do not all add up":
      "a,12|b,23|!N Total,35|c,40|!S Total,40|d,5|e,:|f,9|!W Total,17|!Grand Total,92",
    "a group of one, in a pivot table":
      "!East,1553|Ann,1201|Bob,352|!North,77|Ed,77|!West,1310|Cy,899|Di,411|!Grand Total,2940",
    "a grand total of rates": "East,15.5|North,7.7|West,13.1|!Grand Total,12.9",
    "a total over the largest few": "!Total,15234,812|a,8000,400|b,4000,220|c,2000,120|d,700,41",
    "levels, one after the other": `!US,144228,88028|!East,70001,40003|!West,74227,48025|${times(8, (i) => `s${i},${18025 + i},${11000 + i}`).join("|")}|PR,300,200`,
    "hours and minutes": "a,7:30|b,8:15|c,6:45|!Total,22:30",
    "an invoice": "a,12|b,23|!Subtotal,35|Tax,7|!Total,42",
    "a category": "!2020,All,357|!2021,All,712|2020,M,120|2021,M,400|2020,F,237|2021,F,312",
    "a firm named Total, under a total": "Eni,30,7|Total,100,4|Shell,90,2|!Total,220,13",
    statistics: "a,12|b,23|c,7|!Min,7|!Max,23|!Mean,14",
    "statistics under numbered rows": "1,102.5|2,98.7|3,105.1|4,99.9|!Mean,101.55|!Spread,2.85|!Min,98.7|!Max,105.1",
    "extremes, each with its year": "2018,40.1|2019,38.2|2020,44.7|!Max,44.7|!,2020|!Min,38.2|!,2019",
    "a change under a total": "2018,401|2019,382|2020,447|!Total,1230|!Change,91.5",
    "totals with no number, beside a name": "1,Ann,30,12|2,Bob,28,7|3,Cy,15,1|!,Team Total,38,20|!,Rival Total,38,31",
    "a summary of laps": "1,312,141|2,617,152|3,767,158|!Summary,767,149",
    "a class's mean and extremes":
      "Ann,80,71|Bob,65,90|Cy,92,60|Di,77,85|!Class average,78.5,76.5|!Highest,92,90|!Lowest,65,60",
    "the year under its months": "Jan,8.1|Feb,8.4|Mar,11.3|!Year,15.2",
    "a rate under ranges of age": "0-14,3.1|15-64,8.4|65+,21.3|!Total,9.2",
    "shares that the total does not count": "Farms,120|Industry,450|of which cars,300|Services,900|!Total,1470",
    "a career, and each team's share of it":
      "2011,123,27|2012,559,182|2013,589,190|2014,602,173|2015,575,172|2016,549,173|!Career,2997,917|!LAA,1271,399|!NYY,1726,518",
    "a total that is split again in two ways":
      "a,1230,271|b,5591,1820|c,5892,1903|d,6020,1730|!Total,18733,5724|!Men,9000,2700|!Women,9733,3024|!Town,12001,4000|!Land,6732,1724",
    "a net income":
      "Sales,1200,1350|Fees,322,435|!Total income,1522,1785|Rent,240,250|Wages,755,841|!Total expenses,995,1091|!Net income,527,694",
    "a profit that is carried down, beside a rate":
      "Sales,12000,13500,12.5|Fees,3221,4352,35.1|!Total income,15221,17852,17.3|Goods,2400,2503,4.3|Freight,755,841,11.4|!Total cost,3155,3344,6.0|!Gross profit,12066,14508,20.2|Rent,4100,4207,2.6|Wages,5001,6100,22.0|!Total expenses,9101,10307,13.3|!Operating income,2965,4201,41.7|!Net income,2965,4201,41.7",
    "a group with no total, under one that has":
      "a,1230,271|b,5591,1820|c,5892,1903|!North,12713,3994|d,6020,1730|e,311,95",
    "a category that one row repeats":
      "!2020,All,357123|2020,M,357123|2020,F,0|!2021,All,712007|2021,M,400003|2021,F,312004",
    "cells with a unit": "a,12 kg|b,23 kg|!Total,35 kg",
    durations: "a,1:00:00|b,0:30:00|!Total,1:30:00",
  }),
)("totals are left out: %s", async (_, text) => {
  const [dressed, clean] = tablesOf(text);
  const [found, expected] = [await ask(dressed), await ask(clean, "--keep-totals")];
  expect(found.columns).toEqual(expected.columns);
  expect(found.said).toMatch(/warning: .*--keep-totals/);
  expect(found.said).not.toMatch(/invalid/);
  expect((await ask(dressed, "--keep-totals")).rows).toBe(text.split("|").length);
});

test.each(
  Object.entries({
    "a count": "a,1,10|b,2,20|c,3,30",
    "small numbers": "a,1|b,2|c,3|d,6",
    "powers of two": times(12, (i) => `s${i},${2 ** i}`).join("|"),
    "a share of one half": "a,50.0|b,23.4|c,16.6|d,10.0",
    "All as a value": "All,7|Men,12|Women,9|All,30|Men,4|Women,8",
    "a name that starts with All": "St Mary,120|St John,340|Trinity,95|All Saints,210",
    "a last row with no date": "2024-01-02,Ann,8|2024-01-03,Bob,21|2024-01-09,Cy,5|,Di,47",
    "a firm's name in a row with no date": "2024-01-02,Ann,8|2024-01-03,Bob,21|2024-01-09,Cy,5|,Max,47",
    "a lone remark": "mean of two runs,8.5|,21|,5|,47|,3",
    "a model": "Naive,5|ARIMA,3|ETS,4.2|Moving average,4.4",
    "a grade": "Above average,12|Poor,31|Below average,20",
    "a plan": "Weekly,3|Monthly,10|Annual,99",
    "one word in every row": "a,Total count,5|b,Total count,5|c,Total count,10|d,Total count,20",
    "a huge value twice": "a,1e23|b,0.1|c,0.3|d,1e23",
    "one sum of two, with no label": "a,111,5|b,222,6|c,444,7|,777,90",
  }),
)("a clean table is read whole, in silence: %s", async (_, text) => {
  expect(await ask(tablesOf(text)[0])).toMatchObject({ rows: text.split("|").length, said: "" });
});

test("a row that only may be a total is kept, with a note", async () => {
  for (const text of [
    "Eni,30,7|Shell,90,2|Total,100,4",
    "a,13|b,21|c,24|Net,58",
    "a,10,5|b,40,20|c,20,80|Geomean,20,20",
    "Chad,13.5|Peru,21.2|Fiji,44.9|OECD average,29.1",
    "a.js,91.5,80|b.js,62.5,50|c.js,100,75|All files,71.2,58.3",
    "All files,71.2,58.3|a.js,91.5,80|b.js,62.5,50|c.js,100,75",
    "a,91.5,80|b,62.5,50|c,100,75|total,71.2,58.3",
    "2024-01-02,Rent,-800|2024-01-03,Pay,2100|2024-01-09,Food,-55|2024-01-31,Closing balance,4711",
  ]) {
    expect(await ask(tablesOf(text)[0])).toMatchObject({
      rows: text.split("|").length,
      said: expect.stringMatching(/note: .*is kept/),
    });
  }
});

test.each([",Closing balance,4711", "Kontostand,,4711"])("the row %s under a statement is left out", async (row) => {
  const { last, said } = await ask(`date,text,amount\n2024-01-02,Rent,-800\n2024-01-03,Pay,2100\n${row}\n`);
  expect(last.sum).toBe(1300);
  expect(said).toMatch(/warning: .*4711.* is left out/);
});

test.each(["ensemble", "year"])("the setting %s stays among numbered ones", async (label) => {
  expect((await ask(`k,v\n1,0.51\n7,0.72\n30,0.83\n${label},0.9\n`)).rows).toBe(4);
});

test("the extremes under a long table are left out", async () => {
  const { rows, said } = await ask(`n,v\n${times(20_000, (i) => `${i},${5 + (i % 7)}\n`).join("")}Min,5\nMax,11\n`);
  expect([rows, said]).toEqual([20_000, expect.stringContaining("--keep-totals")]);
});

test("an opening balance gets a note, though the closing one counts it", async () => {
  const { said } = await ask(
    tablesOf("Opening balance,1000.10|Rent,-800|Pay,2100|Food,-55|Closing balance,2245.10")[0],
  );
  expect(said).toMatch(/line 2: the row "Opening balance" is labelled as a balance/);
});

function drawGroups(random) {
  const width = random.integer(1, 4);
  const row = (name) => [name, ...times(width, () => random.integer(100, 999_999))];
  return times(random.integer(2, 6), (g) => times(random.integer(3, 9), (i) => row(`item ${g}.${i}`)));
}

const headerOf = ([row]) => row.map((_, i) => `c${i}`);
const sumRow = (label, rows) => [
  label,
  ...rows[0].slice(1).map((_, i) => rows.reduce((sum, row) => sum + row[i + 1], 0)),
];
const inCents = (rows) => rows.map(([name, ...cents]) => [name, ...cents.map((value) => (value / 100).toFixed(2))]);
const rounded = (rows) => rows.map(([name, ...cents]) => [name, ...cents.map((value) => (value / 1000).toFixed(1))]);

test("a table dressed with totals gives the clean table's figures", async () => {
  for (let draw = 0; draw < draws(150); draw++) {
    const random = new Random(SEED, draw);
    const groups = drawGroups(random);
    const rows = groups.flat();
    const subtotal = random.pick([undefined, () => "Subtotal", (g) => `Total ${g}`, (g) => `Region ${g}`, () => ""]);
    const total = random.pick([
      "Total",
      "Grand total",
      "Gesamt",
      "All",
      "Everything",
      "",
      ...(subtotal ? [undefined] : []),
    ]);
    const isAbove = random.chance(0.3) && total !== "" && subtotal?.(0) !== "";
    const withSum = (label, parts, inner) =>
      label === undefined ? inner : isAbove ? [sumRow(label, parts), ...inner] : [...inner, sumRow(label, parts)];
    const dressed = withSum(
      total,
      rows,
      groups.flatMap((group, g) => withSum(subtotal?.(g), group, group)),
    );
    const spell = random.pick([(same) => same, inCents, rounded]);
    const [text, clean] = [dressed, rows].map((some) => csv([headerOf(rows), ...spell(some)]));
    const expected = await ask(clean);
    expect(expected, clean).toMatchObject({ rows: rows.length, said: "" });
    expect((await ask(text)).columns, text).toEqual(expected.columns);
  }
});

function longTable() {
  const random = new Random(SEED);
  return times(60_000, (i) => [`a long name for row ${i % 50}`, random.integer(1, 999), random.integer(-999, 9999)]);
}

const withSubtotals = (rows, size, label) =>
  times(rows.length / size, (g) => rows.slice(size * g, size * (g + 1))).flatMap((part, g) => [
    ...part,
    sumRow(label(g), part),
  ]);

test.each([
  ["a total at the foot", (rows) => [...rows, sumRow("Total", rows)]],
  ["sums with no label", (rows) => [...rows, sumRow("", rows)]],
  ["any label at the top", (rows) => [sumRow("World", rows), ...rows]],
  ["subtotals", (rows) => withSubtotals(rows, 3000, () => "Subtotal")],
])("a long table loses %s, whichever columns are chosen", async (_, dress) => {
  const rows = longTable();
  const [text, sum] = [csv([headerOf(rows), ...dress(rows)]), sumRow("", rows)[2]];
  for (const args of someOf([["-c", "c2"], [], ["-c", "c2", "--approximate"]])) {
    expect(await ask(text, ...args)).toMatchObject({ rows: rows.length, last: { sum } });
  }
});

test.each([
  ["Subtotal", () => "Subtotal"],
  ["any name", (g) => `Area ${g}`],
])("subtotals that are far apart are left out, or warned of in a stream: %s", async (_, label) => {
  const rows = longTable();
  const text = csv([headerOf(rows), ...withSubtotals(rows, 20_000, label)]);
  for (const args of someOf([["-c", "c2"], []]))
    expect(await ask(text, ...args)).toMatchObject({ rows: rows.length, last: { sum: sumRow("", rows)[2] } });
  expect((await ask(text, "--approximate")).said).toMatch(/warning: .*line 20002: this row is the sum/);
});

test("subtotals that neither the head nor the foot shows get a warning", async () => {
  const rows = longTable();
  const text = csv([headerOf(rows), ...withSubtotals(rows, 20_000, (g) => `Area ${g}`).slice(0, -1)]);
  for (const args of someOf([["-c", "c2"], []])) {
    const said = expect.stringMatching(/warning: .*line 20002: this row is the sum/);
    expect(await ask(text, ...args)).toMatchObject({ rows: 60_002, said });
  }
});
