/** Reads a source to its end. A stored number comes back as `#` and its numeral. */
export async function collect(open, options = {}) {
  const notices = [];
  const source = await open({ name: "input", notify: ({ message }) => notices.push(message), ...options });
  const rows = [];
  const lines = [];
  for await (const batch of source.batches) {
    for (const row of batch.rows) rows.push(row.map((cell) => (cell?.numeral ? `#${cell.numeral}` : cell)));
    for (const line of batch.lines) lines.push(line);
  }
  return { names: source.names, rows, lines, notices };
}
