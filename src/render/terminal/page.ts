// What the terminal's results share: a title, sentences and plain lists.
import { scope, sourceName } from "../present/captions.ts";
import type { LabelledFigures } from "../present/figure.ts";
import type { Screen, ScreenView } from "../present/view.ts";
import { visible } from "../present/visible.ts";
import { wrap } from "../present/width.ts";
import { drawGrid } from "./grid.ts";
import { paint, type Style } from "./style.ts";

export function sentence(text: string, screen: Screen, style?: Style): string {
  return paint(screen, style, wrap(visible(text), screen.width).join("\n"));
}

export function page(view: ScreenView, caption: string, paragraphs: string[]): string {
  const source = visible(sourceName(view.files));
  const title = sentence(`${source}: ${caption}${scope(view)}`, view.screen);
  return `${[title.replace(source, () => paint(view.screen, "bold", source)), ...paragraphs].join("\n\n")}\n`;
}

export function list(title: string, headings: string[], rows: LabelledFigures[], screen: Screen): string[] {
  return rows.length > 0 ? drawGrid({ headings, blocks: [{ title, rows }] }, screen) : [];
}
