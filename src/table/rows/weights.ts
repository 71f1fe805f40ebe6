// A column of weights, checked.
import { EMPTY } from "../../cells/kinds.ts";
import { isWhole } from "../../exact/rational.ts";
import { type Batch, lineOf } from "../batch/batch.ts";
import { DataError, UsageError } from "../batch/errors.ts";
import { spell } from "../batch/limits.ts";
import type { MissingValues } from "../batch/missing.ts";
import type { Notice } from "../batch/notice.ts";
import { exactAt, isZeroAt, nearestAt, textAt } from "../batch/values.ts";
import { typeHint, type Verdict } from "../columns/column-type.ts";
import { listed } from "../columns/names.ts";
import { type Numbers, numbersByRow, readingUnder, withNotation } from "../columns/numbers.ts";

export class Weights {
  areWhole = true;
  #lacking = 0;
  #firstLacking = "";
  #fault: string | undefined;

  /** Each row's weight; `EMPTY` where it has none. */
  read(batch: Batch, file: string, verdict: Verdict | undefined, missing: MissingValues): Numbers {
    const given = verdict && batch.columns[verdict.index];
    const slice = { rows: batch.rows, cells: verdict && withNotation(given, verdict, missing) };
    const weights = numbersByRow([slice], readingUnder(verdict?.mark ?? ".", missing));
    const { tags, values } = weights;
    const place = (row: number): string => `${file}, line ${lineOf(batch, row)}`;
    for (let row = 0; row < tags.length; row++) {
      if (tags[row] === EMPTY) {
        if (this.#lacking++ === 0) this.#firstLacking = place(row);
        continue;
      }
      const weight = nearestAt(weights, row);
      const isUsual =
        weight > 0 && weight < Infinity && values[row] < 1e15 && !weights.rests && weights.longs.length === 0;
      const exact = isUsual || isZeroAt(weights, row) ? undefined : exactAt(weights, row);
      if (exact && (!exact.isFinite() || exact.sign() < 0)) {
        this.#fault ??= `${place(row)}: a weight must be finite and not negative, got ${textAt(given, row)}`;
        tags[row] = EMPTY;
      } else this.areWhole &&= exact ? isWhole(exact) : Number.isInteger(weight);
    }
    return weights;
  }

  /** @throws if the column cannot be weights. */
  check(verdict: Verdict, notify: (notice: Notice) => void): void {
    const name = listed([verdict.name]);
    if (verdict.type !== "number")
      throw new UsageError(
        `the weights must be numbers, and ${name} is a ${verdict.type} column${typeHint(verdict, "number")}`,
      );
    if (this.#fault) throw new DataError(this.#fault);
    if (this.#lacking === 0) return;
    const others = this.#lacking > 1 ? ` (${spell(this.#lacking)} rows are like this)` : "";
    const message = `${this.#firstLacking}: this row has no weight in ${name}${others}; its numbers count as missing`;
    notify({ level: "warning", message });
  }
}
