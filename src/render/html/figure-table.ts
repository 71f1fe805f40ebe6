import { headingOverhang, splitAtPoint } from "../present/figure.ts";
import { type Content, html, type Markup } from "./markup.ts";

interface TableRow {
  label: Content;
  cells: string[];
  /** What stands under the table's last heading. */
  tail?: Content;
}

const fractionOf = (cell: string): string => splitAtPoint(cell)[1];
const zeros = (count: number): string => "0".repeat(Math.max(0, count));
/** An attribute whose text the stylesheet appends unseen, to push a right-aligned cell to the left. */
const filled = (fill: string): Content => fill !== "" && html` data-fill="${fill}"`;

function figureCell(cell: string, longestFraction: number): Markup {
  const fraction = fractionOf(cell);
  const point = longestFraction > 0 && !fraction.startsWith(".") ? "." : "";
  return html`<td${filled(point + zeros(longestFraction - fraction.length - point.length))}>${cell}</td>`;
}

/** Figures in columns, aligned on the point. */
export function figureTable(title: string, headings: string[], rows: TableRow[], tailHeading?: Content): Markup {
  const longest = headings.map((_, at) =>
    rows.reduce((most, row) => Math.max(most, fractionOf(row.cells[at]).length), 0),
  );
  const hasTail = tailHeading !== undefined;
  const head = headings.map((name, at) => html`<th${filled(zeros(longest[at] - headingOverhang(name)))}>${name}</th>`);
  const body = rows.map(({ label, cells, tail }) => {
    const figures = cells.map((cell, at) => figureCell(cell, longest[at]));
    return html`<tr><th scope="row">${label}</th>${figures}${hasTail && html`<td class="tail">${tail}</td>`}</tr>`;
  });
  return scrolling(
    `Figures by ${title}`,
    html`<table class="figures">
    <thead><tr><th>${title}</th>${head}${hasTail && html`<th class="tail">${tailHeading}</th>`}</tr></thead>
    <tbody>${body}</tbody></table>`,
  );
}

/** A box that a wide table scrolls in, also by keyboard. */
export function scrolling(label: string, table: Markup): Markup {
  return html`<div class="scroll" tabindex="0" role="group" aria-label="${label}">${table}</div>`;
}
