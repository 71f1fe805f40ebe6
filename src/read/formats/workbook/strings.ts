// A workbook's text: runs of rich text, in the list that all sheets share or in a cell.
import type { Parts } from "./parts.ts";

/** A character that XML cannot hold is written as `_x000D_`. */
export function unescaped(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;
}

/** Joins the runs of one string, and leaves out their guides to pronunciation. */
export class RichText {
  #text = "";
  #isInRun = false;
  #isInGuide = false;

  open(name: string): void {
    if (name === "t") this.#isInRun = !this.#isInGuide;
    else if (name === "rPh") this.#isInGuide = true;
  }

  text(text: string): void {
    if (this.#isInRun) this.#text += text;
  }

  close(name: string): void {
    this.#isInRun = false;
    if (name === "rPh") this.#isInGuide = false;
  }

  take(): string {
    const text = unescaped(this.#text);
    this.#text = "";
    return text;
  }
}

export function readSharedStrings(parts: Parts, path: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  parts.read(path, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close: (name) => (name === "si" ? strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}
