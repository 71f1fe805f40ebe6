import { splitAtPoint } from "../../present/figure.ts";
import { type Content, html, type Markup } from "./markup.ts";

export interface TableRow {
  label: Content;
  cells: string[];
  /** What stands under the table's last heading. */
  tail?: Content;
}

/** Figures in columns, aligned on the point. */
export function figureTable(title: string, headings: string[], rows: TableRow[], tailHeading?: Content): Markup {
  const fractionOf = (cell: string): string => splitAtPoint(cell)[1];
  const longest = headings.map((_, at) =>
    rows.reduce((most, row) => Math.max(most, fractionOf(row.cells[at]).length), 0),
  );
  // An unseen point and unseen zeros fill each figure up to its column's longest fraction.
  const figure = (cell: string, at: number): Markup => {
    const fraction = fractionOf(cell);
    const point = longest[at] > 0 && !fraction.startsWith(".");
    const digits = Math.max(0, longest[at] - fraction.length - (point ? 1 : 0));
    return point || digits > 0
      ? html`<td data-fill="${point && "."}${"0".repeat(digits)}">${cell}</td>`
      : html`<td>${cell}</td>`;
  };
  const hasTail = tailHeading !== undefined;
  const lines = rows.map(
    ({ label, cells, tail }) =>
      html`<tr><th scope="row">${label}</th>${cells.map(figure)}${hasTail && html`<td class="tail">${tail}</td>`}</tr>
      `,
  );
  return html`<div class="scroll"><table class="figures"><thead><tr><th>${title}</th>
    ${headings.map((heading) => html`<th>${heading}</th>`)}${hasTail && html`<th class="tail">${tailHeading}</th>`}
    </tr></thead><tbody>${lines}</tbody></table></div>`;
}
