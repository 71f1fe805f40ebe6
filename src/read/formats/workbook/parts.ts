// A workbook's parts, which are found by their relationships and not by their paths (ECMA-376, part 2).
import { DataError } from "../../../table/batch/errors.ts";
import { MAX_WORKBOOK_BYTES } from "../limits.ts";
import { readXml, type XmlReader } from "./xml.ts";
import { listZip, type ZipEntry } from "./zip.ts";

export interface Relationship {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  path: string;
}

/** Paths are equal in any letter case, and with or without percent signs. */
function keyOf(path: string): string {
  return new URL(path, "part:/").pathname.toLowerCase();
}

export class Parts {
  readonly #entries: Map<string, ZipEntry>;
  readonly #name: string;
  #unpacked = 0;

  constructor(zip: Uint8Array, name: string) {
    this.#entries = new Map(listZip(zip).map((entry) => [keyOf(`./${entry.path.replace(/^\/+/, "")}`), entry]));
    this.#name = name;
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** Of the part at `path`, or of the whole archive if that is `/`. */
  relationships(path: string): Relationship[] {
    const found: Relationship[] = [];
    const list = path.replace(/[^/]*$/, "_rels/$&.rels");
    if (!this.has(list)) return found;
    this.read(list, {
      open(_name, { Id: id = "", Type: type, Target: target, TargetMode: mode }) {
        if (!type || !target || mode === "External") return;
        const { pathname } = new URL(target.replaceAll("\\", "/"), `part:${path}`);
        found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: pathname });
      },
    });
    return found;
  }

  read(path: string, reader: XmlReader): void {
    const entry = this.#entries.get(keyOf(path));
    if (!entry) throw new Error(`${path} is missing`);
    if (!reader.isDone) this.#checkLimit(entry.size);
    readXml(this.#counted(entry), entry.path, reader);
  }

  *#counted(entry: ZipEntry): Generator<Uint8Array> {
    for (const piece of entry.unpack()) {
      this.#checkLimit(piece.length);
      this.#unpacked += piece.length;
      yield piece;
    }
  }

  #checkLimit(more: number): void {
    if (this.#unpacked + more <= MAX_WORKBOOK_BYTES) return;
    throw new DataError(
      `${this.#name}: the workbook's unpacked size is above the limit of ${MAX_WORKBOOK_BYTES / 1e6} MB; save the sheet as CSV, which has no such limit`,
    );
  }
}
