// Counts in a table, each with a bar that lies flat.
import { counted } from "../present/figure.ts";
import type { BarRow } from "../present/frequencies.ts";
import { type Content, html, type Markup } from "./markup.ts";

/** Keeps the page within what a browser draws quickly. */
export const MOST_ROWS = 1000;
/** In percent, so that the least count still shows. */
const SHORTEST_BAR = 1;

/** Says so if only the first `MOST_ROWS` are shown. */
export function cutRemark(rows: readonly unknown[]): Content {
  const shown = `The first ${MOST_ROWS} of ${counted(rows.length, "row")} are shown.`;
  return rows.length > MOST_ROWS && html`<p class="remark">${shown} The formats JSON and CSV have all.</p>`;
}

/** `rest` stands for all that the rows leave out. */
export function barTable(title: string, headings: string[], rows: BarRow[], rest?: BarRow): Markup {
  const line = ({ label, cells, bar }: BarRow): Markup => {
    const width = bar > 0 ? Math.max(SHORTEST_BAR, 100 * bar) : 0;
    return html`<th scope="row">${label}</th>
      <td><svg aria-hidden="true"><rect class="bar" width="${width}%" height="100%" rx="2"/></svg></td>
      ${cells.map((cell) => html`<td>${cell}</td>`)}`;
  };
  return html`<table class="shares"><thead><tr><th>${title}</th><td></td>${headings.map((name) => html`<th>${name}</th>`)}</tr></thead>
    <tbody>${rows.slice(0, MOST_ROWS).map((row) => html`<tr>${line(row)}</tr>`)}
    ${rest && html`<tr class="rest">${line(rest)}</tr>`}</tbody></table>${cutRemark(rows)}`;
}
