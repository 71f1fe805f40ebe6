// JSON's values, read in place. Each reader gives the place after its value, or 0 for anything that is unusual or wrong:
// the JavaScript parser then takes over, and names the fault. The text is followed by zeros.

const QUOTE = 34;
const BACKSLASH = 92;
const MOST_DEPTH = 32;

export let line: i32 = 0;
/** Where the text that was last written ends. A value's text never outgrows its spelling. */
export let written: usize = 0;

export function startLines(): void {
  line = 0;
}

export function skipSpace(start: usize): usize {
  let at = start;
  for (let byte = load<u8>(at); byte <= 32; byte = load<u8>(++at)) {
    if (byte === 10 || (byte === 13 && load<u8>(at, 1) !== 10)) line++;
    else if (byte !== 32 && byte !== 9 && byte !== 13) break;
  }
  return at;
}

function write(byte: u32): void {
  store<u8>(written++, byte);
}

function writeUtf8(point: u32): void {
  const more = <u32>(point >= 0x80) + <u32>(point >= 0x800) + <u32>(point >= 0x10000);
  write(more ? (0xff80 >> more) | (point >> (6 * more)) : point);
  for (let shift = <i32>(6 * more) - 6; shift >= 0; shift -= 6) write(0x80 | ((point >> shift) & 63));
}

/** The unit of an escape such as `\u00e9`; or else 0. */
function unitAt(at: usize): u32 {
  if (load<u16>(at) !== 0x755c) return 0;
  let unit: u32 = 0;
  for (let i: usize = 2; i < 6; i++) {
    const byte = <u32>load<u8>(at + i);
    if (byte - 48 > 9 && (byte | 32) - 97 > 5) return 0;
    unit = (unit << 4) | ((byte & 15) + 9 * (byte >> 6));
  }
  return unit;
}

/** What a backslash makes of `"`, `\`, `n`, `t`, `r`, `b` and `f`; or else 0. */
function escaped(byte: u32): u32 {
  if (byte === QUOTE || byte === BACKSLASH) return byte;
  return byte === 110 ? 10 : byte === 116 ? 9 : byte === 114 ? 13 : byte === 98 ? 8 : byte === 102 ? 12 : 0;
}

/** Writes the rest of a string. With `keepsEscapes`, it has those that `JSON.stringify` would give it. */
function writeString(start: usize, keepsEscapes: bool): usize {
  let at = start;
  for (let byte = <u32>load<u8>(at); byte !== QUOTE; byte = load<u8>(at)) {
    const next = <u32>load<u8>(at, 1);
    if (byte < 32) return 0;
    if (byte !== BACKSLASH) {
      write(byte);
      at++;
    } else if (next === 47 || escaped(next)) {
      if (keepsEscapes && next !== 47) write(BACKSLASH);
      write(keepsEscapes || next === 47 ? next : escaped(next));
      at += 2;
    } else {
      let point = unitAt(at);
      at += 6;
      if (point >> 10 === 0x36 && unitAt(at) >> 10 === 0x37) {
        point = 0x10000 + ((point & 1023) << 10) + (unitAt(at) & 1023);
        at += 6;
      }
      if (point < 32 || point >> 11 === 0x1b || (keepsEscapes && (point === QUOTE || point === BACKSLASH))) return 0;
      writeUtf8(point);
    }
  }
  // Digits at the text's end must not run on into what is left behind.
  store<u8>(written, QUOTE);
  return at + 1;
}

/** From just after the opening quote. The string's text then lies from `start` to `written`. */
export function readString(start: usize): usize {
  let at = start;
  let found = 0;
  do {
    const bytes = v128.load(at);
    const marks = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>QUOTE)), i8x16.eq(bytes, i8x16.splat(<i8>BACKSLASH)));
    found = i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(32))));
    at += 16;
  } while (!found);
  at += <usize>ctz(found) - 16;
  written = at;
  return load<u8>(at) === QUOTE ? at + 1 : writeString(at, false);
}

function passDigits(start: usize): usize {
  let at = start;
  while (<u32>load<u8>(at) - 48 < 10) at++;
  return at === start ? 0 : at;
}

/** Python's `NaN` and `Infinity` are numbers too. An `E` becomes an `e`. */
export function passNumber(start: usize): usize {
  const first = start + <usize>(load<u8>(start) === 45);
  let at = inline.always(passDigits(first));
  if (!at) {
    if (load<u32>(first) === 0x69666e49 && load<u32>(first, 4) === 0x7974696e) return first + 8;
    return (load<u32>(start) & 0xffffff) === 0x4e614e ? start + 3 : 0;
  }
  if (load<u8>(at) === 46) at = inline.always(passDigits(at + 1));
  if (!at || (load<u8>(at) | 32) !== 101) return at;
  store<u8>(at, 101);
  return passDigits(at + 1 + <usize>(((<u32>load<u8>(at, 1) - 43) & ~2) === 0));
}

export function isNull(at: usize): bool {
  return load<u32>(at) === 0x6c6c756e;
}

export function passBoolean(at: usize): usize {
  if (load<u32>(at) === 0x65757274) return at + 4;
  return load<u32>(at) === 0x736c6166 && load<u8>(at, 4) === 101 ? at + 5 : 0;
}

function writeValue(start: usize, depth: i32): usize {
  const opening = <u32>load<u8>(start);
  if (opening === QUOTE) {
    write(QUOTE);
    const end = writeString(start + 1, true);
    written++;
    return end;
  }
  if ((opening | 32) !== 123) {
    const end = isNull(start) ? start + 4 : opening > 100 ? passBoolean(start) : passNumber(start);
    for (let at = start; at < end; at++) write(load<u8>(at));
    return end;
  }
  if (depth > MOST_DEPTH) return 0;
  write(opening);
  let at = skipSpace(start + 1);
  // A closing bracket's code is 2 above the opening one's.
  for (let count = 0; load<u8>(at) !== opening + 2 || count & <i32>(opening === 123); count++) {
    const isValueOfKey = opening === 123 && (count & 1) === 1;
    if (count > 0) {
      if (load<u8>(at) !== (isValueOfKey ? 58 : 44)) return 0;
      write(load<u8>(at));
      at = skipSpace(at + 1);
    }
    if (opening === 123 && !isValueOfKey && load<u8>(at) !== QUOTE) return 0;
    at = writeValue(at, depth + 1);
    if (!at) return 0;
    at = skipSpace(at);
  }
  write(opening + 2);
  return at + 1;
}

/** An array or an object. Its text, without spaces, then lies from `start` to `written`. */
export function readNested(start: usize): usize {
  written = start;
  return writeValue(start, 0);
}
