// From the command line to a checked call.
import { existsSync, readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { isatty } from "node:tty";
import { Command, CommanderError } from "commander";
import { distance } from "../input/nearest.ts";
import type { Format } from "../render/renderer.ts";
import { UsageError } from "../table/batch/errors.ts";
import { type Call, COMMANDS, type CommandName, type Flags } from "./call.ts";
import { helpText } from "./help.ts";
import { ABOUT, FLAG_GROUPS } from "./options.ts";
import { screenOf } from "./output/streams.ts";

const FORMAT_OF_EXTENSION: Record<string, Format | undefined> = {
  ".json": "json",
  ".csv": "csv",
  ".md": "markdown",
  ".html": "html",
  ".htm": "html",
};
const FLAGS = Object.values(FLAG_GROUPS).flat();
/** The commands whose names mean a file, if there is one. */
const YIELDING: readonly CommandName[] = ["count", "histogram", "outliers", "page"];
const WIDEST_HELP = 100;

/** The call that the arguments spell, or the text that answers them outright: the help or the version. */
export function parseArguments(args: string[]): Call | string {
  const { words, flags } = parse(args);
  const word = COMMANDS.find((name) => name === words[0]);
  const named = word && YIELDING.includes(word) && isFile(word) ? undefined : word;
  const help = (): string =>
    helpText(word, flags.helpAll === true, Math.min(screenOf(process.stdout).width, WIDEST_HELP));
  if (flags.help || flags.helpAll) return help();
  if (flags.version) return `${version()}\n`;

  const command = named ?? "describe";
  const files = named ? words.slice(1) : words;
  if (!word && files.length > 0) checkIsNoTypo(files[0]);
  checkFlags(command, flags, word === named ? "" : ` (here "${word}" means the file of that name)`);
  if (command === "page") {
    if (files.length > 0) throw new UsageError("page reads no file; write it with -o page.html, and drop files on it");
    if (flags.output === undefined && process.stdout.isTTY) return help();
  } else if (files.length === 0) {
    if (command === "merge") throw new UsageError("merge needs the files that --save-state wrote");
    if (isatty(0)) return help();
    files.push("-");
  }
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw new UsageError("standard input (-) can be read only once");
  const format = flags.format ?? FORMAT_OF_EXTENSION[extname(flags.output ?? "").toLowerCase()] ?? "table";
  return { ...flags, command, files, format };
}

// One parser takes the flags of every command, so that they may stand anywhere, before the command's name too.
function parse(args: string[]): { words: string[]; flags: Flags & { help?: true; helpAll?: true; version?: true } } {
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

function isFile(path: string): boolean {
  return existsSync(path) && !statSync(path).isDirectory();
}

/** A first word that is no file, and is nearly a command's name. */
function checkIsNoTypo(word: string): void {
  const isNear = (name: string): boolean => distance(word.toLowerCase(), name) <= name.length / 3;
  const meant = /^[a-z]+$/i.test(word) && !existsSync(word) && COMMANDS.find(isNear);
  if (meant) throw new UsageError(`${word} is neither a file nor a command; did you mean ${meant}?`);
}

function checkFlags(command: CommandName, flags: Flags, remark: string): void {
  for (const { option, commands } of FLAGS) {
    if (option.attributeName() in flags && !commands.includes(command)) {
      throw new UsageError(`${option.long} does not apply to ${command}; it is for ${commands.join(", ")}${remark}`);
    }
  }
  if (command === "regress" && (flags.x === undefined || flags.y === undefined)) {
    throw new UsageError("regress needs two columns: --x to predict from, and --y to predict");
  }
  if (flags.bins !== undefined && flags.width !== undefined) throw new UsageError("give --bins or --width, not both");
  if (flags.saveState === "-") throw new UsageError("--save-state needs a file; standard output carries the summary");
}

function version(): string {
  // Bundled, this code stands in dist/, beside the manifest.
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
