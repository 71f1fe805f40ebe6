// Moments and QuantileSketch as an Apache Beam CombineFn. In your own project, import them from "exactstats".
import { globalRegistry } from "apache-beam/coders/coders";
import { StrUtf8Coder } from "apache-beam/coders/standard_coders";
import { requireForSerialization } from "apache-beam/serialization";
import { Moments, QuantileSketch } from "../../dist/index.js";

const URN = "exactstats:coder:summary:v1";

/** Carries an accumulator between workers as its JSON state. */
class SummaryCoder {
  text = new StrUtf8Coder();

  encode(accumulator, writer, context) {
    this.text.encode(JSON.stringify(accumulator), writer, context);
  }

  decode(reader, context) {
    const { moments, sketch } = JSON.parse(this.text.decode(reader, context));
    return { moments: Moments.fromJSON(moments), sketch: QuantileSketch.fromJSON(sketch) };
  }

  toProto() {
    return { spec: { urn: URN, payload: new Uint8Array() }, componentCoderIds: [] };
  }
}
globalRegistry().register(URN, SummaryCoder);

/** Gives the same bits however the runner splits, orders and merges a key's values. */
export const summaryFn = {
  createAccumulator: () => ({ moments: new Moments(), sketch: new QuantileSketch() }),

  addInput(accumulator, value) {
    accumulator.moments.add(value);
    accumulator.sketch.add(value);
    return accumulator;
  },

  mergeAccumulators(accumulators) {
    const merged = summaryFn.createAccumulator();
    for (const { moments, sketch } of accumulators) {
      merged.moments.merge(moments);
      merged.sketch.merge(sketch);
    }
    return merged;
  },

  extractOutput: ({ moments, sketch }) => ({
    count: moments.count,
    mean: moments.mean(),
    stdev: moments.count > 1 ? moments.stdev() : null,
    median: sketch.quantile(0.5),
    p99: sketch.quantile(0.99),
  }),

  accumulatorCoder: () => new SummaryCoder(),
};

// Workers find the CombineFn by importing this module, since Beam cannot serialise what its functions refer to.
requireForSerialization(import.meta.filename, { summaryFn });
