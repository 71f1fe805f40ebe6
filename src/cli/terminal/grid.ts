// Lays out labelled rows of figures to fit a screen. No figure is ever cut: what does not fit is folded below.
import { type LabelledFigures, splitAtPoint } from "../present/figure.ts";
import { fold, type Panel, total } from "./panels.ts";
import { paint, type Screen, type Style } from "./style.ts";
import { clipMiddle, padEnd, padStart, widest, widthOf } from "./width.ts";

export interface GridBlock<Row> {
  title: string;
  rows: Row[];
}

/** A last column, which takes the room that the others leave. */
export interface Tail<Row> {
  heading: string;
  least: number;
  most: number;
  /** May be painted. */
  draw(row: Row, width: number): string;
}

export interface Grid<Row> {
  headings: string[];
  blocks: GridBlock<Row>[];
  tail?: Tail<Row>;
  /** The column before which a fold reads best. */
  preferredFold?: number;
  styleOf?(row: Row, column: number): Style | undefined;
}

const GAP = "  ";
const LONGEST_LABEL = 100;
/** Labels give way to the figures only beyond this share of the screen. */
const LABEL_SHARE = 1 / 3;
/** The headings come again before they have scrolled out of sight. */
const ROWS_UNDER_A_HEADING = 32;

/** The grid as paragraphs, each with its own line of headings. */
export function drawGrid<Row extends LabelledFigures>(grid: Grid<Row>, screen: Screen): string[] {
  const { headings, tail } = grid;
  const aligned = grid.blocks.map(({ rows }) => headings.map((_, at) => alignPoints(rows.map((row) => row.cells[at]))));
  const widths = headings.map((heading, at) => widest([heading, ...aligned.map((block) => block[at][0])]));
  const spans = [...widths, ...(tail ? [tail.least] : [])].map((width) => GAP.length + width);
  const labelWidth = fitLabels(grid.blocks, spans, screen.width);
  const panels = fold(spans, screen.width - labelWidth, grid.preferredFold);
  const label = (text: string): string => padEnd(clipMiddle(text, labelWidth), labelWidth);

  const drawPanel = (block: number, rowIndexes: number[], { start, end }: Panel): string => {
    const { title, rows } = grid.blocks[block];
    const columns = range(start, Math.min(end, headings.length));
    const used = labelWidth + total(columns.map((at) => spans[at]));
    const last = end > headings.length ? tail : undefined;
    const lastWidth = last ? Math.min(last.most, screen.width - used - GAP.length) : 0;
    const head = [label(title), ...columns.map((at) => padStart(headings[at], widths[at]))];
    const lines = rowIndexes.map((index) => {
      const row = rows[index];
      const cells = columns.map((at) => paintCell(padStart(aligned[block][at][index], widths[at]), row, at));
      return [label(row.label), ...cells, last?.draw(row, lastWidth) ?? ""].join(GAP).trimEnd();
    });
    const heading = paint(screen, "bold", [...head, last?.heading ?? ""].join(GAP).trimEnd());
    return [heading, paint(screen, "dim", "─".repeat(used + (last ? GAP.length + lastWidth : 0))), ...lines].join("\n");
  };
  const paintCell = (text: string, row: Row, at: number): string =>
    text.replace(/\S+/, (figure) => paint(screen, grid.styleOf?.(row, at), figure));

  const pageLength = screen.width < Infinity ? ROWS_UNDER_A_HEADING : Infinity;
  return grid.blocks.flatMap(({ rows }, block) =>
    pages(rows.length, pageLength).flatMap((page) => panels.map((panel) => drawPanel(block, page, panel))),
  );
}

const range = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, at) => start + at);

/** Row indexes in runs of about equal length. */
function pages(rowCount: number, longest: number): number[][] {
  const count = Math.max(1, Math.ceil(rowCount / longest));
  const edge = (page: number): number => Math.ceil((page * rowCount) / count);
  return range(0, count).map((page) => range(edge(page), edge(page + 1)));
}

/** Pads figures to one width, with their points in line. */
function alignPoints(cells: string[]): string[] {
  const parts = cells.map(splitAtPoint);
  const before = widest(parts.map(([whole]) => whole));
  const after = widest(parts.map(([, rest]) => rest));
  return parts.map(([whole, rest]) => padStart(whole, before) + rest.padEnd(after));
}

function fitLabels(blocks: GridBlock<LabelledFigures>[], spans: number[], screenWidth: number): number {
  const natural = blocks.reduce(
    (most, { title, rows }) => Math.max(most, widthOf(title), widest(rows.map((row) => row.label))),
    0,
  );
  const wanted = Math.min(natural, LONGEST_LABEL);
  if (wanted + total(spans) <= screenWidth) return wanted;
  // Start from the labels' share, then give back the room that the panels do not need.
  let width = Math.min(wanted, Math.max(1, Math.floor(screenWidth * LABEL_SHARE)));
  const panelCount = fold(spans, screenWidth - width).length;
  const fits = (room: number): boolean => spans.every((span) => span <= room) && fold(spans, room).length <= panelCount;
  while (width < wanted && fits(screenWidth - width - 1)) width++;
  return width;
}
