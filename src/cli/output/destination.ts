// Where a result goes. Settled before any reading, so that a long run does not end in a refusal.
import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { UsageError } from "../../table/batch/errors.ts";
import { writeFailure } from "./failure.ts";

export interface Destination {
  /** As the user gave it. */
  name: string;
  /** With links followed, so that replacing the file leaves them in place. */
  path: string;
  /** What stands there now. */
  existing: BigIntStats | undefined;
}

export interface Destinations {
  /** Undefined for standard output. */
  output: Destination | undefined;
  state: Destination | undefined;
}

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;

/** Undefined for what cannot be looked at; whoever opens it reports why. */
function identify(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** By device and inode, which no spelling, link or redirection changes. */
function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && b !== undefined && a.isFile() && a.ino === b.ino && a.dev === b.dev;
}

/** Like `realpath`, but the last link may point to a file that is not there yet. */
function followLinks(name: string): string {
  const folder = realpathSync.native(dirname(name));
  const path = join(folder, basename(name));
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  return followLinks(isAbsolute(target) ? target : folder + sep + target);
}

function locate(name: string): Destination {
  try {
    const existing = statSync(name, { bigint: true, throwIfNoEntry: false });
    if (existing?.isDirectory() || name.endsWith(sep)) throw new Error("it is a folder");
    if (existing) accessSync(name, constants.W_OK);
    if (existing && !existing.isFile()) return { name, path: name, existing };
    const path = followLinks(name);
    accessSync(dirname(path), constants.W_OK);
    return { name, path, existing };
  } catch (error) {
    throw new UsageError(writeFailure(name, error).message, { cause: error });
  }
}

function refuseInputs(what: string, target: BigIntStats | undefined, inputs: string[]): void {
  const input = inputs.find((file) => isSameFile(target, identify(file === "-" ? STANDARD_INPUT : file)));
  if (input === undefined) return;
  const which = input === "-" ? "the file on standard input" : `the input ${input}`;
  throw new UsageError(`${what} would overwrite ${which}; write to another file`);
}

/** Finds the files to write, and refuses any that cannot be written, is an input, or is named twice. */
export function findDestinations(inputs: string[], outputName?: string, stateName?: string): Destinations {
  const claim = (flag: string, name: string): Destination => {
    refuseInputs(`${flag} ${name}`, identify(name), inputs);
    return locate(name);
  };
  const standardOutput = identify(STANDARD_OUTPUT);
  const isStandardOutput = (name: string): boolean =>
    name === "/dev/stdout" || isSameFile(identify(name), standardOutput);
  const toFile = outputName !== undefined && outputName !== "-" && !isStandardOutput(outputName);
  if (!toFile) refuseInputs("standard output", standardOutput, inputs);
  const output = toFile ? claim("--output", outputName) : undefined;
  const state = stateName === undefined ? undefined : claim("--save-state", stateName);

  const isDevice = state?.existing?.isFile() === false;
  if (state && !isDevice && (output ? output.path === state.path : isStandardOutput(state.name))) {
    throw new UsageError(`the summary and the state would both go to ${state.name}; give each its own file`);
  }
  return { output, state };
}
