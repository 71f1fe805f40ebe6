// Tables whose cells are shaded by their figures: correlations, and counts of two columns.
import type { CorrelationReport } from "../../table/results/reports.ts";
import { formatCoefficient } from "../present/figure.ts";
import type { CrossTable } from "../present/frequencies.ts";
import { nameOf } from "../present/visible.ts";
import { clipMiddle, widest } from "../present/width.ts";
import { scrolling } from "./figure-table.ts";
import { type Content, html, type Markup } from "./markup.ts";

/** Beyond this many columns the cells of a correlation shrink, and their figures show on hovering. */
const MOST_WITH_FIGURES = 22;
/** In characters: headings lie flat if all of them together are no longer than this. */
const FLAT_HEADINGS = 100;
const LONGEST_HEADING = 32;

const clipped = (name: string): string => clipMiddle(name, LONGEST_HEADING);

/** The classes for a strength from -1 to 1. */
function shade(strength: number): string {
  if (strength === 0) return "plain";
  return `${strength < 0 ? "negative" : "positive"} s${Math.round(10 * Math.abs(strength))}`;
}

function heatTable(
  title: string,
  headings: string[],
  rows: { label: string; cells: Content }[],
  isDense: boolean,
): Markup {
  const isFlat = !isDense && widest(headings.map(clipped)) * headings.length <= FLAT_HEADINGS;
  const head = headings.map((name) => html`<th scope="col" title="${name}"><span>${clipped(name)}</span></th>`);
  const body = rows.map(
    ({ label, cells }) => html`<tr><th scope="row" title="${label}">${clipped(label)}</th>${cells}</tr>`,
  );
  return scrolling(
    title,
    html`<table class="heat${isDense && " dense"}${isFlat && " flat"}">
    <thead><tr><th><span class="unseen">${title}</span></th>${head}</tr></thead><tbody>${body}</tbody></table>`,
  );
}

export function correlationMap({ columns, matrix }: CorrelationReport, digits: number | undefined): Markup {
  const isDense = columns.length > MOST_WITH_FIGURES;
  const names = columns.map((name) => nameOf(name));
  const rows = matrix.map((values, row) => ({
    label: names[row],
    cells: values.map((value, at) => {
      const figure = formatCoefficient(value, digits);
      return html`<td class="${shade(typeof value === "number" && row !== at ? value : 0)}"
        title="${clipped(names[row])} and ${clipped(names[at])}: ${figure}">${!isDense && figure}</td>`;
    }),
  }));
  return html`${heatTable("Correlations", names, rows, isDense)}<p class="key">-1<span></span>+1</p>`;
}

export function crossMap({ title, headings, rows }: CrossTable): Markup {
  const shaded = rows.map(({ label, cells, strengths }) => ({
    label,
    cells: cells.map(
      (cell, at) => html`<td class="${at < strengths.length ? shade(strengths[at]) : "total"}">${cell}</td>`,
    ),
  }));
  return html`<figcaption><b>${title}</b></figcaption>${heatTable(title, headings, shaded, false)}`;
}
