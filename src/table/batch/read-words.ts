// Reads the words that a source left as text, each distinct spelling once.
import { DAY_SECONDS } from "../../cells/calendar.ts";
import { type DateReading, parseDate } from "../../cells/date.ts";
import type { DateRange } from "../../cells/date-range.ts";
import { isIdentifier } from "../../cells/identifier.ts";
import { DATE, EMPTY, KIND_BITS, KIND_MASK, MARKER, PLAIN, STORED_NUMBER, TEXT } from "../../cells/kinds.ts";
import { isMarker } from "../../cells/marker.ts";
import { type Numeral, readNumber } from "../../cells/number.ts";
import type { Values } from "./batch.ts";
import { wordAt } from "./dictionary.ts";
import type { Evidence } from "./evidence.ts";
import type { CountedWords, RawCells } from "./raw-cells.ts";
import type { Field } from "./source.ts";
import { nearestAt } from "./values.ts";
import { WordForms } from "./word-forms.ts";

/** A date, a number, or the kind of a cell that is neither. */
export type Meaning = DateReading | Numeral | number;
export type Interpreter = (text: string, field: Field) => Meaning;

const MOST_UNITS = 8;
/** Of more words than this, a sample may do. */
const MANY_WORDS = 512;
const SAMPLE_STEP = 8;
/** More than the share of stray cells that a number or a date column may have. */
const SAMPLE_SHARE = 0.11;
/** The usual missing markers are no longer, and are always looked for. */
const MARKER_BYTES = 4;

export function meaningOf(text: string, { missing, type }: Field): Meaning {
  if (missing.includes(text)) return EMPTY;
  if (isMarker(text)) return MARKER;
  const mayBeDate = type === "date" || (type !== "text" && !/^\d+$/.test(text));
  return (mayBeDate ? parseDate(text) : undefined) ?? readNumber(text) ?? TEXT;
}

/** Gives each row the value of its word. */
function spread(raw: RawCells, ids: Int32Array, read: Values): void {
  const { tags, values, counts, sums } = raw;
  if (read.rests) raw.rests ??= new Int32Array(tags.length);
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    if (id < 0) continue;
    const wasStored = tags[row] === TEXT && values[row] === STORED_NUMBER;
    tags[row] = read.tags[id];
    values[row] = read.values[id];
    if (raw.rests) raw.rests[row] = read.rests ? read.rests[id] : 0;
    const kind = tags[row] & KIND_MASK;
    if (!wasStored || kind <= PLAIN) continue;
    tags[row] += PLAIN - kind;
    counts[kind]--;
    sums[kind] -= nearestAt(raw, row);
    counts[PLAIN]++;
    sums[PLAIN] += nearestAt(raw, row);
  }
}

/**
 * The cells that `words` numbers count as `TEXT` so far. Reading a million identifiers would take longer than all else, so
 * where a sample shows that the batch is text, the other words are only counted as `unread`.
 */
export function readWords(
  raw: RawCells,
  { ids, dictionary, repeats }: CountedWords,
  field: Field,
  found: { evidence: Evidence; dates: DateRange },
  interpret: Interpreter,
): void {
  const { size, bounds } = dictionary;
  const { counts, sums, longs } = raw;
  const { evidence, dates } = found;
  const read: Values = { tags: new Int16Array(size).fill(TEXT), values: new Float64Array(size), longs };
  const put = (id: number, kind: number, value: number, rest: number, exponent: number): void => {
    read.tags[id] = (exponent << KIND_BITS) | kind;
    read.values[id] = value;
    if (rest) read.rests ??= new Int32Array(size);
    if (read.rests) read.rests[id] = rest;
    counts[TEXT] -= repeats[id];
    counts[kind] += repeats[id];
  };
  const total = counts[TEXT];
  let unread = total;

  let hasValues = false;
  const forms = new WordForms();
  const readWord = (id: number): void => {
    unread -= repeats[id];
    if (repeats[id] === 0) return;
    const text = wordAt(dictionary, id);
    if (isIdentifier(text) && !field.missing.includes(text)) return;
    const meaning = interpret(text, field);
    if (meaning === TEXT) {
      if (interpret === meaningOf) forms.add(id, text, repeats[id]);
      return;
    }
    if (typeof meaning === "number") put(id, meaning, 0, 0, 0);
    else if ("kind" in meaning) {
      const { kind, value, rest, exponent, long, unit } = meaning;
      put(id, kind, long ? longs.push(long) - 1 : value, rest, exponent);
      sums[kind] += repeats[id] * nearestAt(read, id);
      if (unit && evidence.units.length < MOST_UNITS && !evidence.units.includes(unit)) evidence.units.push(unit);
    } else {
      const { dayFirst, monthFirst, nanos } = meaning;
      put(id, DATE, Number.isNaN(dayFirst) ? monthFirst : dayFirst, nanos, (monthFirst - dayFirst) / DAY_SECONDS || 0);
      dates.add(meaning, repeats[id]);
    }
    hasValues = true;
  };

  const isSampled = (id: number): boolean => id % SAMPLE_STEP === 0 || bounds[id + 1] - bounds[id] <= MARKER_BYTES;
  // Any word may be one of the caller's markers, by its spelling or by its value.
  const maySample = size > MANY_WORDS && !field.thorough && field.missing.length === 0;
  for (let id = 0; maySample && id < size; id++) if (isSampled(id)) readWord(id);
  const isShown = (): boolean => counts[TEXT] - unread - forms.notated >= SAMPLE_SHARE * ids.length;
  const isText = maySample && 4 * (total - counts[TEXT] + forms.notated) < total - unread;
  for (let id = 0; id < size && !(isText && isShown()); id++) if (!maySample || !isSampled(id)) readWord(id);
  Object.assign(evidence, forms.toEvidence(ids));
  if (unread > 0) evidence.unread = unread;
  if (hasValues || field.type === "date") spread(raw, ids, read);
}
