// Numbers that stand in for missing ones, such as -999. They are told of, and never left out unasked.

/** Nines, the ends of the integer types, and the fill values of well logs, GRIB and netCDF. */
const USUAL =
  /^(?:-9|-?9{2,}(?:\.9+)?|-9\.9+|-?999[78]|-(?:7777|8888)|-999\.25|-?3276[78]|65535|-2147483648|2147483647|4294967295|-?(?:9\.9\d*e\+[23]\d|1e\+(?:20|3\d)))$/;

/** Gives each value, and how often it comes. */
export type Visitor = (take: (value: number, count: number) => void) => void;

function mayStandIn(value: number): boolean {
  return USUAL.test(String(value)) || (value < 0 && value % 100 === 0);
}

/** The stand-ins at the two ends of a column. Its values are visited only if an end looks like one. */
export function standInsAmong(min: number, max: number, visit: Visitor): number[] {
  const suspects = min < max ? [min, max].filter(mayStandIn) : [];
  if (suspects.length === 0) return [];
  const counts = [0, 0];
  let [low, high, others] = [Infinity, -Infinity, 0];
  visit((value, count) => {
    if (value === suspects[0]) counts[0] += count;
    else if (value === suspects[1]) counts[1] += count;
    else if (Number.isFinite(value)) {
      if (value < low) low = value;
      if (value > high) high = value;
      others += count;
    }
  });
  return suspects.filter((value, i) => {
    const [gap, range] = [Math.max(low - value, value - high), high - low];
    const isRepeated = counts[i] > 1;

    if (others < 2) return others === 1 && value <= -99 && USUAL.test(String(value));
    if (value > 0) return gap > (value < 9999 ? 2 : 1) * range && (isRepeated || value >= 999 || others >= 10);
    if (!USUAL.test(String(value))) return counts[i] > 2 && others >= 10 && (gap > range || low > 0);
    // It is far in kind, too, if no other value is negative.
    return (gap > range && (isRepeated || value < -9 || low >= 0)) || (low >= 0 && value <= (isRepeated ? -99 : -999));
  });
}
