const RADIX_FROM = 2048;
const DIGITS = 65536;

/** Four 16-bit digits for each value, least significant first, that order as the values do. */
function radixDigits(values: Float64Array): Uint16Array[] {
  const digits = [0, 1, 2, 3].map(() => new Uint16Array(values.length));
  const [first, second, third, fourth] = digits;
  const view = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < values.length; i++) {
    // Adding 0 turns -0 into 0.
    view.setFloat64(0, values[i] + 0);
    const negative = view.getInt32(0) >> 31;
    const upper = view.getInt32(0) ^ (negative | 0x80000000);
    const lower = view.getInt32(4) ^ negative;
    first[i] = lower;
    second[i] = lower >>> 16;
    third[i] = upper;
    fourth[i] = upper >>> 16;
  }
  return digits;
}

/** `order` rearranged so that its keys, which are below `keyCount`, ascend. Equal keys keep their order. */
export function orderByKey(order: Uint32Array, keys: Uint16Array | Uint32Array, keyCount: number): Uint32Array {
  const starts = new Uint32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  if (starts[keys[0] + 1] === keys.length) return order;
  for (let key = 1; key < keyCount; key++) starts[key] += starts[key - 1];
  const sorted = new Uint32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[starts[keys[order[i]]]++] = order[i];
  return sorted;
}

/** The indices that put the values, none of them NaN, in ascending order. Equal values keep their order. */
export function ascendingOrder(values: Float64Array): Uint32Array {
  const order = new Uint32Array(values.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  if (values.length < RADIX_FROM) return order.sort((a, b) => values[a] - values[b] || a - b);
  return radixDigits(values).reduce<Uint32Array>((sorted, digits) => orderByKey(sorted, digits, DIGITS), order);
}
