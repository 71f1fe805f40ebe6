// Tables are written in random dialects, and must read back as they were.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { draws } from "../../support/effort.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { read } from "./read.mjs";

const TABLES = Number(process.env.TEST_TABLES ?? draws(1000));
const NAMES = [
  "id",
  "price",
  "body mass",
  "Größe",
  "width (cm)",
  "a,b",
  "qty",
  "x",
  "y",
  "Net; gross",
  "rate %",
  "when",
];
const WORDS = ["north", "New York", "Zürich", "Lee, Ann", 'the "big" one', "a;b", "two\nlines", "x|y", "B12", "it's"];

function randomColumn(random, type, name, rows) {
  const [places, size, isSigned] = [random.pick([0, 0, 1, 2, 4]), random.pick([9, 999, 9e6]), random.chance(0.3)];
  const words = random.shuffled(WORDS).slice(0, random.integer(1, 4));
  const cell = {
    number: () => random.integer(isSigned ? -size : 0, size),
    text: () => random.pick(words),
    date: () => new Date(Date.UTC(random.integer(1990, 2030), random.integer(0, 11), random.integer(13, 28))),
  }[type];
  return { type, name, places, cells: times(rows, cell) };
}

/** Number cells are whole counts of their column's last place. The first column has no gaps, so no row is empty. */
function randomTable(random) {
  const rows = random.pick([3, 4, 6, 12, 50, 400]);
  const types = random.shuffled([
    "number",
    ...times(random.integer(0, 5), () => random.pick(["number", "text", "date"])),
  ]);
  const names = random.shuffled(NAMES);
  const columns = types.map((type, i) => randomColumn(random, type, names[i], rows));
  for (const column of columns.slice(1)) {
    if (random.chance(0.3)) column.cells[random.integer(0, rows - 1)] = null;
  }
  return { rows, columns };
}

function randomDialect(random, { columns }) {
  const delimiter = random.pick([",", ",", ";", "\t", "|"]);
  const mark = random.pick(delimiter === "," ? [".", ".", ".", ","] : [".", ","]);
  const some = (choices) => (random.chance(0.2) ? random.pick(choices) : undefined);
  const isWide = columns.length > 1;
  return {
    delimiter,
    mark,
    thousands: some(mark === "." ? [",", "'"] : [".", "\u00a0"]),
    dress: some([(text) => `$${text}`, (text) => `${text}%`, (text) => text.replace(/^-(.*)/, "($1)")]),
    marker: some(["NA", "N/A", "#N/A", "null", "-", "?"]) ?? "",
    date: random.pick(["Y-M-D", "D/M/Y", "M/D/Y", "D.M.Y"]),
    quotesAll: random.chance(0.2),
    padding: random.chance(0.1) && delimiter !== "\t" ? " " : "",
    hasLastDelimiter: isWide && random.chance(0.1),
    top: some([
      ["Monthly report"],
      ["Monthly report", ""],
      ["# exported", "# by hand"],
      ["", ""],
      [`sep=${delimiter}`],
    ]),
    hasTotal: isWide && columns[0].type === "text" && random.chance(0.3),
    repeatsHeader: random.chance(0.05),
    foot: isWide ? some([["", "Source: a survey"], [delimiter.repeat(columns.length - 1)]]) : undefined,
    lineEnd: random.pick(["\n", "\r\n", "\r"]),
    endsLine: random.chance(0.8),
    encoding: random.pick(["utf8", "utf8", "marked utf8", "latin1", "utf16le", "utf16be"]),
    isPacked: random.chance(0.05),
  };
}

function spellNumber(units, places, { mark, thousands, dress = String }) {
  const digits = String(Math.abs(units)).padStart(places + 1, "0");
  const [whole, fraction] = [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
  // With no decimals, 1.234 and 1,234 read two ways.
  const grouped = thousands && places ? whole.replace(/\B(?=(\d{3})+$)/g, thousands) : whole;
  return dress(`${units < 0 ? "-" : ""}${grouped}${places ? mark + fraction : ""}`);
}

const sumOf = (cells) => cells.reduce((sum, cell) => sum + (cell ?? 0), 0);
const isoOf = (date) => date.toISOString().slice(0, 10);

function write({ rows, columns }, dialect) {
  const { delimiter, padding } = dialect;
  const spell = ({ type, places }, cell) => {
    if (cell === null) return type === "text" ? "" : dialect.marker;
    if (type !== "date") return type === "text" ? cell : spellNumber(cell, places, dialect);
    const [Y, M, D] = isoOf(cell).split("-");
    return dialect.date.replace(/[YMD]/g, (part) => ({ Y, M, D })[part]);
  };
  // A lone column shows no delimiter, so its name must not seem to.
  const needsQuotes = (cell) =>
    cell.includes(delimiter) || /["\n]/.test(cell) || (columns.length < 2 && /\p{L},|;/u.test(cell));
  const quote = (cell) => (dialect.quotesAll || needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lineOf = (cells) => cells.map(quote).join(delimiter + padding) + (dialect.hasLastDelimiter ? delimiter : "");
  const header = lineOf(columns.map(({ name }) => name));
  const body = times(rows, (row) => lineOf(columns.map((column) => spell(column, column.cells[row]))));
  if (dialect.repeatsHeader) body.splice(rows >> 1, 0, header);
  const total = (column, i) => (column.type === "number" ? spell(column, sumOf(column.cells)) : i ? "" : "Total");
  if (dialect.hasTotal) body.push(lineOf(columns.map(total)));
  const lines = [...(dialect.top ?? []), header, ...body, ...(dialect.foot ?? []), ...(dialect.endsLine ? [""] : [])];
  return lines.join(dialect.lineEnd);
}

function encode(text, { encoding, isPacked }) {
  const bytes = {
    utf8: () => Buffer.from(text),
    "marked utf8": () => Buffer.from(`\ufeff${text}`),
    latin1: () => Buffer.from(text, "latin1"),
    utf16le: () => Buffer.from(`\ufeff${text}`, "utf16le"),
    utf16be: () => Buffer.from(text, "utf16le").swap16(),
  }[encoding]();
  return isPacked ? gzipSync(bytes) : bytes;
}

function expected({ type, name, places, cells }) {
  const present = cells.filter((cell) => cell !== null);
  const counts = { name, type, count: present.length, missing: cells.length - present.length };
  if (type === "text") return { ...counts, distinct: new Set(present).size };
  if (type === "number") return { ...counts, invalid: 0, sum: Number(`${sumOf(present)}e-${places}`) };
  const days = present.map(isoOf).sort();
  return { ...counts, min: days[0], max: days.at(-1) };
}

test("a table reads back the same from any dialect", async () => {
  for (let i = 0; i < TABLES; i++) {
    const random = new Random(SEED, i);
    const table = randomTable(random);
    const dialect = randomDialect(random, table);
    const text = write(table, dialect);
    const report = await read(encode(text, dialect)).then(({ report }) => report, String);
    const sample = `table ${i}, ${dialect.encoding}: ${JSON.stringify(text.slice(0, 300))}`;
    expect.soft(report, sample).toMatchObject({ rows: table.rows, columns: table.columns.map(expected) });
  }
});
