import type { Figure } from "../../summary/table-summary.ts";
import type { CorrelationReport } from "../../table/results/reports.ts";
import { formatCoefficient } from "../present/figure.ts";
import { clipMiddle, widest } from "../present/width.ts";
import { html, type Markup } from "./markup.ts";

/** Beyond this many columns the cells shrink, and their figures show on hovering. */
const MOST_WITH_FIGURES = 22;
/** In characters: headings lie flat if all of them together are no longer than this. */
const FLAT_HEADINGS = 100;
const LONGEST_HEADING = 32;
/** From here the colour is deep enough to need light text. */
const STRONG = 0.75;

export function heatMap({ columns, matrix }: CorrelationReport, digits: number | undefined): Markup {
  const dense = columns.length > MOST_WITH_FIGURES;
  const names = columns.map((name) => clipMiddle(name, LONGEST_HEADING));
  const flat = !dense && widest(names) * names.length <= FLAT_HEADINGS;
  const cell = (value: Figure, row: number, at: number): Markup => {
    const figure = formatCoefficient(value, digits);
    const strength = typeof value === "number" && row !== at ? Math.abs(value) : 0;
    const tone = Number(value) < 0 ? "negative" : "positive";
    return html`<td class="${strength === 0 ? "plain" : tone}${strength >= STRONG && " strong"}"
      style="--strength:${100 * strength}%" title="${names[row]} and ${names[at]}: ${figure}">${!dense && figure}</td>`;
  };
  const headings = names.map((name, at) => html`<th scope="col" title="${columns[at]}"><span>${name}</span></th>`);
  const rows = matrix.map(
    (values, row) =>
      html`<tr><th scope="row" title="${columns[row]}">${names[row]}</th>${values.map((value, at) => cell(value, row, at))}</tr>`,
  );
  return html`<div class="scroll"><table class="heat${dense && " dense"}${flat && " flat"}">
    <thead><tr><td></td>${headings}</tr></thead><tbody>${rows}</tbody></table></div>
    <p class="key">-1<span></span>+1</p>`;
}
