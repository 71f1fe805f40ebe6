// The checksum of zip and of Parquet's pages.

const POLYNOMIAL = 0xedb88320;

/** Row `n` holds the effect of a byte that has `n` more after it, so that four bytes take one step. */
let table: Int32Array | undefined;

function makeTable(): Int32Array {
  const effects = new Int32Array(4 * 256);
  for (let i = 0; i < effects.length; i++) {
    let crc = i < 256 ? i : effects[i - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    effects[i] = crc;
  }
  return effects;
}

/** As a signed integer. `before` is the checksum of the bytes that came earlier. */
export function crc32(bytes: Uint8Array, before: number = 0): number {
  table ??= makeTable();
  const effects = table;
  let crc = ~before;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    crc =
      effects[768 + (crc & 255)] ^
      effects[512 + ((crc >>> 8) & 255)] ^
      effects[256 + ((crc >>> 16) & 255)] ^
      effects[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ effects[(crc ^ bytes[at]) & 255];
  return ~crc;
}
