const view: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 2 ** exponent, built from its bits: engines do not promise that `**` is exact. */
export function twoTo(exponent: number): number {
  if (exponent < -1022) return exponent < -1074 ? 0 : twoTo(exponent + 52) * Number.EPSILON;
  if (exponent > 1023) return Infinity;
  view.setInt32(0, (exponent + 1023) << 20);
  view.setInt32(4, 0);
  return view.getFloat64(0);
}

/** floor(log2 |x|) for a normal double; -1023 for zero and subnormals; 1024 for infinities and NaN. */
export function exponentOf(x: number): number {
  view.setFloat64(0, x);
  return ((view.getInt32(0) >>> 20) & 0x7ff) - 1023;
}

/** Which of a double's two 32-bit words holds its exponent: 1 on a little-endian machine. */
export function upperWordIndex(): number {
  view.setInt32(0, 1, true);
  return new Uint16Array(view.buffer)[0] & 1;
}
