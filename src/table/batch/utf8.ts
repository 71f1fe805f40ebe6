// Words to bytes and back. `TextEncoder` is missing in some engines that the library runs in, and loses lone surrogates.

/** Writes the text at `start`, where three bytes for each of its units must be free. Gives the end. */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i) as number;
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[at++] = (0xff80 >> following) | (code >> (6 * following));
    for (let left = following - 1; left >= 0; left--) bytes[at++] = 0x80 | ((code >> (6 * left)) & 0x3f);
    if (following === 3) i++;
  }
  return at;
}

/** Fewer than the arguments that any engine takes in one call. */
const MOST_CODES = 4096;

/** A broken sequence becomes U+FFFD. */
export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; ) {
    const codes: number[] = [];
    let highest = 0;
    while (at < end && codes.length < MOST_CODES) {
      let code = bytes[at++];
      if (code >= 0x80) {
        let following = Math.clz32(~code << 24) - 1;
        const isLead = following >= 1 && following <= 3;
        code &= 0x3f >> following;
        for (; isLead && following > 0 && at < end && bytes[at] >> 6 === 2; following--)
          code = (code << 6) | (bytes[at++] & 0x3f);
        if (!isLead || following > 0 || code < 0x80 || code > 0x10ffff) code = 0xfffd;
        highest |= code;
      }
      codes.push(code);
    }
    text += highest > 0xffff ? String.fromCodePoint(...codes) : String.fromCharCode(...codes);
  }
  return text;
}
