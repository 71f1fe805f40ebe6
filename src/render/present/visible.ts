// Control codes can command a terminal; bidirectional controls and line separators can disguise what is around them.
const HIDDEN = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const SHORT_ESCAPES: Record<string, string | undefined> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Spells out each character that would act instead of showing, as JSON would, except those in `kept`. */
export function visible(text: string, kept = ""): string {
  return text.replace(HIDDEN, (character) => {
    if (kept.includes(character)) return character;
    return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

const LONGEST_VALUE = 200;

/** A cell can hold a whole document; its start is enough to know it by. */
export function excerpt(value: string): string {
  return value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, "")}…` : value;
}

/** A name for people. Headings in a spreadsheet often have a line break only to fit their column. */
export function nameOf(name: string, unit?: unknown): string {
  const line = excerpt(name).replace(/ *[\r\n]+ */g, " ");
  if (typeof unit !== "string") return line;
  const hasUnit = /\p{L}/u.test(unit) ? line.split(/[\s_()[\]]+/).includes(unit) : line.includes(unit);
  return hasUnit ? line : `${line} (${unit})`;
}
