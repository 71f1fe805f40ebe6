// Finishes a scanned column: each distinct spelling that the scanner left as text is read once.
import { parseDate } from "../../cells/date.ts";
import { DateRange } from "../../cells/date-range.ts";
import {
  CODE,
  COMMA,
  DATE,
  EMPTY,
  KIND_BITS,
  KIND_MASK,
  LONG_INTEGER,
  MARKER,
  OVERSIZE,
  PLAIN,
  POINT,
  STORED_NUMBER,
  TEXT,
} from "../../cells/kinds.ts";
import { isMarker, nearest, readNumber } from "../../cells/number.ts";
import { type Evidence, noEvidence, type Sighting } from "../../table/batch/evidence.ts";
import { type Cells, type Field, type Job, type Words, wordCount, wordReader } from "./block.ts";
import { KIND_COUNT, type RawCells } from "./engine.ts";
import { dropMissing } from "./missing.ts";

const NO_VALUES = new Float64Array(0);
const MOST_UNITS = 8;
/** A warning quotes this much of a cell. */
const QUOTED_LENGTH = 60;

function retag(
  { tags, values, counts, sums }: RawCells,
  ids: Int32Array,
  wordTags: Int16Array,
  wordValues: Float64Array,
): void {
  for (let row = 0; row < ids.length; row++) {
    const id = ids[row];
    if (id < 0) continue;
    const wasStored = tags[row] === TEXT && values[row] === STORED_NUMBER;
    tags[row] = wordTags[id];
    values[row] = wordValues[id];
    const kind = tags[row] & KIND_MASK;
    if (!wasStored || kind <= PLAIN) continue;
    const value = nearest(values[row], tags[row] >> KIND_BITS);
    tags[row] += PLAIN - kind;
    counts[kind]--;
    sums[kind] -= value;
    counts[PLAIN]++;
    sums[PLAIN] += value;
  }
}

function copyOf({ ids, bounds, bytes, hashes, repeats }: Words): Words {
  return {
    ids: ids.slice(),
    bounds: bounds.slice(),
    bytes: bytes.slice(),
    hashes: hashes.slice(),
    repeats: repeats.slice(),
  };
}

/** Retags the cells that `words` numbers, and notes their dates and units. Gives the long integers among them. */
function readWords(raw: RawCells, words: Words, field: Field, job: Job, evidence: Evidence): bigint[] {
  const { counts, sums } = raw;
  const textOf = wordReader(words);
  const wordTags = new Int16Array(wordCount(words));
  const wordValues = new Float64Array(wordTags.length);
  const { repeats } = words;
  const integers: bigint[] = [];
  const dates = new DateRange();
  let isAllText = true;
  for (let id = 0; id < wordTags.length; id++) {
    const text = textOf(id);
    let kind = job.missing.includes(text) ? EMPTY : isMarker(text) ? MARKER : TEXT;
    const date =
      kind === TEXT && field.type !== "text" && !(field.type !== "date" && /^\d+$/.test(text)) && parseDate(text);
    const numeral = kind === TEXT && !date && readNumber(text);
    let exponent = 0;
    if (date) {
      kind = DATE;
      dates.add(date, repeats[id]);
    } else if (numeral) {
      ({ kind, exponent } = numeral);
      sums[kind] += repeats[id] * nearest(numeral.value, exponent);
      wordValues[id] = numeral.integer ? integers.push(numeral.integer) - 1 : numeral.value;
      if (numeral.integer) exponent = LONG_INTEGER;
      const { units } = evidence;
      if (numeral.unit && units.length < MOST_UNITS && !units.includes(numeral.unit)) units.push(numeral.unit);
    }
    wordTags[id] = (exponent << KIND_BITS) | kind;
    counts[kind] += repeats[id];
    isAllText &&= kind === TEXT;
  }
  if (dates.count) evidence.dates = dates.toJSON();
  if (!isAllText || field.type === "date") retag(raw, words.ids, wordTags, wordValues);
  return integers;
}

function sightingsOf({ tags, counts, sums, textAt }: RawCells, shapes: Int32Array): Sighting[] {
  const sightings: Sighting[] = [];
  let unseen = 0;
  for (let kind = TEXT; kind < KIND_COUNT; kind++) if (counts[kind]) unseen |= 1 << kind;
  for (let row = 0; unseen && row < tags.length; row++) {
    const kind = tags[row] & KIND_MASK;
    if (!(unseen & (1 << kind))) continue;
    unseen ^= 1 << kind;
    const text = textAt(row).slice(0, QUOTED_LENGTH);
    sightings.push({ kind, count: counts[kind], sum: sums[kind], text, line: shapes[4 * row], file: "" });
  }
  return sightings;
}

function numberCount({ counts }: RawCells): number {
  return counts.reduce((total, count, kind) => (kind >= PLAIN ? total + count : total), 0);
}

/** Spellings cost time and memory, so they are kept only where the column might turn out not to be numbers. */
function mayBeText(raw: RawCells): boolean {
  const { counts } = raw;
  const strays = counts[TEXT] + counts[DATE] + counts[OVERSIZE] + Math.min(counts[POINT], counts[COMMA]);
  return counts[CODE] > 0 || 50 * strays >= numberCount(raw);
}

function numbersOf(raw: RawCells): Pick<Cells, "values" | "exponent"> {
  if (numberCount(raw) === 0) return { values: NO_VALUES, exponent: undefined };
  const first = (raw.tags.find((tag) => (tag & KIND_MASK) >= PLAIN) ?? 0) >> KIND_BITS;
  return { values: (raw.narrowed() ?? raw.values).slice(), exponent: raw.shareExponent(first) ? first : undefined };
}

export function finishCells(raw: RawCells, field: Field, job: Job, shapes: Int32Array): Cells {
  const { counts } = raw;
  const evidence = noEvidence();
  // Where dates are asked for, 20240131 is one.
  const readsAll = field.type === "date";
  const numbersAtFirst = readsAll ? 0 : numberCount(raw);
  let words = readsAll || counts[TEXT] ? raw.words(readsAll) : undefined;
  for (const tally of [counts, raw.sums]) tally.fill(0, EMPTY, readsAll ? KIND_COUNT : PLAIN);
  const integers = words ? readWords(raw, words, field, job, evidence) : [];
  if (job.missing.length > 0) dropMissing(raw, job.missing, job.decimal);
  if (field.spelled || (field.type !== "number" && mayBeText(raw))) {
    if (!words || numbersAtFirst || job.missing.length > 0) words = raw.words(true);
  } else words = undefined;
  evidence.sightings = sightingsOf(raw, shapes);
  return {
    tags: raw.tags.slice(),
    ...numbersOf(raw),
    integers,
    words: words && copyOf(words),
    evidence,
  };
}
