// HTML is built only through `html`, which escapes whatever is not already markup. So no file's text can become a tag.
import { visible } from "../present/visible.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

export interface Markup {
  source: string;
}

/** A number is a length or a position, and is written to a hundredth. */
export type Content = Markup | string | number | false | undefined | Content[];

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (typeof content === "number") return String(Math.round(content * 100) / 100);
  if (typeof content === "string") return visible(content).replace(/[&<>"']/g, (character) => ENTITIES[character]);
  return Array.isArray(content) ? content.map(sourceOf).join("") : content.source;
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return { source: parts.map((part, at) => part.replace(/\n +/g, "\n") + sourceOf(contents[at])).join("") };
}
