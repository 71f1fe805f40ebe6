// The full block is left out: it would touch the row above.
const BARS = "▁▂▃▄▅▆▇";

/** Spreads bins over `width` cells. A bin that straddles two cells is shared between them, so that no comb appears. */
function resample(counts: number[], width: number): number[] {
  const binsPerCell = counts.length / width;
  return Array.from({ length: width }, (_, cell) => {
    if (binsPerCell <= 1) return counts[Math.floor((cell + 0.5) * binsPerCell)];
    // Measured in whole units of 1 / width of a bin, so that a cell which only touches a bin takes nothing from it.
    const [from, to] = [cell * counts.length, (cell + 1) * counts.length];
    const overlap = (bin: number): number => Math.max(0, Math.min(to, (bin + 1) * width) - Math.max(from, bin * width));
    return counts.reduce((total, count, bin) => total + count * overlap(bin), 0);
  });
}

/** A histogram in `width` characters. Only a cell with no value at all is blank, so a lone outlier shows. */
export function sparkline(counts: number[], width: number): string {
  const heights = resample(counts, width);
  const tallest = Math.max(...heights);
  return heights
    .map((height) => (height > 0 ? BARS[Math.round((height / tallest) * (BARS.length - 1))] : " "))
    .join("");
}
