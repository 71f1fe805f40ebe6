// The command that gives what the page shows, for a POSIX shell.
import type { Choices } from "./messages.ts";

/** These flags take one list, with commas between its names. */
const LISTS = ["columns", "groupBy"];

const shellWord = (word: string): string => (/^[\w.,:=+/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
const listItem = (name: string): string => (/[,"\\]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);

/** A file's name must not pass for a flag or for a command. */
const path = (name: string): string => (/^-|^\w+$/.test(name) ? `./${name}` : name);

function wordsOf([name, value]: [string, Choices[string]]): string[] {
  const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (typeof value === "boolean") return [value ? `--${flag}` : `--no-${flag}`];
  const items = [value].flat().map(String);
  return (LISTS.includes(name) ? [items.map(listItem).join(",")] : items).flatMap((item) => [`--${flag}`, item]);
}

export function commandLine(fileNames: string[], choices: Choices): string {
  return ["exactstats", ...fileNames.map(path), ...Object.entries(choices).flatMap(wordsOf)].map(shellWord).join(" ");
}
