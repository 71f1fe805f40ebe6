// A table's columns by name: naming them, matching them across files, and finding the ones that a caller asks for.

import { byLikeness } from "../../input/nearest.ts";
import { DataError, UsageError } from "../batch/errors.ts";
import { type Evidence, noEvidence } from "../batch/evidence.ts";
import { MAX_COLUMNS, spell } from "../batch/limits.ts";
import type { GivenType } from "../batch/source.ts";

/** A name, or a position from 1. */
export type Reference = string | number;

export interface TableColumn {
  name: string;
  /** The name comes from the file. */
  isNamed: boolean;
  evidence: Evidence;
  /** The type that the caller has set. */
  type?: GivenType | undefined;
  /** It is read only if it is asked for by name. */
  isHidden?: boolean | undefined;
  /** The format declares it as text. */
  isDeclaredText?: boolean | undefined;
}

/** `columnN` for a column with no name, and `name_2` for the second of a name. Earlier names never change. */
export function distinctNames(given: readonly string[]): string[] {
  const names = given.map((name) =>
    name.normalize().trim() === name ? name : name.replace(/\p{L}\p{M}+/gu, (letter) => letter.normalize()).trim(),
  );
  const [reserved, repeats] = [new Set(names), new Map<string, number>()];
  return names.map((name, i) => {
    if (name && !repeats.has(name)) {
      repeats.set(name, 1);
      return name;
    }
    const base = name || `column${i + 1}`;
    let [distinct, count] = [base, repeats.get(base) ?? 1];
    while (reserved.has(distinct)) distinct = `${base}_${++count}`;
    if (repeats.has(base)) repeats.set(base, count);
    reserved.add(distinct);
    return distinct;
  });
}

export function listed(names: readonly string[], most: number = 5): string {
  const shown = names.slice(0, most).map((name) => JSON.stringify(name.slice(0, 60)));
  return shown.join(", ") + (names.length > most ? ` and ${spell(names.length - most)} more` : "");
}

/** People see a line break in a name as a space, and type it so. */
function asShown(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ");
}

export class Columns {
  readonly list: TableColumn[] = [];
  readonly #indices = new Map<string, number>();
  readonly #shown = new Map<string, number>();
  /** The columns that have a position: an object counts once, and its keys are asked for by name. */
  readonly #outermost: number[] = [];

  has(name: string): boolean {
    return this.#indices.has(name);
  }

  /** The index of a column, which is added if it is new. */
  add(name: string, isNamed: boolean, file: string): number {
    if (!this.has(name)) {
      if (this.list.length >= MAX_COLUMNS)
        throw new DataError(`${file} has more columns than the limit of ${spell(MAX_COLUMNS)}`);
      this.#indices.set(name, this.list.push({ name, isNamed, evidence: noEvidence() }) - 1);
      if (!this.#shown.has(asShown(name))) this.#shown.set(asShown(name), this.list.length - 1);
      const isHidden = ({ index }: RegExpMatchArray): unknown =>
        this.list[this.#indices.get(name.slice(0, index)) ?? -1]?.isHidden;
      if (![...name.matchAll(/\./g)].some(isHidden)) this.#outermost.push(this.list.length - 1);
    }
    return this.#indices.get(name) as number;
  }

  /** A text is a name before it is a position, so that a column named 2019 can be asked for. */
  find(reference: Reference): number | undefined {
    const position = /^\d+$/.test(String(reference)) ? Number(reference) - 1 : -1;
    const byPosition = this.#outermost[position];
    const byName = this.#indices.get(String(reference)) ?? this.#shown.get(asShown(String(reference)));
    return typeof reference === "number" ? (byPosition ?? byName) : (byName ?? byPosition);
  }

  /** @throws {UsageError} that lists the nearest names, if there is no such column. */
  indexOf(reference: Reference): number {
    const index = this.find(reference);
    if (index !== undefined) return index;
    const typed = String(reference);
    const names = this.list.map(({ name }) => name);
    const nearest = byLikeness(typed, names).slice(0, 5);
    const count = /^\d+$/.test(typed) ? `; the table has ${this.#outermost.length}` : "";
    const cut = names.find((name) => name.startsWith(`${typed},`));
    const hint = cut ? `; a name that holds a comma goes in quotes: '${listed([cut])}'` : "";
    throw new UsageError(`there is no column ${JSON.stringify(reference)}${count}; nearest: ${listed(nearest)}${hint}`);
  }
}

export function columnsNamed(names: readonly string[]): string {
  return `column${names.length > 1 ? "s" : ""} ${listed(names, 3)}`;
}
