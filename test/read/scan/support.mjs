// Numerals and noise for the scanner, and the value that a typed number has.
import { KIND_BITS, LONG } from "../../../src/cells/kinds.ts";
import { exact, Ratio } from "../../support/exact.mjs";
import { times } from "../../support/random.mjs";

const timesPowerOfTen = (value, exponent) =>
  exponent < 0 ? value.over(10n ** BigInt(-exponent)) : value.times(10n ** BigInt(exponent));

/** The exact value of a number as a batch holds it. */
export function storedValue({ tags, values, rests, longs }, row) {
  const exponent = tags[row] >> KIND_BITS;
  if (exponent === LONG) return new Ratio(longs[values[row]].num, longs[values[row]].den);
  return timesPowerOfTen(exact(values[row]).plus(exact(rests?.[row] ?? 0)), exponent);
}

/** The decimal that was typed. */
export function cellValue(text) {
  const [, sign, whole, fraction, power] = /^([-+]?)(\d*)[.,]?(\d*)(?:e(.+))?$/i.exec(text);
  return timesPowerOfTen(new Ratio(BigInt(sign + whole + fraction)), Number(power ?? 0) - fraction.length);
}

export const fieldOf = (spelled) => ({ spelled, thorough: true, missing: [] });

export const digitsOf = (random, length) => Array.from({ length }, () => random.integer(0, 9)).join("");

/** Any plain spelling of a finite number, from one digit to forty. */
export function anyNumeral(random, mark = ".", mostExponent = 260) {
  const length = random.pick([random.integer(1, 9), random.integer(13, 21), random.integer(1, 40)]);
  const zeros = () => "0".repeat(random.chance(0.2) ? random.integer(1, 12) : 0);
  const digits = zeros() + digitsOf(random, length) + zeros();
  const point = random.integer(0, digits.length - 1);
  const body = random.chance(0.75) ? digits.slice(0, point) + mark + digits.slice(point) : digits;
  const power = random.pick(["e", "E"]) + random.pick(["", "+", "-"]) + random.integer(0, mostExponent);
  return random.pick(["", "", "-", "+"]) + body + (random.chance(0.3) ? power : "");
}

export const DIALECTS = [
  ...[",", ";", "\t", "|", "||", "¦", "\n"].map((delimiter) => ({ delimiter })),
  { delimiter: " ", aligned: true },
  { delimiter: "  ", aligned: true },
  { delimiter: ",", backslashes: true },
  { delimiter: ",", comments: true },
  { delimiter: ",", comments: true, loneReturns: true },
  { delimiter: " ", aligned: true, loneReturns: true, singleQuotes: true },
  { delimiter: ",", singleQuotes: true, backslashes: true },
];

/** Random bytes, rich in those that mean something in a dialect. */
export function noise(random, { delimiter }) {
  const tokens = [
    delimiter,
    delimiter,
    "\n",
    "\n",
    "\r\n",
    "\r",
    " ",
    "\\",
    "# ",
    "\u00a0",
    "NA",
    "word",
    '""',
    "'",
    "'a, b'",
    '"a\nb"',
  ];
  const quotes = random.pick([0, 0.01, 0.1]);
  const part = () => {
    if (random.chance(0.15)) return Buffer.of(random.integer(0, 255));
    return Buffer.from(random.chance(quotes) ? '"' : random.chance(0.2) ? anyNumeral(random) : random.pick(tokens));
  };
  return Buffer.concat(times(random.integer(1, 120), part));
}
