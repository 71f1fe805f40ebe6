// From the command line to a checked call.
import { existsSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { isatty } from "node:tty";
import { Command, CommanderError, Help, Option } from "commander";
import { distance } from "../input/nearest.ts";
import type { Format } from "../render/renderer.ts";
import { UsageError } from "../table/batch/errors.ts";
import { type Call, COMMANDS, type CommandName, type Flags } from "./call.ts";
import { helpText } from "./help.ts";
import { FLAG_GROUPS } from "./options.ts";
import { screenOf } from "./output/streams.ts";

const FORMAT_OF_EXTENSION: Record<string, Format | undefined> = {
  ".json": "json",
  ".csv": "csv",
  ".md": "markdown",
  ".html": "html",
  ".htm": "html",
};
const FLAGS = Object.values(FLAG_GROUPS).flat();
const ABOUT = [new Option("-h, --help", "show this help"), new Option("-V, --version", "show the version")];

/** The call that the arguments spell, or the text that answers them outright: the help or the version. */
export function parseArguments(args: string[]): Call | string {
  const { words, flags } = parse(args);
  const named = COMMANDS.find((name) => name === words[0]);
  if (flags.help) return help(named ? [named] : COMMANDS);
  if (flags.version) return `${version()}\n`;

  const command = named ?? "describe";
  const files = named ? words.slice(1) : words;
  if (!named && files.length > 0) checkIsNoTypo(files[0]);
  checkFlags(command, flags);
  if (files.length === 0) {
    if (command === "merge") throw new UsageError("merge needs the files that --save-state wrote");
    if (isatty(0)) return help(named ? [named] : COMMANDS);
    files.push("-");
  }
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw new UsageError("standard input (-) can be read only once");
  const format = flags.format ?? FORMAT_OF_EXTENSION[extname(flags.output ?? "").toLowerCase()] ?? "table";
  return { ...flags, command, files, format };
}

// One parser takes the flags of every command, so that they may stand anywhere, before the command's name too.
function parse(args: string[]): { words: string[]; flags: Flags & { help?: true; version?: true } } {
  const program = new Command().argument("[words...]").helpOption(false).exitOverride();
  program.configureOutput({ outputError: () => {} });
  for (const option of [...FLAGS.map((flag) => flag.option), ...ABOUT]) program.addOption(option);
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const message = error.message.replace(/^error: /, "").replace("\n(Did", " (did");
    throw new UsageError(error.code === "commander.unknownOption" ? `${message}; see exactstats --help` : message);
  }
  return { words: program.args, flags: program.opts() };
}

/** A first word that is no file, and is nearly a command's name. */
function checkIsNoTypo(word: string): void {
  const isNear = (name: string): boolean => distance(word.toLowerCase(), name) <= name.length / 3;
  const meant = /^[a-z]+$/i.test(word) && !existsSync(word) && COMMANDS.find(isNear);
  if (meant) throw new UsageError(`${word} is neither a file nor a command; did you mean ${meant}?`);
}

function checkFlags(command: CommandName, flags: Flags): void {
  for (const { option, commands } of FLAGS) {
    if (option.attributeName() in flags && !commands.includes(command)) {
      throw new UsageError(`${option.long} does not apply to ${command}; it is for ${commands.join(", ")}`);
    }
  }
  if (command === "regress" && (flags.x === undefined || flags.y === undefined)) {
    throw new UsageError("regress needs two columns: --x to predict from, and --y to predict");
  }
  if (flags.saveState === "-") throw new UsageError("--save-state needs a file; standard output carries the summary");
}

function help(commands: readonly CommandName[]): string {
  const layout = new Help();
  layout.prepareContext({ helpWidth: Math.min(screenOf(process.stdout).width, 100) });
  const termWidth = Math.max(...FLAGS.map(({ option }) => option.flags.length));
  const group = (heading: string, options: Option[]): string[] => {
    const lines = options.map(({ flags, description }) => layout.formatItem(flags, termWidth, description, layout));
    return lines.length > 0 ? [[heading, ...lines].join("\n")] : [];
  };
  const groups = Object.entries(FLAG_GROUPS).flatMap(([heading, flags]) => {
    const shown = flags.filter((flag) => flag.commands.some((command) => commands.includes(command)));
    return group(
      heading,
      shown.map(({ option }) => option),
    );
  });
  return helpText(commands, [...groups, ...group("About:", ABOUT)].join("\n\n"));
}

function version(): string {
  // Bundled, this code stands in dist/, beside the manifest.
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
