// ARFF: each column is declared on a line of its own, and the data follow with commas between their cells.
import { MAX_COLUMNS } from "../../../table/batch/limits.ts";

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(?:\{\s*(${QUOTED}|[^,}]*))?`, "i");
const CELL = new RegExp(String.raw`(?:${QUOTED}|[^\s,])+`, "g");

export class Attributes {
  readonly names: string[] = [];
  /** What a sparse row means by leaving a column out: 0, or the first of its declared values. */
  readonly #defaults: string[] = [];
  #hasEnded = false;

  /** Whether the line is still one of the declarations. */
  takes(line: string): boolean {
    if (this.#hasEnded) return false;
    const [, name, firstValue = "0"] = ATTRIBUTE.exec(line.trim()) ?? [];
    if (name && this.names.length <= MAX_COLUMNS) {
      this.names.push(/^['"]/.test(name) ? name.slice(1, -1).replace(/\\(.)/g, "$1") : name);
      this.#defaults.push(firstValue);
    }
    this.#hasEnded = /^\s*@data\b/i.test(line);
    return true;
  }

  /** A line of data as plain cells. A comment is dropped, a sparse row is filled in, and `?` is missing in every column. */
  rowOf(line: string): string {
    const text = line.trim();
    if (text.startsWith("%")) return "";
    const isSparse = text.startsWith("{");
    const given = (isSparse ? text.slice(1, text.lastIndexOf("}")) : text).match(CELL) ?? [];
    const comment = given.findIndex((cell) => cell.startsWith("%"));
    const cells = isSparse ? [...this.#defaults] : comment < 0 ? given : given.slice(0, comment);
    for (let i = 0; isSparse && i + 1 < given.length; i += 2) {
      if (Number(given[i]) < cells.length) cells[Number(given[i])] = given[i + 1];
    }
    return cells.every((cell) => cell === "?") ? cells.join() : cells.map((cell) => (cell === "?" ? "" : cell)).join();
  }
}
