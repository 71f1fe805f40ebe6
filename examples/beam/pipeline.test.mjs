import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import { test } from "node:test";
import { Context } from "apache-beam/coders/coders";
import { mean, QuantileSketch, stdev } from "../../dist/index.js";
import { readings, summarise } from "./pipeline.mjs";
import { summaryFn } from "./summary.mjs";

const { Reader, Writer } = createRequire(import.meta.resolve("apache-beam"))("protobufjs");
const records = readings(6000);
const valuesOf = (wanted) => records.filter(({ key }) => key === wanted).map(({ value }) => value);

function singlePass(values) {
  const [median, p99] = new QuantileSketch().addAll(values).quantile([0.5, 0.99]);
  return { count: values.length, mean: mean(values), stdev: stdev(values), median, p99 };
}

test("the pipeline gives each group the bits of a single pass", async () => {
  const expected = Object.fromEntries(["north", "south", "west"].map((key) => [key, singlePass(valuesOf(key))]));
  deepStrictEqual(await summarise(records), expected);
});

// The direct runner merges several accumulators, but never encodes one.
test("accumulators keep their bits through the coder", () => {
  const values = valuesOf("west");
  const coder = summaryFn.accumulatorCoder();
  const shipped = [values.slice(100), [], values.slice(0, 100)].map((shard) => {
    const writer = new Writer();
    coder.encode(shard.reduce(summaryFn.addInput, summaryFn.createAccumulator()), writer, Context.needsDelimiters);
    return coder.decode(new Reader(writer.finish()), Context.needsDelimiters);
  });
  deepStrictEqual(summaryFn.extractOutput(summaryFn.mergeAccumulators(shipped)), singlePass(values));
});
