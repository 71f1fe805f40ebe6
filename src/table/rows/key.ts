// One key of the groups: a column, its period or band, or the input. It gives each row a number for its spelling.
import { DATE, EMPTY, KIND_MASK } from "../../cells/kinds.ts";
import { parseDecimal, type Rational, rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import type { Cells } from "../batch/batch.ts";
import { DictionaryBuilder, wordAt } from "../batch/dictionary.ts";
import { UsageError } from "../batch/errors.ts";
import type { MissingValues } from "../batch/missing.ts";
import { nearestAt, remembering, secondsAt } from "../batch/values.ts";
import { typeHint, type Verdict } from "../columns/column-type.ts";
import { type Columns, listed, type Reference } from "../columns/names.ts";
import { numbersByRow, readingUnder, withNotation } from "../columns/numbers.ts";
import { type Period, periods } from "./period.ts";

export type KeyKind = "column" | "period" | "weekday" | "band" | "file";

export interface Key {
  name: string;
  kind: KeyKind;
  /** Of its column; -1 for the input. */
  index: number;
  period?: Period;
  width?: Rational;
}

export const FILE_KEY: Key = { name: "file", kind: "file", index: -1 };

const WIDTH = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d\d?)?$/i;

/** A column's own name comes first. Undefined if the table has no such column yet. */
export function findKey(reference: Reference, columns: Columns): Key | undefined {
  const own = columns.find(reference);
  if (own !== undefined) return { name: columns.list[own].name, kind: "column", index: own };
  const [name, base, part] = /^(.+):([^:]*)$/s.exec(String(reference)) ?? [];
  const index = name ? columns.find(base.replace(/^"(.*)"$/s, "$1")) : undefined;
  if (!name || index === undefined) return undefined;
  const [known, word] = [periods(), part.trim().toLowerCase()];
  if (Object.hasOwn(known, word))
    return { name, kind: word === "weekday" ? word : "period", index, period: known[word] };
  if (WIDTH.test(word) && Number(word) > 0) return { name, kind: "band", index, width: parseDecimal(`0${word}`) };
  const examples = `a period (${Object.keys(known).join(", ")}) or a width above 0, as in day:month or age:10`;
  throw new UsageError(`${listed([name])} is no column, and ${listed([part])} is not ${examples}`);
}

/** @throws {UsageError} that lists the nearest names. */
export function keyOf(reference: Reference, columns: Columns): Key {
  const [, base, part] = /^(.+):([^:]*)$/s.exec(String(reference)) ?? [];
  const isDerived = base && (Object.hasOwn(periods(), part) || WIDTH.test(part));
  return findKey(reference, columns) ?? { ...FILE_KEY, index: columns.indexOf(isDerived ? base : reference) };
}

/** @throws {UsageError} for periods of a column that is not dates, and bands of one that is not numbers. */
export function checkKey({ name, period, width }: Key, verdict: Verdict): void {
  const wanted = period ? "date" : "number";
  if (!(period ?? width) || verdict.type === wanted || verdict.evidence.sightings.length === 0) return;
  const found = `${listed([verdict.name])} is a ${verdict.type} column`;
  throw new UsageError(`${listed([name])} needs ${wanted}s, and ${found}${typeHint(verdict, wanted)}`);
}

/** As its double is spelled, unless that is another number. Its denominator is a power of ten. */
function spellEdge(edge: Rational): string {
  const rounded = String(toDouble(edge));
  return parseDecimal(rounded).compare(edge) === 0 ? rounded : `${edge.num}e${1 - String(edge.den).length}`;
}

/** Numbers a key's spellings from 0, and gives -1 to a row that has none. */
export class KeyReader {
  readonly #spellings = new DictionaryBuilder();
  /** By a period's steps, or a band's count of widths. */
  readonly #known = new Map<number, number>();

  spelling(id: number): string | null {
    return id < 0 ? null : wordAt(this.#spellings, id);
  }

  readText(text: string, ids: Int32Array): void {
    ids.fill(this.#spellings.addText(text));
  }

  readWords({ words }: Cells, ids: Int32Array): void {
    if (words) this.#spellings.addWords(words, ids);
  }

  readPeriods(cells: Cells, { dateOrder }: Verdict, { step, nameOf }: Period, ids: Int32Array): void {
    let last = NaN;
    let id = -1;
    for (let row = 0; row < ids.length; row++) {
      if ((cells.tags[row] & KIND_MASK) !== DATE) continue;
      const steps = Math.floor(secondsAt(cells, row, dateOrder === "month-first") / step);
      if (steps !== last) id = this.#known.get(steps) ?? this.#add(steps, nameOf(steps));
      last = steps;
      ids[row] = id;
    }
  }

  readBands(cells: Cells, verdict: Verdict, missing: MissingValues, width: Rational, ids: Int32Array): void {
    const slice = { rows: ids.length, cells: withNotation(cells, verdict, missing) };
    const numbers = numbersByRow([slice], readingUnder(verdict.mark, missing));
    const edgeOf = (widths: bigint | number): string => spellEdge(width.times(rational(widths)));
    const exactId = remembering(numbers, (x) =>
      this.#spellings.addText(x.isFinite() ? edgeOf(x.over(width).floor()) : String(x.overflow())),
    );
    const roughWidth = toDouble(width);
    for (let row = 0; row < ids.length; row++) {
      if (numbers.tags[row] === EMPTY) continue;
      // Three roundings move a quotient below 2^30 by less than 2^-21, so one further from a whole number has the right floor.
      const quotient = nearestAt(numbers, row) / roughWidth;
      const widths = Math.floor(quotient);
      const isSure = Math.abs(quotient) < 2 ** 30 && Math.abs(quotient - widths - 0.5) < 0.5 - 2 ** -20;
      ids[row] = isSure ? (this.#known.get(widths) ?? this.#add(widths, edgeOf(widths))) : exactId(row);
    }
  }

  #add(code: number, spelling: string): number {
    const id = this.#spellings.addText(spelling);
    if (this.#known.size < 2 ** 20) this.#known.set(code, id);
    return id;
  }
}
