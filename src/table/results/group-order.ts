// The order in which groups are shown, and how many are.
import { UsageError } from "../batch/errors.ts";
import { WEEKDAYS } from "../rows/period.ts";
import type { Grouping, KeyValue } from "./grouping.ts";
import type { SummaryOptions } from "./options.ts";

export type OrderOptions = Pick<SummaryOptions, "sort" | "ascending" | "top">;

/** @throws {UsageError} if there are no groups to put in order. */
export function checkOrder({ sort, ascending, top }: OrderOptions, isGrouped: boolean): void {
  if (!isGrouped && (sort !== undefined || top !== undefined || ascending))
    throw new UsageError("--sort, --ascending and --top put groups in order, so they need --group-by or --by-file");
}

/** Numbers, then texts, then the missing value. */
function compareValues(one: KeyValue, other: KeyValue): number {
  if (typeof one !== typeof other) return typeof one === "number" || other === null ? -1 : 1;
  return one === other ? 0 : (one as string) < (other as string) ? -1 : 1;
}

/** Periods and bands ascend. The values of other keys do so if `all` is set, and else stand in the order first seen. */
function byKeys({ keys, values }: Grouping, all: boolean): (one: number, other: number) => number {
  const ranks = keys.map(({ kind }, k): KeyValue[] => {
    const column = values.map((group) => group[k]);
    if (kind === "weekday") return column.map((day) => (day === null ? day : WEEKDAYS.indexOf(day as string)));
    if (kind === "band") return column.map((edge) => (edge === null ? edge : Number(edge)));
    if (all || kind === "period") return column;
    const seen = new Map([...new Set(column)].map((value, rank) => [value, rank]));
    return column.map((value) => seen.get(value) as number);
  });
  return (one, other) => ranks.reduce((sign, rank) => sign || compareValues(rank[one], rank[other]), 0);
}

/**
 * The groups to show. Where there are `figures`, the greatest comes first and one that is NaN last; groups that tie stay as
 * they would stand without.
 */
export function orderGroups(grouping: Grouping, options: OrderOptions, figures?: readonly number[]): number[] {
  const { sort, ascending, top } = options;
  const order = grouping.sizes.map((_, group) => group);
  const hasOrder = grouping.keys.some(({ kind }) => kind !== "column" && kind !== "file");
  if (sort === "key" || (!figures && (hasOrder || ascending)))
    order.sort(byKeys(grouping, sort === "key" || !!ascending));
  else if (figures) {
    if (hasOrder && sort !== undefined) order.sort(byKeys(grouping, false));
    const [sign, isLast] = [ascending ? 1 : -1, (group: number): number => Number(Number.isNaN(figures[group]))];
    order.sort((one, other) => isLast(one) - isLast(other) || sign * (figures[one] - figures[other]) || 0);
  }
  return order.slice(0, top);
}
