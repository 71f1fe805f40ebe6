// Hashes and UUIDs. They are full of digits, so the readers of numbers, dates and units would each take long to refuse them.

/** Hexadecimal digits, with a letter among them that is in no exponent. `feb` and `dec` may be months. */
const HEXADECIMAL = /^(?=[\dde-]*[abcf].*\d)(?!.*(?:feb|dec))[\da-f][\da-f-]{11,}$/i;

export function isIdentifier(text: string): boolean {
  return text.length < 130 && HEXADECIMAL.test(text);
}
