// Whole numbers that name things instead of measuring them. Only the formats for people use this.
import type { Plot } from "./reports.ts";

const IDENTIFIER_NAME =
  /(?:^| )(?:id|uid|zip|zipcode|postcode|fips|isbn|ean|sku|pid|phone)$|^id(?: |$)|\b(?:zip|postal) code$/;
const YEAR_NAME =
  /(?:^| )(?:year|yr|date|period|season|vintage|jahr|année|annee|año|ano|anno|jaar|år|rok|год|年)(?: |$)/;
const YEARS = { first: 1000, last: 2200, firstWithoutName: 1800 };
/** Fewer numbers may follow each other by chance. */
const LEAST_IN_A_SEQUENCE = 10;
/** Most columns repeat a value among this many, and need no sorting. */
const FIRST_LOOK = 10_000;

/** `customerID` and `customer_id` both give "customer id". */
function wordsOf(name: string): string {
  return name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .replace(/\P{L}+/gu, " ")
    .trim()
    .toLowerCase();
}

function followEachOther(values: Float64Array): boolean {
  const { length } = values;
  return length >= LEAST_IN_A_SEQUENCE && values[length - 1] - values[0] === length - 1 && rises(values);
}

/** For a column of whole numbers, given as its values in each group. */
export function roleOf(name: string, groups: readonly Float64Array[]): Plot["role"] {
  const words = wordsOf(name);
  const liesFrom = (first: number): boolean =>
    groups.every((values) => values.every((value) => value >= first && value <= YEARS.last));
  if (IDENTIFIER_NAME.test(words)) return "identifier";
  if (YEAR_NAME.test(words) && liesFrom(YEARS.first)) return "year";
  if (!groups.every(followEachOther)) return undefined;
  if (liesFrom(YEARS.firstWithoutName)) return "year";
  return groups.every(([first]) => first === 0 || first === 1) ? "identifier" : undefined;
}

function rises(values: Float64Array): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] <= values[i - 1]) return false;
  return true;
}

export function isAllDifferent(values: Float64Array): boolean {
  if (rises(values)) return true;
  return rises(values.slice(0, FIRST_LOOK).sort()) && rises(values.slice().sort());
}
