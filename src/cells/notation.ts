// A notation: how a whole column writes its numbers, where a cell alone cannot tell. `7K` is a seat, or 7,000.
import { type Decimal, product, readDecimal } from "./decimal.ts";
import { type Clock, isUnderADay, readDuration, timeUnitOf } from "./duration.ts";
import { isFlag, isSign, isSurelyFlag } from "./flag.ts";
import { cellsIn, type Form, type Notations, unitsOn } from "./notation-tally.ts";
import type { DecimalMark } from "./number.ts";
import { bytesIn, isCommonUnit, mayBeUnit, multipleOf, singular, splitSuffix } from "./unit.ts";

export interface Notation {
  kind: "flag" | "unit" | "multiple" | "size" | "duration";
  mark: DecimalMark;
  unit?: string | undefined;
  clock?: Clock;
  /** The suffixes that it reads. */
  suffixes: string[];
  /** The words that it reads, and one of them. */
  count: number;
  example: string;
}

/** What else is known of the column. */
export interface NotationContext {
  name: string;
  /** Its plain numbers, and all its cells that are not missing. */
  numbers: number;
  present: number;
  /** The type that the caller has set. */
  type?: "number" | "text" | "date" | "h:mm" | "m:ss" | undefined;
  mark: DecimalMark;
  /** By the caller, or by the plain numbers. */
  isMarkSettled: boolean;
}

/** The forms that a kind of notation would read, if the evidence is enough for it. */
type Rule = (
  forms: Form[],
  context: NotationContext,
) => (Pick<Notation, "kind" | "unit" | "clock"> & { forms: Form[] }) | false;

const TIME_OF_DAY = /start|end\b|arriv|depart|open|clos|clock|utc|gmt|stamp|uhr|of.?day|sunrise|sunset/i;
const LENGTH_OF_TIME = /duration|dauer|dur[ée]e|length|elapsed|lap\b|pace|split|spent|played|worked|run.?time/i;
const IN_HOURS = /hours|hrs|\bhh?:mm|flight|sleep|worked/i;
const IN_MINUTES = /minutes|\bmins?\b|\bmm?\W?ss/i;

/** Whether cells like `09:30` are read off a clock. */
export function isTimeOfDay(forms: readonly Form[], name: string): boolean {
  return (
    forms.every(({ max }) => max <= 24) &&
    (TIME_OF_DAY.test(name) ||
      (/time|hour$|hora|heure|zeit/i.test(name) && !LENGTH_OF_TIME.test(name) && forms.some(({ max }) => max >= 12)))
  );
}

/** Whether cells like `09:30:15`, which are read as seconds, may be read off a clock. */
export function mayBeTimeOfDay(forms: readonly Form[], name: string): boolean {
  const isPadded = ({ example, max }: Form): boolean => /^\d\d:/.test(example) && max >= 6 && max < 24;
  return !LENGTH_OF_TIME.test(name) && (isTimeOfDay(forms, name) || forms.every(isPadded));
}

function clockOf(forms: Form[], { name, type }: NotationContext): Clock | undefined {
  if (type === "h:mm" || type === "m:ss") return type;
  const has = (shape: Form["shape"]): boolean => forms.some((form) => form.shape === shape);
  if (has("h:mm:ss")) return "h:mm:ss";
  if (has("m:ss")) return "m:ss";
  if (has("two parts")) {
    // A time of day stays text, whatever else the name says.
    if (!type && isTimeOfDay(forms, name)) return undefined;
    if (IN_MINUTES.test(name)) return "m:ss";
    return IN_HOURS.test(name) ? "h:mm" : type || LENGTH_OF_TIME.test(name) ? "m:ss" : undefined;
  }
  const suffixes = forms.map(({ suffix }) => suffix);
  const mayBeMonths = suffixes.includes("m") && !suffixes.some((suffix) => suffix !== "m" && isUnderADay(suffix));
  return has("units") || (new Set(suffixes.map(timeUnitOf)).size > 1 && !mayBeMonths) ? "units" : undefined;
}

function onlyUnit(forms: readonly Form[]): string | undefined {
  const units = unitsOn(forms);
  return units.length === 1 ? units[0] : undefined;
}

const durations: Rule = (all, context) => {
  const forms = all.filter(({ shape, suffix }) => (shape === "suffix" ? timeUnitOf(suffix) >= 0 : shape !== "list"));
  const clock = clockOf(forms, context);
  // Under a minute, a lap or a swim is timed in plain seconds.
  const mayHavePlain = context.type !== undefined || (clock === "m:ss" && cellsIn(forms) > 1);
  return !!clock && (mayHavePlain || cellsIn(forms) > context.numbers) && { kind: "duration", unit: "s", clock, forms };
};

const sizes: Rule = (all) => {
  const forms = all.filter(({ suffix }) => bytesIn(suffix));
  const isMixed = new Set(forms.map(({ suffix }) => Object.values(bytesIn(suffix) as Decimal).join())).size > 1;
  // K, M and B alone are thousands, millions and billions; and with no fraction, G is a seat too.
  const isSize = ({ suffix, fractions, max }: Form): boolean =>
    suffix.length > 1 || (suffix === "G" && (fractions > 0 || max >= 100 || forms.some((form) => form.suffix === "M")));
  return isMixed && forms.some(isSize) && { kind: "size", unit: "B", forms };
};

const multiples: Rule = (all, { numbers, type }) => {
  const forms = all.filter(({ suffix }) => multipleOf(suffix));
  const letters = new Set(forms.map(({ suffix }) => suffix[0].toUpperCase()));
  const isSure = ({ suffix, unit, spaced, fractions, max }: Form): boolean => {
    if (unit || suffix.length > 1) return true;
    // Alone, these may be metres, bytes, kelvins or moles.
    if (letters.size === 1 && (suffix === "m" || (spaced > 0 && numbers === 0) || (suffix === "B" && !fractions)))
      return false;
    const isLarge = max >= (letters.size === 1 && letters.has("K") ? 10 : 100);
    return fractions > 0 || isLarge || (letters.has("M") && letters.size > 1) || type === "number";
  };
  return forms.some(isSure) && { kind: "multiple", unit: onlyUnit(forms), forms };
};

const flags: Rule = (all, { numbers }) => {
  // 12b is a house, and 720p a screen.
  const forms = all.filter(
    ({ suffix, spaced, fractions, min }) => isFlag(suffix) && (isSign(suffix) || spaced || fractions || min > 9999),
  );
  const isSure =
    numbers >= cellsIn(forms) ||
    forms.some(({ suffix }) => isSurelyFlag(suffix) || (numbers > 0 && !isCommonUnit(suffix)));
  return forms.length > 0 && isSure && { kind: "flag", unit: onlyUnit(forms), forms };
};

const oneUnit: Rule = (all, { name, numbers, type }) => {
  const [commonest] = all
    .filter(({ suffix }) => mayBeUnit(suffix))
    .sort((a, b) => b.count - a.count || (a.suffix < b.suffix ? 1 : -1));
  if (!commonest) return false;
  const { suffix, unit, spaced, fractions, min, max } = commonest;
  const forms = all.filter((form) => singular(form.suffix) === singular(suffix));
  const isDecade =
    suffix === "s" &&
    !spaced &&
    !fractions &&
    min % 10 === 0 &&
    max % 10 === 0 &&
    (min > 999 || /\bage|decade/i.test(name));
  // A word that is not known as a unit must follow several numbers: "200 OK" is no measure.
  const isMeasure =
    (spaced > 0 || fractions > 0 || suffix[0] === "/" || (suffix === "B" && max >= 100)) &&
    (min < max || forms.length > 1);
  const isSure = type === "number" || ((isCommonUnit(suffix) || isMeasure) && !isDecade);
  return (
    isSure &&
    cellsIn(forms) > numbers && { kind: "unit", unit: unit + (unit && suffix[0] !== "/" ? " " : "") + suffix, forms }
  );
};

/** The notation under which nine in ten of a column's cells are numbers, if there is one. */
export function chooseNotation({ forms: all }: Notations, context: NotationContext): Notation | undefined {
  const { type, numbers, present } = context;
  if (type === "text" || type === "date") return undefined;
  let best: Notation | undefined;
  for (const rule of type === "h:mm" || type === "m:ss" ? [durations] : [durations, sizes, multiples, flags, oneUnit]) {
    const found = rule(all, context);
    if (!found) continue;
    const { forms, ...notation } = found;
    const [points, commas] = [cellsIn(forms, "points"), cellsIn(forms, "commas")];
    const mark = context.isMarkSettled || points + commas === 0 ? context.mark : points >= commas ? "." : ",";
    const count = cellsIn(forms) - (mark === "." ? commas : points);
    if ((best && count <= best.count) || (!type && (count === 0 || 10 * (count + numbers) < 9 * present))) continue;
    best = { ...notation, mark, suffixes: forms.map(({ suffix }) => suffix), count, example: forms[0]?.example ?? "" };
  }
  return best;
}

/** The number that a word spells in its column's notation. */
export function readNotation({ kind, mark, clock, suffixes }: Notation, text: string): Decimal | undefined {
  if (kind === "duration") return readDuration(text, clock, mark);
  const parts = splitSuffix(text);
  const value = parts && suffixes.includes(parts.suffix) ? readDecimal(parts.number, mark) : undefined;
  if (!parts || !value) return undefined;
  const factor = kind === "size" ? bytesIn(parts.suffix) : kind === "multiple" ? multipleOf(parts.suffix) : undefined;
  return factor ? product(value, factor) : value;
}
