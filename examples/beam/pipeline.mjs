import beam from "apache-beam";
import { requireForSerialization } from "apache-beam/serialization";
import { combinePerKey } from "apache-beam/transforms/internal";
import { summaryFn } from "./summary.mjs";

/** Synthetic readings from three sensors. Those of one lie near 1e9, where a sum of squares in doubles loses the spread. */
export function readings(count) {
  const offsets = Object.entries({ north: 0, south: -0.25, west: 1e9 });
  return Array.from({ length: count }, (_, i) => {
    const [key, offset] = offsets[(i * i + (i >> 2)) % offsets.length];
    return { key, value: offset + ((i * 7919) % 1009) / 1000 };
  });
}

// The direct runner works in this process, so a sink can simply collect. On a cluster, write to a file or a table.
const results = [];
const collect = (result) => results.push(result);
requireForSerialization(import.meta.filename, { collect });

/** Summarises each key's values on Beam's direct runner. */
export async function summarise(records) {
  await beam.createRunner({ runner: "direct" }).run((root) => {
    root.apply(beam.create(records)).apply(combinePerKey(summaryFn)).map(collect);
  });
  return Object.fromEntries(results.splice(0).map(({ key, value }) => [key, value]));
}
