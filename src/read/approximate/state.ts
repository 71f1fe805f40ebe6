// The state file, whose format is described in docs/large-data.md. A state of version 1 must always open.
import { createHash } from "node:crypto";
import type { DateOrder } from "../../cells/date-range.ts";
import type { DecimalMark } from "../../cells/number.ts";
import { DataError } from "../../table/batch/errors.ts";
import type { Evidence } from "../../table/batch/evidence.ts";
import type { ColumnType } from "../../table/results/reports.ts";
import type { Spelling } from "../gather/groups.ts";
import type { TallyState } from "./tally.ts";

const FORMAT = "exactstats state";
const VERSION = 1;
/** A state may be asked for any statistic later, so it keeps the sums for all of them. */
export const SAVED_POWERS = 4;

/** The options that change what a cell means. States fit together only where they agree. */
export interface Settings {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  missing: string[];
}

export interface ColumnState {
  name: string;
  isNamed: boolean;
  /** The type that the caller has set. */
  type?: ColumnType;
  /** Whether it has tallies, which a grouping column need not have. */
  isTallied: boolean;
  evidence: Evidence;
}

export interface State {
  settings: Settings;
  delimiter: string;
  groupBy: string[];
  columns: ColumnState[];
  /** Each has one tally for each tallied column, in order. */
  groups: { key: Spelling; rows: number; tallies: TallyState[] }[];
}

function checksum(json: string): string {
  return createHash("sha256").update(json).digest("hex");
}

export function writeState(state: State): string {
  const json = JSON.stringify(state);
  return `{"format":"${FORMAT}","version":${VERSION},"sha256":"${checksum(json)}","state":${json}}\n`;
}

export function damaged(name: string, why: string, cause?: unknown): DataError {
  return new DataError(`${name} is a damaged state: ${why}; save it again with --save-state`, { cause });
}

/** @throws {DataError} if the text is no state, a damaged one or a newer one. */
export function readState(text: string, name: string): State {
  let file: { format?: unknown; version?: unknown; sha256?: unknown; state?: unknown } | null;
  const notOne = new DataError(`${name} is not a saved state; merge takes the files that --save-state writes`);
  try {
    file = JSON.parse(text.trimStart());
  } catch (cause) {
    throw text.slice(0, 200).includes(FORMAT) ? damaged(name, "it is cut off, or is not valid JSON", cause) : notOne;
  }
  if (file?.format !== FORMAT) throw notOne;
  const { version, sha256, state } = file;
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new DataError(
      `${name} is a state of version ${version}, newer than ${VERSION}; upgrade exactstats to read it`,
    );
  }
  if (version !== VERSION) throw damaged(name, "it has no valid version");
  if (checksum(JSON.stringify(state ?? null)) !== sha256) throw damaged(name, "its checksum does not match");
  return state as State;
}
