// Where the table is: among other tables, under a header of many lines, drawn, aligned, or in a long text.
import { expect, test } from "vitest";
import { cases } from "./cases.mjs";
import { read } from "./read.mjs";

const lines = (...all) => `${all.join("\n")}\n`;
const PAGES = lines("By page", "page,views", "/a,10", "/b,20", "/c,60");
const DAYS = lines("By day", "day,users", "2025-01-13,7", "2025-01-14,9");
const VIEWS = { page: ["/a", "/b", "/c"], views: 90 };
const USERS = { day: "2025-01-13 to 2025-01-14", users: 16 };

cases("several tables", {
  "the one with the most rows": [`${DAYS}\n${PAGES}`, VIEWS, /table 2 of 2, "By page".*: 1 "By day" \(2 rows\)$/],
  "by position": [`${DAYS}\n${PAGES}`, USERS, /^$/, { table: 1 }],
  "by a part of its title": [`${PAGES}\n${DAYS}`, USERS, /^$/, { table: "DAY" }],
  "the one that skip points at": [`${PAGES}\n${DAYS}\n${PAGES}`, USERS, /table 1 of 2/, { skip: 7 }],
  "no blank line between": [lines("a,b", "1,2", "3,4", "c,d", "5,6", "7,8", "9,10"), { c: 21, d: 24 }, /table 2 of 2/],
  "one header under two titles": [
    lines("2023", "k,v", "a,1", "b,2", "", "Next", "k,v", "a,3", "b,4", "c,5"),
    { k: ["a", "b", "c"], v: 12 },
    /table 2/,
  ],
  "one header on two pages": [
    lines("k,v", "a,1", "b,2", "", "Page 2", "k,v", "a,3", "b,4"),
    { k: ["a", "b"], v: 10 },
    /repeated/,
  ],
  "words alone, under headers that share a name": [
    lines("id,city", "a,Rome", "b,Oslo", "c,Bern", "", "id,colour", "p,red", "q,blue"),
    { id: ["a", "b", "c"], city: ["Rome", "Oslo", "Bern"] },
    /table 1 of 2/,
  ],
  "headings between the rows": [
    lines("k,v,w", "a,1,2", "b,1,2", "", "Others", "c,3,4"),
    { k: ["a", "b", "c"], v: 5, w: 8 },
    /such as "Others"/,
  ],
  "a stray cell after a blank line": [
    lines("a,b", ...Array(9).fill("1,2"), "", "1,x", "1,2"),
    { a: 11, b: 20 },
    /^warning: .*line 12: "x"[^\n]*$/,
  ],
  "more details than rows": [
    lines("Account:;12", "From:;01.10.2018", "To:;20.10.2018", "", "a;b;c", "1;2;3"),
    { a: 1, b: 2, c: 3 },
    /starts on line 5/,
  ],
  "more footnotes than rows": [
    lines("k,a,b", "x,1,2", "y,3,4", "", "Footnotes:", ...Array(5).fill("1,It was revised later.")),
    { k: ["x", "y"], a: 4, b: 6 },
    /"Footnotes:"/,
  ],
});

test("a wrong table lists the right ones", async () => {
  await expect(read(`${PAGES}\n${DAYS}`, { table: 3 })).rejects.toThrow(
    /no table 3.*1 "By page" \(3 rows\), 2 "By day"/,
  );
});

cases("headers of many lines", {
  "codes and dates": [
    lines("period;births", "series;000123", "updated;12/03/2024", "2020;10", "2021;20", "2022;60"),
    { period: 6063, births: 90 },
    /lines 2 to 3/,
  ],
  "years under groups": [
    lines(",Men,,Women,", ",2019,2020,2019,2020", "N,1,2,3,4", "S,5,6,7,8"),
    { column1: ["N", "S"], "Men 2019": 6, "Men 2020": 8, "Women 2019": 10, "Women 2020": 12 },
    /line 2/,
  ],
  "answers under a question": [
    lines("id,Fruit,", ",Apple,Pear", "1,y,", "2,,y"),
    { id: 3, "Fruit Apple": ["y"], "Fruit Pear": ["y"] },
    /line 2/,
  ],
  "commented names and types": [
    lines("#fields\tts\tn", "#types\ttime\ttime", "1\t2", "3\t4"),
    { ts: 4, n: 6 },
    /a comment is read/,
  ],
  "commented names over their columns": [
    lines(
      "#       decimal  monthly  st.dev",
      "#        date    average  of days",
      " 1958  1958.25    315.5    -9.5",
      " 1959  1959.25    317.5    -9.5",
    ),
    { column1: 3917, "decimal date": 3917.5, "monthly average": 633, "st.dev of days": -19 },
    /a comment is read/,
  ],
  "years over a clean table": [lines("k,2019,2020", "a,1,2", "b,3,4"), { k: ["a", "b"], 2019: 4, 2020: 6 }],
  "a first row that is pending, like others": [
    lines("a,b", "pending,pending", "1,2", "3,4", "pending,5", "6,pending", "7,8"),
    expect.objectContaining({ a: expect.arrayContaining(["pending"]) }),
    /^(?![\s\S]*left out)/,
  ],
});

test("the flags in a note on units read that line as data", async () => {
  const text = lines("t,m", "s,kg", "1,2", "3,4");
  const [, skip] = /skip: (\d+)` `header: false/.exec((await read(text)).said);
  expect((await read(text, { skip: Number(skip), header: false })).columns.column1).toEqual(["s", "1", "3"]);
});

cases("drawn tables", {
  "numbers that are set off": [
    lines("|k|v|", "|-|-|", "|a|<u>1.5</u>|", "|b|_2_|", "|c|**<b>3</b>**|", "|d|***4***|"),
    { k: ["a", "b", "c", "d"], v: 10.5 },
  ],
  "marks and bars in Markdown": [
    lines("a | n", "--|--", "**x** | **1**", "y \\| z | `2`", "Done."),
    { a: ["x", "y | z"], n: 3 },
  ],
  "numbers as names": [lines("| 10 | 100 |", "|-|-|", "| 1 | 2 |"), { 10: 1, 100: 2 }],
  "an empty first cell": [lines(" k | n", "---+---", "   | 1", " b | 2", "(2 rows)"), { k: ["b"], n: 3 }],
  "types in the box": [
    lines(
      "┌─────┬─────┐",
      "│ a   ┆ b   │",
      "│ --- ┆ --- │",
      "│ i64 ┆ i64 │",
      "╞═════╪═════╡",
      "│ 1   ┆ 2   │",
      "└─────┴─────┘",
    ),
    { a: 1, b: 2 },
    /line 4/,
  ],
  "a drawing inside a cell": [
    lines("t,n", '"| a |', "|---|", '| 1 |",5', "b,6"),
    { t: ["| a |\n|---|\n| 1 |", "b"], n: 11 },
  ],
});

cases("quotes, line ends and ARFF", {
  apostrophes: [lines("k,n", "'t Zand,1", "it's,2", "'q',3"), { k: ["'t Zand", "it's", "'q'"], n: 6 }],
  "a lone CR": ["a,b,c\r\n1,x\ry,2\r\n3,z,4\r\n5,z,6\r\n", { a: 9, b: ["z", "x\ry"], c: 12 }],
  "sparse rows": [
    lines("@relation r", "@attribute a real", "@attribute k {no,yes}", "@data", "{0 2}", "{1 yes}", "?,?", "3,? % why"),
    { a: 5, k: expect.arrayContaining(["no", "yes"]) },
    /^/,
  ],
});

cases("aligned text", {
  "between two prompts": [
    lines("$ wc -l", " 12 a.txt", " 45 b.txt", " 31 c.txt", "ann@box:~$ "),
    { column1: 88, column2: ["a.txt", "b.txt", "c.txt"] },
    /^note: .*starts on line 2.*\nnote: .*read as data[^\n]*$/,
  ],
  "a short one in a fence": [
    lines(
      "It ran well.",
      "",
      "```",
      "       all  used  kept",
      "Mem:    38    22     3",
      "Swap:   20     1",
      "```",
      "",
      "The end.",
    ),
    { column1: ["Mem:", "Swap:"], all: 58, used: 23, kept: 3 },
    /starts on line 4/,
  ],
  "a dollar sign that is no prompt": [
    lines("$ million  sales  costs", "north         12      7", "south         30      9"),
    { "$ million": ["north", "south"], sales: 42, costs: 16 },
  ],
  "the name of an index, on a line of its own": [
    lines("sex     F    M", "deck", "a      94  122", "b      76  108"),
    { sex: ["a", "b"], F: 170, M: 230 },
    /line 2 is read as the columns' descriptions/,
  ],
  "numbers that touch the stars or the number beside them": [
    lines(
      "year    a    b    c",
      "2001  1.5**********",
      "2002  2.5 11.5 13.5",
      "2003  3.5-10.5  4.5",
      "2004 14.5  1.0  2.0",
      "2005  1.0  3.0  1.0",
      "2006  1.0  3.0  1.0",
    ),
    { year: 12021, a: 24, b: 8, c: 22 },
  ],
  "a first name that starts like a comment": [
    lines("% time  calls", "------ ------", " 75.00     12", " 25.00      5"),
    { "% time": 100, calls: 17 },
  ],
  "labels with no name": [
    lines("           mpg cyl", "Mazda RX4 21.5   6", "Valiant   18.5   8", "Fiat 128  32.5   4"),
    { column1: ["Mazda RX4", "Valiant", "Fiat 128"], mpg: 72.5, cyl: 18 },
  ],
  "markers that do not line up": [
    lines("nan nan 1", "1.25 nan 2", "nan 2.125 3", "nan nan 4"),
    { column1: 1.25, column2: 2.125, column3: 10 },
  ],
  "names with single blanks": [
    lines("Run 5 of it", "Step Temp", ...Array(20).fill("     1    2.5"), "Took 5 s"),
    { Step: 20, Temp: 50 },
    /line 2/,
  ],
  "numbers in words, and an empty cell": [
    lines(
      "ID   STATUS       PORT   NAME",
      "a    Up 17 hours         web",
      "b    Up 2 days    80     db",
      "c    Up 2 days           x",
    ),
    { ID: ["a", "b", "c"], STATUS: ["Up 2 days", "Up 17 hours"], PORT: 80, NAME: ["web", "db", "x"] },
    /^(?![\s\S]*warning)/,
  ],
  "a command's words": [
    lines("PID  RSS COMMAND", "  1  100 init splash", " 20 2000 run --n 5 --fast", " 30    5 sh"),
    { PID: 51, RSS: 2105, COMMAND: ["init splash", "run --n 5 --fast", "sh"] },
  ],
  "a log around it": [
    lines(
      "Created 4000 atoms",
      "Step Temp Press",
      "   0  3.5  -3.5",
      "  50  1.5   5.5",
      " 100  1.5   5.5",
      "Loop time of 0.5 on 1 core",
    ),
    { Step: 150, Temp: 6.5, Press: 7.5 },
    /line 2[\s\S]*"Loop time/,
  ],
});

const LONG = 45_000;
const WIDE_ONE = `1.${"0".repeat(12)},${"x".repeat(110)}\n`;
const long = (names, rows = LONG) => `${names}\n${WIDE_ONE.repeat(rows)}`;
const sumOf = (name, sum) => expect.objectContaining({ [name]: sum });
cases("long texts", {
  "a small table at the end": [`${long("a,b")}\n${PAGES}`, sumOf("a", LONG), /table 1 of 2.* 2 "By page"$/],
  "that table": [`${long("a,b")}\n${PAGES}`, VIEWS, /^$/, { table: 2 }],
  "a longer table after a long one": [`${long("a,b", 15_000)}\n${long("c,d")}`, sumOf("c", LONG), /table 2 of 2/],
  "another width with no blank line": [
    `${long("a,b", 15_000)}c,d,e\n${"1,2,3\n".repeat(400_000)}`,
    { c: 4e5, d: 8e5, e: 12e5 },
    /table 2 of 2/,
  ],
  "what looks like a table, in quotes": [
    `${long("a,b")}${'1,"x\n\nk,v\ny,1\n"\n'.repeat(150_000)}`,
    sumOf("a", LONG + 150_000),
  ],
  "a first row that is longer than a run": [`a,b\n1,"${"long\n".repeat(300_000)}"\n2,short\n`, sumOf("a", 3)],
  "a thousand lines of prose": [
    `${"Some words here\n".repeat(1000)}a;b\n${"1;2\n".repeat(9)}`,
    { a: 9, b: 18 },
    /line 1001/,
  ],
});

cases("headers and sections of exports", {
  "a day under the name of a lone column": [
    lines("People;", ";Day", ";31.12.2020", "a;11", "b;25", "c;7"),
    { column1: ["a", "b", "c"], Day: 43 },
    /line 3 is read as the columns' descriptions/,
  ],
  "a year under it": [
    lines("People;", ";Year", ";2020", "a;11", "b;25", "c;7"),
    { column1: ["a", "b", "c"], Year: 43 },
    /line 3 is read as the columns' descriptions/,
  ],
  "a month and a base under it": [
    lines("Area,North", "Goods,January 2004", ",2002=100", "a,11", "b,25", "c,7", "d,1", "e,2"),
    { Area: [..."abcde"], North: 46 },
    /lines 2 to 3 are read as the columns' descriptions/,
  ],
  "short names over their wording": [
    lines("StartDate,Q1,Q2", "Start Date,How old are you?,How tall are you?", "2025-01-13,30,170", "2025-01-14,40,180"),
    { StartDate: "2025-01-13 to 2025-01-14", Q1: 70, Q2: 350 },
    /line 2 is read as the columns' descriptions/,
  ],
  "a list of percentages under a list of numbers": [
    lines("Top", ...[..."abcdef"].map((key) => `${key},10`), "", "Rising", ...[..."abcde"].map((key) => `${key},+50%`)),
    { column1: [..."abcde"], column2: 60 },
    /table 1 of 2/,
  ],
});
