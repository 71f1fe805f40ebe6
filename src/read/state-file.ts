// The state file, whose format is described in docs/architecture.md.
import { migrate } from "../table/approximate/migrate.ts";
import { STATE_VERSION, type State } from "../table/approximate/state.ts";
import { DataError } from "../table/batch/errors.ts";
import { peek, whole } from "./bytes/chunks.ts";
import { gunzip, isGzip } from "./bytes/gzip.ts";
import type { ByteSource } from "./bytes/source.ts";
import { encodeUtf8, toHex, utf8 } from "./bytes/text.ts";
import type { Session } from "./session.ts";

const FORMAT = "exactstats state";
/** More than this is no state, and would not fit in a string. */
const MOST_BYTES = 500_000_000;

async function checksum(json: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", encodeUtf8(json) as Uint8Array<ArrayBuffer>));
  return toHex(digest);
}

export async function writeState(state: State): Promise<string> {
  const json = JSON.stringify(state);
  return `{"format":"${FORMAT}","version":${STATE_VERSION},"sha256":"${await checksum(json)}","state":${json}}\n`;
}

function damaged(name: string, why: string, cause?: unknown): DataError {
  return new DataError(`${name} is a damaged state: ${why}; save it again with --save-state`, { cause });
}

async function textOf(source: ByteSource, { notify }: Session): Promise<string> {
  const [head, chunks] = await peek(source.chunks());
  if (!head || !(isGzip(head) || /^\s*\{/.test(utf8(head.subarray(0, 64))))) return "";
  const bytes = await whole(isGzip(head) ? gunzip(chunks, { name: source.name, notify }) : chunks);
  return bytes.length < MOST_BYTES ? utf8(bytes) : "";
}

/**
 * Hands a state of any released version to `use`, in the present form.
 *
 * @throws {DataError} if the input is no state, a damaged one or a newer one.
 */
export async function readState(source: ByteSource, session: Session, use: (state: State) => void): Promise<void> {
  const [text, { name }] = [await textOf(source, session), source];
  let file: { format?: unknown; version?: unknown; sha256?: unknown; state?: unknown } | null;
  const notOne = new DataError(`${name} is not a saved state; merge takes the files that --save-state writes`);
  try {
    file = JSON.parse(text.trimStart());
  } catch (cause) {
    throw text.slice(0, 200).includes(FORMAT) ? damaged(name, "it is cut off, or is not valid JSON", cause) : notOne;
  }
  if (file?.format !== FORMAT) throw notOne;
  const { version, sha256, state } = file;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    throw damaged(name, "it has no valid version");
  if (version > STATE_VERSION)
    throw new DataError(
      `${name} is a state of version ${version}, newer than ${STATE_VERSION}; upgrade exactstats to read it`,
    );
  if ((await checksum(JSON.stringify(state ?? null))) !== sha256) throw damaged(name, "its checksum does not match");
  try {
    use(migrate(state, version));
  } catch (cause) {
    throw cause instanceof DataError ? cause : damaged(name, (cause as Error).message, cause);
  }
}
