// What a reader is told of the columns whose cells have flags, units or durations.
import { PLAIN } from "../../cells/kinds.ts";
import { isTimeOfDay, mayBeTimeOfDay, type Notation, readNotation } from "../../cells/notation.ts";
import { cellsIn } from "../../cells/notation-tally.ts";
import { isCommonUnit } from "../../cells/unit.ts";
import type { Notice } from "../batch/notice.ts";
import { shareOf, typeOption, type Verdict } from "./column-type.ts";
import { columnsNamed, listed } from "./names.ts";

const READINGS: Record<Notation["kind"], string> = {
  flag: "a flag after a number is left out",
  unit: "one unit follows the numbers",
  multiple: "K, M and B are thousands, millions and billions",
  size: "sizes are read as bytes (1 kB is 1,000, and 1 KiB or 1K is 1,024)",
  duration: "durations are read as seconds",
};

function hasBareNumbers({ evidence }: Verdict): boolean {
  return evidence.sightings.some(({ kind, sum }) => kind >= PLAIN && sum !== 0);
}

/** What is said of the reading, and the type that changes it. A clock that reads only one way needs no note. */
function readingOf(verdict: Verdict): [reading: string, example: string, otherType: string] | undefined {
  const { notation, evidence, isForced } = verdict;
  if (!notation?.count) return undefined;
  const { kind, clock, example } = notation;
  const isBare = kind !== "flag" && kind !== "multiple" && hasBareNumbers(verdict);
  const what = notation.suffixes.includes("±") ? "the error after ± is left out" : READINGS[kind];
  const reading = what + (isBare ? `, and a number with no unit counts as ${notation.unit}` : "");
  const twoParts = evidence.notations?.forms.find(({ shape }) => shape === "two parts");
  if (clock && twoParts && !isForced) return [reading, twoParts.example, clock === "h:mm" ? "m:ss" : "h:mm"];
  if (clock === "h:mm:ss" && !isForced && mayBeTimeOfDay(evidence.notations?.forms ?? [], verdict.name))
    return ["times of day are read as seconds after midnight", example, "text"];
  return isBare || !(isForced || (clock && clock !== "units")) ? [reading, example, "text"] : undefined;
}

/** One note for all the columns that are read alike. */
export function noteNotations(verdicts: readonly Verdict[], notify: (notice: Notice) => void): void {
  const found = verdicts.map((verdict) => ({ verdict, read: readingOf(verdict) }));
  for (const reading of new Set(found.flatMap(({ read }) => read?.[0] ?? []))) {
    const alike = found.filter(({ read }) => read?.[0] === reading);
    const [{ verdict, read: [, example = "", otherType = ""] = [] }] = alike;
    const value = verdict.notation && readNotation(verdict.notation, example);
    const shown = value ? `, so ${listed([example])} is ${Number(`${value.digits}e${value.exponent}`)}` : "";
    const columns = columnsNamed(alike.map(({ verdict }) => verdict.name));
    notify({
      level: "note",
      message: `in ${columns}, ${reading}${shown}; ${typeOption(verdict, otherType)} changes this`,
    });
  }
}

/** Text that a reader may have expected as durations or as measures. */
export function ofUnreadNotation(verdict: Verdict): string | undefined {
  const { name, type, isForced, evidence, mark } = verdict;
  if (type !== "text" || isForced || !evidence.notations) return undefined;
  const { forms } = evidence.notations;
  const [numbers, present] = shareOf(evidence, "number", mark);
  const fill = (some: typeof forms): boolean => some.length > 0 && 10 * (cellsIn(some) + numbers) >= 9 * present;
  const opening = `column ${listed([name])} is read as text, since`;
  const clocks = forms.filter(({ shape }) => shape === "two parts");
  if (fill(clocks) && !isTimeOfDay(clocks, name))
    return `${opening} ${listed([clocks[0].example])} reads two ways; ${typeOption(verdict, "h:mm")} or ${typeOption(verdict, "m:ss")} reads durations`;
  const units = forms.filter(({ suffix }) => isCommonUnit(suffix));
  return units.length > 1 && fill(units)
    ? `${opening} it mixes the units ${listed(units.map(({ suffix }) => suffix))}`
    : undefined;
}
