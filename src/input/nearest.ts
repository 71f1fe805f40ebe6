// Which names a mistyped one was meant to be.

/** The fewest changes of one letter that turn one text into the other. */
export function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, j) => j);
  for (let i = 0; i < one.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < other.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(one[i] !== other[j])));
    row = next;
  }
  return row[other.length];
}

/** The names, the most alike first. */
export function byLikeness(typed: string, names: readonly string[]): string[] {
  const wanted = typed.toLowerCase().slice(0, 60);
  const ranked = names.map((name) => {
    const lower = name.toLowerCase().slice(0, 60);
    const remoteness = distance(wanted, lower) / Math.max(wanted.length, lower.length);
    return { name, remoteness: lower.includes(wanted) ? remoteness / 4 : remoteness };
  });
  return ranked.sort((a, b) => a.remoteness - b.remoteness).map(({ name }) => name);
}
