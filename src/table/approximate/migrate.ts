// States of earlier versions, brought up to this one. Every version that was ever released must open.
import type { QuantileSketchState } from "../../stream/quantile-sketch.ts";
import type { NumberTallyState } from "./number-tally.ts";
import type { State } from "./state.ts";
import { SORTS, type Sort, type TallyState } from "./tally.ts";

type NumbersOfVersion1 = Pick<NumberTallyState, "sums" | "extremes"> & { sketch: QuantileSketchState };
type TallyOfVersion1 = Omit<TallyState, Sort> & Partial<Record<Sort, NumbersOfVersion1>>;

/** Its keys are all plain columns, and it keeps a whole `QuantileSketch` where version 2 keeps the buckets. */
interface Version1 extends Omit<State, "groupBy" | "groups"> {
  groupBy: string[];
  groups: (Omit<State["groups"][number], "tallies"> & { tallies: TallyOfVersion1[] })[];
}

function tallyFromVersion1({ kinds, text, dates, ...numbers }: TallyOfVersion1): TallyState {
  const tally: TallyState = { kinds, text, dates };
  for (const sort of SORTS) {
    if (!numbers[sort]) continue;
    const { sums, extremes, sketch } = numbers[sort];
    tally[sort] = { count: sketch.count, sums, extremes, buckets: sketch.buckets };
  }
  return tally;
}

export function migrate(state: unknown, version: number): State {
  if (version > 1) return state as State;
  const { groupBy, groups, ...rest } = state as Version1;
  return {
    ...rest,
    groupBy: groupBy.map((name) => ({ name, kind: "column" })),
    groups: groups.map((group) => ({ ...group, tallies: group.tallies.map(tallyFromVersion1) })),
  };
}
