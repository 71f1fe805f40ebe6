import { describeFile } from "../../../dist/node.js";

/** What a file is read as. `columns` has each number column's sum, each text column's values and each date's range. */
export async function read(content, options) {
  const notices = [];
  const onNotice = ({ level, message }) => notices.push(`${level}: ${message}`);
  const report = await describeFile(Buffer.from(content), { ...options, onNotice });
  const gist = ({ type, sum, top, min, max }) =>
    type === "number" ? sum : type === "text" ? top.map(({ value }) => value) : `${min} to ${max}`;
  const columns = Object.fromEntries(report.columns.map((column) => [column.name, gist(column)]));
  return { rows: report.rows, columns, said: notices.join("\n"), report };
}
