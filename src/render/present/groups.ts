import type { GroupSummary } from "../../summary/table-summary.ts";
import type { DescribeReport } from "../../table/results/reports.ts";
import { formatWhole, type LabelledFigures } from "./figure.ts";
import { excerpt } from "./visible.ts";

type KeyValue = GroupSummary["key"][string];

/** A table that is not grouped is one group, with an empty key. */
export function groupsOf(summary: DescribeReport["summary"]): GroupSummary[] {
  return "groups" in summary ? summary.groups : [{ key: {}, ...summary }];
}

export function keyLabel(values: readonly KeyValue[]): string {
  return values.map((value) => excerpt(String(value ?? "(missing)"))).join(" / ");
}

/** The folder that holds all of the files. */
function sharedFolder([first = "", ...others]: readonly string[]): string {
  let folder = first.replace(/[^/\\]*$/, "");
  while (!others.every((file) => file.startsWith(folder))) folder = folder.replace(/[^/\\]*[/\\]$/, "");
  return folder;
}

/** Where the groups are files, each keeps just enough of its path to tell it from the others. */
export function groupLabels(groups: readonly Pick<GroupSummary, "key">[], files: readonly string[]): string[] {
  const [paths, { length }] = [new Set<KeyValue>(files), sharedFolder(files)];
  const shown = ([name, value]: [string, KeyValue]): KeyValue =>
    name === "file" && paths.has(value) ? String(value).slice(length) : value;
  return groups.map(({ key }) => keyLabel(Object.entries(key).map(shown)));
}

/** The groups' sizes, if there is nothing else to tell because every column is a grouping column. */
export function groupSizes(summary: DescribeReport["summary"], files: readonly string[]): LabelledFigures[] {
  if (!("groups" in summary) || summary.groups[0]?.columns.length > 0) return [];
  return groupLabels(summary.groups, files).map((label, at) => ({
    label,
    cells: [formatWhole(summary.groups[at].rows)],
  }));
}
