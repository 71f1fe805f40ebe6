import type { GroupSummary } from "../../summary/table-summary.ts";
import type { DescribeReport } from "../../table/results/reports.ts";
import { formatWhole, type LabelledFigures } from "./figure.ts";

/** A table that is not grouped is one group, with an empty key. */
export function groupsOf(summary: DescribeReport["summary"]): GroupSummary[] {
  return "groups" in summary ? summary.groups : [{ key: {}, ...summary }];
}

export function groupLabel({ key }: GroupSummary): string {
  return Object.values(key)
    .map((value) => value ?? "(missing)")
    .join(" / ");
}

/** The groups' sizes, if there is nothing else to tell because every column is a grouping column. */
export function groupSizes(summary: DescribeReport["summary"]): LabelledFigures[] {
  if (!("groups" in summary) || summary.groups[0]?.columns.length > 0) return [];
  return summary.groups.map((group) => ({ label: groupLabel(group), cells: [formatWhole(group.rows)] }));
}
