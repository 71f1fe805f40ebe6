// A clean table is dressed as people's exports are, and must give the figures that it gives alone.
import { expect, test } from "vitest";
import { draws } from "../../support/effort.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { read } from "./read.mjs";

const TABLES = Number(process.env.TEST_TABLES ?? draws(40));
const NAMES = ["price", "mass", "depth", "count", "speed", "level", "score", "rain", "load", "yield", "gain", "cost"];
const WORDS = ["north", "New York", "Zürich", "south", "Rio de Janeiro", "east", "Oslo", "red", "B12", "it's"];
const UNITS = ["kg", "m/s", "°C", "%", "mm", "(EUR)", "hPa"];
const PROSE = [
  "Monthly report",
  "We measured it twice, on one machine, in 2024.",
  "Generated on 5 May 2024; all values are provisional",
  "Station: Heathrow (London)",
  "See https://example.com/terms for the terms of use.",
];
const NOTES = ["Source: a survey", "Note: values are rounded, and may not add up.", "© 2024 The Office of Examples"];

/** Its first column has labels or dates, and at least two of the others have numbers. */
function randomTable(random, names = random.shuffled(NAMES), rows = random.pick([3, 4, 7, 20, 90, 400])) {
  const day = (row) => new Date(Date.UTC(2020, 0, 13 + row)).toISOString().slice(0, 10);
  const word = () => random.pick(WORDS);
  const number = (places, size) => () => (random.integer(-size, 9 * size) / 10 ** places).toFixed(places);
  const numbers = () => number(random.pick([0, 1, 2]), random.pick([10, 10_000]));
  const others = times(random.integer(0, 3), () => (random.chance(0.3) ? word : numbers()));
  const makers = [random.pick([day, word]), ...random.shuffled([numbers(), numbers(), ...others])];
  return { names: names.slice(0, makers.length), rows: times(rows, (row) => makers.map((make) => make(row))) };
}

const some = (random, items) => random.shuffled(items).slice(0, random.integer(1, 3));
const gap = (random) => times(random.integer(0, 2), () => "");
const delimited = ({ names, rows }, delimiter) => [names, ...rows].map((cells) => cells.join(delimiter));
const isNumbers = ({ rows }, column) => !Number.isNaN(Number(rows[0][column]));

/** The header and the rows, with each column's cells padded to one width. */
function padded(table) {
  const all = [table.names, ...table.rows];
  const widths = table.names.map((_, column) => Math.max(3, ...all.map((cells) => cells[column].length)));
  const pad = (cell, column) => cell[isNumbers(table, column) ? "padStart" : "padEnd"](widths[column]);
  return all.map((cells) => cells.map(pad));
}

function boxed(table, [bar, stroke, cross]) {
  const [names, ...rows] = padded(table);
  const rule = `${cross}${names.map((name) => stroke.repeat(name.length + 2)).join(cross)}${cross}`;
  const line = (cells) => `${bar} ${cells.join(` ${bar} `)} ${bar}`;
  return { rule, header: line(names), rows: rows.map(line) };
}

function smallerThan(table, random) {
  const names = NAMES.filter((name) => !table.names.includes(name));
  return randomTable(random, names, random.integer(2, table.rows.length - 1));
}

const DRESSES = {
  "prose above and notes below": (table, random, delimiter) => [
    ...some(random, PROSE),
    ...gap(random),
    ...delimited(table, delimiter),
    ...gap(random),
    ...some(random, NOTES),
  ],
  "a sheet's titles and notes, each with all of its delimiters": (table, random, delimiter) => {
    const row = (text) => (text && `"${text}"`) + delimiter.repeat(table.names.length - 1);
    const [above, below] = [
      [...some(random, PROSE), ...gap(random)],
      [...gap(random), ...some(random, NOTES)],
    ];
    return [...above.map(row), ...delimited(table, delimiter), ...below.map(row)];
  },
  "a list of details": (table, random, delimiter) => {
    const details = ["Account|Current", "From|01.10.2018", "Balance|1234", "Owner|Ann Lee", "Currency|EUR"];
    return [...details.map((line) => line.replace("|", delimiter)), ...gap(random), ...delimited(table, delimiter)];
  },
  "hundreds of lines of prose": (table, random, delimiter) => [
    ...times(random.integer(100, 250), () => random.pick(PROSE)),
    ...gap(random),
    ...delimited(table, delimiter),
  ],
  "a commented header": (table, random, delimiter) => {
    const [header, ...rows] = delimited(table, delimiter);
    return [...some(random, PROSE).map((line) => `# ${line}`), "#", `# ${header}`, ...rows];
  },
  "units and descriptions": (table, random, delimiter) => {
    const [header, ...rows] = delimited(table, delimiter);
    const units = table.names.map((_, column) => (isNumbers(table, column) ? random.pick(UNITS) : ""));
    const descriptions = table.names.map((name) => `What was the ${name}?`);
    return [header, ...some(random, [units, descriptions]).map((cells) => cells.join(delimiter)), ...rows];
  },
  "blank lines and repeated headers": (table, random, delimiter) => {
    const [header, ...rows] = delimited(table, delimiter);
    return [
      header,
      ...rows.flatMap((row, i) => [
        ...(i && random.chance(0.1) ? random.pick([[""], ["", header], [header]]) : []),
        row,
      ]),
    ];
  },
  "smaller tables": (table, random, delimiter) =>
    random
      .shuffled([table, ...times(random.integer(1, 3), () => smallerThan(table, random))])
      .flatMap((each, i) => [
        ...(random.chance(0.5) || each !== table ? [`Section ${i + 1}`] : []),
        ...delimited(each, delimiter),
        "",
      ]),
  "single quotes": (table, _, delimiter) =>
    [table.names, ...table.rows].map((cells) =>
      cells.map((cell) => (Number.isNaN(Number(cell)) ? `'${cell.replace("'", "''")}'` : cell)).join(delimiter),
    ),
  Markdown(table, random) {
    const markdown = (each) => {
      const { rule, header, rows } = boxed(each, "|-|");
      return [header, rule, ...rows];
    };
    return [
      "# Results",
      "",
      ...some(random, PROSE),
      "",
      ...markdown(smallerThan(table, random)),
      "",
      "## More",
      ...markdown(table),
      "",
      ...some(random, PROSE),
    ];
  },
  "a box"(table, random) {
    const { rule, header, rows } = boxed(table, random.pick(["|-+", "│─┼"]));
    const body = random.chance(0.3) ? rows.flatMap((row) => [row, rule]) : [...rows, rule];
    return ["db> select * from t;", rule, header, rule, ...body, `${rows.length} rows in set (0.01 sec)`];
  },
  "aligned text"(table, random) {
    const [blanks, above] = [
      " ".repeat(random.integer(2, 4)),
      random.chance(0.5) ? [...some(random, PROSE), ...gap(random)] : [],
    ];
    const [names, ...rows] = padded(table);
    const rule = random.chance(0.3) ? [names.map((name) => "-".repeat(name.length))] : [];
    return [...above, ...[names, ...rule, ...rows].map((cells) => cells.join(blanks))];
  },
  ARFF: (table) => [
    "%made up",
    "@RELATION made",
    ...table.names.map((name, column) => `@attribute '${name}' ${isNumbers(table, column) ? "real" : "string"}`),
    "@data",
    ...table.rows.flatMap((cells) => [
      "% a row",
      cells.map((cell) => (/[ ']/.test(cell) ? `'${cell.replace("'", "\\'")}'` : cell)).join(", "),
    ]),
  ],
};

test.each(Object.entries(DRESSES))("a table keeps its figures with %s", async (_, dress) => {
  for (let i = 0; i < TABLES; i++) {
    const random = new Random(SEED, i);
    const table = randomTable(random);
    const clean = await read(delimited(table, ",").join("\n"));
    const text = dress(table, random, random.pick([",", ";", "\t"])).join(random.pick(["\n", "\r\n"]));
    const dressed = await read(text, { decimal: "." }).then(({ report }) => report, String);
    const { rows, columns } = clean.report;
    expect.soft(dressed, `table ${i}: ${JSON.stringify(text.slice(0, 600))}`).toMatchObject({ rows, columns });
  }
});
