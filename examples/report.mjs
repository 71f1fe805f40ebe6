// From records to a dashboard's JSON. The orders are synthetic, with prices as a database driver gives them.
import { boxPlot, describe, histogram, maxIndex, sum } from "exactstats";

const orders = [
  { id: 1, region: "north", price: "10.10", ms: 120 },
  { id: 2, region: "south", price: "49.95", ms: 95 },
  { id: 3, region: "north", price: "20.20", ms: null },
  { id: 4, region: "north", price: "30.30", ms: 140 },
  { id: 5, region: "south", price: "149.70", ms: 900 },
  { id: 6, region: "south", price: null, ms: 110 },
];
const price = { value: "price", asDecimal: true, missing: "skip" };
const time = { value: "ms", missing: "skip" };

const dashboard = {
  revenue: sum(orders, price),
  regions: describe(orders, { ...price, groupBy: "region", stats: ["sum", "median"] }),
  prices: histogram(orders, { ...price, width: 50 }),
  times: boxPlot(orders, time),
  slowest: orders[maxIndex(orders, time)].id,
};
console.log(JSON.stringify(dashboard));
