// XML as a stream of events. Names come with no prefix, so strict and transitional workbooks read alike.
import { SaxesParser } from "../../libraries/xlsx.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlReader {
  open(name: string, attributes: Attributes): void;
  /** Character data, also from a CDATA section. */
  text?(text: string): void;
  close?(name: string): void;
  /** The rest need not be read. */
  isDone?(): boolean;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** XML Schema's boolean. */
export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

/** XML starts with a byte-order mark or with `<`, which tells UTF-16; any other encoding but UTF-8 is declared. */
function decoderFor(start: Uint8Array): TextDecoder {
  if (start[0] === 0xfe || start[0] === 0) return new TextDecoder("utf-16be");
  if (start[0] === 0xff || start[1] === 0) return new TextDecoder("utf-16le");
  const declaration = String.fromCharCode(...start.subarray(0, 100));
  return new TextDecoder(/^<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)/i.exec(declaration)?.[1]);
}

/** Throws if the XML is not well formed. */
export function readXml(pieces: Iterable<Uint8Array>, path: string, reader: XmlReader): void {
  const parser = new SaxesParser({ xmlns: false, position: false, fileName: path });
  parser.on("opentag", ({ name, attributes }) => reader.open(localName(name), attributes));
  parser.on("closetag", ({ name }) => reader.close?.(localName(name)));
  parser.on("text", (text) => reader.text?.(text));
  parser.on("cdata", (text) => reader.text?.(text));
  let decoder: TextDecoder | undefined;
  for (const piece of pieces) {
    if (piece.length === 0) continue;
    decoder ??= decoderFor(piece);
    parser.write(decoder.decode(piece, { stream: true }));
    if (reader.isDone?.()) return;
  }
  if (decoder) parser.close();
}
