// A column's type and its decimal mark are known only once all of it is read, but rows are filtered and grouped as they
// come. So they are read as the cells so far suggest, and what was assumed is checked at the end.
import { CODE, DATE, MARKER, POINT, TEXT } from "../../cells/kinds.ts";
import type { Notation } from "../../cells/notation.ts";
import { shiftUnder } from "../../cells/number.ts";
import type { Evidence } from "../batch/evidence.ts";
import { readsBothWays, type Verdict } from "../columns/column-type.ts";
import type { Condition } from "./condition.ts";
import { meaningOfValues } from "./filter.ts";

/** Two notations with one signature read a cell alike. */
export function signatureOf(notation: Notation | undefined): string {
  return notation
    ? [notation.kind, notation.mark, notation.clock, notation.kind === "unit" && notation.unit].join()
    : "";
}

/** What a verdict makes of a kind of cell, as far as verdicts can differ. */
function meaningOf(kind: number, { type, mark, dateOrder, notation }: Verdict): string {
  if (kind === MARKER || kind === CODE) return String(type === "text");
  if (kind === TEXT) return signatureOf(notation);
  return kind === DATE ? dateOrder : kind >= POINT ? String(shiftUnder(kind, mark)) : "";
}

interface Assumption {
  index: number;
  /** A kind of cell, or a condition as it was typed. */
  subject: number | string;
  meaning: string;
  meaningUnder(verdict: Verdict): string;
}

export class Assumptions {
  readonly #made = new Map<string, Assumption>();

  /** Notes that cells with this evidence were read under this verdict. */
  add(verdict: Verdict, evidence: Evidence, onlyKind?: number): void {
    for (const { kind } of evidence.sightings) {
      if ((kind === DATE && !readsBothWays(evidence)) || (onlyKind !== undefined && kind !== onlyKind)) continue;
      this.#make(verdict, kind, (other) => meaningOf(kind, other));
    }
  }

  /** Notes that cells with this evidence were compared with a condition's values, as this verdict reads them. */
  addCondition(verdict: Verdict, { sightings }: Evidence, condition: Condition): void {
    if (sightings.some(({ kind }) => kind !== MARKER))
      this.#make(verdict, condition.typed, (other) => meaningOfValues(condition, other));
  }

  /** A column that was read otherwise than its final verdict says. `isTolerated` names the faults that change nothing. */
  broken(
    verdicts: readonly Verdict[],
    isTolerated?: (subject: Assumption["subject"], verdict: Verdict) => boolean,
  ): Verdict | undefined {
    const wrong = [...this.#made.values()].find(
      ({ index, subject, meaning, meaningUnder }) =>
        meaningUnder(verdicts[index]) !== meaning && !isTolerated?.(subject, verdicts[index]),
    );
    return wrong && verdicts[wrong.index];
  }

  #make(verdict: Verdict, subject: Assumption["subject"], meaningUnder: Assumption["meaningUnder"]): void {
    const [{ index }, meaning] = [verdict, meaningUnder(verdict)];
    this.#made.set(`${index} ${subject} ${meaning}`, { index, subject, meaning, meaningUnder });
  }
}
