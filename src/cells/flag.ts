// A flag: a mark after a number that says something about it, such as provisional or estimated.

/** Stars, daggers, the ± that stands for any error, and a letter or a footnote's number in brackets. */
const SIGN = /^(?:[*#†‡]{1,3}|±|\((?:\p{L}{1,2}|[1-9])\)|\[(?:\p{L}{1,2}|(?:note )?\d\d?)\])$/u;
/** The letters of SDMX's observation status, less those that are common units, and the capitals that offices use. */
const LETTERS = /^(?:[bcdefprsuz]{1,3}|[EPR])$/;
/** No unit is spelled like these. */
const ONLY_FLAGS = /^(?:[bepru]|ep|b[ep]|bep)$/;

export function isFlag(suffix: string): boolean {
  return SIGN.test(suffix) || (LETTERS.test(suffix) && !/^(?:secs?|[fp]?ps|db)$/.test(suffix));
}

export function isSign(suffix: string): boolean {
  return SIGN.test(suffix);
}

/** Whether it is a flag even if every cell of its column has it. */
export function isSurelyFlag(suffix: string): boolean {
  return SIGN.test(suffix) || ONLY_FLAGS.test(suffix);
}
