// Files as people save them.
import { expect, test } from "vitest";
import { cases } from "./cases.mjs";
import { read } from "./read.mjs";

const ABC = ["A", "B", "C"];

cases("one column of numbers, or several", {
  "decimal commas": ["v\n1,5\n2,25\n3\n", { v: 6.75 }],
  "decimal commas under a title": ["Report\n\nv\n1,5\n2,25\n3,5\n", { v: 7.25 }, /starts on line 3/],
  "a comma in the name": ["mass (kg, dry)\n1,5\n2,5\n", { "mass (kg, dry)": 4 }, /read as one number/],
  "points for thousands": ["1.200,50\n3.000,25\n", { column1: 4200.75 }],
  "two names": ["a,b\n1,5\n2,25\n", { a: 3, b: 30 }],
  "two names under a title": ["Report\na,b\n1,5\n2,25\n3,1\n", { a: 6, b: 31 }, /starts on line 2/],
  "two names and a stray cell": [`a,b\n${"1,2\n".repeat(20)}1,oops\n`, { a: 21, b: 40 }, /line 22: "oops"/],
  "no names and a stray cell": [`${"1,2\n".repeat(20)}1,oops\n`, { column1: 21, column2: 40 }, /line 21: "oops"/],
  "names with commas": [
    "name\nLee, Ann\nRoy, Bob\n",
    { name: ["Lee, Ann", "Roy, Bob"] },
    /line 1 is read as the header/,
  ],
  "two names and short rows": ["a,b\n1\n3\n4,5\n", { a: 8, b: 5 }, /line 2: .* too few/],
  "rows in quotes": ['"a;b"\n"x;1"\n"y;2"\n', { "a;b": ["x;1", "y;2"] }, /whole in one cell/],
  "full-width commas": ["a，b\n1，2\n3，4\n", { a: 4, b: 6 }],
  tildes: ["a~b\n1~2\n3~4\n", { a: 4, b: 6 }],
});

cases("the top", {
  "a title with a year": ["Report,2024\nk,v\nA,1\nB,2\nC,3\n", { k: ABC, v: 6 }, /starts on line 2/],
  "groups of columns": [
    ",Q1,,Q2,\nk,in,out,in,out\nA,1,2,3,4\nB,5,6,7,8\n",
    { k: ["A", "B"], "Q1 in": 6, "Q1 out": 8, "Q2 in": 10, "Q2 out": 12 },
    /starts on line 2/,
  ],
  "merged cells": [
    "k,Q1,,Q2,\n,a,b,a,b\nA,1,2,3,4\nB,5,6,7,8\n",
    { k: ["A", "B"], "Q1 a": 6, "Q1 b": 8, "Q2 a": 10, "Q2 b": 12 },
    /line 2 .* descriptions/,
  ],
  "a survey's questions": [
    "Q1,Q2\nHow old?,How tall?\n30,170\n40,180\n",
    { Q1: 70, Q2: 350 },
    /line 2 .* descriptions/,
  ],
  units: ["t,m\ns,kg\n1,2.5\n3,4\n", { t: 4, m: 6.5 }, /line 2 .* units/],
  wavelengths: [
    "k,400,450,500\nA,0.5,0.25,0.75\nB,0.1,0.2,0.3\n",
    { k: ["A", "B"], 400: 0.6, 450: 0.45, 500: 1.05 },
    /numbers on line 1 are read as the columns' names/,
  ],
  "positions over fractions": ["0,1,2\n0.5,1.5,2\n1,1,1.5\n", { 0: 1.5, 1: 2.5, 2: 3.5 }, /columns' names/],
  "a count from zero": ["0,1,2\n3,4,5\n6,7,8\n", { column1: 9, column2: 12, column3: 15 }, /`header: true`/],
  "repeated and empty names": ["a,a,\n1,2,3\n", { a: 1, a_2: 2, column3: 3 }],
  "a row that looks like a comment": ["#f00,1\nA,2\nB,3\n", { column1: ["A", "B"], column2: 5 }, /as a comment/],
  "a label before the names": ["Data:  y  x\n  1.5  2\n  2.5  3\n  1  1\n", { y: 5, x: 6 }],
});

cases("the foot", {
  "a total and a mean": ["k,v\nA,1\nB,2\nC,6\nTotal,9\nAverage,3\nMax,6\n", { k: ABC, v: 9 }, /line 5.*\n.*6.*\n.*7/],
  "a mean": ["k,v\nA,1\nB,2\nC,6\nMean,3\n", { k: ABC, v: 9 }, /^warning: .*line 5: .*Mean/],
  "sums with no label": ["k,v,w\nA,1,5\nB,2,6\nC,6,7\n,9,18\n", { k: ABC, v: 9, w: 18 }, /^warning: .*line 5: .*Total/],
  "a row with no label": ["k,v,w\nA,1,5\nB,2,6\nC,6,7\n,9,17\n", { k: ABC, v: 18, w: 35 }],
  "a rating over a total": ["k,v\nA,1\nB,2\nAverage,7\nTotal,10\n", { k: ["A", "B", "Average"], v: 10 }, /line 5/],
  "a man named Max": ["k,v\nA,1\nB,2\nMax,2\n", { k: ["A", "B", "Max"], v: 5 }],
  "a firm named Total": ["k,v\nA,10\nB,20\nTotal,25\n", { k: ["A", "B", "Total"], v: 55 }, /^note: .*it is kept/],
  "a total loss": [
    "id,k,v\n1,A,5\n2,B,7\n3,Total loss,9\n",
    { id: 6, k: ["A", "B", "Total loss"], v: 21 },
    /it is kept/,
  ],
  "sum as a value": ["k,v\nsum,3\nadd,4\nsum,7\n", { k: ["sum", "add"], v: 14 }],
  "numbered notes": [
    "k,v\nA,1\nB,2\n\nNotes\n1. As of May\n2. Not yet final\n",
    { k: ["A", "B"], v: 3 },
    /from "Notes"/,
  ],
  "a total on top": ["k,v\nTotal,3\nA,1\nB,2\n", { k: ["A", "B"], v: 3 }, /line 2: .*Total/],
  "a total under line breaks": ['k,v\nA,1\n"B\nb",2\nTotal,3\n', { k: ["A", "B\nb"], v: 3 }, /line 5: .*Total/],
  "a total under inches": ['k,v\n5" nail,1\nB,2\nTotal,3\n', { k: ['5" nail', "B"], v: 3 }, /line 4: .*Total/],
  "a count of rows": ["a,b\n1,5\n2,7\nRows: 2\n", { a: 3, b: 12 }, /"Rows: 2"/],
  "a sparse last row, double spaced": [
    "k,a,b,c\n\nA,1,2,3\n\nB,4,5,6\n\nJan van Dyke,7,,\n",
    { k: ["A", "B", "Jan van Dyke"], a: 12, b: 7, c: 9 },
  ],
  "files joined end to end": ["\ufeffa,b\r\n1,2\r\n\ufeffa,b\r\n3,4\r\n", { a: 4, b: 6 }, /header is repeated/],
});

cases("aligned text", {
  "an empty cell": ["a   b   c\n1   2   3\n4       6\n7   8   9\n", { a: 12, b: 10, c: 18 }],
  "blanks in names and cells": [
    "name      body mass  n\nAnn Lee        34.5  1\nBob                  2\nCy D E           50  3\n",
    { name: ["Ann Lee", "Bob", "Cy D E"], "body mass": 84.5, n: 6 },
  ],
  "counts of lines": [
    "   5 New York\n   3 Paris\n  12 Rio de Janeiro\n",
    { column1: 20, column2: ["New York", "Paris", "Rio de Janeiro"] },
    /^note: .*`header: true` changes this$/,
  ],
  "a short row that is not aligned": ["a b c\n10 2 3\n4 500\n7 8 9\n", { a: 21, b: 510, c: 12 }, /line 3: .* too few/],
});

cases("cells", {
  "points before thousands, among hundreds": ["v;w\n1.500;2.100\n870;3.000\n", { v: 2370, w: 5100 }, /thousands/],
  "points before thousandths": ["k;v\na;1.125\nb;2\n", { k: ["a", "b"], v: 3.125 }, /decimal mark/],
  "a German sheet": ["k;p\r\nA;1.234,50 €\r\nB;12,00 €\r\nC;-3,50 €\r\n", { k: ABC, p: 1243 }],
  accounting: ['k,v\nA,"$1,200.00 "\nB,($35.50)\nC, $-   \n', { k: ABC, v: 1164.5 }],
  "other programs' missing markers": ["k,v\nA,1\nB,\\N\nC,<NA>\nA,..\nB,2\n", { k: ABC, v: 3 }],
  "invisible characters": ["a,b\n\u00a01\u00a0,2\n3,\u200b4\n", { a: 4, b: 6 }],
  "mixed line ends": ["a,b\r\n1,2\n3,4\r5,6\r\r\n7,8", { a: 16, b: 20 }],
  "quotes that swallow rows": ['t\tn\n"A\t1\nB\t2\nC"\t3\nD\t4\n', { t: ["A\t1\nB\t2\nC", "D"], n: 7 }, /whole rows/],
  "JSON under a comment": ['// saved\n[{"a": 1}, /* two */ {"a": 2}]\n', { a: 3 }],
  "JSON Lines in a fence": ['```json\n{"a": 1}\n# more\n{"a": 2}\n```\n', { a: 3 }],
});

const LONG = 100_000;
cases("a form that first shows far down", {
  "a decimal comma": [`a;b\n${"1;1\n".repeat(LONG)}2,5;1\n`, { a: LONG + 2.5, b: LONG + 1 }],
  "a thousands point": [`a;b\n${"1.500;1\n".repeat(LONG)}0,5;1\n`, { a: 1500 * LONG + 0.5, b: LONG + 1 }, /thousands/],
  "a code": [`a\n${"1\n".repeat(LONG)}007\n`, { a: ["1", "007"] }, /line 100002: .*leading zero/],
  "a day above 12": [`a\n${"01/02/2024\n".repeat(LONG)}13/02/2024\n`, { a: "2024-02-01 to 2024-02-13" }],
  "a code page": [
    Buffer.from(`a,b\n${"1000000000,\n".repeat(LONG)}0,Köln\n`, "latin1"),
    { a: 1e14, b: ["Köln"] },
    /1252/,
  ],
  "the header again": [`a,b\n${"1000000000,1\n".repeat(LONG)}`.repeat(2), { a: 2e14, b: 2 * LONG }, /repeated/],
});

test.each([
  ["Zürich", "5afc72696368"],
  ["Þór", "def372"],
  ["Москва", "cceef1eae2e0"],
  ["Łódź", "a3f3649f"],
  ["Budějovice", "427564ec6a6f76696365"],
  ["İzmir", "dd7a6d6972"],
  ["東京", "938c8b9e"],
  ["北京", "b1b1bea9"],
  ["서울", "bcadbfef"],
])("the one word %s tells its code page", async (word, hex) => {
  const bytes = Buffer.concat([Buffer.from("k;v\n"), Buffer.from(hex, "hex"), Buffer.from(";1\n")]);
  expect((await read(bytes)).columns).toEqual({ k: [word], v: 1 });
});

test("the order of day and month can be given", async () => {
  const dates = "d\n01/02/2024\n03/04/2024\n";
  expect((await read(dates)).said).toContain('`dateOrder: "day-first"`');
  expect(await read(dates, { dateOrder: "day-first" })).toMatchObject({
    columns: { d: "2024-02-01 to 2024-04-03" },
    said: "",
  });
});
