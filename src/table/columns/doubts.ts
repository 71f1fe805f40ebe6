// What looks wrong in a column, but may be right. A doubt gets a note, and changes no figure.
import { COMMA, MARKER } from "../../cells/kinds.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import { countOf, quoted } from "../batch/evidence.ts";
import type { Notice } from "../batch/notice.ts";
import { typeOption, type Verdict } from "./column-type.ts";
import type { Contents, Doubter } from "./contents.ts";
import { listed } from "./names.ts";
import { standInsAmong, type Visitor } from "./stand-ins.ts";

/** More distinct words than this are names or sentences, which may well differ only in case. */
const MOST_WORDS = 5000;
/** Notes of one kind, after which the reader has understood. */
const MOST_ALIKE = 10;
/** `None`, `-` and their like are too often real answers. */
const PLAIN_MARKER = /^(?:NA|#?[Nn]\/[Aa]|<NA>|NaN|nan|NULL|null|\(null\)|\\N|\?)$/;

function visitorOf(parts: readonly Contents[]): Visitor {
  return (take) => {
    for (const { values = [], counts } of parts)
      for (let i = 0; i < values.length; i++) take(values[i], counts ? counts[i] : 1);
  };
}

function ofStandIns({ name }: Verdict, parts: readonly Contents[]): string | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const { values } of parts) {
    const [low, high] = (values && findExtremes(values)) ?? [min, max];
    [min, max] = [Math.min(min, low), Math.max(max, high)];
  }
  const found = standInsAmong(min, max, visitorOf(parts));
  if (found.length === 0) return undefined;
  const flags = found.map((value) => `--missing=${value}`).join(" ");
  return `column ${listed([name])} has ${found.join(" and ")}, far from its other values; if this means missing, ${flags} leaves it out`;
}

/** `1,2` and `2,4` may be a survey's choices, if every such cell ascends from one digit to another. */
function ofChoices(verdict: Verdict, parts: readonly Contents[]): string | undefined {
  const { name, mark, markFrom, evidence, isForced, notation } = verdict;
  const first = evidence.sightings.find(({ kind }) => kind === COMMA);
  if (!first || mark !== "," || markFrom === "caller" || isForced || notation || !/^\d,\d$/.test(first.text))
    return undefined;
  let [pairs, others] = [0, 0];
  visitorOf(parts)((value, count) => {
    const [, one, other] = /^([1-9])(?:\.(\d))?$/.exec(others > 0 ? "" : String(value)) ?? [];
    if (!one || other <= one) others++;
    else if (other) pairs += count;
  });
  // With no single choice among them, and so few, they are most likely decimals.
  const areLikely = pairs > 1 && pairs === countOf(evidence, COMMA) && (pairs > 5 || evidence.sightings.length > 1);
  if (others > 0 || !areLikely) return undefined;
  return `the comma in ${JSON.stringify(first.text)} is read as the decimal mark in column ${listed([name])}; if these are lists of choices, use ${typeOption(verdict, "text")}`;
}

function wordsOf(parts: readonly Contents[]): string[] {
  const lists = [...new Set(parts.map(({ words }) => words))];
  const all = new Set<string>();
  for (const words of lists) for (const word of (all.size <= MOST_WORDS && words?.(MOST_WORDS)) || []) all.add(word);
  return all.size > MOST_WORDS ? [] : [...all];
}

function ofMarkers({ name, evidence }: Verdict, words: readonly string[]): string | undefined {
  const seen = words.length > 0 ? words : evidence.sightings.flatMap(({ kind, text }) => (kind === MARKER ? text : []));
  const marker = seen.find((word) => PLAIN_MARKER.test(word));
  // Among codes of two letters, it is Namibia or North America.
  if (!marker || (words.length > 0 && words.every((word) => /^[A-Z]{2}$/.test(word)))) return undefined;
  const flag = /^[\w/]+$/.test(marker) && /^[A-Z]/.test(marker) ? marker : `'${marker}'`;
  return `${JSON.stringify(marker)} counts as a value in the text column ${listed([name])}; --missing ${flag} makes it missing`;
}

function ofVariants({ name }: Verdict, words: readonly string[]): string | undefined {
  const spellings = new Map<string, string>();
  const pairs: string[][] = [];
  for (const word of words.filter((word) => word === quoted(word))) {
    const folded = word.toLowerCase().replace(/(?<=\D)\s+|\s+(?=\D)/g, "");
    const earlier = spellings.get(folded);
    if (earlier === undefined) spellings.set(folded, word);
    else pairs.push([earlier, word]);
  }
  if (pairs.length === 0) return undefined;
  const more = pairs.length > 1 ? ` (and ${pairs.length - 1} more like them)` : "";
  return `column ${listed([name])} has the values ${listed([pairs[0][0]])} and ${listed([pairs[0][1]])}${more}, which differ only in letter case or spacing; they are counted apart`;
}

/** Gives each doubt once, however often its column is looked at. */
export function doubter(notify: (notice: Notice) => void): Doubter {
  const told = [0, 1, 2, 3].map(() => new Set<string>());
  return (verdict, parts) => {
    const isText = verdict.type === "text";
    const words = isText ? wordsOf(parts) : [];
    const messages = isText
      ? [undefined, undefined, ofMarkers(verdict, words), ofVariants(verdict, words)]
      : [ofStandIns(verdict, parts), ofChoices(verdict, parts)];
    messages.forEach((message, kind) => {
      if (!message || told[kind].has(message) || told[kind].size > MOST_ALIKE) return;
      const isLast = told[kind].add(message).size > MOST_ALIKE;
      notify({ level: "note", message: isLast ? `${message}; later columns like it are not listed` : message });
    });
  };
}
