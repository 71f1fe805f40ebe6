// Summaries of whole tables: a file by groups, and records in memory. The orders and the staff are synthetic.
import { describeTable } from "exactstats";
import { describeFile } from "exactstats/node";

const { groups } = await describeFile(new URL("orders.csv", import.meta.url), {
  columns: "total",
  groupBy: "region",
  stats: ["sum", "median", "p90"],
});
for (const { key, rows, columns } of groups) {
  const [{ sum, median, p90 }] = columns;
  console.log(`${key.region}: ${rows} orders worth ${sum}, median ${median}, p90 ${p90}`);
}

const staff = [
  { team: "shop", hours: 38, joined: "2021-04-01" },
  { team: "shop", hours: null, joined: "2024-09-16" },
  { team: "store", hours: 20, joined: "2023-01-09" },
];
for (const column of describeTable(staff, { stats: "mean" }).columns) console.log(JSON.stringify(column));
