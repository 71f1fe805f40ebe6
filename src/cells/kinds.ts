// What a cell holds, as far as the cell alone can tell. The scanner is compiled from this file too: constants only.

export const EMPTY = 0;
export const TEXT = 1;
/** `NA` and its like: missing among numbers and dates, and a value among text. */
export const MARKER = 2;
export const DATE = 3;
/** A number with more digits, or a larger exponent, than the limits allow. */
export const OVERSIZE = 4;
/** The same number whichever the decimal mark. This kind and those after it have a value. */
export const PLAIN = 5;
/** A whole number with a leading zero. */
export const CODE = 6;
/** A number only where the decimal mark is a point. */
export const POINT = 7;
export const COMMA = 8;
/** Like `1.234`. Its value is the one with a decimal mark; with a thousands mark it is 1,000 times that. */
export const POINT_OR_THOUSANDS = 9;
export const COMMA_OR_THOUSANDS = 10;

/** A cell's tag is `exponent << KIND_BITS | kind`. Saved states hold the kinds' numbers, so these never change. */
export const KIND_BITS = 4;
export const KIND_MASK = 15;
export const KIND_COUNT = 11;
/** In place of an exponent: the value is an index into a list of numbers with too many digits for doubles. */
export const LONG = 2040;

/** The value of a `TEXT` cell that was stored as a number, whose point is a decimal mark whatever the text cells have. */
export const STORED_NUMBER = 1;

/** The scanner reads numbers with exponents up to this size, and leaves the rest to `readNumber`. */
export const SCANNED_EXPONENT = 900;

/** Why the scanner stopped before the end of its text. */
export const OPEN_QUOTE = 1;
export const STRAY_QUOTE = 2;
