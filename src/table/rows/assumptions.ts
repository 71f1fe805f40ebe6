// A column's type and its decimal mark are known only once all of it is read, but rows are filtered and grouped as they
// come. So they are read as the cells so far suggest, and what was assumed is checked at the end.
import { CODE, DATE, MARKER, POINT, TEXT } from "../../cells/kinds.ts";
import type { Notation } from "../../cells/notation.ts";
import { shiftUnder } from "../../cells/number.ts";
import type { Evidence } from "../batch/evidence.ts";
import { readsBothWays, type Verdict } from "../columns/column-type.ts";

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

export class Assumptions {
  readonly #made = new Map<string, { index: number; kind: number; meaning: string }>();

  /** Notes that cells with this evidence were read under this verdict. */
  add(verdict: Verdict, evidence: Evidence, onlyKind?: number): void {
    const { index } = verdict;
    for (const { kind } of evidence.sightings) {
      if ((kind === DATE && !readsBothWays(evidence)) || (onlyKind !== undefined && kind !== onlyKind)) continue;
      const meaning = meaningOf(kind, verdict);
      this.#made.set(`${index} ${kind} ${meaning}`, { index, kind, meaning });
    }
  }

  /** A column that was read otherwise than its final verdict says. `isTolerated` names the faults that change nothing. */
  broken(verdicts: readonly Verdict[], isTolerated: (kind: number, verdict: Verdict) => boolean): Verdict | undefined {
    const wrong = [...this.#made.values()].find(
      ({ index, kind, meaning }) => meaningOf(kind, verdicts[index]) !== meaning && !isTolerated(kind, verdicts[index]),
    );
    return wrong && verdicts[wrong.index];
  }
}
