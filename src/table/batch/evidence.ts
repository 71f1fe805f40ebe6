// What has been seen in a column: all that is needed to judge its type and its decimal mark. It merges, and is JSON.
import { DateRange, type DateRangeState } from "../../cells/date-range.ts";
import { TEXT } from "../../cells/kinds.ts";
import { MOST_FORMS, mergeNotations, type Notations, noNotations } from "../../cells/notation-tally.ts";

/** The cells of one kind. */
export interface Sighting {
  kind: number;
  count: number;
  /** Roughly, and only to recognise a row of totals. */
  sum: number;
  /** The first of them. */
  text: string;
  line: number;
  file: string;
}

export interface Evidence {
  /** In the order first seen; empty cells have none. */
  sightings: Sighting[];
  /** The currencies and percent signs on its numbers. */
  units: string[];
  dates?: DateRangeState;
  /** The forms of the `TEXT` cells that may be numbers with a unit, or durations. */
  notations?: Notations;
  /** The first word of each of those forms, and the first ordinary word. */
  firstWords?: (Sighting & { form: string })[] | undefined;
  /** How many of the `TEXT` cells were taken for text unseen. */
  unread?: number;
}

export function noEvidence(): Evidence {
  return { sightings: [], units: [] };
}

/** Adds what was seen later. */
export function addEvidence(evidence: Evidence, later: Evidence): void {
  for (const sighting of later.sightings) {
    const earlier = evidence.sightings.find(({ kind }) => kind === sighting.kind);
    if (earlier) {
      earlier.count += sighting.count;
      earlier.sum += sighting.sum;
    } else evidence.sightings.push({ ...sighting });
  }
  for (const unit of later.units) if (!evidence.units.includes(unit)) evidence.units.push(unit);
  if (later.notations) {
    evidence.notations ??= noNotations();
    mergeNotations(evidence.notations, later.notations);
  }
  const ordinary = later.sightings.flatMap((seen) => (seen.kind === TEXT ? { ...seen, form: "" } : []));
  for (const word of later.firstWords ?? ordinary) {
    evidence.firstWords ??= [];
    const { firstWords } = evidence;
    if (firstWords.length <= MOST_FORMS && !firstWords.some(({ form }) => form === word.form)) firstWords.push(word);
  }
  if (later.unread) evidence.unread = (evidence.unread ?? 0) + later.unread;
  if (later.dates) evidence.dates = datesOf(evidence).merge(datesOf(later)).toJSON();
}

export function datesOf({ dates }: Evidence): DateRange {
  return dates ? DateRange.fromJSON(dates) : new DateRange();
}

/** How many cells are of these kinds. */
export function countOf({ sightings }: Evidence, ...kinds: number[]): number {
  return sightings.reduce((total, { kind, count }) => (kinds.includes(kind) ? total + count : total), 0);
}

/** As much of a cell as a message quotes. */
export function quoted(text: string): string {
  return text.slice(0, 60);
}
