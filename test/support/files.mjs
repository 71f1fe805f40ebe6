// A synthetic table in each format and encoding that the reader has a separate way to read.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { times } from "./random.mjs";

const fixture = (path) => readFileSync(new URL(`../${path}`, import.meta.url));

export function sampleFiles() {
  const records = times(3000, (i) => ({
    day: `2025-01-${10 + (i % 20)}T08:30:00Z`,
    town: ["Zürich", "Genève", "Köln"][i % 3],
    price: (i * 37) / 100,
  }));
  const text = `day,town,price\n${records.map((record) => `${Object.values(record)}\n`).join("")}`;
  const parquet = ["duckdb", "polars", "gzip", "brotli", "lz4"].map((name) => [
    `Parquet (${name})`,
    fixture(`read/formats/parquet/fixtures/${name}.parquet`),
  ]);
  return {
    CSV: Buffer.from(text),
    "CSV in UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
    "CSV in windows-1252": Buffer.from(text, "latin1"),
    "gzip of two members": Buffer.concat([gzipSync(text.slice(0, 999)), Buffer.alloc(9), gzipSync(text.slice(999))]),
    "aligned text": Buffer.from("Prices in January\n\ntown      price\nBern       1.50\nBasel      2.25\n"),
    JSON: Buffer.from(JSON.stringify({ data: records })),
    "JSON Lines": Buffer.from(records.map((record) => `${JSON.stringify(record)}\n`).join("")),
    workbook: fixture("package/fixtures/prices.xlsx"),
    ...Object.fromEntries(parquet),
  };
}
