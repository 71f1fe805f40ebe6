// The most frequent values of a text column, at the end of its row.
import type { TextColumnSummary } from "../../summary/table-summary.ts";
import { topValues } from "../present/cell.ts";
import type { Row } from "../present/sections.ts";
import type { Screen } from "../present/view.ts";
import { visible } from "../present/visible.ts";
import { clipEnd, widest, widthOf } from "../present/width.ts";
import type { Tail } from "./grid.ts";
import { paint } from "./style.ts";

const TOP_VALUES_WIDTH = { least: 24, most: 80 };
/** A top value cut shorter than this is not worth its room. */
const SHORTEST_TOP_VALUE = 12;

export function topValuesTail(rows: Row[], screen: Screen): Tail<Row> {
  const heading = "most frequent";
  const draw = (row: Row, width: number, on: Screen): string =>
    drawTopValues(row.column as TextColumnSummary, width, on);
  const needed = widest([
    heading,
    ...rows.map((row) => draw(row, TOP_VALUES_WIDTH.most, { ...screen, colour: false })),
  ]);
  return {
    heading,
    least: Math.min(TOP_VALUES_WIDTH.least, needed),
    most: needed,
    draw: (row, width) => draw(row, width, screen),
  };
}

/** As many as fit, and an ellipsis if the column has more. */
function drawTopValues(column: TextColumnSummary, width: number, screen: Screen): string {
  const more = ", …";
  const items: string[] = [];
  let room = width;
  for (const { value, count } of topValues(column)) {
    const text = visible(value);
    const roomForText = room - count.length - (items.length + 1 < column.distinct ? more.length : 0);
    if (items.length > 0 && roomForText < Math.min(widthOf(text), SHORTEST_TOP_VALUE)) break;
    const clipped = clipEnd(text, roomForText);
    items.push(clipped + paint(screen, "dim", count));
    room -= widthOf(clipped) + count.length + ", ".length;
  }
  return items.join(", ") + (items.length > 0 && items.length < column.distinct ? more : "");
}
