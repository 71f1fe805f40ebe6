// The ten questions that open the manual. Each answer is checked against the file's own rows, in whole cents.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, json, ORDERS, output } from "./in-process.mjs";
import { MANUAL, wordsOf } from "./manual.mjs";

const [header, ...lines] = readFileSync(ORDERS, "utf8").trimEnd().split("\n");
const ROWS = lines.map((line) => {
  const [date, region, product, items, price, total] = line.split(",");
  return {
    line,
    month: date.slice(0, 7),
    region,
    product,
    items: Number(items),
    price: Number(price),
    total: Number(total),
  };
});

const cents = (rows) => rows.reduce((sum, { total }) => sum + Math.round(total * 100), 0);
const sales = (rows) => cents(rows) / 100;
const inMonth = (month) => ROWS.filter((row) => row.month === month);
const grouped = (keyOf) => [...new Set(ROWS.map(keyOf))].map((key) => [key, ROWS.filter((row) => keyOf(row) === key)]);
const sums = ({ groups }) => groups.map(({ key, columns }) => [Object.values(key)[0], columns[0].sum]);
const bands = (name, width) => grouped((row) => Math.floor(row[name] / width) * width).sort(([a], [b]) => a - b);

/** For each question: the part of the JSON that answers it, and the right answer. */
const ANSWERS = [
  [({ rows }) => rows, ROWS.length],
  [({ columns }) => columns[0].sum, sales(ROWS.filter(({ region, total }) => region === "north" && total >= 50))],
  [sums, grouped(({ month }) => month).map(([month, rows]) => [month, sales(rows)])],
  [
    sums,
    grouped(({ product }) => product)
      .map(([product, rows]) => [product, sales(rows)])
      .sort((a, b) => b[1] - a[1])
      .slice(0, 3),
  ],
  [
    ({ groups }) => groups.map(({ key, rows }) => [key["total:50"], rows]),
    bands("total", 50).map(([edge, rows]) => [edge, rows.length]),
  ],
  [({ columns }) => columns[0].mean, cents(ROWS) / (100 * ROWS.reduce((sum, { items }) => sum + items, 0))],
  [
    sums,
    [
      ["may.csv", sales(inMonth("2025-05"))],
      ["june.csv", sales(inMonth("2025-06"))],
    ],
  ],
  [
    ({ counts }) => Object.fromEntries(counts.map(({ key, count }) => [`${key.region} ${key.product}`, count])),
    Object.fromEntries(grouped((row) => `${row.region} ${row.product}`).map(([pair, rows]) => [pair, rows.length])),
  ],
  [
    ({ edges, counts }) => counts.map((count, at) => [edges[at], count]),
    bands("price", 5).map(([edge, rows]) => [edge, rows.length]),
  ],
  // The quartiles are 16.2 and 46.85.
  [({ outliers }) => outliers.map(({ line }) => line), ROWS.flatMap(({ total }, at) => (total > 92.825 ? at + 2 : []))],
];

const QUESTIONS = [...MANUAL.matchAll(/^\| (.*\?) \| `exactstats (.*)` \|$/gm)].map(([, question, line], at) => [
  question,
  line,
  at,
]);

test("the manual has ten questions", () => expect(QUESTIONS).toHaveLength(10));

test.each(QUESTIONS)("%s", async (_, line, at) => {
  const fileOf = (rows) => [header, ...rows.map((row) => row.line), ""].join("\n");
  const cwd = folderWith({
    "orders.csv": fileOf(ROWS),
    "may.csv": fileOf(inMonth("2025-05")),
    "june.csv": fileOf(inMonth("2025-06")),
  });
  const [partOf, answer] = ANSWERS[at];
  expect(partOf(await json(wordsOf(line), { cwd }))).toEqual(answer);
  expect(await output(wordsOf(line), { cwd })).toMatch(/\d/);
});
