// What a question asks of the rows, and where its own answers go.
import type { Batch } from "../batch/batch.ts";
import type { Notice } from "../batch/notice.ts";
import type { Verdict } from "../columns/column-type.ts";
import type { Doubter } from "../columns/contents.ts";
import type { Reference } from "../columns/names.ts";
import type { Numbers } from "../columns/numbers.ts";
import type { RowOptions } from "./options.ts";

/** Stops a run before the system would. */
export interface Memory {
  /** Throws unless `working` bytes more can be had beside the `kept` ones, once all of the inputs are read. */
  check(kept: number, working: number, rows: number): void;
  /** For memory that grows slowly, and by no known amount. */
  checkNowAndThen(): void;
}

/** What lasts for one call. */
export interface Context {
  options: RowOptions;
  /** The caller's missing markers. */
  missing: readonly string[];
  /** The inputs, as messages name them. */
  name: string;
  notify(notice: Notice): void;
  /** Says how these columns were judged. Left out where no one hears it. */
  remark?(verdicts: readonly Verdict[], delimiter: string, notify: (notice: Notice) => void): void;
  /** Looks a column over for what may be wrong in it. Left out where no note is shown. */
  doubt?: Doubter;
  /** The inputs can be read a second time. */
  isRepeatable: boolean;
  /** Left out for records that a program holds already: they have no limits. */
  memory?: Memory | undefined;
}

export interface Request {
  /** The columns to collect; by default, all but the keys and the weights. */
  wanted: readonly Reference[] | undefined;
  keys?: readonly Reference[] | undefined;
  byFile?: boolean | undefined;
  mostGroups?: number;
  /** Keeps the spelling of every cell that is collected. */
  spelled?: boolean | undefined;
  /** And of the caller's markers too. */
  asTyped?: boolean | undefined;
  /** Takes no word for text unseen. */
  thorough?: boolean | undefined;
}

/** The rows of a batch that were kept, with the collected columns by their indices in the table. */
export interface Rows extends Batch {
  file: string;
  /** Undefined where there are no keys. */
  groups?: Int32Array | undefined;
  weights?: Numbers | undefined;
}

export interface Collector {
  add(rows: Rows): void;
  /** Whether the column has to be read again with the spelling of every cell. */
  lacksSpellings?(verdict: Verdict): boolean;
}
