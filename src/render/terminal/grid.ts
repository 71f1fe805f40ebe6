// Lays out labelled rows of figures to fit a screen. No figure is ever cut: what does not fit is folded below.
import { headingOverhang, type LabelledFigures, splitAtPoint } from "../present/figure.ts";
import type { Screen } from "../present/view.ts";
import { visible } from "../present/visible.ts";
import { clipEnd, clipMiddle, padEnd, padStart, widest, widthOf } from "../present/width.ts";
import { fold, type Panel, total } from "./panels.ts";
import { paint, type Style } from "./style.ts";

interface Block<Row> {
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
  blocks: Block<Row>[];
  tail?: Tail<Row>;
  /** Spaces between columns. */
  gap?: number;
  /** The column before which a fold reads best. */
  preferredFold?: number;
  /** Its rows make one picture, which repeated headings would cut apart. */
  isChart?: boolean;
  styleOf?(row: Row, column: number): Style | undefined;
}

interface Layout {
  gap: string;
  labelWidth: number;
  widths: number[];
  panels: Panel[];
}

const USUAL_GAP = 2;
const LONGEST_LABEL = 100;
/** Labels give way to the figures only beyond this share of the screen. */
const LABEL_SHARE = 1 / 3;
const HEADING_SHARE = 0.6;
/** The headings come again before they have scrolled out of sight. */
const ROWS_UNDER_A_HEADING = 32;

/** Titles, labels and headings may be a file's text. */
function madeVisible<Row extends LabelledFigures>(grid: Grid<Row>, screen: Screen): Grid<Row> {
  const longestHeading = Math.max(1, Math.floor(screen.width * HEADING_SHARE));
  return {
    ...grid,
    headings: grid.headings.map((heading) => clipMiddle(visible(heading), longestHeading)),
    blocks: grid.blocks.map(({ title, rows }) => ({
      title: visible(title),
      rows: rows.map((row) => ({ ...row, label: visible(row.label) })),
    })),
  };
}

/** The grid as paragraphs, each with its own line of headings. */
export function drawGrid<Row extends LabelledFigures>(given: Grid<Row>, screen: Screen): string[] {
  const grid = madeVisible(given, screen);
  // Blocks share their columns' widths, unless that folds them: alone, most need less room.
  const shared = layOut(grid, grid.blocks, screen.width);
  return grid.blocks.flatMap((block) => {
    const layout = shared.panels.length === 1 ? shared : layOut(grid, [block], screen.width);
    const columns = grid.headings.map((_, at) => alignedColumn(grid, block, at));
    return pages(block.rows.length, screen.width < Infinity && !grid.isChart ? ROWS_UNDER_A_HEADING : Infinity).flatMap(
      (page) => layout.panels.map((panel) => drawPanel({ grid, block, columns, layout, screen }, page, panel)),
    );
  });
}

interface AlignedColumn {
  heading: string;
  /** All of one width, with their points in line. */
  cells: string[];
}

function alignedColumn<Row extends LabelledFigures>(grid: Grid<Row>, { rows }: Block<Row>, at: number): AlignedColumn {
  const parts = rows.map((row) => splitAtPoint(row.cells[at]));
  const before = widest(parts.map(([whole]) => whole));
  const after = widest(parts.map(([, rest]) => rest));
  const heading = grid.headings[at];
  const shift = Math.min(after - headingOverhang(heading), before + after - widthOf(heading));
  return {
    heading: heading + " ".repeat(Math.max(0, shift)),
    cells: parts.map(([whole, rest]) => padStart(whole, before) + rest.padEnd(after)),
  };
}

function layOut<Row extends LabelledFigures>(grid: Grid<Row>, blocks: Block<Row>[], screenWidth: number): Layout {
  const { headings, tail, gap = USUAL_GAP } = grid;
  const widths = headings.map((heading, at) =>
    widest([heading, ...blocks.map((block) => alignedColumn(grid, block, at).cells[0])]),
  );
  const spans = [...widths, ...(tail ? [tail.least] : [])].map((width) => gap + width);
  const labels = blocks.flatMap(({ title, rows }) => [title, ...rows.map((row) => row.label)]);
  const labelWidth = fitLabels(Math.min(widest(labels), LONGEST_LABEL), spans, screenWidth);
  return {
    gap: " ".repeat(gap),
    labelWidth,
    widths,
    panels: fold(spans, screenWidth - labelWidth, grid.preferredFold),
  };
}

/** Starts from the labels' share, then gives them the room that the panels do not need. */
function fitLabels(wanted: number, spans: number[], screenWidth: number): number {
  let width = Math.min(wanted, Math.max(1, Math.floor(screenWidth * LABEL_SHARE)));
  const panelCount = fold(spans, screenWidth - width).length;
  const fits = (room: number): boolean => spans.every((span) => span <= room) && fold(spans, room).length <= panelCount;
  while (width < wanted && fits(screenWidth - width - 1)) width++;
  return width;
}

interface Drawing<Row> {
  grid: Grid<Row>;
  block: Block<Row>;
  columns: AlignedColumn[];
  layout: Layout;
  screen: Screen;
}

function drawPanel<Row extends LabelledFigures>(drawing: Drawing<Row>, page: number[], { start, end }: Panel): string {
  const { grid, block, columns, screen } = drawing;
  const { gap, labelWidth, widths } = drawing.layout;
  const shown = range(start, Math.min(end, columns.length));
  const tail = end > columns.length ? grid.tail : undefined;
  const used = labelWidth + total(shown.map((at) => gap.length + widths[at])) + (tail ? gap.length : 0);
  const tailWidth = tail ? Math.max(1, Math.min(tail.most, screen.width - used)) : 0;
  const line = (label: string, cells: string[], last = ""): string =>
    [padEnd(clipMiddle(label, labelWidth), labelWidth), ...cells, last].join(gap).trimEnd();

  const headings = shown.map((at) => padStart(columns[at].heading, widths[at]));
  const body = page.map((index) => {
    const row = block.rows[index];
    const cells = shown.map((at) =>
      padStart(columns[at].cells[index], widths[at]).replace(/\S+/, (text) =>
        paint(screen, grid.styleOf?.(row, at), text),
      ),
    );
    return line(row.label, cells, tail?.draw(row, tailWidth));
  });
  const head = paint(screen, "bold", line(block.title, headings, tail && clipEnd(tail.heading, tailWidth)));
  return [head, paint(screen, "dim", "─".repeat(used + tailWidth)), ...body].join("\n");
}

const range = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, at) => start + at);

/** Row indexes in runs of about equal length. */
function pages(rowCount: number, longest: number): number[][] {
  const count = Math.max(1, Math.ceil(rowCount / longest));
  const edge = (page: number): number => Math.ceil((page * rowCount) / count);
  return range(0, count).map((page) => range(edge(page), edge(page + 1)));
}
