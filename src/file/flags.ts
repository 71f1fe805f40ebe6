// Messages are written once, with the command's flags. A program is told the option instead.

const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
/** As a message spells a value after a flag: in quotes, or as something that cannot be the sentence's next word. */
const VALUE = [
  QUOTED,
  /'[^']*'/.source,
  /(?<=--type )[\w.-]+=[\w:]*\w/.source,
  /(?<==)[^\s,;]+/.source,
  /-?\d(?:[\w.+-]*\w)?|[A-Z][\w/]*|(?:day|month)-first|(?<=--sort )rows|[,.;|](?= )/.source,
].join("|");
const FLAG = `(?<![\\w/\\\\-])--([a-z]+(?:-[a-z]+)*)(?:[ =](${VALUE}))?`;

const SPELLED: Record<string, string> = {
  "no-header": "header: false",
  header: "header: true",
  type: "types",
  // It is Node's own flag.
  "max-old-space-size": "--max-old-space-size",
};

function optionOf(flag: string, value: string | undefined): string {
  const option = SPELLED[flag] ?? flag.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  if (value === undefined) return option;
  const literal = value.startsWith('"') ? value : JSON.stringify(value.replace(/^'(.*)'$/s, "$1"));
  if (flag === "type") return `${option}: { ${literal.replace(/=([\w:]+")$/, '": "$1')} }`;
  return `${option}: ${value === "N" || Number.isFinite(Number(value)) ? value : literal}`;
}

/** The user's own text stays as it is: what stands in double quotes, and the inputs' `names`. */
export function flagsAsOptions(message: string, names: readonly string[]): string {
  const kept = names.filter((name) => /--|"/.test(name)).map((name) => name.replace(/[^\w]/g, "\\$&"));
  return message.replace(new RegExp([...kept, QUOTED, FLAG].join("|"), "g"), (found, flag, value) =>
    flag === undefined ? found : `\`${optionOf(flag, value)}\``,
  );
}
