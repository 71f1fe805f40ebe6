// Messages are written once, with the command's flags. A program is told the option instead.

const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
/** As a message spells a value after a flag: in quotes, or as something that cannot be the sentence's next word. */
const VALUE = `${QUOTED}|'[^']*'|-?\\d(?:[\\w.+-]*\\w)?|[A-Z][\\w/]*|(?:day|month)-first|[,.;|](?= )`;
const TYPE = `(${QUOTED}|[^\\s'"=]+)=([\\w:]*\\w)|['"]([^'"]*)=([\\w:]+)['"]`;
const FLAG = `(?<![\\w/\\\\-])--([a-z]+(?:-[a-z]+)*)(?:(?<=--type) (?:${TYPE})|[ =](${VALUE})(?![\\w=])|=([^\\s,;]+))?`;

const SPELLED: Record<string, string> = {
  "no-header": "header: false",
  header: "header: true",
  type: "types",
  // It is Node's own flag.
  "max-old-space-size": "--max-old-space-size",
};

function literal(value: string): string {
  if (value.startsWith('"') || value === "N" || Number.isFinite(Number(value))) return value;
  return JSON.stringify(value.replace(/^'(.*)'$/s, "$1"));
}

function optionOf([flag, name, type, quotedName, quotedType, spaced, joined]: (string | undefined)[]): string {
  const column = name ?? quotedName;
  if (column !== undefined) {
    const key = column.startsWith('"') ? column : JSON.stringify(column);
    return `types: { ${key}: "${type ?? quotedType}" }`;
  }
  const option = SPELLED[flag as string] ?? (flag as string).replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  const value = spaced ?? joined;
  return value === undefined ? option : `${option}: ${literal(value)}`;
}

/** The user's own text stays as it is: what stands in double quotes, and the inputs' `names`. */
export function flagsAsOptions(message: string, names: readonly string[]): string {
  const kept = names.filter((name) => /--|"/.test(name)).map((name) => name.replace(/[^\w]/g, "\\$&"));
  return message.replace(new RegExp([...kept, QUOTED, FLAG].join("|"), "g"), (found, ...groups) =>
    groups[0] === undefined ? found : `\`${optionOf(groups)}\``,
  );
}
