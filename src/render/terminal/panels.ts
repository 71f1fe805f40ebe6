// Where to fold a table that is wider than the screen.

/** The columns from `start` up to, but not including, `end`. */
export interface Panel {
  start: number;
  end: number;
}

export const total = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0);

function fill(widths: number[], room: number): Panel[] {
  const panels: Panel[] = [];
  let used = Infinity;
  widths.forEach((width, index) => {
    if (used + width > room) {
      panels.push({ start: index, end: index });
      used = 0;
    }
    panels[panels.length - 1].end++;
    used += width;
  });
  return panels;
}

/** As few panels as fit in `room`, of about equal width. Two panels part before `preferredFold` if they can. */
export function fold(widths: number[], room: number, preferredFold = 0): Panel[] {
  if (total(widths) <= room) return [{ start: 0, end: widths.length }];
  const preferred = [
    { start: 0, end: preferredFold },
    { start: preferredFold, end: widths.length },
  ];
  if (preferredFold > 0 && preferred.every(({ start, end }) => total(widths.slice(start, end)) <= room))
    return preferred;

  const fewest = fill(widths, room).length;
  let narrowest = Math.min(room, Math.ceil(total(widths) / fewest));
  while (fill(widths, narrowest).length > fewest) narrowest++;
  return fill(widths, narrowest);
}
