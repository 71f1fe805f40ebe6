/**
 * A note says which of two readings was taken; a warning says that something is wrong with the data.
 *
 * @example
 * const notices: Notice[] = [];
 * await describeFile(Buffer.from(`price\n${"1\n".repeat(20)}free\n`), { onNotice: (notice) => notices.push(notice) });
 * notices.map(({ level }) => level); // ["warning"]
 */
export interface Notice {
  level: "note" | "warning";
  /** Names the file and the line where it has them, and the option that changes the reading. */
  message: string;
  /** Where the input holds several tables: the option that picks one, and their names in order. */
  choices?: { option: "table" | "sheet"; names: string[] };
}
