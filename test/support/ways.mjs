// The ways in which a program may hold the data of a call. Each must give the result of the call on plain arrays.
import { OF_PAIRS, optionsOf, run, withArrays, withOptions } from "./calls.mjs";
import { times } from "./random.mjs";

/** More keys than an engine keeps apart at one place in the code. */
const KEYS = times(14, (i) => `key${i}`);

class Series extends Float64Array {
  constructor(_title, values) {
    super(values);
  }
}

class List extends Array {}

const OTHER = times(300, (i) => i / 7);

/** Uses the library's blocks and scratch space, as reactive state may do in the middle of a call. */
function disturb({ stdev, median, covariance }) {
  const short = OTHER.slice(0, 9);
  return stdev(OTHER) + median(short, { value: (x) => -x }) + covariance(short, short);
}

const isDoubles = (call) => {
  let found = true;
  withArrays(call, (values) => {
    found &&= values.every((x) => typeof x === "number");
  });
  return found;
};

const asIt = (call) => (library) => run(library, call);
const converted = (convert) => (_, call) => (library) => run(library, withArrays(call, convert));
const ofDoubles = (way) => (random, call) => isDoubles(call) && way(random, call);

/** The rows of a call, as records whose keys hold the data, y and the weights, with the options that find them. */
export function asRecords(random, call) {
  const first = random.integer(0, KEYS.length - 3);
  const [x, y, w] = KEYS.slice(first);
  const isPair = OF_PAIRS.includes(call[0]);
  const { weights } = optionsOf(call);
  const records = call[1].map((value, i) => ({ [x]: value, [y]: isPair ? call[2][i] : "text", [w]: weights?.[i] }));
  const selector = (key) => (random.chance(0.6) ? key : (record) => record?.[key]);
  const options = isPair ? { x: selector(x), y: selector(y) } : { value: selector(x) };
  if (weights) options.weights = selector(w);
  return { records, options, keys: [x, ...(isPair ? [y] : []), ...(weights ? [w] : [])] };
}

function onRecords(call, records, options) {
  const [name, , ...rest] = withOptions(call, options);
  return [name, records, ...(OF_PAIRS.includes(name) ? rest.slice(1) : rest)];
}

/** Puts rows that must be skipped among the others, and gives where each of those others went. */
function withGaps(random, rows, makeGap) {
  const share = random.pick([0.1, 0.5]);
  const all = [];
  const places = rows.map((row) => {
    while (random.chance(share)) all.push(makeGap(row));
    return all.push(row) - 1;
  });
  if (rows.length && random.chance(0.3)) all.push(makeGap(rows[0]));
  return { all, places };
}

/** The result as it would be without the gaps. */
function closed(name, result, { all, places }) {
  if (name === "minIndex" || name === "maxIndex") return places.indexOf(result);
  return name === "describe" ? { ...result, missing: result.missing - all.length + places.length } : result;
}

const anyGap = (random) => random.pick([null, undefined, NaN]);

/** Each takes a source and a call, and gives a function of a library; or nothing, if it does not suit that call. */
export const WAYS = {
  Array: (_, call) => asIt(call),
  Float64Array: ofDoubles(converted((values) => new Float64Array(values))),
  "subclass of Float64Array": ofDoubles(converted((values) => new Series("title", values))),
  "subclass of Array": converted((values) => List.from(values)),
  iterator: converted((values) => values.values()),
  "Proxy that calls the library"(random, call) {
    const at = String(random.integer(0, call[1].length));
    return (library) => {
      const get = (target, key) => (key === at && disturb(library) ? target[at] : target[key]);
      return run(
        library,
        withArrays(call, (values) => new Proxy(values, { get })),
      );
    };
  },
  "accessor that calls the library"(random, call) {
    const at = random.integer(0, call[1].length);
    return (library) => run(library, withOptions(call, { value: (x, i) => (i === at && disturb(library) ? x : x) }));
  },
  records(random, call) {
    const { records, options } = asRecords(random, call);
    const isList = random.chance(0.8);
    return (library) => run(library, onRecords(call, isList ? records : records.values(), options));
  },
  "records with gaps"(random, call) {
    const { records, options, keys } = asRecords(random, call);
    const gapped = withGaps(random, records, (record) =>
      random.chance(0.1) ? null : { ...record, [random.pick(keys)]: anyGap(random) },
    );
    const skipping = onRecords(call, gapped.all, { ...options, missing: "skip" });
    return (library) => closed(call[0], run(library, skipping), gapped);
  },
  "values with gaps"(random, call) {
    const isTyped = random.chance(0.3) && isDoubles(call);
    const gapped = withGaps(random, [...call[1].keys()], () => -1);
    const spread = (values) => gapped.all.map((i) => (i >= 0 ? values[i] : isTyped ? NaN : anyGap(random)));
    const skipping = withOptions(
      withArrays(call, (values) => (isTyped ? new Float64Array(spread(values)) : spread(values))),
      { missing: "skip" },
    );
    return (library) => closed(call[0], run(library, skipping), gapped);
  },
  text(random, call) {
    const spell = random.pick([String, (x) => ` ${x} `, (x) => ({ toString: () => String(x) })]);
    const asText = (x) => (random.chance(0.2) ? x : spell(x));
    return optionsOf(call).asDecimal && isDoubles(call) && asIt(withArrays(call, (values) => values.map(asText)));
  },
};
