// Numbers as people read them.
import type { Figure } from "../../summary/table-summary.ts";

/** A row of any table for people. */
export interface LabelledFigures {
  label: string;
  cells: string[];
}

/** Stands for a statistic that is undefined. */
export const UNDEFINED = "–";
/** Stands before an estimate. */
export const ESTIMATE = "≈";

const USUAL_DIGITS = 4;
/** A number this short is probably a cell as it was typed, and is shown whole. */
const SHORT_NUMBER_DIGITS = 6;
const SPREAD_DIGITS = 2;
const PLAIN_EXPONENTS = { least: -4, most: 14 };
const COEFFICIENT_DECIMALS = 2;
/** For each power of a thousand. */
export const MULTIPLES: readonly string[] = ["", "k", "M", "B", "T"];

/** The value d.ddd × 10^exponent. */
interface Digits {
  digits: string;
  exponent: number;
}

function shortestDigits(value: number): Digits {
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

// The decimal spelling is rounded, half away from zero: toPrecision rounds the double, and turns 2.675 into 2.67.
function leadingDigits(digits: string, count: number): bigint {
  return BigInt(digits.slice(0, count)) + (digits.charAt(count) >= "5" ? 1n : 0n);
}

function round({ digits, exponent }: Digits, count: number): Digits {
  if (count >= digits.length) return { digits, exponent };
  const rounded = String(leadingDigits(digits, count));
  return { digits: rounded.slice(0, count), exponent: exponent + rounded.length - count };
}

const isPlain = (exponent: number): boolean => exponent >= PLAIN_EXPONENTS.least && exponent <= PLAIN_EXPONENTS.most;
const withPoint = (whole: string, fraction: string): string => (fraction ? `${whole}.${fraction}` : whole);

/** Four digits go without a mark, so that a year looks like one. */
function groupThousands(whole: string): string {
  return whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole;
}

function spell({ digits, exponent }: Digits): string {
  if (!isPlain(exponent)) return `${withPoint(digits[0], digits.slice(1))}e${exponent}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return withPoint(groupThousands(digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")), digits.slice(exponent + 1));
}

function digitsToShow({ digits, exponent }: Digits, spread: number): number {
  if (digits.length <= SHORT_NUMBER_DIGITS) return digits.length;
  // 4201.8, where 4202 would pass for a whole number.
  const usual = exponent + 1 === USUAL_DIGITS ? USUAL_DIGITS + 1 : USUAL_DIGITS;
  if (!(spread > 0 && spread < Infinity)) return usual;
  return Math.max(usual, exponent - shortestDigits(spread).exponent + SPREAD_DIGITS);
}

/**
 * Rounds to `digits` significant digits, but never a digit before the point. Without `digits`, enough are kept to
 * tell apart values that differ by `spread`.
 */
export function formatFigure(figure: Figure | undefined, digits?: number, spread = 0): string {
  if (typeof figure !== "number") return figure ?? UNDEFINED;
  const exact = shortestDigits(figure);
  const wholeDigits = isPlain(exact.exponent) ? exact.exponent + 1 : 0;
  const shown = round(exact, Math.max(digits ?? digitsToShow(exact, spread), wholeDigits));
  return (figure < 0 ? "-" : "") + spell(shown);
}

/** A large figure in millions, billions or trillions: 118.2M. It keeps the digits that `spread` calls for. */
export function formatShort(figure: number, spread = 0, unit?: unknown): string {
  const exact = shortestDigits(figure);
  const { digits, exponent } = round(exact, digitsToShow(exact, spread));
  if (!isPlain(exponent) || digits.length > exponent) return formatFigure(figure, undefined, spread);
  const power = Math.floor(exponent / 3);
  // Among bytes, 2B would be read as two of them.
  const multiple = unit === "B" && power === 3 ? "G" : MULTIPLES[power];
  return (figure < 0 ? "-" : "") + spell({ digits, exponent: exponent - 3 * power }) + multiple;
}

/** A share from 0 to 1. It is neither none nor all, unless it is. */
export function formatShare(share: number, decimals = 0): string {
  const whole = 10 ** (decimals + 2);
  // 0.285 * 100 falls just short of 28.5, which should round up as 42.5 does.
  const steps = Math.round(Number((share * whole).toPrecision(12)));
  const spelled = (count: number): string => `${(count / 10 ** decimals).toFixed(decimals)}%`;
  if (share > 0 && share * whole < 1) return `<${spelled(1)}`;
  return share < 1 && steps === whole ? `>${spelled(whole - 1)}` : spelled(steps);
}

/** With every digit. */
export function formatWhole(value: number): string {
  return formatFigure(value, Infinity);
}

/** A correlation, to a fixed number of decimals so that a matrix lines up. */
export function formatCoefficient(figure: Figure, decimals: number = COEFFICIENT_DECIMALS): string {
  if (typeof figure !== "number") return UNDEFINED;
  const { digits, exponent } = shortestDigits(figure);
  const fromUnits = ("0".repeat(-exponent) + digits).padEnd(decimals + 1, "0");
  const shown = String(leadingDigits(fromUnits, decimals + 1)).padStart(decimals + 1, "0");
  return (figure < 0 && Number(shown) > 0 ? "-" : "") + withPoint(shown[0], shown.slice(1));
}

/** A figure's whole part, and the rest from its point or its exponent on. */
export function splitAtPoint(cell: string): [whole: string, rest: string] {
  const isDate = /^\d{4}-/.test(cell);
  const point = cell.search(isDate ? /$/ : /\.|(?<=\d)e|$/);
  return [cell.slice(0, point), cell.slice(point)];
}

/** How many characters of a heading may stand right of the point. Further right, it would seem the next column's. */
export function headingOverhang(heading: string): number {
  return Math.floor(heading.length / 2) + 1;
}

/** "1 row", "12,000 rows". */
export function counted(count: number, noun: string): string {
  return `${formatFigure(count)} ${noun}${count === 1 ? "" : "s"}`;
}
