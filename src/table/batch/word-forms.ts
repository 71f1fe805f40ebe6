// The forms of the words in one column of a batch, as its evidence keeps them.
import { TEXT } from "../../cells/kinds.ts";
import { noNotations, tallyNotation } from "../../cells/notation-tally.ts";
import { type Evidence, quoted } from "./evidence.ts";

export class WordForms {
  /** The cells that may be numbers in some notation. */
  notated = 0;
  readonly #notations = noNotations();
  readonly #firsts = new Map<string, { id: number; text: string }>();

  /** Takes a word that is no plain number, date or marker. */
  add(id: number, text: string, count: number): void {
    const form = tallyNotation(this.#notations, text, count);
    if (form) this.notated += count;
    if (id < (this.#firsts.get(form)?.id ?? Infinity)) this.#firsts.set(form, { id, text });
  }

  /** `ids` are the rows' words. */
  toEvidence(ids: Int32Array): Pick<Evidence, "notations" | "firstWords"> {
    if (this.notated === 0) return {};
    const firstWords = Array.from(this.#firsts, ([form, { id, text }]) => {
      return { form, kind: TEXT, count: 1, sum: 0, text: quoted(text), line: ids.indexOf(id), file: "" };
    });
    return { notations: this.#notations, firstWords: firstWords.sort((a, b) => a.line - b.line) };
  }
}
