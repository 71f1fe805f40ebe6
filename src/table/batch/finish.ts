// Raw cells to a column of a batch. Every source goes through here, so one set of rules reads them all.
import { DAY_SECONDS } from "../../cells/calendar.ts";
import { DateRange } from "../../cells/date-range.ts";
import {
  CODE,
  COMMA,
  DATE,
  EMPTY,
  KIND_BITS,
  KIND_COUNT,
  KIND_MASK,
  MARKER,
  PLAIN,
  POINT,
  STORED_NUMBER,
  TEXT,
} from "../../cells/kinds.ts";
import type { Cells } from "./batch.ts";
import { copyOfDictionary, type Words } from "./dictionary.ts";
import { noEvidence, quoted, type Sighting } from "./evidence.ts";
import { dropMissing } from "./missing.ts";
import type { RawCells } from "./raw-cells.ts";
import { type Interpreter, meaningOf, readWords } from "./read-words.ts";
import type { Field } from "./source.ts";
import { dateAt } from "./values.ts";

function total(counts: readonly number[], firstKind: number): number {
  return counts.reduce((sum, count, kind) => (kind >= firstKind ? sum + count : sum), 0);
}

/** The dates that the source has read itself. */
function addOwnDates(raw: RawCells, range: DateRange): void {
  const { tags, values, rests } = raw;
  let first = tags.indexOf(DATE);
  let last = first;
  let timed = first;
  let isTimed = false;
  for (let row = first; row < tags.length; row++) {
    if (tags[row] !== DATE) continue;
    const seconds = values[row];
    if (seconds < values[first] || (seconds === values[first] && rests && rests[row] < rests[first])) first = row;
    if (seconds > values[last] || (seconds === values[last] && rests && rests[row] > rests[last])) last = row;
    if (isTimed) continue;
    timed = row;
    isTimed = !Number.isInteger(seconds / DAY_SECONDS) || (rests !== undefined && rests[row] > 0);
  }
  range
    .add(dateAt(raw, first, raw.isZoned), raw.counts[DATE])
    .add(dateAt(raw, last), 0)
    .add(dateAt(raw, timed), 0);
}

function sightingsOf({ tags, counts, sums, textAt }: RawCells): Sighting[] {
  const sightings: Sighting[] = [];
  let unseen = 0;
  for (let kind = TEXT; kind < KIND_COUNT; kind++) if (counts[kind]) unseen |= 1 << kind;
  for (let row = 0; unseen && row < tags.length; row++) {
    const kind = tags[row] & KIND_MASK;
    if (!(unseen & (1 << kind))) continue;
    unseen ^= 1 << kind;
    const sum = kind >= PLAIN ? sums[kind] : 0;
    sightings.push({ kind, count: counts[kind], sum, text: quoted(textAt(row)), line: row, file: "" });
  }
  return sightings;
}

/** Spellings cost time and memory, so they are kept only where the column might turn out to be text. */
function mayBeText({ counts }: RawCells): boolean {
  const fitting = Math.max(total(counts, PLAIN) - Math.min(counts[POINT], counts[COMMA]), counts[DATE]);
  return counts[CODE] > 0 || 50 * (total(counts, TEXT) - counts[MARKER] - fitting) >= fitting;
}

function valuesOf(raw: RawCells): Pick<Cells, "values" | "rests" | "scale"> {
  const { counts, tags } = raw;
  if (total(counts, PLAIN) + counts[DATE] === 0)
    return { values: new Float64Array(0), rests: undefined, scale: undefined };
  const values = raw.keep(raw.values);
  const [least, greatest] = raw.tagBounds().map((tag) => tag >> KIND_BITS);
  const filled = counts.reduce((bits, count, kind) => (count > 0 && kind !== EMPTY ? bits | (1 << kind) : bits), 0);
  const kinds = filled | (total(counts, TEXT) < tags.length ? 1 << EMPTY : 0);
  const scale = { least, greatest, areSmall: values instanceof Int32Array, kinds };
  return { values, rests: raw.rests && raw.keep(raw.rests), scale };
}

/** Leaves every filled cell to be read from its word. A number that needs no decimal mark will need none then. */
function takeAsText({ tags, values, counts, sums }: RawCells): void {
  const filled = total(counts, TEXT);
  for (const tally of [counts, sums]) tally.fill(0, TEXT);
  counts[TEXT] = filled;
  for (let row = 0; row < tags.length; row++) {
    if (tags[row] === TEXT) continue;
    values[row] = (tags[row] & KIND_MASK) === PLAIN ? STORED_NUMBER : 0;
    if (tags[row] !== EMPTY) tags[row] = TEXT;
  }
}

function copyOfWords({ ids, dictionary }: Words): Words {
  return { ids: ids.slice(), dictionary: copyOfDictionary(dictionary) };
}

export function finishCells(raw: RawCells, field: Field, interpret: Interpreter = meaningOf): Cells {
  const { counts } = raw;
  const found = { evidence: noEvidence(), dates: new DateRange() };
  const hasMarkers = field.missing.length > 0;
  const typed = field.asTyped && hasMarkers ? copyOfWords(raw.words(true)) : undefined;
  // Where dates are asked for, 20240131 is one; and a date may be among the caller's markers.
  const readsAll = (field.type === "date" && total(counts, PLAIN) > 0) || (hasMarkers && counts[DATE] > 0);
  const isAllWords = readsAll || total(counts, TEXT) === counts[TEXT];
  let words = readsAll || counts[TEXT] ? raw.words(readsAll) : undefined;
  if (readsAll) takeAsText(raw);
  else if (counts[DATE]) addOwnDates(raw, found.dates);
  if (words) readWords(raw, words, field, found, interpret);
  if (hasMarkers) dropMissing(raw, field);

  const isSpelled = field.spelled || (field.type === undefined && mayBeText(raw)) || field.type === "text";
  if (isSpelled && (!words || !isAllWords || hasMarkers)) words = raw.words(true);
  else if (!isSpelled && (counts[TEXT] === 0 || hasMarkers)) words = counts[TEXT] ? raw.words(false) : undefined;
  const kept = words && { ids: raw.keep(words.ids), dictionary: copyOfDictionary(words.dictionary) };
  const { evidence, dates } = found;
  evidence.sightings = sightingsOf(raw);
  if (dates.count) evidence.dates = dates.toJSON();
  return {
    tags: raw.keep(raw.tags) as Int16Array,
    ...valuesOf(raw),
    longs: raw.longs,
    words: kept,
    typed,
    isSpelled,
    evidence,
  };
}
