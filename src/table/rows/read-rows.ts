// Reads a table and judges its columns, and reads it again in the rare case that the verdicts need what was not kept.
import { TEXT } from "../../cells/kinds.ts";
import { DataError } from "../batch/errors.ts";
import { dependsOnOthers, isUnproven, judgeAll, type Verdict } from "../columns/column-type.ts";
import { listed } from "../columns/names.ts";
import { checkCondition } from "./condition.ts";
import { checkComparison } from "./filter.ts";
import { checkKey, type Key } from "./key.ts";
import { type Lessons, Pass } from "./pass.ts";
import type { Collector, Context, Request } from "./request.ts";

/**
 * The steps of a question. It yields a pass for its driver to fill from the inputs, or nothing where the driver may pause.
 * So files, which are read asynchronously, and records, which are not, go the same way.
 */
export type Steps<Answer> = Generator<Pass | undefined, Answer, void>;

export interface Table<Collected extends Collector> {
  pass: Pass<Collected>;
  verdicts: Verdict[];
  keys: Key[];
  /** The columns asked for; or else every one that is not a key, the weights or unlisted. */
  chosen: Verdict[];
  /** The columns whose cells were read as they came: for a condition, a period, a band or the weights. */
  steering: Verdict[];
  /** Tells the caller how these columns were judged, and those that filter, group and weigh the rows. */
  remark(shown: readonly Verdict[]): void;
}

/** Each reading settles one doubt for good, so more than this means that the input changes. */
const MOST_PASSES = 6;

function tableOf<Collected extends Collector>(pass: Pass<Collected>): Table<Collected> & { used: Verdict[] } {
  pass.checkNames();
  const { columns, context, request, conditions } = pass;
  const verdicts = judgeAll(pass, context.options);
  const keys = pass.keys as Key[];
  const weights = context.options.weights === undefined ? [] : [verdicts[columns.indexOf(context.options.weights)]];
  const apart = new Set([...weights, ...keys.map(({ kind, index }) => kind === "column" && verdicts[index])]);
  const chosen = request.wanted
    ? [...new Set(request.wanted.map((reference) => verdicts[columns.indexOf(reference)]))]
    : verdicts.filter((verdict) => !verdict.isUnlisted && !apart.has(verdict));
  const compared = conditions.map(({ column }) => verdicts[columns.indexOf(column)]);
  // As a key, a column that is declared as text is taken as it stands, whatever it is judged to be.
  const judged = keys.filter(({ kind, index }) => kind !== "column" || !verdicts[index].isDeclaredText);
  const helping = [...judged.flatMap(({ index }) => verdicts[index] ?? []), ...compared, ...weights];
  const derived = keys.flatMap(({ period, width, index }) => ((period ?? width) ? verdicts[index] : []));
  const steering = [...derived, ...compared, ...weights];
  const remark = (shown: readonly Verdict[]): void => {
    for (const key of keys) checkKey(key, verdicts[key.index]);
    for (const [i, condition] of conditions.entries()) checkComparison(condition, compared[i], context.notify);
    for (const verdict of weights) pass.weights.check(verdict, context.notify);
    context.remark?.([...new Set([...helping, ...shown])], pass.delimiter, context.notify);
    keys.forEach(({ kind, index }, place) => {
      const words = (most: number): string[] =>
        pass.groups.spellings.length > most ? [] : pass.groups.spellings.flatMap((spelling) => spelling[place] ?? []);
      if (kind === "column") context.doubt?.(verdicts[index], [{ words }]);
    });
    if (conditions.length > 0 && !pass.groups.sizes.some(Boolean))
      context.notify({ level: "note", message: `${context.name}: no row meets every condition` });
  };
  return { pass, verdicts, keys, chosen, steering, remark, used: [...new Set([...helping, ...chosen])] };
}

/** What another reading must do better; undefined if this one stands. */
function lessonsOf(table: ReturnType<typeof tableOf>, earlier: Lessons): Lessons | undefined {
  const { pass, verdicts, used } = table;
  const { isRepeatable, name } = pass.context;
  const skipping = pass.inputs.filter(({ hasSkipped }) => hasSkipped);
  const needsAll =
    skipping.length > 0 && (used.some(dependsOnOthers) || skipping.some(({ totals }) => totals?.needsAll));
  const needsSearch = pass.inputs.some(({ totals }) => totals?.needsSearch);
  const unclear = used.filter((verdict) => isUnproven(verdict) || pass.collector.lacksSpellings?.(verdict));
  // The text of a column is kept beside its numbers, so a notation that is given up has done no harm.
  const broken = pass.assumptions.broken(
    verdicts,
    (subject, { type }) => !isRepeatable && subject === TEXT && type === "text",
  );
  if (broken && !isRepeatable) {
    const why = `its later rows show that column ${listed([broken.name])} reads otherwise than its first rows did`;
    throw new DataError(`${name} cannot be read twice, and ${why}; give a file, or --type, --decimal or --date-order`);
  }
  if (!isRepeatable || !(needsAll || needsSearch || unclear.length > 0 || broken)) return undefined;
  const closelyRead = new Set([...earlier.closelyRead, ...unclear.map((verdict) => verdict.name)]);
  return {
    readsAll: earlier.readsAll || needsAll,
    searchesAll: earlier.searchesAll || needsSearch,
    closelyRead,
    verdicts,
  };
}

export function* readRows<Collected extends Collector>(
  context: Context,
  request: Request,
  collect: (pass: Pass) => Collected,
): Steps<Table<Collected>> {
  for (const typed of context.options.where ?? []) checkCondition(typed);
  let lessons: Lessons = { readsAll: !context.isRepeatable, closelyRead: new Set() };
  for (let passes = 0; passes < MOST_PASSES; passes++) {
    const pass = new Pass(context, request, lessons, collect);
    yield pass;
    const table = tableOf(pass);
    const next = lessonsOf(table, lessons);
    if (!next) return table;
    lessons = next;
  }
  throw new DataError(`${context.name} changes while it is read`);
}
